import { standsOf } from "../simulation/plans";
import type { Task } from "../task";
import { quickDeadlineCandidate } from "./families/deadline";
import type { Candidate, Problem } from "./problem";
import { roundTime } from "./screen/censor-times";
import { leastVariance, scan, spreadCounts } from "./screen/scan";
import type { Assessed } from "./search";

export interface Costs {
  readonly unitCost: number;
  /** Of one stand, for one unit of time. */
  readonly hourlyCost: number;
}

export interface CostedProblem extends Problem, Costs {
  /** Infinity for none. */
  readonly budget: number;
}

const costOf = ({ unitCost, hourlyCost }: Costs, units: number, stands: number, length: number): number =>
  units * unitCost + (hourlyCost === 0 ? 0 : stands * length * hourlyCost);

export const meanCost = (costs: Costs, { plan, summary }: Assessed): number =>
  costOf(costs, summary.units.value, standsOf(plan), summary.meanLength.value);

/** Of a test that takes every specimen and runs to the deadline. */
export const fullCost = (problem: CostedProblem): number =>
  costOf(problem, problem.maxUnits, Math.min(problem.stands, problem.maxUnits), problem.deadline);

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
    const candidate = problem.deadline > 0 ? await quickDeadlineCandidate(problem, task) : undefined;
    return candidate && { ...candidate, problem };
  };
  if (fullCost(whole) <= whole.budget) return spend(whole);
  const { budget, unitCost, hourlyCost, stands, deadline } = whole;
  const most = Math.min(whole.maxUnits, Math.floor((budget / unitCost) * (1 + 1e-12)));
  // Fewer specimens than this would leave money over that the deadline gives no time to spend.
  const fewest = unitCost === 0 ? stands : Math.floor((budget - costOf(whole, 0, stands, deadline)) / unitCost);
  if (most < 1) return undefined;
  const splits = await scan(
    hourlyCost === 0 ? [most] : spreadCounts(Math.min(most, Math.max(1, fewest)), most, 7),
    (low, high) => spreadCounts(low, high, 8),
    (maxUnits) => {
      const paid =
        hourlyCost === 0 ? Infinity : (budget - maxUnits * unitCost) / Math.min(stands, maxUnits) / hourlyCost;
      if (!(paid > 0)) return undefined;
      const time = paid < deadline ? roundTime(paid, "down", (round) => round > 0.99 * paid) : deadline;
      return spend({ ...whole, maxUnits, deadline: time });
    },
    task,
  );
  return leastVariance(splits);
}
