import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const TRIALS = 4000;
const suddenDeath = (g, r, standby) =>
  call("SIM_MSDT", g, 5, r, "B5", 2.35, 19.59, null, standby, null, null, null, null, null, TRIALS);

/** The paper's figures come from simulations too, of `theirTrials`: allow four standard errors of the difference. */
function expectPublished(table, row, published, { theirTrials = 1000, rounding = 0 } = {}) {
  const error = cell(table, `${row}/Standard error`) * Math.sqrt(1 + TRIALS / theirTrials);
  expectNear(cell(table, row), published, { abs: 4 * error + rounding });
}

function expectUnits(table, units, fractionFailing, theirTrials) {
  expectPublished(table, "Units", units, { theirTrials, rounding: 0.005 });
  expectPublished(table, "Failures", units * fractionFailing, { theirTrials, rounding: 0.005 * units });
}

test("sudden death agrees with bench/peers/tuned.c, which has its own generator and fitter", async () => {
  // What that program prints for 10 million trials.
  const inC = { trials: 1e7, mean: 1.73473888, variance: 0.03752399 };
  const trials = 400_000;
  const table = await call("SIM_MSDT", 10, 5, 3, "B5", 2.35, 19.59, null, null, null, null, null, null, null, trials);
  const trueLog = Math.log(19.59) + Math.log(-Math.log(0.95)) / 2.35;
  const allowed = (row) => ({ abs: 4 * cell(table, `${row}/Standard error`) * Math.sqrt(1 + trials / inC.trials) });
  expectNear(cell(table, "Bias"), inC.mean - trueLog, allowed("Bias"));
  expectNear(cell(table, "Variance"), inC.variance, allowed("Variance"));
});

describe("Pascual and Meeker", () => {
  test.each([
    [2, 0.4, 53.95, 0.39],
    [2, 1, 53.11, 0.42],
    [3, 0.6, 59.12, 0.58],
    [3, 1, 58.09, 0.62],
    [4, 0.8, 66.58, 0.77],
    [5, 0.4, 89.57, 0.72],
    [5, 1, 79.94, 0.95],
  ])("Table 2: 10 groups stopped at failure %i, with standbys cut off at %f", async (r, standby, units, fraction) => {
    expectUnits(await suddenDeath(10, r, standby), units, fraction, 4000);
  });

  test("Table 4: the traditional test", async () => {
    const table = await call("SIM_TEST", "B5", 25, 20, 2.35, 19.59, null, 5, null, null, null, null, TRIALS);
    const lengths = { L05: 74, L50: 84, L95: 93, "Mean length": 84 };
    for (const [row, length] of Object.entries(lengths)) expectPublished(table, row, length, { rounding: 0.5 });
    expectPublished(table, "SD length", 5.8, { rounding: 0.05 });
    expectPublished(table, "Variance", 0.085);
  });

  test.each([
    [4, 1, 0, 0.1276],
    [4, 3, 0, 0.0987],
    [4, 3, 1, 0.0847],
    [4, 5, 1, 0.0517],
    [5, 2, 0, 0.0874],
    [5, 2, 1, 0.0812],
    [5, 5, 0, 0.0612],
    [5, 5, 1, 0.0421],
  ])("Table 4: the variance from %i groups stopped at failure %i, standby %i", async (g, r, standby, variance) => {
    expectPublished(await suddenDeath(g, r, standby), "Variance", variance);
  });

  test.each([
    [4, 2, 21.61, 0.4],
    [4, 4, 27.36, 0.74],
    [5, 3, 29.61, 0.59],
    [5, 5, 41.18, 0.9],
  ])("Table 5: the units of %i groups stopped at failure %i", async (g, r, units, fraction) => {
    expectUnits(await suddenDeath(g, r, 1), units, fraction, 1000);
  });
});

const simTest = (censorTime, result, required = null, trials = 200) =>
  ["SIM_TEST", 0.1, 8, censorTime, 2, 1000, result, null, null, null, null, required, trials] as const;

test("a named row is that of the table, whatever is required, and makes grids", async () => {
  const table = await call(...simTest(800, null, 100));
  expect(await value(...simTest(800, " mean LENGTH "))).toBe(cell(table, "Mean length"));
  const grid = await call(...simTest([[800], [1e-6]], [["Bias", "No estimate"]]));
  expect(grid[0]).toEqual([cell(table, "Bias"), cell(table, "No estimate")]);
  expect(grid[1]).toEqual([expect.objectContaining({ argument: "result" }), 1]);
});

test("trials with no estimate are counted, and do not pass", async () => {
  const table = await call(...simTest(1e-6, null, 100));
  expect(table.slice(1, 6).map((row) => row.slice(1))).toEqual([...Array(4).fill(["", ""]), [1, 0]]);
  expect(cell(table, "Pass chance")).toBe(0);
});

test("one trial has no spread and no standard errors", async () => {
  const table = await call(...simTest("none", null, null, 1));
  expect([cell(table, "Variance"), cell(table, "SD length")]).toEqual(["", ""]);
  expect(table.slice(1).map((row) => row[2])).toEqual(Array(16).fill(""));
  expect(cell(table, "L05")).toBe(cell(table, "Mean length"));
});

test.each([
  ["required", simTest(800, "Pass chance", null, 1e8)],
  ["trials", simTest(800, null, null, 1e9)],
  ["trials", simTest(800, "SD length", null, 1)],
  ["units", ["SIM_TEST", 0.1, 1_000_001, 800, 2, 1000]],
  ["shape", ["SIM_TEST", 0.1, 8, "none", 0.001, 1000]],
  ["shape", ["SIM_TEST", 0.1, 8, 800, 1e15, 1000]],
  ["r", ["SIM_MSDT", 4, 5, 6, 0.1, 2, 1000]],
  ["g", ["SIM_MSDT", 1e6, 5, 2, 0.1, 2, 1000]],
  ["standby", ["SIM_MSDT", 4, 5, 2, 0.1, 2, 1000, null, 1e-30]],
])("a refusal names %s: %j", async (argument, [name, ...args]) => {
  expect((await refusal(name, ...args)).argument).toBe(argument);
});

test("a deadline test is sized by the units that can start, not by maxUnits", async () => {
  expectNear(await value("SIM_DEADLINE", 0.1, 2, 1000, 1e6, "none", 1, 500, "Units"), 2 + 4, { rel: 0.02 });
});
