import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { DISTRIBUTION_NAMES } from "../../src/core/distributions/distributions";
import { call, cell, refusal } from "../support/functions";
import { expectNear } from "../support/near";

const FEW = [
  ["Time", "Status", "Count"],
  [140, "F", 1],
  [330, "F", 1],
  [480, "F", 1],
  [600, "S", 9],
];

function expectCells(table, expected, rel) {
  for (const [key, value] of Object.entries(expected)) expectNear(cell(table, key), value, { rel });
}

describe("published figures", () => {
  test("NIST/SEMATECH e-Handbook 8.4.1.3: ten failures among twenty", async () => {
    const data = [...[54, 187, 216, 240, 244, 335, 361, 373, 375, 386].map((time) => [time, 1, 1]), [500, 0, 10]];
    expectCells(await call("FIT", data), { Shape: 1.7208, Scale: 606.528, "Log-likelihood": -75.135 }, 3e-5);
  });

  test("ReliaSoft's exponential example: intervals, with likelihood bounds", async () => {
    const looks = [0, 100, 300, 500, 700, 1000, 2000, 4000];
    const rows = [41, 44, 24, 32, 29, 21, 9].map((count, index) => [looks[index], looks[index + 1], count]);
    const table = await call("FIT", [["Start", "End", "Count"], ...rows], "exponential");
    expectCells(table, { Scale: 572.27, "Scale/Standard error": 41.72 }, 1e-4);
    expectCells(table, { "Scale/Lower": 498, "Scale/Upper": 662 }, 1e-3);
    expect(table[1]).toEqual(["Shape", 1, "", "", ""]);
  });

  test("the manual of the Python library reliability: Wald bounds", async () => {
    const table = await call("FIT", [[17], [5], [12], ["20+"], ["25+"]], null, null, null, "wald");
    expectCells(
      table,
      { Shape: 1.57474, "Shape/Lower": 0.577786, "Shape/Upper": 4.2919, "Scale/Upper": 48.5604 },
      1e-5,
    );
  });

  test.each([
    ["weibull", 964.276737, 658.679713, 1682.43973],
    ["lognormal", 4429.47171, 737.01725, 31847.2824],
    ["frechet", 343.061664, 267.128114, 422.111658],
  ])("R's survreg, profiled: a %s with its shape held at 2.5", async (dist, scale, lower, upper) => {
    const table = await call("FIT", FEW, dist, null, null, null, 2.5);
    expectCells(table, { Scale: scale, "Scale/Lower": lower, "Scale/Upper": upper }, 1e-7);
  });

  test("R's survreg: an interval so far in the tail that a difference of cdfs is 0", async () => {
    const data = [
      ["Start", "End", "Count"],
      [80, 100, 400],
      [100, 120, 400],
      [260, 280, 1],
    ];
    const table = await call("FIT", data, null, null, null, "wald", 4.5);
    expectCells(table, { Scale: 103.776647, "Scale/Standard error": 0.839803337, "Log-likelihood": -1043.39786 }, 1e-7);
  });
});

test("Weibayes agrees with a fit at that shape, and bounds it by the chi-square on 2r + 2", async () => {
  const [[scale, lower]] = await call("WEIBAYES", FEW, 2.5, 0.9);
  expectNear(scale, 964.276737, { rel: 1e-8 });
  expectNear(lower, scale * (6 / 13.36156614) ** 0.4, { rel: 1e-8 });
});

test("a column of B-lives or times is answered from one fit", async () => {
  // Each fit makes identity matrices, to invert its information. Wald bounds make none.
  const spy = jest.spyOn(Matrix, "eye");
  await call("FIT_QUANTILE", FEW, "B10", null, null, null, "wald");
  const inOneFit = spy.mock.calls.length;
  expect(inOneFit).toBeGreaterThan(0);
  await call("FIT_QUANTILE", FEW, [["B1"], ["B10"], [0.5]], null, null, null, "wald");
  expect(spy).toHaveBeenCalledTimes(2 * inOneFit);
  spy.mockRestore();
  const rows = await call("FIT_QUANTILE", FEW, [["B1"], ["B10"], [0.5]]);
  expect(rows[1]).toEqual((await call("FIT_QUANTILE", FEW, "B10"))[0]);
  const byDist = await call("FIT_QUANTILE", FEW, "B10", [["weibull"], ["lognormal"]]);
  expect(byDist[1]).toEqual((await call("FIT_QUANTILE", FEW, "B10", "lognormal"))[0]);
});

test.each([
  ["FIT", [[[900, "S", 5]]], /^data: .*WEIBAYES/],
  ["FIT_ALL", [[[5], ["3+"]]], /^data: .*maximum/],
  ["FIT", [FEW, "exponential", null, null, null, 2], /^fixedShape/],
  ["FIT_RELIABILITY", [FEW, 0, null, 0.3, 1], /^confidence/],
  ["WEIBAYES", [[["<5"]], 2], /interval/],
  ["COMPARE_FIT", [FEW, [["9+"]], "B10"], /^dataB/],
  ["COMPARE_FIT", [[[5]], [[9]], "B10"], /maximum/],
  ["PALT_FIT", [[["9+"]], FEW], /^useData/],
  ["PLOT_POINTS", [[["9+"]]], /failure/],
  ["PLOT_POINTS", [[[9, "F", 1e12]]], /past the limit/],
])("%s refuses %j", async (name, args, message) => expect((await refusal(name, ...args)).message).toMatch(message));

