import { ignoreRefusal } from "../../core/errors";
import { leastBy } from "../../core/numerics/sequences";
import { fullCost, meanCost } from "../../core/planner/budget";
import { assess, type Assessed } from "../../core/planner/search";
import { bestWithin, meets, mostPrecise, sweep, tightened, type TradeOff } from "../../core/planner/trade-offs";
import type { Task } from "../../core/task";
import { type LabChange, labChanges } from "../shared/lab";
import type { Decision } from "./decide";
import { confirmedSearch } from "./remedies";

/** A saving of less than this share is not worth a second plan. */
const LEAST_SAVING = 0.05;
const SHARES = [0.25, 0.35, 0.5, 0.7, 1];
const BEYOND = [1.4, 2];

export interface Saving {
  readonly of: "cost" | "specimens" | "time";
  readonly from: number;
  readonly to: number;
  readonly plan: Assessed;
}

export interface PricedChange extends LabChange {
  /** The best plan to the deadline in the changed lab. */
  readonly plan: Assessed;
  /** The study's own plan is not enough, and this one is. */
  readonly mends: boolean;
}

/** The decision, with the plans around it that only the details show. */
export interface Explored extends Decision {
  /** If the plan has the precision wanted, smaller plans that have it too. */
  readonly savings: readonly Saving[];
  readonly byLength: readonly TradeOff[];
  /** By specimens where there are no costs. */
  readonly byCost: readonly TradeOff[];
  readonly changes: readonly PricedChange[];
}

export async function explore(decision: Decision, task: Task): Promise<Explored> {
  const { problem, goal, values, chosen, isEnough, hasCosts } = decision;
  const savings = isEnough && values.precision !== undefined ? await findSavings(decision, task) : [];
  // A deadline or a stock far beyond what the plan uses would leave the curves flat.
  const { units, meanLength } = chosen.summary;
  const used = { ...problem, deadline: Math.min(problem.deadline, 2 * meanLength.value) };
  const byLength = await sweep(used, "deadline", [...SHARES, ...BEYOND], goal, task);
  const byCost = hasCosts
    ? await sweep({ ...problem, budget: meanCost(problem, chosen) }, "budget", [...SHARES, BEYOND[0]], goal, task)
    : await sweep({ ...problem, maxUnits: Math.ceil(units.value) }, "maxUnits", [...SHARES, ...BEYOND], goal, task);
  const changes: PricedChange[] = [];
  for (const change of labChanges(decision.setting, problem.stands, values)) {
    const plan = await bestAfter(change, decision, task).catch(ignoreRefusal);
    if (!plan) continue;
    const mends = !isEnough && meets(plan, decision.cautiousGoal) && !(await decision.isDisowned(plan));
    changes.push({ ...change, plan, mends });
  }
  return { ...decision, savings, byLength, byCost, changes };
}

/** A changed lab can still run the plan that it had, so a quick search that finds a worse one does not count against it. */
async function bestAfter(
  { changed }: LabChange,
  { problem, goal, rough }: Decision,
  task: Task,
): Promise<Assessed | undefined> {
  const searched = await bestWithin({ ...problem, ...changed }, goal, task);
  if (!rough) return searched;
  const { lab } = changed;
  // Only a budget is a reason to leave a new rig idle.
  const rigs = problem.budget === Infinity ? changed.stands / rough.plan.rigSize : rough.plan.rigs;
  const same = { plan: { ...rough.plan, rigs, lab }, units: rough.summary.units.value };
  const kept = await assess({ ...rough.afforded, lab }, rough.family, same, goal, task);
  return mostPrecise(
    [searched, kept].filter((each) => each !== undefined),
    goal,
  );
}

/** The cheapest plan that is precise enough (with no costs, that with the fewest specimens), and the shortest. */
async function findSavings(decision: Decision, task: Task): Promise<Saving[]> {
  const { problem, cautiousGoal, chosen, plans } = decision;
  const budget = Math.min(problem.budget, fullCost(problem), 4 * meanCost(problem, chosen));
  const deadline = Math.min(problem.deadline, 4 * chosen.summary.meanLength.value);
  const trimmed = [
    await confirmedSearch(decision, (goal) =>
      budget > 0 ? tightened({ ...problem, budget }, "budget", goal, task) : tightened(problem, "maxUnits", goal, task),
    ),
    await confirmedSearch(decision, (goal) => tightened({ ...problem, deadline }, "deadline", goal, task)),
  ].filter((each) => each !== undefined);
  // A plan with few failures can show a flattering precision factor, so its RMSE must be as good too.
  const worstError = Math.max(...[chosen, ...trimmed].map(({ estimates }) => estimates.rmse.value));
  const others = plans.filter((each) => meets(each, cautiousGoal) && each.estimates.rmse.value <= worstError);
  const enough = [chosen, ...trimmed];
  for (const each of others) if (!(await decision.isDisowned(each))) enough.push(each);
  const measures: [Saving["of"], (plan: Assessed) => number][] = [
    budget > 0 ? ["cost", (plan) => meanCost(problem, plan)] : ["specimens", ({ summary }) => summary.units.value],
    ["time", ({ summary }) => summary.meanLength.value],
  ];
  return measures
    .map(([of, measure]) => {
      const plan = leastBy(enough, measure);
      return { of, plan, from: measure(chosen), to: measure(plan) };
    })
    .filter(({ from, to }) => to < (1 - LEAST_SAVING) * from);
}
