import { LifePlanError } from "../../core/errors";
import type { CostedProblem } from "../../core/planner/budget";
import type { Assessed } from "../../core/planner/search";
import type { Goal } from "../../core/planner/trade-offs";
import type { Task } from "../../core/task";
import { USUAL_TRIALS } from "../shared/jobs";
import { judge, THRESHOLDS, type Verdict } from "../shared/judge";
import { lengthUnit, timeToDeadline, yourLab, type YourLab } from "../shared/lab";
import { lifeOf } from "../shared/life-fields";
import { type Check, confirmer, likelyFactor } from "../shared/single-stress-plan";
import type { Values } from "./fields";

const FEWEST_TRIALS = 100;

/** The user's inputs, as the planner takes them. */
export interface Question {
  readonly values: Values;
  readonly setting: YourLab;
  readonly problem: CostedProblem;
  readonly goal: Goal;
  /** For a search for other limits: it goes by what the fit's own bounds are likely to give. */
  readonly cautiousGoal: Goal;
  readonly confirm: (found: Assessed) => Promise<Check | undefined>;
  /** Whether those bounds rule a plan out. They never do in a study of the Wald kind, which only says what they give. */
  readonly isDisowned: (found: Assessed) => Promise<boolean>;
  readonly hasCosts: boolean;
  readonly lengthUnit: string;
  readonly verdictOn: (found: Assessed) => Verdict;
}

export function questionOf(values: Values, task: Task): Question {
  const { q, confidence, maxUnits, onTime, unitCost, budget = Infinity, trials = USUAL_TRIALS, seed } = values;
  const setting = yourLab(values);
  const { stands = values.stands, rigSize, mostFailures, lab } = setting;
  const costs = lab ? { hourlyCost: 0, rigHourlyCost: values.rigHourlyCost } : { hourlyCost: values.hourlyCost };
  const problem: CostedProblem = {
    ...{ life: lifeOf(values), q, confidence, stands, maxUnits, onTime, unitCost, budget, ...costs },
    ...{
      deadline: timeToDeadline(values.deadline, lab),
      lab,
      rigSize: rigSize > 1 ? rigSize : undefined,
      mostFailures,
    },
  };
  const hasCosts = [unitCost, ...Object.values(costs)].some((cost) => cost > 0);
  if (budget < Infinity && !hasCosts) {
    throw new LifePlanError("budget", "there are no costs to hold against it", "enter a cost, or leave it empty");
  }
  if (trials < FEWEST_TRIALS) {
    throw new LifePlanError("trials", "they are too few to rank plans", `use at least ${FEWEST_TRIALS}`);
  }
  const verdictOn = ({ job, summary, estimates }: Assessed): Verdict => {
    const verdict = judge(job, summary, values.precisionKind);
    // A large test gets few trials, which measure its Wald factor well and its calibration poorly.
    const hasMany = verdict.factor && summary.failures.value >= THRESHOLDS.manyFailures;
    return hasMany ? { ...verdict, factor: estimates.precision } : verdict;
  };
  const goal: Goal = {
    trials,
    seed,
    precision: values.precision ?? THRESHOLDS.usableFactor,
    // The report rounds the mean number of failures, and a plan in which "about 5 will fail" has the 5 that are asked for.
    minFailures: values.minFailures - 0.5,
    factorOf: (found) => verdictOn(found).factor,
  };
  const isWald = values.precisionKind === "wald";
  const confirmVerdict = confirmer(values.precision, task);
  const confirm = (found: Assessed): Promise<Check | undefined> =>
    confirmVerdict({ ...verdictOn(found), plan: found.plan });
  return {
    ...{ values, setting, problem, goal, hasCosts, verdictOn, confirm },
    lengthUnit: lengthUnit(lab, values.timeUnit),
    cautiousGoal: isWald ? goal : { ...goal, factorOf: (found) => likelyFactor(verdictOn(found)) },
    isDisowned: async (found) => !isWald && ((await confirm(found))?.misses ?? false),
  };
}
