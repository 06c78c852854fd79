import { staffedUntil } from "../lab/staffed-moments";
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
  /** With the specimens, the stands and the time that the budget pays for. */
  readonly problem: CostedProblem;
}

const RIGS_STEP = 1.3;
const MOST_MISSES = 2;
/** The screen is rough where failures are few, so a variance within this share of the least may be the best. */
const IN_DOUBT = 0.2;

/**
 * The promising uses of the budget for a plan run to the deadline, each on a different number of rigs, the most first.
 *
 * A rig in use is paid for until the test ends, so the same money can buy more on fewer rigs: less is cut short at the
 * end. The numbers of rigs are tried from below, until more stop helping. Those tried do not depend on how many more the
 * lab has, so one more rig does not lose the plan that the lab had without it.
 */
export async function waysToSpend(whole: CostedProblem, task: Task): Promise<Spending[]> {
  const onAll = await splitBudget(whole, task);
  const found = onAll ? [onAll] : [];
  if (!hasTimeCost(whole) || fullCost(whole) <= whole.budget) return found;
  const { budget, maxUnits, deadline, rigSize = 1 } = whole;
  // So many can run to the deadline with every specimen, and fewer would only leave money over.
  const paidInFull = Math.floor((budget - costOf(whole, maxUnits, 0, 0)) / costOf(whole, 0, rigSize, deadline));
  let [least, misses] = [Infinity, 0];
  let rigs = paidInFull > 1 ? paidInFull : 1;
  while (rigs * rigSize < standsInUse(whole) && misses < MOST_MISSES) {
    const way = await splitBudget({ ...whole, stands: rigs * rigSize }, task);
    if (way) found.push(way);
    if (way && way.variance < least) [least, misses] = [way.variance, 0];
    else if (least < Infinity) misses++;
    rigs = Math.max(rigs + 1, Math.floor(RIGS_STEP * rigs));
  }
  const limit = (1 + IN_DOUBT) * Math.min(least, onAll?.variance ?? Infinity);
  return found.filter(({ variance }) => variance <= limit).sort((a, b) => b.problem.stands - a.problem.stands);
}

/** The best use of the budget by the screen alone. Undefined if none gives a plan. */
export const spendBudget = async (whole: CostedProblem, task: Task): Promise<Spending | undefined> =>
  leastVariance(await waysToSpend(whole, task));

/** Between specimens and time, with every rig in use. A plan run to the deadline can spend any split in full. */
async function splitBudget(whole: CostedProblem, task: Task): Promise<Spending | undefined> {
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
      if (paid >= deadline) return spend(stocked);
      const time = roundTime(paid, "down", (round) => round > 0.99 * paid);
      return spend({ ...stocked, deadline: staffedUntil(whole.lab, time) });
    },
    task,
  );
  return leastVariance(splits);
}
