import { standardise, timeAt } from "../distributions/life-model";
import { forEachNode } from "../numerics/quadrature";
import { evenlySpaced } from "../numerics/sequences";
import type { SingleStressPlan } from "../simulation/job";
import { hasDeadline, rigsInUse, specimensOf } from "../simulation/plans";
import { RunningTime } from "../simulation/schedule/running-time";
import { MOST_NO_ESTIMATE, type Problem, shapeIsHeld } from "./problem";
import { horizonOf } from "./rigs";
import { runoutRounds, timeForRounds } from "./screen/rounds";

/**
 * The exact chance that a test has no estimate. To estimate the shape, some failure must be earlier than the longest
 * time on test. Any failure will do if two rigs start together, or if a load runs on after its first.
 */
export function noEstimateChance(problem: Problem, plan: SingleStressPlan): number {
  const { rigSize, stopAt, loads } = plan;
  const needsTwo = !shapeIsHeld(problem);
  if (needsTwo && loads * stopAt < 2) return 1;
  if (!hasDeadline(plan)) return allSurvive(problem, specimensOf(plan), plan.censorTime);
  const rigs = rigsInUse(plan);
  const censorTime = Math.min(plan.censorTime, horizonOf(plan));
  if (!(censorTime > 0)) return 1;
  const { rounds, timeLeft } = runoutRounds(plan, censorTime, Math.ceil(loads / rigs));
  const whole = Math.min(loads, rounds * rigs);
  const cutShort = Math.min(loads - whole, rigs);
  const noFailure =
    allSurvive(problem, whole * rigSize, censorTime) * allSurvive(problem, cutShort * rigSize, timeLeft);
  return noFailure + (needsTwo && rigs === 1 && stopAt === 1 ? loneLateFailure(problem, plan, censorTime) : 0);
}

export const givesEstimates = (problem: Problem, plan: SingleStressPlan): boolean =>
  noEstimateChance(problem, plan) <= MOST_NO_ESTIMATE;

const allSurvive = ({ life }: Problem, units: number, time: number): number =>
  units === 0 ? 1 : Math.exp(units * life.family.logSurvival(standardise(life, time)));

/** Shifts put jumps in the time that is left for the second load, which take many narrow panels. */
const PANELS = { smooth: [0, 0.1, 0.5, 0.9, 1], withJumps: evenlySpaced(0, 1, 65) };

/** On one rig: the first load fails so late that the second cannot run as long, and the second has no failure. */
function loneLateFailure(problem: Problem, plan: SingleStressPlan, censorTime: number): number {
  const { life } = problem;
  const { rigSize } = plan;
  const [from, to] = [timeForRounds(plan, 2), censorTime].map((age) => 1 - allSurvive(problem, rigSize, age));
  if (to - from < 1e-12) return 0;
  const time = RunningTime.of(plan.lab);
  const horizon = horizonOf(plan);
  const edges = (time.waitsForStaff ? PANELS.withJumps : PANELS.smooth).map((share) => from + share * (to - from));
  let chance = 0;
  forEachNode(edges, (shareStopped, weight) => {
    const age = timeAt(life, life.family.quantile(-Math.expm1(Math.log1p(-shareStopped) / rigSize)));
    chance += weight * allSurvive(problem, rigSize, Math.max(0, horizon - time.readyAfter(age)));
  });
  return chance;
}
