import { staffedDeadline } from "../lab/staffed-moments";
import { LIMITS } from "../limits";
import { criticalValue } from "../numerics/confidence";
import { leastBy } from "../numerics/sequences";
import { searchWholeNumber } from "../search/whole-number";
import type { Simulated } from "../simulation/job";
import type { Task } from "../task";
import { type CostedProblem, spendBudget, waysToSpend } from "./budget";
import { deadlineFamily } from "./families";
import { type Sampling, SEARCH_SEED } from "./problem";
import { roundTime } from "./screen/censor-times";
import { assess, type Assessed, withoutSpareUnits } from "./search";

// How precision trades against each limit. These sweeps use plans run to the deadline: that family fits any limits
// exactly, keeps every stand busy, and is the best or close to it.

/** "all" is the deadline, the specimens and the budget together. */
export type Limit = "deadline" | "maxUnits" | "stands" | "budget" | "all";

export interface Goal extends Sampling {
  readonly precision: number;
  readonly minFailures: number;
  /** The factor to hold against `precision`, or undefined where a plan has none to state. */
  readonly factorOf: (found: Assessed) => Simulated | undefined;
}

export interface TradeOff extends Assessed {
  readonly limit: Limit;
  /** The limits after the change. */
  readonly limits: CostedProblem;
}

const TOGETHER = ["budget", "maxUnits", "deadline"] as const;
const SWEEP_TRIALS = 1000;
/** With this many failures the screen predicts the precision well, and simulation is slow. */
const MANY_FAILURES = 300;
const MOST_GROWTH = 1000;
const LEAST_SHARE = 1e-6;
const STEP = 1.02;

/** One limit times a factor, as a round number. A deadline falls when someone is there to end the test. */
function scaled(problem: CostedProblem, limit: Limit, factor: number): CostedProblem {
  if (limit === "all") {
    return TOGETHER.reduce((each, name) => scaled(each, name, factor), problem);
  }
  if (factor === 1 || problem[limit] === Infinity) return problem;
  const exact = Math.min(Math.max(problem[limit] * factor, 1e-300), 1e300);
  const round = roundTime(exact, "up", (value) => value < exact * STEP);
  if (limit === "budget") return { ...problem, budget: round };
  if (limit === "deadline") {
    const staffed = staffedDeadline(problem.lab, round);
    const withinOwn = factor < 1 ? Math.min : Math.max;
    return { ...problem, deadline: problem.lab ? withinOwn(staffed, problem.deadline) : round };
  }
  // Stands come in whole rigs, and specimens in whole loads.
  const { rigSize = 1 } = problem;
  const count = rigSize * Math.min(Math.ceil(round / rigSize), Math.floor(LIMITS.unitsInOneTest / rigSize));
  return { ...problem, [limit]: factor < 1 && rigSize > 1 ? Math.min(count, problem[limit]) : count };
}

export interface Afforded extends Assessed {
  /** The specimens, stands and time that the budget pays for. */
  readonly afforded: CostedProblem;
}

/** The more precise by the factor that is stated, among plans with failures enough. Of equals, the first. */
export function mostPrecise<Found extends Assessed>(plans: readonly Found[], goal: Goal): Found | undefined {
  const useful = plans.filter((each) => meets(each, { ...goal, precision: Infinity }, 0));
  if (useful.length > 0) return leastBy(useful, (each) => goal.factorOf(each)?.value ?? Infinity);
  return plans.length > 0 ? leastBy(plans, ({ estimates }) => estimates.rmse.value) : undefined;
}

/**
 * The best plan run to the deadline within some limits, by the screen, and then simulated. Calls with the same `goal`
 * share their draws, so the difference between two labs or two numbers of rigs is not lost in noise.
 */
export async function bestWithin(limits: CostedProblem, goal: Goal, task: Task): Promise<Afforded | undefined> {
  const plans: Afforded[] = [];
  for (const way of await waysToSpend(limits, task)) {
    const found = await assess(way.problem, deadlineFamily(limits), way, goal, task);
    if (found) plans.push({ ...found, afforded: way.problem });
  }
  return mostPrecise(plans, goal);
}

async function simulated(limits: CostedProblem, limit: Limit, goal: Goal, task: Task): Promise<TradeOff | undefined> {
  const assessed = await bestWithin(limits, goal, task);
  return assessed && { ...assessed, limit, limits };
}

