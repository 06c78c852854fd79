import { ignoreRefusal, LifePlanError } from "../../core/errors";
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
import { THRESHOLDS, USABLE_IN_WORDS, type Verdict } from "../shared/judge";
import type { Check } from "../shared/single-stress-plan";
import type { Question } from "./question";
import { findRemedies, NO_REMEDIES, type Remedies, remedyInWords } from "./remedies";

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
  /** What the bounds that the fit will report say of the chosen plan. */
  readonly check: Check | undefined;
  /** The other plans that simulation cannot tell from the chosen one. */
  readonly tied: readonly Assessed[];
  /** It has the fewest useful failures, and the precision wanted or else a usable one, by those bounds too. */
  readonly isEnough: boolean;
}

export async function decide(question: Question, task: Task): Promise<Decision> {
  const { problem, goal, values, verdictOn } = question;
  requirePlannable(problem);
  const rough = await bestWithin(problem, goal, task);
  const afforded = rough?.afforded ?? (await withinBudget(question, task));
  const { found, quick } = await bestOfEachFamily(question, afforded, rough, task);
  // Where a factor claims more than its plan delivers, only the real error can rank the plans.
  const isTrusted = ({ factor, optimistic }: Verdict): boolean => factor !== undefined && !optimistic;
  const rankedBy =
    values.precisionKind === "calibrated" && found.map(verdictOn).every(isTrusted) ? "precision" : "RMSE";
  const score = (each: Assessed): Simulated => (rankedBy === "precision" && goal.factorOf(each)) || each.estimates.rmse;
  const byScore = (a: Assessed, b: Assessed): number => score(a).value - score(b).value;
  const bestOf = (pool: readonly Assessed[]): Assessed => {
    const unbeaten = pool.filter((each) => !pool.some((other) => dominates(question, other, each)));
    // Among equals, take one that the lab need not watch for a failure.
    return leastBy(
      unbeaten.filter((each) => isTie(score(each), score(unbeaten[0]))),
      ({ family }) => (PLAN_FAMILIES[family].runsGroups ? 1 : 0),
    );
  };
  found.sort(byScore);

  const stated = found.filter((each) => meets(each, goal, 0));
  const first = bestOf([stated, found.filter(goal.factorOf)].find((some) => some.length > 0) ?? found);
  const rivals = [...stated, ...(quick && meets(quick, goal, 0) ? [quick] : [])];
  const sure = stated.length > 0 ? await firstConfirmed(question, first, rivals) : undefined;
  const chosen = sure ?? first;
  const plans = [chosen, ...found.filter(({ family }) => family !== chosen.family)].sort(
    (a, b) => byScore(a, b) || found.indexOf(a) - found.indexOf(b),
  );
  const tied = plans.filter((each) => each !== chosen && isTie(score(each), score(chosen)));
  const isEnough = sure !== undefined;
  const remedies = isEnough ? NO_REMEDIES : await findRemedies(question, task);
  const [verdict, check] = [verdictOn(chosen), await question.confirm(chosen)];
  return { ...question, ...remedies, afforded, rough, plans, rankedBy, chosen, verdict, check, tied, isEnough };
}

/** The best plan, unless the fit's own bounds miss the goal with it; then the first rival with which they reach it. */
async function firstConfirmed(
  { cautiousGoal, isDisowned }: Question,
  best: Assessed,
  rivals: readonly Assessed[],
): Promise<Assessed | undefined> {
  // To confirm a plan is slow, so a rival is tried only if it is likely to pass.
  for (const each of [best, ...rivals.filter((rival) => meets(rival, cautiousGoal, 0))])
    if (!(await isDisowned(each))) return each;
  return undefined;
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
): Promise<{ found: Assessed[]; quick?: Assessed }> {
  const { goal } = question;
  const all = await bestPlans(afforded, goal, task);
  // On one stand a group is a single specimen, and such a plan repeats one of single specimens.
  const distinct = all.filter(({ family, plan }) => isGrouped(plan) || !PLAN_FAMILIES[family].runsGroups);
  const plans = await Promise.all((distinct.length > 0 ? distinct : all).map((each) => withoutSpareUnits(each, task)));
  if (plans.length === 0) throw await withRemedies(noPlanError(afforded), question, task);
  if (!rough) return { found: plans };
  const quick = await withoutSpareUnits(rough, task);
  const rival = plans.find(({ family }) => family === quick.family);
  const isBetter =
    !rival ||
    dominates(question, quick, rival) ||
    (meets(quick, goal, 0) && !meets(rival, goal, 0)) ||
    isClearlyNarrower(question, quick, rival);
  return { found: isBetter ? [...plans.filter((each) => each !== rival), quick] : plans, quick };
}

/** Two plans can tie in RMSE, while the one with more failures leaves the fit far narrower bounds. */
function isClearlyNarrower({ cautiousGoal }: Question, one: Assessed, other: Assessed): boolean {
  const [ours, theirs] = [one, other].map(cautiousGoal.factorOf);
  return ours !== undefined && (!theirs || (ours.value < theirs.value && !isTie(ours, theirs)));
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

/** The least limits that give any plan would give a useless one, so a refusal names those that meet the goal. */
async function withRemedies(refusal: LifePlanError, question: Question, task: Task): Promise<LifePlanError> {
  const remedies = (await findRemedies(question, task).catch(ignoreRefusal))?.remedies ?? [];
  if (remedies.length === 0) return refusal;
  const { precision } = question.values;
  const aim = precision === undefined ? USABLE_IN_WORDS : `a factor of ${inWords(precision, "precise")}`;
  const ways = remedies.slice(0, 2).map((remedy) => remedyInWords(question, remedy));
  return new LifePlanError(refusal.argument, refusal.problem, `for ${aim}, ${ways.join("; or ")}`);
}

async function withinBudget(question: Question, task: Task): Promise<CostedProblem> {
  const { problem } = question;
  if (fullCost(problem) <= problem.budget) return problem;
  const spending = await spendBudget(problem, task);
  if (spending) return spending.problem;
  if (!(await spendBudget({ ...problem, budget: Infinity }, task)))
    throw await withRemedies(noPlanError(problem), question, task);
  let budget = Math.max(problem.budget, problem.unitCost, fullCost(problem) * 1e-12);
  do budget = Number((budget * 1.2).toPrecision(2));
  while (!(await spendBudget({ ...problem, budget }, task)));
  const fault = "it pays for no test that is likely to give an estimate";
  throw await withRemedies(new LifePlanError("budget", fault, `allow ${inWords(budget)}`), question, task);
}
