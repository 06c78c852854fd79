import { calibratedBounds } from "../../src/core/bounds/calibrated";
import { recordsOf } from "../../src/core/bounds/confirm";
import { type DistributionName, DISTRIBUTIONS, shapeOf } from "../../src/core/distributions/distributions";
import { type Life, lifeModel, lifeQuantile } from "../../src/core/distributions/life-model";
import { BOUND_KINDS, type Estimate, estimateOf } from "../../src/core/fitting/estimates";
import { hasFailed, type Observation } from "../../src/core/fitting/observation";
import { atOnce } from "../../src/core/fitting/steps";
import type { SingleStressPlan } from "../../src/core/simulation/job";
import { groupsPlan, unitsPlan } from "../../src/core/simulation/plans";

// How often each kind of bound on B10 holds the truth in small tests. The manual's table and a test both use this.

export interface SmallTest {
  readonly name: string;
  readonly life: Life;
  readonly plan: SingleStressPlan;
  readonly shapeKnown?: boolean;
  /** Failures are found only at this many evenly spaced inspections. */
  readonly looks?: number;
}

const SIGMA = 0.5;
const Q = 0.1;

export function lifeOf(dist: DistributionName): Life {
  return { dist, shape: shapeOf(DISTRIBUTIONS[dist], SIGMA), scale: 1000 };
}

function complete(units: number, dist: DistributionName = "weibull"): Omit<SmallTest, "name"> {
  return { life: lifeOf(dist), plan: unitsPlan({ units, stands: units, censorTime: Infinity }) };
}

function inGroups(groups: number, stands: number, failures: number): Omit<SmallTest, "name"> {
  return { life: lifeOf("weibull"), plan: groupsPlan({ groups, stands, failures }) };
}

/** Stopped at the time by which `failures` are expected. */
export function byTime(failures: number, units: number, dist: DistributionName = "weibull"): Omit<SmallTest, "name"> {
  const censorTime = lifeQuantile(lifeModel(lifeOf(dist)), failures / units);
  return { life: lifeOf(dist), plan: unitsPlan({ units, stands: units, censorTime }) };
}

export const SMALL_TESTS: readonly SmallTest[] = [
  { name: "3 specimens, all failed", ...complete(3) },
  { name: "5 specimens, all failed", ...complete(5) },
  { name: "25 specimens, all failed", ...complete(25) },
  { name: "8 specimens, all failed, lognormal", ...complete(8, "lognormal") },
  { name: "12 specimens, to the 4th failure", ...inGroups(1, 12, 4) },
  { name: "Sudden death, 5 groups of 5", ...inGroups(5, 5, 1) },
  { name: "3 of 20, by time", ...byTime(3, 20) },
  { name: "5 of 20, by time", ...byTime(5, 20) },
  { name: "5 of 100, by time", ...byTime(5, 100) },
  { name: "50 of 100, by time", ...byTime(50, 100) },
  { name: "9 of 30, by time, lognormal", ...byTime(9, 30, "lognormal") },
  { name: "10 of 20, 4 inspections", ...byTime(10, 20), looks: 4 },
  { name: "Known shape: 4 specimens, all failed", ...complete(4), shapeKnown: true },
  { name: "Known shape: 4 of 20, by time", ...byTime(4, 20), shapeKnown: true },
  { name: "Known shape: 4 of 20, by time, lognormal", ...byTime(4, 20, "lognormal"), shapeKnown: true },
  { name: "Known shape: 4 of 20, 2 inspections", ...byTime(4, 20), shapeKnown: true, looks: 2 },
];

function inspected(rows: readonly Observation[], interval: number): Observation[] {
  return rows.map((row) => {
    const look = Math.ceil(row.end / interval);
    return hasFailed(row) ? { ...row, start: (look - 1) * interval, end: look * interval } : row;
  });
}

/** The shares of tests in which the one-sided 90% lower bound, and the two-sided 95% interval, hold the truth. */
export interface Coverage {
  lower: number;
  interval: number;
}

export type Kind = (typeof BOUND_KINDS)[number] | "calibrated";

/** Over the tests in which the calibrated analysis gives a bound. A missing bound claims nothing, and so holds. */
export function coverageOf(test: SmallTest, trials: number, q = Q): Record<Kind, Coverage> & { tests: number } {
  const { life, plan, shapeKnown = false, looks } = test;
  const records = recordsOf({ plan, life, seed: 1 });
  const truth = lifeQuantile(lifeModel(life), q);
  const quantity = { kind: "quantile", q } as const;
  const hits = {
    wald: { lower: 0, interval: 0 },
    likelihood: { lower: 0, interval: 0 },
    calibrated: { lower: 0, interval: 0 },
  };
  let tests = 0;
  for (let trial = 0; trial < trials; trial++) {
    const rows = looks ? inspected(records(trial), plan.censorTime / looks) : records(trial);
    const options = { dist: life.dist, fixedShape: shapeKnown ? life.shape : undefined };
    const { method, fit, bounds } = atOnce(calibratedBounds(rows, options));
    if (method === "none") continue;
    tests++;
    for (const kind of [...BOUND_KINDS, "calibrated"] as const) {
      const at = (confidence: number, sides: 1 | 2): Partial<Estimate> => {
        if (kind === "calibrated") return atOnce(bounds(quantity, { confidence, sides }));
        return fit ? estimateOf(fit, quantity, { confidence, sides, bounds: kind }) : {};
      };
      const { lower = 0, upper = Infinity } = at(0.95, 2);
      hits[kind].interval += Number(lower <= truth && truth <= upper);
      hits[kind].lower += Number((at(0.9, 1).lower ?? 0) <= truth);
    }
  }
  for (const coverage of Object.values(hits)) {
    coverage.lower /= tests;
    coverage.interval /= tests;
  }
  return { ...hits, tests };
}
