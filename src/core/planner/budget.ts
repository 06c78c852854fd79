import { findRoot } from "../numerics/solve";
import { isGrouped, rigsInUse, standsOf } from "../simulation/plans";
import { RunningTime } from "../simulation/schedule/running-time";
import type { Task } from "../task";
import { quickDeadlineCandidate } from "./families/deadline";
import type { Candidate, Problem } from "./problem";
import { horizonOf, standsInUse } from "./rigs";
import { roundTime } from "./screen/censor-times";
import { leastVariance, scan, spreadCounts } from "./screen/scan";
import type { Assessed } from "./search";

export interface Costs extends Pick<Problem, "lab" | "rigSize"> {
  readonly unitCost: number;
  /** Of one stand, for one life unit of the time that the rigs could run, busy or idle. */
  readonly hourlyCost: number;
  /** Of one rig, for one hour on the lab's clock, running or not. A single stand is a rig. */
  readonly rigHourlyCost?: number;
}

export interface CostedProblem extends Problem, Costs {
  /** Infinity for none. */
  readonly budget: number;
}

export const hasTimeCost = ({ hourlyCost, rigHourlyCost = 0 }: Costs): boolean => hourlyCost > 0 || rigHourlyCost > 0;

function costOf(costs: Costs, units: number, stands: number, length: number): number {
  const { unitCost, hourlyCost, rigHourlyCost = 0, rigSize = 1, lab } = costs;
  const ofStands = hourlyCost === 0 ? 0 : stands * RunningTime.of(lab).by(length) * hourlyCost;
  return units * unitCost + ofStands + (rigHourlyCost === 0 ? 0 : (stands / rigSize) * length * rigHourlyCost);
}

export function meanCost(costs: Costs, { plan, summary }: Assessed): number {
  const stands = isGrouped(plan) ? rigsInUse(plan) * plan.rigSize : standsOf(plan);
  return costOf(costs, summary.units.value, stands, summary.meanLength.value);
}

/** Of a test that takes every whole load and runs to the deadline. */
export function fullCost(problem: CostedProblem): number {
  const { maxUnits, rigSize = 1, deadline } = problem;
  return costOf(problem, maxUnits - (maxUnits % rigSize), standsInUse(problem), deadline);
}

/** The length of test that the budget pays for after the specimens. It may be past the deadline, and is 0 or less for none. */
function timePaidFor(problem: CostedProblem): number {
  const { budget, maxUnits, unitCost, hourlyCost, deadline } = problem;
  const left = budget - maxUnits * unitCost;
  if (!hasTimeCost(problem) || fullCost(problem) <= budget) return Infinity;
  if (!(left > 0)) return 0;
  if (!problem.lab && !problem.rigHourlyCost) return left / standsInUse(problem) / hourlyCost;
  return findRoot((length) => costOf(problem, 0, standsInUse(problem), length) - left, 0, deadline, 0);
}

export interface Spending extends Candidate {
  /** With the specimens and the time that the budget pays for. */
  readonly problem: CostedProblem;
}

/**
 * The split of the budget between specimens and time that gives the best plan run to the deadline, by the screen alone.
 * That family can spend any split in full. Undefined if no split gives a plan.
 */
export async function spendBudget(whole: CostedProblem, task: Task): Promise<Spending | undefined> {
  const spend = async (problem: CostedProblem): Promise<Spending | undefined> => {
    const candidate =
      horizonOf(problem) > 0 && standsInUse(problem) > 0 ? await quickDeadlineCandidate(problem, task) : undefined;
    return candidate && { ...candidate, problem };
  };
  if (fullCost(whole) <= whole.budget) return spend(whole);
  const { budget, unitCost, stands, deadline, rigSize = 1 } = whole;
  const loadsOf = (units: number): number => Math.floor(units / rigSize);
  const most = loadsOf(Math.min(whole.maxUnits, unitCost === 0 ? Infinity : (budget / unitCost) * (1 + 1e-12)));
  // Fewer specimens than this would leave money over that the deadline gives no time to spend.
  const fewest = loadsOf(unitCost === 0 ? stands : (budget - costOf(whole, 0, stands, deadline)) / unitCost);
  if (most < 1) return undefined;
  const splits = await scan(
    hasTimeCost(whole) ? spreadCounts(Math.min(most, Math.max(1, fewest)), most, 7) : [most],
    (low, high) => spreadCounts(low, high, 8),
    (loads) => {
      const stocked = { ...whole, maxUnits: loads * rigSize };
      const paid = timePaidFor(stocked);
      if (!(paid > 0)) return undefined;
      const time = paid < deadline ? roundTime(paid, "down", (round) => round > 0.99 * paid) : deadline;
      return spend({ ...stocked, deadline: time });
    },
    task,
  );
  return leastVariance(splits);
}
