import { call, cell } from "../../support/functions";
import { expectNear } from "../../support/near";
import { block, column } from "../../support/reports";
import { failedAt, figure, HEADER, run, runSaved, warned } from "./support";

const withMode = (...rows) => [[...HEADER, "Mode"], ...rows];
const SURGE = [2, 10, 13, 23, 23, 28, 30, 65, 80, 88, 106, 143, 173, 247, 261];
const WEAR = [147, 181, 212, 245, 266, 275, 293];
// Meeker and Escobar's Device G. The expected figures are R's survreg, and the delta method on it: ../fit-life-data.R.
const DEVICE_G = withMode(...failedAt(WEAR, "Wear"), ...failedAt(SURGE, "Surge"), [300, "S", 8, ""]);

test("the answer names the modes, and the report fits each, the series and each removal", async () => {
  const { report } = await runSaved({ data: DEVICE_G, q: "B10", missionTime: 100 });
  expect(report.answer).toMatch(/^The B10 life is 15.7 hours.*Surge \(15 failures\) and Wear \(7\).*Removing Surge/);
  expectNear(figure(report, "Shape"), 0.93, { abs: 0.005 });
  expect(column(block(report, "Each mode"), "Shape")).toEqual([
    expect.closeTo(0.670993, 5),
    expect.closeTo(4.337282, 5),
  ]);
  const [all, withoutSurge] = block(report, "The modes in series").rows;
  [15.709349, 3.863985, 63.867651].forEach((value, at) => expectNear(all[1 + at], value, { rel: 1e-5 }));
  expectNear(all[5], 0.6909287, { rel: 1e-6 });
  expectNear(withoutSurge[4], (340.384188 * (-Math.log(0.9)) ** (1 / 4.337282)) / 15.709349, { rel: 1e-5 });
  expect(report.chart.series.filter(({ unlisted }) => !unlisted).map(({ name }) => name)).toEqual([
    "Surge",
    "Wear",
    "All modes in series",
  ]);
  expect(warned(report)).toMatch(/clearly different shapes/);
});

test("a mode with no maximum borrows the pooled shape, and failures with no mode are kept", async () => {
  const data = withMode(
    ...failedAt([95, 310, 700], "Seal"),
    [760, "F", 1, ""],
    [1000, "S", 3, ""],
    [1500, "F", 1, "Shaft"],
  );
  const { report } = await run({ data });
  const { rows } = block(report, "Each mode");
  expect(rows.map((row) => row.slice(0, 2))).toEqual([
    ["Seal", 3],
    ["Not stated", 1],
    ["Shaft", 1],
  ]);
  expect(report.answer).toMatch(/That pools the failure modes Seal/);
  expect(rows[2][2]).toBe(figure(report, "Shape"));
  expect(warned(report)).toMatch(/1 failure has no mode[^]*“Shaft” gives no shape/);
});

test("one mode is named and nothing more; dozens are gathered", async () => {
  const one = (await run({ data: withMode(...failedAt(WEAR, "Wear")) })).report;
  expect(one.answer).toMatch(/The only failure mode is Wear\.$/);
  expect(block(one, "Each mode")).toBeUndefined();
  const many = (
    await run({ data: withMode(...SURGE.map((time, at) => [time, "F", 1, `Cause ${at}`]), [300, "S", 8, ""]) })
  ).report;
  expect(block(many, "Each mode").rows.at(-1).slice(0, 2)).toEqual(["9 rarer modes", 9]);
});

test("beside a stress, each mode has its own slope, as when the others are marked as running", async () => {
  const rows = [
    [900, "A", 10],
    [1500, "B", 10],
    [2100, "A", 10],
    [2600, "B", 10],
    [150, "A", 20],
    [210, "A", 20],
    [330, "B", 20],
    [380, "A", 20],
  ];
  const { report } = await run({
    data: [["Time", "Status", "Mode", "Load"], ...rows.map(([time, ...rest]) => [time, "F", ...rest])],
    use1: 5,
  });
  const onlyA = [
    ["Time", "Status", "Load"],
    ...rows.map(([time, mode, load]) => [time, mode === "A" ? "F" : "S", load]),
  ];
  const expected = await call("ALT_FIT", onlyA, [["power", "", 5]]);
  const modes = block(report, "Each mode alone at use");
  expectNear(column(modes, "Scale")[0], cell(expected, "#2/Estimate"), { rel: 1e-8 });
  expectNear(column(modes, "Power-law")[0], cell(expected, "#3/Estimate"), { rel: 1e-8 });
});

test("in a comparison the modes are pooled, which it says, and each product has its own by mode", async () => {
  const { report } = await run({ data: DEVICE_G, dataB: DEVICE_G });
  expect(report.answer).toMatch(/counts every failure mode alike \(Surge and Wear\)/);
  const titles = report.sections.flatMap(({ blocks }) => blocks.map(({ title }) => title));
  expect(titles.filter((title) => title === "Each mode alone")).toHaveLength(2);
});

test("many failures by mode are fitted as they are, and shapes that differ a little do not make pooling mislead", async () => {
  // Two modes compete in each unit, at evenly spread quantiles of Weibull lives with shapes of 2 and 2.2.
  const UNITS = 60_000;
  const rows = Array.from({ length: UNITS }, (_, unit) => {
    const seal = 1000 * (-Math.log((unit + 0.5) / UNITS)) ** (1 / 2);
    const shaft = 1000 * (-Math.log(((unit + 0.5) * 0.618033988749895) % 1)) ** (1 / 2.2);
    return [Math.min(seal, shaft), "F", 1, seal < shaft ? "Seal" : "Shaft"];
  });
  const { report } = await run({ data: withMode(...rows) });
  expect(column(block(report, "Each mode"), "Shape")).toEqual([expect.closeTo(2, 2), expect.closeTo(2.2, 2)]);
  expect(report.answer + warned(report)).not.toContain("misleads");
});
