import fc from "fast-check";
import { call, cell, refusal, value } from "../support/functions";
import { expectNear } from "../support/near";

const INSULATION = [0.8037, 6464];
const LIVES = [
  [1.7, 2500, "weibull"],
  [0.6, 1500, "lognormal"],
  [0.35, 1500, "loglogistic"],
  [2.5, 900, "frechet"],
  [1, 2000, "exponential"],
];

describe("Meeker and Escobar", () => {
  test("the Weibull insulation example", async () => {
    expectNear(await value("VARFACTOR", 0.1, 0.2), 7.28, { abs: 0.005 });
    // Their 11.266 is a product of rounded factors, and their 263 is 263.4 rounded down.
    expectNear(await value("AVAR", 0.1, 1, 1000, ...INSULATION), 11.266, { rel: 1e-3 });
    expect(await value("SAMPLESIZE", 0.1, 1.5, 1000, ...INSULATION)).toBe(264);
    expectNear(await value("PRECISION_FACTOR", 0.1, 263, 1000, ...INSULATION), 1.5, { abs: 0.001 });
  });

  test("the exponential example", async () => {
    expectNear(await value("AVAR", "mean", 1, 500, 1, 1000, "exponential"), 2.5415, { abs: 5e-5 });
    expect(await value("SAMPLESIZE", "mean", 1.5, 500, 1, 1000, "exponential")).toBe(60);
  });

  test.each([
    [20, 400, 12.9, 2],
    [80, 400, 2.84, 8],
    [20, 1000, 4.53, 4],
    [80, 1000, 2.14, 16],
  ])("the trade-off table: %d units for %d hours", async (units, hours, factor, failures) => {
    const table = await call("SIM_TEST", 0.1, units, hours, ...INSULATION);
    expectNear(cell(table, "Failures/Value"), failures, { rel: 0.03 });
    // Theirs is a mean of 50 trials, whose standard error is √(10,000/50) times ours.
    const error = (cell(table, "Precision/Standard error") / cell(table, "Precision/Value")) * Math.sqrt(200);
    expectNear(Math.log(cell(table, "Precision/Value")), Math.log(factor), { abs: 3 * error });
  });
});

test("Minitab's estimation test plan for the insulation, with a one-sided bound", async () => {
  expect(await value("SAMPLESIZE", "B10", 1.341188, 1000, 0.8037076, 6464.177, null, null, 1)).toBe(354);
});

describe.each(LIVES)("shape %p, scale %p, %s", (shape, scale, dist) => {
  test("SAMPLESIZE is the least number whose PRECISION_FACTOR meets the goal, and TESTTIME inverts that", async () => {
    const cases = fc.tuple(
      fc.constantFrom("B10", "mean", "scale", "hazard", "probability"),
      fc.integer({ min: 110, max: 160 }),
      fc.integer({ min: 700, max: 3000 }),
      fc.boolean(),
    );
    const holds = async ([target, hundredths, time, known]) => {
      const rest = [shape, scale, dist, 0.9, 2, known, 600];
      const goal = hundredths / 100;
      const units = await value("SAMPLESIZE", target, goal, time, ...rest);
      expect(await value("PRECISION_FACTOR", target, units, time, ...rest)).toBeLessThanOrEqual(goal);
      if (units > 1) expect(await value("PRECISION_FACTOR", target, units - 1, time, ...rest)).toBeGreaterThan(goal);
      const shortest = await value("TESTTIME", target, goal, units, ...rest);
      expect(shortest).toBeLessThanOrEqual(time);
      expectNear(await value("PRECISION_FACTOR", target, units, shortest, ...rest), goal, { rel: 1e-9 });
    };
    await fc.assert(fc.asyncProperty(cases, holds), { seed: 1, numRuns: 25 });
  });

  test("each target's variance is the delta method on FISHER_INFO, with numerical derivatives", async () => {
    const info = await call("FISHER_INFO", await value("CDF", 1200, shape, scale, dist), dist);
    const [vMu, vBoth, vSigma] = ["V mu", "V mu sigma", "V sigma"].map((row) => cell(info, row) || 0);
    const power = dist.startsWith("log") ? 1 : -1;
    const sigma = shape ** power;
    const targets = {
      B10: (...life) => value("QUANTILE", 0.1, ...life),
      mean: (...life) => value("MEANLIFE", ...life),
      hazard: (...life) => value("HAZARD", 600, ...life),
      probability: async (...life) => (await value("CDF", 600, ...life)) / (await value("RELIABILITY", 600, ...life)),
    };
    for (const [target, of] of Object.entries(targets)) {
      const logAt = async (mu, logSigma) =>
        Math.log(
          await of(
            shape * Math.exp(power * logSigma),
            scale * Math.exp(sigma * mu),
            dist === "exponential" ? "weibull" : dist,
          ),
        );
      const a = ((await logAt(1e-5, 0)) - (await logAt(-1e-5, 0))) / 2e-5;
      const b = ((await logAt(0, 1e-5)) - (await logAt(0, -1e-5))) / 2e-5;
      const wanted = (a * a * vMu + 2 * a * b * vBoth + b * b * vSigma) / 40;
      expectNear(await value("AVAR", target, 40, 1200, shape, scale, dist, false, 600), wanted, { rel: 1e-7 });
    }
  });

  test("two designs with a shape each need the sum of their variances", async () => {
    const variances =
      (await value("AVAR", 0.1, 1, 1200, shape, scale, dist)) +
      (await value("AVAR", 0.1, 1, 1200, shape, 0.7 * scale, dist));
    const wanted = Math.ceil((variances * (1.959964 + 0.841621) ** 2) / Math.log(0.7) ** 2);
    expect(await value("COMPARE_SAMPLESIZE", 0.1, 0.7, 1200, shape, scale, dist, null, null, null, false)).toBe(wanted);
  });

  test("the first of n failures has survival S(t)^n", async () => {
    const table = await call("FAILURE_TIMES", 12, shape, scale, dist, 0.9);
    expectNear((await value("RELIABILITY", cell(table, "1/Upper"), shape, scale, dist)) ** 12, 0.05, { rel: 1e-9 });
    expectNear((await value("CDF", cell(table, "12/Lower"), shape, scale, dist)) ** 12, 0.05, { rel: 1e-9 });
  });
});

