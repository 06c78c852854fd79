import { fractionFailed, reliabilityAt, standardise, timeAt } from "../distributions/life-model";
import { forEachNode } from "../numerics/quadrature";
import type { SingleStressPlan } from "../simulation/job";
import { hasDeadline, specimensOf } from "../simulation/plans";
import { ROUNDING_ALLOWANCE, MOST_NO_ESTIMATE, type Problem, shapeIsHeld } from "./problem";

/**
 * The exact chance that a test has no estimate. To estimate the shape, some failure must be earlier than the longest
 * time on test; where two units start together, any failure will do.
 */
export function noEstimateChance(problem: Problem, plan: SingleStressPlan): number {
  const needsTwo = !shapeIsHeld(problem);
  if (needsTwo && plan.loads * plan.stopAt < 2) return 1;
  if (!hasDeadline(plan)) return allSurvive(problem, specimensOf(plan), plan.censorTime);
  const censorTime = Math.min(plan.censorTime, plan.deadline);
  const rounds = Math.floor((plan.deadline / censorTime) * ROUNDING_ALLOWANCE);
  const whole = Math.min(plan.loads, rounds * plan.rigs);
  const cutShort = Math.min(plan.loads - whole, plan.rigs);
  const noFailure =
    allSurvive(problem, whole, censorTime) *
    allSurvive(problem, cutShort, Math.max(0, plan.deadline - rounds * censorTime));
  return noFailure + (needsTwo && plan.rigs === 1 ? loneLateFailure(problem, plan) : 0);
}

export const givesEstimates = (problem: Problem, plan: SingleStressPlan): boolean =>
  noEstimateChance(problem, plan) <= MOST_NO_ESTIMATE;

const allSurvive = ({ life }: Problem, units: number, time: number): number =>
  units === 0 ? 1 : Math.exp(units * life.family.logSurvival(standardise(life, time)));

/** On one stand: the first unit fails after half time, and the second is still running at the deadline. */
function loneLateFailure({ life }: Problem, { deadline, censorTime }: SingleStressPlan): number {
  const [from, to] = [deadline / 2, Math.min(censorTime, deadline)].map((time) => fractionFailed(life, time));
  if (to - from < 1e-12) return 0;
  let chance = 0;
  const edges = [0, 0.1, 0.5, 0.9, 1].map((share) => from + share * (to - from));
  forEachNode(edges, (fraction, weight) => {
    chance += weight * reliabilityAt(life, Math.max(0, deadline - timeAt(life, life.family.quantile(fraction))));
  });
  return chance;
}
