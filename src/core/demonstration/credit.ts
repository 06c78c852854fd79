import betainc from "@stdlib/math-base-special-betainc";
import { LifePlanError } from "../errors";
import type { Tails } from "../numerics/binomial";
import { leastBy, sum } from "../numerics/sequences";
import { findRoot, firstWholeNumber } from "../numerics/solve";
import { type Demand, type Evidence, mtbfOf } from "./evidence";
import { chanceOfFailing } from "./mtbf";
import { type DemonstrationPlan, margin, MOST_UNITS, type Requirement, TIE } from "./reliability";

/** A belief about the reliability, as if so many units had already passed and failed one life. */
export interface BetaPrior {
  readonly priorPasses: number;
  readonly priorFailures: number;
}

/** A prior, or an earlier test of the same product with the failures that it had. */
export type Credit = BetaPrior | DemonstrationPlan;

/** Units that each had the same exposure, in lives. A prior's counts need not be whole. */
interface Trial {
  readonly passes: number;
  readonly failures: number;
  readonly lives: number;
}

function trialOf(known: Credit, { missionTime, shape }: Pick<Requirement, "missionTime" | "shape">): Trial {
  // Beta(0, 1) is the prior that gives no credit, so its one failure is not counted twice.
  if ("priorPasses" in known) return { passes: known.priorPasses, failures: known.priorFailures - 1, lives: 1 };
  const { units, failures, testTime } = known;
  return { passes: units - failures, failures, lives: (testTime / missionTime) ** shape };
}

/**
 * The posterior chances that the reliability R of a Weibull is above and below a value. A trial of k lives has the
 * likelihood R^(k·passes) · (1 − R^k)^failures. In the variable R^k of the trial that had the failures, the posterior
 * is exactly a beta. Where trials of different lengths had failures, each is tried as that variable, with the other's
 * failures replaced by a factor that can only lower the confidence, and the best of these bounds is kept.
 */
function posteriorTails(reliability: number, trials: readonly Trial[]): Tails {
  const failed = 1 + sum(trials.map(({ failures }) => failures));
  const tailsIn = (unit: number): Tails => {
    const passed = sum(
      trials.map(({ passes, failures, lives }) => {
        const length = lives / unit;
        return passes * length + Math.min(0, (failures * (length - 1)) / 2);
      }),
    );
    if (!(passed > 0 && passed < Infinity)) return { above: 0, atMost: 1 };
    const share = -Math.expm1(unit * Math.log(reliability));
    return { above: betainc(share, failed, passed), atMost: betainc(share, failed, passed, true, true) };
  };
  const failing = trials.filter(({ failures }) => failures !== 0);
  const bounds = failing.length > 0 ? failing.map(({ lives }) => tailsIn(lives)) : [tailsIn(1)];
  return leastBy(bounds, ({ atMost }) => atMost);
}

function fewestUnits(tailsWith: (units: number) => Tails, confidence: number, least: number): number {
  const units = firstWholeNumber((count) => margin(tailsWith(count), confidence) >= -TIE, least, MOST_UNITS);
  if (units !== undefined) return units;
  throw new LifePlanError(
    "reliability",
    "more than 1e15 specimens are needed to show it",
    "lower it, or check the prior",
  );
}

/** The fewest units, each run for one life, after which the beta posterior puts the confidence above the reliability. */
export function unitsWithPrior(
  goal: BetaPrior & { reliability: number; confidence: number; failures: number },
): number {
  const { reliability, confidence, failures } = goal;
  const prior = trialOf(goal, { missionTime: 1, shape: 1 });
  const tailsWith = (units: number): Tails =>
    posteriorTails(reliability, [prior, { passes: units - failures, failures, lives: 1 }]);
  return fewestUnits(tailsWith, confidence, failures);
}

/** A test of no units, for what the credit shows by itself. */
export const NO_TEST: DemonstrationPlan = { units: 0, testTime: 1, failures: 0 };

/** A search for a time gives up after this many doublings or halvings of the exposure. */
const MOST_DOUBLINGS = 60;

/** Evidence that pools a new test with the credit. Its plans have a unit at least, even if the credit alone is enough. */
function pooled(tailsOf: (requirement: Requirement, plan: DemonstrationPlan) => Tails, plain: Evidence): Evidence {
  function timeNeeded(demand: Demand, units: number, failures: number): number {
    const gap = (logTime: number): number =>
      margin(tailsOf(demand, { units, failures, testTime: Math.exp(logTime) }), demand.confidence);
    let near = Math.log(plain.timeNeeded(demand, units, failures));
    const isEnough = gap(near) >= 0;
    const step = ((isEnough ? -1 : 1) * Math.LN2) / demand.shape;
    for (let steps = 0; steps < MOST_DOUBLINGS; steps++, near += step) {
      if (gap(near + step) >= 0 !== isEnough) return Math.exp(findRoot(gap, near, near + step));
    }
    if (isEnough) return Math.exp(near);
    throw new LifePlanError("units", "no test time makes up for the earlier failures", "use more specimens");
  }
  return {
    confidence: (requirement, plan) => tailsOf(requirement, plan).above,
    unitsNeeded: (demand, testTime, failures) =>
      fewestUnits((units) => tailsOf(demand, { units, testTime, failures }), demand.confidence, failures + 1),
    timeNeeded,
  };
}

/** For a Weibull of known shape, or where every unit runs for one life. */
export const binomialWithCredit = (credit: Credit, plain: Evidence): Evidence =>
  pooled(
    (requirement, plan) =>
      posteriorTails(requirement.reliability, [trialOf(credit, requirement), trialOf(plan, requirement)]),
    plain,
  );

/** The times of the two tests add up, and so do their failures. */
export const poissonWithCredit = (earlier: DemonstrationPlan, plain: Evidence): Evidence =>
  pooled((requirement, { units, testTime, failures }) => {
    const totalTime = earlier.units * earlier.testTime + units * testTime;
    const above = chanceOfFailing(mtbfOf(requirement), totalTime, earlier.failures + failures);
    return { above, atMost: 1 - above };
  }, plain);
