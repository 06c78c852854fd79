import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const HEAT = [["arrhenius", 0.7, 50, 120]];
const HEAT_AND_VOLTS = [...HEAT, ["power", 2, 12, 24]];
const avar = (plan, time = 2000, factors = HEAT) => value("ALT_AVAR", 0.1, plan, time, 1.8, 60000, factors);
const column = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
/** Rows of a table, written as "80 50; 120 30". An underscore is an empty cell. */
const rows = (text) =>
  text.split("; ").map((row) => row.split(" ").map((word) => (word === "_" ? "" : isNaN(+word) ? word : +word)));

describe("Moon (2004)", () => {
  const q = 1 - Math.exp(-1);
  const levels = rows("0.2 0.3; 0.2 0.6; 1 1");
  const slopes = (shape) => rows(`linear ${1 / shape} 0; linear ${5 / shape} 0`);
  const scaledVariance = async (units, time = 0.16739) =>
    value(
      "ALT_AVAR",
      q,
      levels.map((row, index) => [...row, units[index]]),
      time,
      1,
      1,
      slopes(1),
      "exponential",
    );

  test.each([1, 2])("Example 1 has the printed fractions failing and shares, at shape %d", async (shape) => {
    const table = await call(
      "ALT_ALLOCATE",
      q,
      40,
      levels,
      0.16739 ** (1 / shape),
      shape,
      1,
      slopes(shape),
      null,
      true,
    );
    [0.6, 0.98, 1].forEach((p, row) => expectNear(column(table, "Fraction failing")[row], p, { abs: 0.005 }));
    expect(column(table, "Share").map((share) => share.toFixed(1))).toEqual(["0.8", "0.1", "0.1"]);
  });

  test("its least variance is the paper's formula, with |d| = 5/3, 5/12 and 1/4", async () => {
    const table = await call("ALT_ALLOCATE", q, 40, levels, 0.16739, 1, 1, slopes(1), "exponential");
    const terms = [5 / 3, 5 / 12, 1 / 4].map(
      (d, row) => d / Math.sqrt(-Math.expm1(-0.16739 * Math.exp([1.7, 3.2, 6][row]))),
    );
    const least = (terms[0] + terms[1] + terms[2]) ** 2;
    expectNear(least, 7.963, { abs: 0.0005 });
    expectNear(await scaledVariance(column(table, "Share")), least, { rel: 1e-9 });
    expectNear(await scaledVariance([0.8, 0.1, 0.1]), 8.177, { abs: 0.0005 });
    expect(column(table, "Units")).toEqual([30, 6, 4]);
  });

  test("Example 2 has the printed variance of β₀, from 18, 4 and 4 failures", async () => {
    expectNear(await scaledVariance([18, 4, 4], "none"), 0.2133, { abs: 0.00005 });
  });
});

test("the variance of Minitab's capacitor plan agrees with its help page", async () => {
  const factors = [["arrhenius", 0.5, 45]];
  const variance = await value("ALT_AVAR", 0.1, rows("85 63; 105 4; 125 33"), "none", 1, 27929, factors, "exponential");
  expectNear(variance, 0.12767, { rel: 0.003 });
});

test("the Arrhenius factor has its closed form, and ACCEL_SLOPE undoes it", async () => {
  const factor = Math.exp(0.7 * 11604.518 * (1 / 323.15 - 1 / 393.15));
  expectNear(await value("ACCEL_FACTOR", "arrhenius", 0.7, 50, 120), factor, { rel: 1e-13 });
  expectNear(await value("ACCEL_SLOPE", "arrhenius", 50, factor, 120, 1), 0.7, { rel: 1e-13 });
});

describe("a plan that cannot separate the slopes", () => {
  test("all at use gives AVAR", async () => {
    expectNear(await avar(rows("50 40; 120 0"), 30000), await value("AVAR", 0.1, 40, 30000, 1.8, 60000), {
      rel: 1e-12,
    });
  });

  test("a stress held at use changes nothing", async () => {
    const held = await avar(rows("80 12 50; 120 12 30"), 2000, HEAT_AND_VOLTS);
    expectNear(held, await avar(rows("80 50; 120 30")), { rel: 1e-12 });
  });

  test("two stresses on a line through use act as one, in the formula and in simulation", async () => {
    const two = [rows("1 2 20; 2 4 10"), 2000, 1.8, 60000, rows("linear 1 0; linear 0.5 0")];
    const one = [rows("1 20; 2 10"), 2000, 1.8, 60000, rows("linear 2 0")];
    expectNear(await value("ALT_AVAR", 0.1, ...two), await value("ALT_AVAR", 0.1, ...one), { rel: 1e-12 });
    const simulated = (args) => value("SIM_ALT", 0.1, ...args, "Variance", null, null, null, null, 300);
    expectNear(await simulated(two), await simulated(one), { rel: 1e-6 });
  });
});

