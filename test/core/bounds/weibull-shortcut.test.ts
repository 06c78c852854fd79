import { calibratedBounds } from "../../../src/core/bounds/calibrated";
import { recordsOf } from "../../../src/core/bounds/confirm";
import { byShortcut } from "../../../src/core/bounds/of-trial";
import { atOnce } from "../../../src/core/fitting/steps";
import { loadsPlan, unitsPlan } from "../../../src/core/simulation/plans";

const WEIBULL = { dist: "weibull" } as const;
const TRIALS = 8;

describe("the Weibull shortcut", () => {
  test.each([
    ["4 failures among 40", unitsPlan({ units: 40, stands: 40, censorTime: 32 }), 2, 0.1, 0.9],
    ["B0.1 from a small test", unitsPlan({ units: 12, stands: 12, censorTime: 120 }), 2, 0.001, 0.95],
    ["the median from few failing", unitsPlan({ units: 300, stands: 300, censorTime: 5 }), 0.8, 0.5, 0.99],
    ["a large test", unitsPlan({ units: 400, stands: 400, censorTime: 100 }), 9, 0.05, 0.6],
    ["sudden death", loadsPlan({ rigs: 1, rigSize: 5, stopAt: 2, loads: 4 }), 2.35, 0.05, 0.95],
  ])("gives the general bounds for %s", (_, plan, shape, q, confidence) => {
    const records = recordsOf({ plan, life: { dist: "weibull", shape, scale: 100 }, seed: 1 });
    let settled = 0;
    for (let trial = 0; trial < TRIALS; trial++) {
      const rows = records(trial);
      const quick = byShortcut(rows, WEIBULL, { q, confidence, hasOneSided: confidence > 0.7 });
      if (!quick) continue;
      settled++;
      const { bounds } = atOnce(calibratedBounds(rows, WEIBULL));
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

  test("leaves failures that all lie at the longest time to the general way", () => {
    const rows = [
      { start: 7, end: 7, count: 3 },
      { start: 5, end: Infinity, count: 4 },
    ];
    expect(byShortcut(rows, WEIBULL, { q: 0.1, confidence: 0.9, hasOneSided: true })).toBeUndefined();
  });
});