test("two uncensored Weibull designs with one shape need 2σ²(z + z′)²/(log ratio)² each", async () => {
  const wanted = Math.ceil((2 * 0.25 * (1.644854 + 1.281552) ** 2) / Math.log(1.2) ** 2);
  expect(await value("COMPARE_SAMPLESIZE", 0.1, 1.2, "none", 2, 1000, null, 0.95, 1, 0.9)).toBe(wanted);
});

test("batches with one censoring time are one test, under a heading or with empty rows", async () => {
  const batches = [
    ["Units", "Censor time"],
    [15, 1500],
    ["", ""],
    ["25", 1500],
  ];
  expectNear(await value("BATCH_AVAR", "B10", batches, 1.7, 2500), await value("AVAR", "B10", 40, 1500, 1.7, 2500), {
    rel: 1e-12,
  });
});

test("batches may hold 0 units, and empty cells that Excel delivers as 0", async () => {
  const batches = [
    [0, 0, 0],
    ["Units", "Censor time", 0],
    [40, 1500, 0],
    [0, 800, 0],
    [0, 0, 0],
  ];
  // The exponential's log mean has variance 1/(expected failures).
  const variance = await value("BATCH_AVAR", "mean", batches, 1, 2500, "exponential");
  expectNear(variance, 1 / (40 * (1 - Math.exp(-1500 / 2500))), { rel: 1e-9 });
  expect((await refusal("BATCH_AVAR", "mean", [[0, 800]], 2, 2500)).message).toMatch(/^batches: no batch has any/);
});

test("the exponential has no rows about σ", async () => {
  const table = await call("FISHER_INFO", 0.25, "exponential");
  expectNear(cell(table, "V mu"), 4, { rel: 1e-12 });
  expect(table.filter(([, each]) => each === "").map(([label]) => label)).toEqual([
    "f22",
    "f12",
    "V sigma",
    "V mu sigma",
    "Correlation",
    "V sigma given mu",
  ]);
});

test("a precision out of TESTTIME's reach names the units that would reach it", async () => {
  const needed = await value("SAMPLESIZE", 0.1, 1.2, "none", 1.7, 2500);
  expect((await refusal("TESTTIME", 0.1, 1.2, needed - 1, 1.7, 2500)).message).toContain(
    `at least ${needed} specimens`,
  );
  expect(await value("TESTTIME", 0.1, 1.2, needed, 1.7, 2500)).toBeGreaterThan(2500);
});

test.each([
  ["at", "SAMPLESIZE", ["hazard", 1.5, 500, 2, 1000]],
  ["target", "AVAR", ["variance", 20, 500, 2, 1000]],
  ["target", "AVAR", ["shape", 20, 500, 1, 1000, "exponential"]],
  ["shapeKnown", "AVAR", ["shape", 20, 500, 2, 1000, null, true]],
  ["shape", "AVAR", ["mean", 20, 500, 1.2, 1000, "loglogistic"]],
  ["censorTime", "SAMPLESIZE", [0.1, 1.5, 1, 0.1, 1000, "lognormal"]],
  [
    "batches",
    "BATCH_AVAR",
    [
      0.1,
      [
        [10, 500],
        [-3, 800],
      ],
      2,
      1000,
    ],
  ],
  ["batches", "BATCH_AVAR", [0.1, [[10], [500]], 2, 1000]],
  [
    "batches",
    "BATCH_AVAR",
    [
      0.1,
      [
        ["Time", "Units"],
        [500, 10],
      ],
      2,
      1000,
    ],
  ],
  [
    "batches",
    "BATCH_AVAR",
    [
      0.1,
      [
        ["ten", "none"],
        [10, 500],
      ],
      2,
      1000,
    ],
  ],
  ["censorAt", "SAMPLESIZE_HALFWIDTH", [0.1, 5, 0, 400, 3]],
  ["ratio", "COMPARE_SAMPLESIZE", [0.1, 1, 800, 2, 1000]],
  ["power", "COMPARE_SAMPLESIZE", [0.1, 1.5, 800, 2, 1000, null, null, null, 0.025]],
  ["units", "FAILURE_TIMES", [62_500, 2, 1000]],
])("a bad %s is refused by %s", async (argument, name, args) => {
  expect((await refusal(name, ...args)).argument).toBe(argument);
});
