import { call, refusal } from "../support/functions";
import { expectNear } from "../support/near";

// Made-up samples. The expected figures are those of R's survreg, with the delta method for bounds.
const PUMPS = [
  ["Hours", "Status", "Count", "Cause of failure"],
  [310, "F", 1, " Seal  leak "],
  [520, "F", 2, "Bearing"],
  [400, "S", 1, "fixture broke"],
  [700, "F", 1, "SEAL LEAK"],
  [880, "F", 1, "bearing"],
  [95, "F", 1, "seal leak"],
  [1000, "S", 5, "Bearing"],
  [760, "F", 1, "unknown"],
  [1240, "F", 1, "Bearing"],
  [1500, "F", 1, "Shaft"],
];
const INSPECTED = [
  ["Start", "End", "Count", "Mechanism"],
  ["", 250, 3, "Corrosion"],
  [250, 500, 2, "Corrosion"],
  [250, 500, 1, "Crack"],
  [500, 1000, 2, "Corrosion"],
  [500, 1000, 4, "Crack"],
  [1000, 2000, 9, "Crack"],
  [1000, 2000, 1, "Corrosion"],
  [2000, "", 18, ""],
];
const expectRow = (row, expected) => expected.forEach((value, at) => expectNear(row[at], value, { rel: 1e-6 }));

test("FIT_MODES lists the modes as first spelt, and leaves blank one with no maximum", async () => {
  const [, ...rows] = await call("FIT_MODES", PUMPS);
  expect(rows.map(([name]) => name)).toEqual(["Seal leak", "Bearing", "unknown", "Shaft"]);
  expectRow(rows[1].slice(1), [4, 2.6553176025, 1501.6905544, -34.063721561]);
  expect(rows[3]).toEqual(["Shaft", 1, "", "", ""]);
});

test("another mode's failure between inspections runs to the midpoint", async () => {
  expectRow((await call("FIT_MODES", INSPECTED))[2].slice(1), [14, 2.0521376691, 2646.1026284, -34.510094147]);
  expectRow((await call("MODES_QUANTILE", INSPECTED, 0.2, "frechet"))[0], [703.51301024, 439.30548438, 1126.6204798]);
});

test.each(["weibull", "lognormal", "loglogistic", "frechet", "exponential"])(
  "a %s series survives its B-life by 1 − q",
  async (dist) => {
    for (const q of [1e-6, 0.3, 0.999]) {
      const [[life]] = await call("MODES_QUANTILE", INSPECTED, q, dist);
      expectNear(1 - (await call("MODES_RELIABILITY", INSPECTED, life, dist))[0][0], q, { rel: 1e-8 });
    }
    const ends = await call("MODES_RELIABILITY", INSPECTED, [[0], [1e-300], [1e300]], dist);
    expect(ends.map(([value]) => Math.round(value))).toEqual([1, 1, 0]);
    expect(ends.flat().filter(Number.isNaN)).toEqual([]);
  },
);

test("`without` ignores case and empty cells, and leaves the other modes' fits", async () => {
  const [[reliability]] = await call("MODES_RELIABILITY", PUMPS, 500, null, null, null, [
    ["shaft", "", 0],
    ["UNKNOWN", "seal  leak", null],
  ]);
  expectNear(reliability, Math.exp(-((500 / 1501.6905544) ** 2.6553176025)), { rel: 1e-7 });
});

test.each([
  [[PUMPS, 500], /"Shaft"/],
  [[PUMPS, 500, null, null, null, "Gear"], /^without: no failure has the mode "Gear"/],
  [[INSPECTED, 500, null, null, null, [["Crack", "Corrosion"]]], /^without: it lists every mode/],
  [[PUMPS.map((row) => row.slice(0, 3)), 500], /mode/],
  [[[...PUMPS, [40, "F", 1, ""]], 500], /row 12/],
])("MODES_RELIABILITY refuses (%#)", async (args, message) => {
  expect((await refusal("MODES_RELIABILITY", ...args)).message).toMatch(message);
});
