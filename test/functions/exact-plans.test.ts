import { Cancelled, LifePlanError } from "../../src/core/errors";
import { FUNCTIONS } from "../../src/functions/catalogue";
import { evaluate } from "../../src/functions/wrapper/evaluate";
import { createTask } from "../../src/workers/task";
import { call, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const planOf = (levels, units) => levels.map((level, index) => [level, units[index]]);
const EIGHT_AND_THREE = planOf([0.2, 1], [8, 3]);

// King's variance table, which is of the scale at use. Its last two rows print shape 2 for 3, and its exact column is
// cut off, not rounded.
test.each([
  [2, 0.55, [5, 2, 3], 2, 8.9504, 8.9835],
  [2, 0.55, [4, 3, 3], 2, 8.4315, 8.4249],
  [2, 0.55, [6, 2, 2], 2, 8.0119, 8.021],
  [2, 0.65, [5, 2, 3], 2, 9.1159, 9.1459],
  [2, 0.45, [5, 2, 3], 2, 10.1036, 10.1388],
  [2, 0.55, [5, 2, 3], 1, 66.8808, 66.9007],
  [2, 0.55, [5, 2, 3], 3, 3.6038, 3.6196],
  [1, 0.55, [5, 2, 3], 3, 0.4877, 0.4898],
  [3, 0.55, [5, 2, 3], 3, 26.6288, 26.7457],
])(
  "King's row with β₀ %d, middle level %d, units %j and shape %d",
  async (intercept, middle, units, shape, simulated, exact) => {
    const variance = await value(
      "EXACT_VAR",
      1 - 1 / Math.E,
      planOf([0.1, middle, 1], units),
      shape,
      Math.exp(intercept),
      null,
      true,
    );
    expectNear(variance, exact + 5e-5, { abs: 5e-5 });
    expectNear(variance, simulated, { rel: 0.005 });
  },
);

// mpmath at 50 digits: gamma functions, and quadrature over the chi law.
test.each([
  [
    0.001,
    [0.3, 0.6, 1.2],
    [211124984, 831607931, 573532353],
    557.4259302146661,
    "weibull",
    true,
    1.2145432953703964e-13,
  ],
  [0.001, [0.4, 1], [3, 3], 0.7439239577019767, "weibull", true, 1.483437558077795e-7],
  [0.9, [-0.2, 0.7], [6322, 601], 0.05758387408267853, "lognormal", true, 6.835466431598405e-7],
  [0.5, [0.3, 0.6, 1.2], [1, 3, 1], 1.2362522206453197, "lognormal", false, 227688337461.8795],
  [0.001, [0, 1], [2, 1], 1.8027463356932785, "lognormal", false, 2.8600980148535475],
  [0.999, [0, 1], [788108855, 426934886], 0.1598653273989574, "lognormal", false, 3.568564507547578e-10],
])(
  "EXACT_VAR agrees with mpmath at q %d, levels %j and units %j",
  async (q, levels, units, shape, dist, known, expected) => {
    expectNear(await value("EXACT_VAR", q, planOf(levels, units), shape, 1, dist, known), expected, { rel: 1e-8 });
  },
);

// NumPy: a million whole tests, each fitted by maximum likelihood, with a standard error of about 0.2%.
test.each([
  [0.1, [0.2, 1], [8, 3], 3, 0.018704],
  [0.1, [0.1, 1], [2, 1], 4, 0.050871],
  [0.5, [0.3, 1], [4, 2], 3, 0.072415],
  [0.9, [0.1, 0.55, 1], [5, 2, 3], 2, 0.35193],
  [0.1, [0.1, 0.55, 1], [6, 3, 1], 4, 0.02181],
  [0.99, [0.05, 1], [9, 1], 1.5, 0.59749],
])(
  "an unknown Weibull shape agrees with plain simulation at q %d, levels %j and units %j",
  async (q, levels, units, shape, expected) => {
    expectNear(await value("EXACT_VAR", q, planOf(levels, units), shape, 1), expected, { rel: 0.007 });
  },
);

test("the ratio tends to 1 as the units grow, on both sides of the size past which nothing is simulated", async () => {
  for (const [dist, shape] of [
    ["weibull", 2],
    ["lognormal", 0.5],
  ]) {
    for (const size of [1000, 3900, 4100, 1e12]) {
      expectNear(await value("EXACT_RATIO", "B1", planOf([0.2, 1], [4 * size, size]), shape, dist), 1, { rel: 0.01 });
    }
  }
});

test("the order of the rows does not matter, and the exponential is the Weibull with known shape 1", async () => {
  expectNear(
    await value("EXACT_RATIO", 0.1, [...EIGHT_AND_THREE].reverse(), 2),
    await value("EXACT_RATIO", 0.1, EIGHT_AND_THREE, 2),
    { rel: 1e-12 },
  );
  // All that matters is at use: the mean of 6 exponentials.
  expectNear(await value("EXACT_VAR", 1 - 1 / Math.E, planOf([0, 1], [6, 1]), 1, 50, "exponential"), 2500 / 6, {
    rel: 1e-12,
  });
});

// From an independent computation that tried every allocation.
test.each([
  [
    [0.1, 5, 0.5, 0.8, null, null, true],
    [2, 3],
  ],
  [
    [0.1, 40, 0.3, 2, null, null, true],
    [30, 10],
  ],
  [
    [0.1, 25, 0.4, 0.7, "linear", "lognormal"],
    [18, 7],
  ],
  [
    [0.5, 6, 0.3, 3],
    [4, 2],
  ],
  [[0.9, 10, 0.1, 2, "quadratic", "weibull", true], [6, 3, 1], 0.573988],
  [[0.1, 14, 0.25, 0.5, "Quadratic", "lognormal"], [7, 5, 2], 0.629656],
])("EXACT_PLAN(%j) is %j", async (args, units, ...middle) => {
  const [header, ...rows] = await call("EXACT_PLAN", ...args);
  expect(header).toEqual(["Stress 1", "Units"]);
  expect(rows.map((row) => row[1])).toEqual(units);
  [args[2], ...middle, 1].forEach((level, index) => expectNear(rows[index][0], level, { abs: 1e-5 }));
});

test.each([
  [["B10", 0.219, 0.2, 1.5, null, null, true], 23],
  [[0.9, 0.221, 0.1, 0.6, null, "lognormal"], 17],
  [[0.5, 0.472, 0.2, 0.4, "quadratic", "lognormal"], 12],
  [[0.1, 0.366, 0.2, 3], 8],
])("EXACT_SAMPLESIZE(%j) is %d", async (args, units) => {
  expect(await value("EXACT_SAMPLESIZE", ...args)).toBe(units);
});

test.each([
  [0.1, "weibull", 2],
  [0.001, "lognormal", 0.7],
])(
  "at cv %d, the quadratic %s plan of the size found meets it and one unit fewer does not",
  async (cv, dist, shape) => {
    const deviation = async (units) => {
      const plan = await call("EXACT_PLAN", 0.1, units, 0.2, shape, "quadratic", dist);
      return (
        Math.sqrt(await value("EXACT_VAR", 0.1, plan, shape, 1, dist)) / (await value("QUANTILE", 0.1, shape, 1, dist))
      );
    };
    const units = await value("EXACT_SAMPLESIZE", 0.1, cv, 0.2, shape, "quadratic", dist);
    expect(units).toBeGreaterThan(200);
    expect(await deviation(units)).toBeLessThanOrEqual(cv);
    expect(await deviation(units - 1)).toBeGreaterThan(cv);
  },
);

test("a search ends once it is cancelled", async () => {
  const controller = new AbortController();
  const definition = FUNCTIONS.find(({ name }) => name === "EXACT_SAMPLESIZE");
  const running = evaluate(definition, [0.1, 0.05, 0.21, 2, "quadratic"], createTask({ signal: controller.signal }));
  controller.abort();
  await expect(running).rejects.toBeInstanceOf(Cancelled);
});

test("a grid keeps its other cells beside an infinite variance, and one too long to end is refused", async () => {
  const [[infinite, finite]] = await call("EXACT_RATIO", 0.1, planOf([0.5, 1], [5, 1]), [[1, 3]], null, true);
  expect(infinite).toBeInstanceOf(LifePlanError);
  expect(finite).toBeGreaterThan(1);
  const shapes = Array.from({ length: 500 }, (_, index) => [1 + index / 100]);
  expect((await refusal("EXACT_SAMPLESIZE", 0.1, 0.2, 0.2, shapes, "quadratic")).message).toContain("limit");
});

test.each([
  ["plan", "infinite", "EXACT_VAR", 0.1, planOf([0.5, 1], [5, 1]), 1, 100, null, true],
  // The known-shape variance is finite here, but that of the estimated shape's factor is not.
  ["plan", "infinite", "EXACT_VAR", 0.99, planOf([0, 1], [2, 1]), 0.5, 100],
  ["plan", "4 test cells", "EXACT_VAR", 0.1, planOf([0.1, 0.5, 0.7, 1], [3, 3, 3, 3]), 2, 100],
  ["plan", "1 test cell;", "EXACT_VAR", 0.1, [[0.1, 5]], 2, 100],
  ["plan", "cannot estimate the shape", "EXACT_RATIO", 0.1, planOf([0.1, 1], [1, 1]), 0.5, "lognormal"],
  ["plan", "no specimens", "EXACT_RATIO", 0.1, planOf([0.1, 1], [5, 0]), 2],
  ["plan", "same stress", "EXACT_RATIO", 0.1, planOf([1, 1], [5, 2]), 2],
  [
    "plan",
    "censor time",
    "EXACT_RATIO",
    0.1,
    [
      ["Stress 1", "Units", "Censor time"],
      [0.2, 8, 1500],
      [1, 3, ""],
    ],
    2,
  ],
  ["dist", "loglogistic", "EXACT_VAR", 0.1, EIGHT_AND_THREE, 0.5, 100, "loglogistic"],
  ["shape", "extreme", "EXACT_RATIO", 0.1, EIGHT_AND_THREE, 1e308],
  ["lowest", "not allowed", "EXACT_PLAN", 0.1, 10, 1, 2],
  ["units", "at least 4", "EXACT_PLAN", 0.1, 3, 0.1, 2, "quadratic"],
  ["units", "finite variance", "EXACT_PLAN", 0.1, 5, 0.8, 1, null, null, true],
  ["cv", "billion", "EXACT_SAMPLESIZE", 0.1, 1e-6, 0.1, 2],
])("a refusal names %s and says %s", async (argument, words, name, ...args) => {
  expect(await refusal(name, ...args)).toMatchObject({ argument, message: expect.stringContaining(words) });
});

test("a grid of too many searches is refused in the name of its ranges", async () => {
  const error = await refusal("EXACT_SAMPLESIZE", 0.1, Array(501).fill([0.3]), 0.1, [[2, 3]]);
  expect(error).toMatchObject({ argument: "cv and shape", remedy: "use a smaller range" });
  expect(error.message).not.toMatch(/units/);
});