describe("a cell's own censoring time", () => {
  const timed = (text, headings = ["Stress 1", "Units", "Censor time"]) => [headings, ...rows(text)];

  test("is found by name, and an empty cell or 0 follows the test's", async () => {
    const expected = await avar(timed("80 50 5000; 100 20 800; 120 30 800"), "none");
    const moved = timed("5000 80 50 x; _ 100 20 y; 0 120 30 z", [" censor TIME", "Oven", "Units", "Note"]);
    expect(await avar(moved, 800)).toBe(expected);
    expect(expected).not.toBe(await avar(rows("80 50; 100 20; 120 30"), 800));
  });

  test("comes back from ALT_ALLOCATE only where it was given", async () => {
    const levels = timed("70 8000; 90 _; 120 none", ["Stress 1", "Censor time"]);
    const table = await call("ALT_ALLOCATE", 0.1, 60, levels, 1000, 1.8, 60000, HEAT);
    expect(column(table, "Censor time")).toEqual([8000, "", "none"]);
  });
});

test("ALT_PLAN's table passes whole to ALT_AVAR, and ALT_SAMPLESIZE's units reach the precision", async () => {
  const model = [2000, 1.8, 60000, HEAT_AND_VOLTS];
  const units = await value("ALT_SAMPLESIZE", 0.1, 1.2, ...model);
  const precisionWith = async (count) =>
    value("ALT_PRECISION", 0.1, await call("ALT_PLAN", 0.1, count, ...model), ...model);
  expect(await precisionWith(units + 1)).toBeLessThan(1.2);
  expect(await precisionWith(units - 2)).toBeGreaterThan(1.2);
});

test("with no censoring the optimum is all at use, and the top row stays", async () => {
  const table = await call("ALT_PLAN", 0.1, 30, "none", 2, 5000, [["power", 4, 10, 25]], "optimum");
  expect(table.slice(1)).toEqual(rows("10 30 1 1 30 _; 25 0 0 1 0 _"));
});

test("a large simulated test agrees with the large-sample variance", async () => {
  const args = [0.1, rows("90 300; 120 150"), 3000, 1.8, 60000, HEAT];
  const table = await call("SIM_ALT", ...args, null, null, null, null, null, 2000);
  expectNear(cell(table, "Variance"), await value("ALT_AVAR", ...args), {
    abs: 4 * cell(table, "Variance/Standard error"),
  });
});

test.each([
  ["one level", rows("120 50"), HEAT, "plan", "at one level"],
  ["a stress held away from use", rows("80 24 10; 110 24 10"), HEAT_AND_VOLTS, "plan", "stress 2 at one level"],
  ["stresses that move together", rows("80 20 10; 110 24 10"), HEAT_AND_VOLTS, "plan", "together"],
  ["no specimens", rows("80 0; 120 0"), HEAT, "plan", "any specimens"],
  ["negative specimens", rows("80 5; 120 -3"), HEAT, "plan", "row 2"],
  ["a missing column", rows("80 5; 120 3"), HEAT_AND_VOLTS, "plan", "too few columns"],
  ["a stress too many", [["Stress 1", "Stress 2", "Units"], ...rows("80 20 9; 120 24 9")], HEAT, "plan", "headings"],
  ["a level below absolute zero", rows("-300 5; 120 3"), HEAT, "plan", "°C"],
  ["a word for a time", [["T", "Units", "Censor time"], ...rows("80 5 soon; 120 3 _")], HEAT, "plan", "row 2"],
  ["no slope", rows("80 5; 120 3"), rows("arrhenius _ 50"), "factors", "slope"],
  ["no failures", rows("-200 5; -190 3"), HEAT, "censorTime", "no failures"],
])("a plan with %s is refused", async (_, plan, factors, argument, words) => {
  const error = await refusal("ALT_AVAR", 0.1, plan, 2000, 1.8, 60000, factors);
  expect(error.argument).toBe(argument);
  expect(error.message).toContain(words);
});

test.each([
  ["ALT_PLAN", [0.1, 100, 2000, 1.8, 60000, rows("arrhenius 0.7 50")], "factors"],
  ["ALT_PLAN", [0.1, 100, 2000, 1.8, 60000, rows("arrhenius -0.7 50 120")], "factors"],
  ["ALT_PLAN", [0.1, 2, 2000, 1.8, 60000, HEAT], "units"],
  ["ALT_ALLOCATE", [0.1, 60, rows("100; 100"), 2000, 1.8, 60000, HEAT], "levels"],
  ["ALT_ALLOCATE", [0.1, 60, rows("80; 120"), 2000, 1.8, 60000, HEAT, null, null, 0.51], "minShare"],
  ["SIM_ALT", [0.1, rows("80 2.5; 120 3"), 2000, 1.8, 60000, HEAT], "plan"],
  ["SIM_ALT", [0.1, rows("80 2; 120 3"), 2000, 1.8, 60000, HEAT, "Pass chance"], "required"],
])("%s(%j) names %s", async (name, args, argument) => {
  expect((await refusal(name, ...args)).argument).toBe(argument);
});
