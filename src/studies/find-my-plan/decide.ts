import { LifePlanError } from "../../core/errors";
import { leastBy } from "../../core/numerics/sequences";
import { type CostedProblem, fullCost, meanCost, spendBudget } from "../../core/planner/budget";
import { PLAN_FAMILIES } from "../../core/planner/families";
import { noPlanError, requirePlannable } from "../../core/planner/infeasible";
import { type Assessed, bestPlans, withoutSpareUnits } from "../../core/planner/search";
import { type Afforded, bestWithin, meets } from "../../core/planner/trade-offs";
import type { Simulated } from "../../core/simulation/job";
import { isGrouped } from "../../core/simulation/plans";
import type { Task } from "../../core/task";
import { inWords } from "../../report/format";
import { THRESHOLDS, type Verdict } from "../shared/judge";
import type { Question } from "./question";
import { findRemedies, NO_REMEDIES, type Remedies } from "./remedies";

/** All that the answer needs. What only the details need is in `explore`. */
export interface Decision extends Question, Remedies {
  /** With the specimens, stands and time that the budget pays for. */
  readonly afforded: CostedProblem;
  /** The plan of the quick search, which also prices the remedies and the changes in the lab. */
  readonly rough: Afforded | undefined;
  /** The best of each family, best first. */
  readonly plans: readonly Assessed[];
  readonly rankedBy: "precision" | "RMSE";
  readonly chosen: Assessed;
  readonly verdict: Verdict;
  /** The other plans that simulation cannot tell from the chosen one. */
  readonly tied: readonly Assessed[];
  /** It has the fewest useful failures, and the precision wanted if there is one. */
  readonly isEnough: boolean;
}

export async function decide(question: Question, task: Task): Promise<Decision> {
  const { problem, goal, values, verdictOn } = question;
  requirePlannable(problem);
  const rough = await bestWithin(problem, goal, task);
  const afforded = rough?.afforded ?? (await withinBudget(problem, task));
  const found = await bestOfEachFamily(question, afforded, rough, task);
  // Where a factor claims more than its plan delivers, only the real error can rank the plans.
  const isTrusted = ({ factor, optimistic }: Verdict): boolean => factor !== undefined && !optimistic;
  const rankedBy =
    values.precisionKind === "calibrated" && found.map(verdictOn).every(isTrusted) ? "precision" : "RMSE";
  const score = (each: Assessed): Simulated => (rankedBy === "precision" && goal.factorOf(each)) || each.estimates.rmse;
  const plans = found.sort((a, b) => score(a).value - score(b).value);

  const enough = plans.filter((each) => meets(each, goal, 0));
  const pool = [enough, plans.filter(goal.factorOf), plans].find((some) => some.length > 0) ?? plans;
  const unbeaten = pool.filter((each) => !pool.some((other) => dominates(question, other, each)));
  // Among equals, take one that the lab need not watch for a failure.
  const chosen = leastBy(
    unbeaten.filter((each) => isTie(score(each), score(unbeaten[0]))),
    ({ family }) => (PLAN_FAMILIES[family].runsGroups ? 1 : 0),
  );
  const tied = plans.filter((each) => each !== chosen && isTie(score(each), score(chosen)));
  const isEnough = enough.length > 0;
  const remedies = isEnough ? NO_REMEDIES : await findRemedies(question, task);
  return {
    ...question,
    ...remedies,
    afforded,
    rough,
    plans,
    rankedBy,
    chosen,
    verdict: verdictOn(chosen),
    tied,
    isEnough,
  };
}

/**
 * Remedies are found with the quick search of one family. Its plan takes that family's place wherever it does better, so
 * a remedy that is followed always finds the plan that it promised.
 */
async function bestOfEachFamily(
  question: Question,
  afforded: CostedProblem,
  rough: Assessed | undefined,
  task: Task,
): Promise<Assessed[]> {
  const { goal } = question;
  const all = await bestPlans(afforded, goal, task);
  // On one stand a group is a single specimen, and such a plan repeats one of single specimens.
  const distinct = all.filter(({ family, plan }) => isGrouped(plan) || !PLAN_FAMILIES[family].runsGroups);
  const plans = await Promise.all((distinct.length > 0 ? distinct : all).map((each) => withoutSpareUnits(each, task)));
  if (plans.length === 0) throw noPlanError(afforded);
  if (!rough) return plans;
  const quick = await withoutSpareUnits(rough, task);
  const rival = plans.find(({ family }) => family === quick.family);
  const isBetter = !rival || dominates(question, quick, rival) || (meets(quick, goal, 0) && !meets(rival, goal, 0));
  return isBetter ? [...plans.filter((each) => each !== rival), quick] : plans;
}

/** Whether one plan is as good as another in all that the page shows of both, and better in something. */
function dominates({ problem, goal, values }: Question, one: Assessed, other: Assessed): boolean {
  const [ours, theirs] = [one, other].map((each) => [
    goal.factorOf(each)?.value ?? Infinity,
    // A Wald factor can be small for a poor estimate, so the real error must be as good too.
    values.precisionKind === "wald" || !goal.factorOf(each) ? each.estimates.rmse.value : 0,
    each.summary.units.value,
    each.summary.meanLength.value,
    meanCost(problem, each),
  ]);
  const isBelow = (a: number, b: number): boolean => a < b * (1 - 1e-9);
  return ours.some((each, at) => isBelow(each, theirs[at])) && !theirs.some((each, at) => isBelow(each, ours[at]));
}

const isTie = (a: Simulated, b: Simulated): boolean =>
  Math.abs(a.value - b.value) <= THRESHOLDS.standardErrors * Math.hypot(a.error ?? 0, b.error ?? 0);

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
