import { LifePlanError } from "../../core/errors";
import { leastBy } from "../../core/numerics/sequences";
import { type CostedProblem, fullCost, meanCost, spendBudget } from "../../core/planner/budget";
import { PLAN_FAMILIES } from "../../core/planner/families";
import { noPlanError, requireSearchable } from "../../core/planner/infeasible";
import { type Assessed, bestPlans, withoutSpareUnits } from "../../core/planner/search";
import { type Goal, type Limit, meets, relaxed, sweep, tightened, type TradeOff } from "../../core/planner/trade-offs";
import type { Task } from "../../core/task";
import { inWords } from "../../report/format";
import { lifeOf } from "../shared/life-fields";
import type { Values as Inputs } from "./fields";

const FEWEST_TRIALS = 100;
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

export interface Decision {
  readonly values: Values;
  /** As the user gave it. */
  readonly problem: CostedProblem;
  /** With the specimens and time that the budget pays for. */
  readonly afforded: CostedProblem;
  readonly hasCosts: boolean;
  /** Best first. */
  readonly plans: readonly Assessed[];
  readonly chosen: Assessed;
  /** The other plans that simulation cannot tell from the chosen one. */
  readonly tied: readonly Assessed[];
  readonly isEnough: boolean;
  /** If it is enough, smaller plans that are too. */
  readonly savings: readonly Saving[];
  /** If it is not enough, the changes of limits that would be, smallest first. */
  readonly remedies: readonly TradeOff[];
  /** If it is not enough, the limits that do not help enough when raised alone. */
  readonly deadEnds: readonly Limit[];
  readonly byLength: readonly TradeOff[];
  /** By specimens where there are no costs. */
  readonly byCost: readonly TradeOff[];
}

type Values = Inputs & Goal;

export async function decide(inputs: Inputs, task: Task): Promise<Decision> {
  const values: Values = { ...inputs, factorOf: ({ estimates }) => estimates.precision };
  const problem: CostedProblem = { ...values, life: lifeOf(values), budget: values.budget ?? Infinity };
  const hasCosts = problem.unitCost > 0 || problem.hourlyCost > 0;
  if (values.budget !== undefined && !hasCosts) {
    throw new LifePlanError("budget", "there are no costs to hold against it", "enter a cost, or leave it empty");
  }
  if (values.trials < FEWEST_TRIALS) {
    throw new LifePlanError("trials", "they are too few to rank plans", `use at least ${FEWEST_TRIALS}`);
  }
  requireSearchable(problem.life);
  const afforded = await withinBudget(problem, task);
  const plans = await Promise.all(
    (await bestPlans(afforded, values, task)).map((each) => withoutSpareUnits(each, task)),
  );
  if (plans.length === 0) throw noPlanError(afforded);

  const reaches = ({ estimates }: Assessed): boolean => estimates.precision.value <= values.precision;
  // Among equals, take one that is precise enough, and then one that the lab need not watch for a failure.
  const drawbacks = (each: Assessed): number =>
    (reaches(each) ? 0 : 2) + (PLAN_FAMILIES[each.family].runsGroups ? 1 : 0);
  const chosen = leastBy(
    plans.filter((each) => isTie(each, plans[0])),
    drawbacks,
  );
  const isEnough = reaches(chosen);
  const savings = isEnough ? await findSavings(problem, chosen, plans, values, task) : [];
  const { remedies, deadEnds } = isEnough ? { remedies: [], deadEnds: [] } : await findRemedies(problem, values, task);

  // A deadline or a stock far beyond what the plan uses would leave the curves flat.
  const { units, meanLength } = chosen.summary;
  const used = { ...problem, deadline: Math.min(problem.deadline, 2 * meanLength.value) };
  const byLength = await sweep(used, "deadline", [...SHARES, ...BEYOND], values, task);
  const byCost = hasCosts
    ? await sweep({ ...problem, budget: meanCost(problem, chosen) }, "budget", [...SHARES, BEYOND[0]], values, task)
    : await sweep({ ...problem, maxUnits: Math.ceil(units.value) }, "maxUnits", [...SHARES, ...BEYOND], values, task);
  const tied = plans.filter((each) => each !== chosen && isTie(each, chosen));
  return {
    values,
    problem,
    afforded,
    hasCosts,
    plans,
    chosen,
    tied,
    isEnough,
    savings,
    remedies,
    deadEnds,
    byLength,
    byCost,
  };
}

function isTie({ estimates: { rmse: a } }: Assessed, { estimates: { rmse: b } }: Assessed): boolean {
  return Math.abs(a.value - b.value) <= 2 * Math.hypot(a.error ?? 0, b.error ?? 0);
}

async function withinBudget(problem: CostedProblem, task: Task): Promise<CostedProblem> {
  if (fullCost(problem) <= problem.budget) return problem;
  const spending = await spendBudget(problem, task);
  if (spending) return spending.problem;
  if (!(await spendBudget({ ...problem, budget: Infinity }, task))) throw noPlanError(problem);
  let budget = Math.max(problem.budget, problem.unitCost, fullCost(problem) * 1e-12);
  do budget = Number((budget * 1.2).toPrecision(2));
  while (!(await spendBudget({ ...problem, budget }, task)));
  throw new LifePlanError(
    "budget",
    "it pays for no test that is likely to give an estimate",
    `allow ${inWords(budget)}`,
  );
}

/** The cheapest plan that is precise enough (with no costs, that with the fewest specimens), and the shortest. */
async function findSavings(
  problem: CostedProblem,
  chosen: Assessed,
  plans: readonly Assessed[],
  values: Values,
  task: Task,
): Promise<Saving[]> {
  const budget = Math.min(problem.budget, fullCost(problem), 4 * meanCost(problem, chosen));
  const deadline = Math.min(problem.deadline, 4 * chosen.summary.meanLength.value);
  const trimmed = [
    await (budget > 0
      ? tightened({ ...problem, budget }, "budget", values, task)
      : tightened(problem, "maxUnits", values, task)),
    await tightened({ ...problem, deadline }, "deadline", values, task),
  ].filter((each) => each !== undefined);
  // A plan with few failures can show a flattering precision factor, so its RMSE must be as good too.
  const worstError = Math.max(...[chosen, ...trimmed].map(({ estimates }) => estimates.rmse.value));
  const enough = [
    chosen,
    ...trimmed,
    ...plans.filter((each) => meets(each, values) && each.estimates.rmse.value <= worstError),
  ];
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

async function findRemedies(
  problem: CostedProblem,
  values: Values,
  task: Task,
): Promise<Pick<Decision, "remedies" | "deadEnds">> {
  const limits: Limit[] = ["deadline", "maxUnits", "stands", ...(problem.budget < Infinity ? ["budget" as const] : [])];
  const remedies: TradeOff[] = [];
  const deadEnds: Limit[] = [];
  for (const limit of [...limits, "all" as const]) {
    const found = await relaxed(problem, limit, values, task);
    if (found) remedies.push(found);
    else if (limit !== "all") deadEnds.push(limit);
  }
  // Raising the deadline and the specimens together counts as two rises.
  const rise = ({ limit, limits: raised }: TradeOff): number =>
    limit === "all" ? (raised.deadline / problem.deadline) ** 2 : raised[limit] / problem[limit];
  return { remedies: remedies.sort((a, b) => rise(a) - rise(b)), deadEnds };
}