/** With a margin of so many standard errors. The factor of a test with a handful of failures is not believed. */
export function meets(found: Assessed | undefined, { precision, minFailures, factorOf }: Goal, margin = 2): boolean {
  const factor = found && found.summary.failures.value >= minFailures ? factorOf(found) : undefined;
  return factor !== undefined && factor.value + margin * (factor.error ?? 0) <= precision;
}

async function seemsToMeet(limits: CostedProblem, goal: Goal, task: Task): Promise<boolean> {
  const best = await spendBudget(limits, task);
  if (!best) return false;
  if (best.failures < MANY_FAILURES) {
    const rough = { trials: Math.min(goal.trials, SWEEP_TRIALS), seed: SEARCH_SEED };
    return meets(await assess(best.problem, deadlineFamily(limits), best, rough, task), goal, 0);
  }
  const halfWidth = criticalValue({ ...limits, sides: 2 }) * limits.life.sigma * Math.sqrt(best.variance);
  return best.failures >= goal.minFailures && halfWidth <= Math.log(goal.precision);
}

/** The least factor on a limit that meets the goal, confirmed on draws that had no part in finding it. */
async function leastThatMeets(
  problem: CostedProblem,
  limit: Limit,
  [least, most]: readonly [number, number],
  goal: Goal,
  task: Task,
): Promise<TradeOff | undefined> {
  const verdicts = new Map<string, boolean>();
  const seemsEnough = async (factor: number): Promise<boolean> => {
    const limits = scaled(problem, limit, factor);
    const key = [limits.deadline, limits.maxUnits, limits.stands, limits.budget].join();
    const verdict = verdicts.get(key) ?? (await seemsToMeet(limits, goal, task));
    verdicts.set(key, verdict);
    return verdict;
  };
  if (!(await seemsEnough(most))) return undefined;
  // The factors form a geometric ladder, with as many halvings as bring its rungs within a step of each other.
  const rungs = 2 ** Math.max(0, Math.ceil(Math.log2(Math.log(most / least) / Math.log(STEP)) || 0));
  const factorAt = (rung: number): number => (rung < rungs ? least * (most / least) ** (rung / rungs) : most);
  const rung = await searchWholeNumber((each) => seemsEnough(factorAt(each)), { first: 1, knownToMeet: rungs });
  const high = factorAt(rung ?? rungs);
  for (const steps of [0, 1, 2, 4, 8, 16, 32]) {
    const found = await simulated(scaled(problem, limit, Math.min(most, high * STEP ** steps)), limit, goal, task);
    if (found && meets(found, goal)) return withoutSpareUnits(found, task);
  }
  return undefined;
}

/** How far a limit must rise, the others staying as they are. Undefined if no rise is enough. */
export async function relaxed(
  problem: CostedProblem,
  limit: Limit,
  goal: Goal,
  task: Task,
): Promise<TradeOff | undefined> {
  const most = limit === "all" ? LIMITS.unitsInOneTest / problem.maxUnits : MOST_GROWTH;
  let found = await leastThatMeets(problem, limit, [1, most], goal, task);
  if (limit !== "all" || !found) return found;
  // Raised in proportion, some limits rise by more than they bind. Each in turn goes back as far as it can.
  for (const each of TOGETHER) {
    const rise: number = found.limits[each] / problem[each];
    if (!(rise > 1)) continue;
    const lowered: CostedProblem = { ...found.limits, [each]: problem[each] };
    const unraised = await simulated(lowered, each, goal, task);
    const least: TradeOff | undefined =
      unraised && meets(unraised, goal)
        ? await withoutSpareUnits(unraised, task)
        : await leastThatMeets(lowered, each, [1, rise], goal, task);
    if (least && least.limits[each] < found.limits[each]) found = least;
  }
  return { ...found, limit };
}

/** How far a limit can fall, the others staying as they are. */
export const tightened = (
  problem: CostedProblem,
  limit: Limit,
  goal: Goal,
  task: Task,
): Promise<TradeOff | undefined> => leastThatMeets(problem, limit, [LEAST_SHARE, 1], goal, task);

/** The best plan at each multiple of one limit that has a plan. */
export async function sweep(
  problem: CostedProblem,
  limit: Limit,
  factors: readonly number[],
  goal: Goal,
  task: Task,
): Promise<TradeOff[]> {
  const lighter = { ...goal, trials: Math.min(goal.trials, 2 * SWEEP_TRIALS) };
  const found: (TradeOff | undefined)[] = [];
  for (const factor of factors) found.push(await simulated(scaled(problem, limit, factor), limit, lighter, task));
  return found.filter((each) => each !== undefined);
}