test("200,000 rows fit, and give back the life that they were spread over", async () => {
  const rows = Array.from({ length: 200_000 }, (_, index) => [1000 * Math.sqrt(-Math.log((index + 0.5) / 200_000))]);
  expectCells(await call("FIT", rows), { Shape: 2, Scale: 1000, Units: 200_000 }, 1e-4);
});

describe("identities", () => {
  const HEADER = ["Start", "End", "Count"];
  const row = fc
    .tuple(fc.integer({ min: 20, max: 2000 }), fc.integer({ min: 0, max: 3 }), fc.integer({ min: 1, max: 4 }))
    .map(([time, kind, count]) => [
      ...[
        [time, time],
        [time, 0],
        [0, time],
        [time, 2 * time],
      ][kind],
      count,
    ]);
  // Two exact failures make sure of a maximum.
  const sample = fc.array(row, { maxLength: 10 }).map((rows) => [[150, 150, 1], [700, 700, 1], ...rows]);
  const dist = fc.constantFrom(...DISTRIBUTION_NAMES);
  const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 5, numRuns: 40 });
  const fit = (rows, name) => call("FIT", [HEADER, ...rows], name);

  function expectSame(actual, expected) {
    expect(actual.flat()).toHaveLength(expected.flat().length);
    expected.flat().forEach((value, index) => {
      if (typeof value === "number") expectNear(actual.flat()[index], value, { rel: 1e-6, abs: 1e-12 });
      else expect(actual.flat()[index]).toBe(value);
    });
  }

  test("counts equal repeated rows", () =>
    holds(sample, dist, async (rows, name) => {
      const repeated = rows.flatMap(([start, end, count]) => new Array(count).fill([start, end, 1]));
      expectSame(await fit(repeated, name), await fit(rows, name));
      expectSame(await call("PLOT_POINTS", [HEADER, ...repeated]), await call("PLOT_POINTS", [HEADER, ...rows]));
    }));

  test("the order of the rows has no effect", () =>
    holds(
      sample.chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length }))),
      dist,
      async ([rows, shuffled], name) => expectSame(await fit(shuffled, name), await fit(rows, name)),
    ));

  test("a change of time unit scales the times and leaves the shape", () =>
    holds(sample, dist, fc.constantFrom(1e-9, 1 / 24, 3600, 1e12), async (rows, name, factor) => {
      const before = await fit(rows, name);
      const after = await fit(
        rows.map(([start, end, count]) => [start * factor, end * factor, count]),
        name,
      );
      const exact = rows.reduce((total, [start, end, count]) => total + (start === end ? count : 0), 0);
      expectSame([after[1], after[2].slice(1).map((value) => value / factor)], [before[1], before[2].slice(1)]);
      expectSame([after[3][1] + exact * Math.log(factor)], [before[3][1]]);
    }));

  test("at a held shape, one joint fit equals two separate ones", () =>
    holds(sample, sample, fc.constantFrom(...DISTRIBUTION_NAMES.slice(0, 4)), async (first, second, name) => {
      const both = [first, second].flatMap((rows, level) => rows.map((each) => [...each, level]));
      const joint = await call("ALT_FIT", [[...HEADER, "Stress"], ...both], [["linear", "", 0]], name, null, null, 1.5);
      const [a, b] = await Promise.all(
        [first, second].map((rows) => call("FIT", [HEADER, ...rows], name, null, null, "wald", 1.5)),
      );
      expectSame(joint[2], a[2]);
      expectSame(joint[3].slice(1, 3), [Math.log(a[2][1] / b[2][1]), Math.hypot(a[2][2] / a[2][1], b[2][2] / b[2][1])]);
      expectSame([cell(joint, "Log-likelihood")], [cell(a, "Log-likelihood") + cell(b, "Log-likelihood")]);
    }));

  test("a sample beside itself, sped up, gives its own fit and that acceleration", () =>
    holds(sample, dist, async (rows, name) => {
      const [use, fast] = [1, 8].map((speed) => [
        HEADER,
        ...rows.map(([start, end, n]) => [start / speed, end / speed, n]),
      ]);
      const [alone, joint] = [await fit(rows, name), await call("PALT_FIT", use, fast, name)];
      expectCells(joint, { Shape: cell(alone, "Shape"), Scale: cell(alone, "Scale"), Acceleration: 8 }, 1e-7);
      const [[ratio]] = await call("COMPARE_FIT", fast, use, "B1", name, null, null, false);
      expectNear(ratio, 8, { rel: 1e-7 });
    }));

  test("the likelihood bounds on a B-life and on reliability are one curve", () =>
    holds(sample, dist, async (rows, name) => {
      const [[, lower, upper]] = await call("FIT_QUANTILE", [HEADER, ...rows], "B10", name);
      const [early, late] = await call("FIT_RELIABILITY", [HEADER, ...rows], [[lower], [upper]], name);
      expectSame([early[1], late[2]], [0.9, 0.9]);
    }));
});

test("a stress with no time is refused by its row, except on a run sheet", async () => {
  const rows = [
    [90, 10],
    [120, 10],
    [null, 10],
    [30, 20],
    [45, 20],
  ];
  const factors = [["power", null, 5]];
  expect((await refusal("ALT_FIT", [["Time", "Load"], ...rows], factors)).message).toContain("row 4");
  const runSheet = [["Time", "Load", "Stop when"], ...rows.map((row) => [...row, "It fails"])];
  expect(cell(await call("ALT_FIT", runSheet, factors), "Units")).toBe(4);
});
