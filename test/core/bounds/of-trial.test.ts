import { calibratedBounds } from "../../../src/core/bounds/calibrated";
import { recordsOf } from "../../../src/core/bounds/confirm";
import { byShortcut } from "../../../src/core/bounds/of-trial";
import { atOnce } from "../../../src/core/fitting/steps";
import type { SingleStressPlan } from "../../../src/core/simulation/job";
import { loadsPlan, unitsPlan } from "../../../src/core/simulation/plans";

const WEIBULL = { dist: "weibull" } as const;
const TRIALS = 6;

const timed = (units: number, censorTime: number): SingleStressPlan => unitsPlan({ units, stands: units, censorTime });
const looked = (units: number, readouts: number[]): SingleStressPlan => ({
  ...timed(units, readouts.at(-1)),
  readouts,
});
const SUDDEN_DEATH = loadsPlan({ rigs: 1, rigSize: 5, stopAt: 2, loads: 4 });
const TO_DEADLINE = loadsPlan({ rigs: 5, rigSize: 1, stopAt: 1, loads: 25, deadline: 350 });

describe("the shortcuts", () => {
  test.each([
    ["4 failures among 40", "weibull", timed(40, 32), 2, 0.1, 0.9],
    ["B0.1 from a small test", "weibull", timed(12, 120), 2, 0.001, 0.95],
    ["the median from few failing", "weibull", timed(300, 5), 0.8, 0.5, 0.99],
    ["a large test", "weibull", timed(400, 100), 9, 0.05, 0.6],
    ["sudden death", "weibull", SUDDEN_DEATH, 2.35, 0.05, 0.95],
    ["four looks", "weibull", looked(30, [30, 60, 90, 120]), 1.5, 0.1, 0.9],
    ["a few failures", "lognormal", timed(40, 55), 0.5, 0.1, 0.95],
    ["a test to a deadline", "lognormal", TO_DEADLINE, 0.8, 0.01, 0.9],
    ["three looks", "lognormal", looked(60, [40, 70, 100]), 0.7, 0.5, 0.8],
    ["sudden death", "loglogistic", SUDDEN_DEATH, 3, 0.1, 0.99],
    ["a test stopped by time", "frechet", timed(25, 150), 1.2, 0.05, 0.95],
  ] as const)("give the general bounds for %s (%s)", (_, dist, plan, shape, q, confidence) => {
    const records = recordsOf({ plan, life: { dist, shape, scale: 100 }, seed: 1 });
    let settled = 0;
    for (let trial = 0; trial < TRIALS; trial++) {
      const rows = records(trial);
      const quick = byShortcut(rows, { dist }, { q, confidence, hasOneSided: confidence > 0.7 });
      if (!quick) continue;
      settled++;
      const { bounds } = atOnce(calibratedBounds(rows, { dist }));
      const [one, two] = ([1, 2] as const).map((sides) =>
        atOnce(bounds({ kind: "quantile", q }, { confidence, sides })),
      );
      const width = Math.log(two.upper / two.lower);
      const gaps = [quick.estimate / two.value, quick.lower / two.lower, quick.upper / two.upper];
      if (confidence > 0.7) gaps.push(quick.oneSidedLower / one.lower);
      for (const gap of gaps) expect(Math.abs(Math.log(gap)) / width).toBeLessThan(1e-5);
    }
    expect(settled).toBeGreaterThan(TRIALS / 2);
  });

  test("give Student's interval for the median of a complete lognormal sample", () => {
    // The logs have the mean 2 and the variance 2.5, and t has its 97.5% point on 4 degrees of freedom at 2.776445.
    const rows = [0, 1, 2, 3, 4].map((log) => ({ start: Math.exp(log), end: Math.exp(log), count: 1 }));
    const { lower, upper } = byShortcut(rows, { dist: "lognormal" }, { q: 0.5, confidence: 0.95, hasOneSided: false });
    expect(Math.log(lower)).toBeCloseTo(2 - 2.776445 * Math.SQRT1_2, 4);
    expect(Math.log(upper)).toBeCloseTo(2 + 2.776445 * Math.SQRT1_2, 4);
  });

  test("leave failures that all lie at the longest time to the general way", () => {
    const rows = [
      { start: 7, end: 7, count: 3 },
      { start: 5, end: Infinity, count: 4 },
    ];
    expect(byShortcut(rows, WEIBULL, { q: 0.1, confidence: 0.9, hasOneSided: true })).toBeUndefined();
  });
});
