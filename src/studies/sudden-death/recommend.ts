import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { criticalValue } from "../../core/numerics/confidence";
import { leastBy } from "../../core/numerics/sequences";
import { searchWholeNumber, type Verdict } from "../../core/search/whole-number";
import type { SimulationSummary, SingleStressPlan } from "../../core/simulation/job";
import { groupsIn } from "../../core/simulation/plans";
import type { LengthSummary } from "../../core/sudden-death/comparison";
import { suddenDeathVariance } from "../../core/sudden-death/variance";
import { bLife, counted, inWords } from "../../report/format";
import type { Examined, Lab } from "./lab";

const MOST_WITHOUT_ESTIMATE = 0.01;
const WITHIN_SPECIMENS = 0.99;
/** Groups are found to within this share, which is finer than the simulation can tell. */
const RESOLUTION = 0.02;

export interface Candidate extends Examined {
  readonly length: LengthSummary;
}

/** The error to reach: the root mean square error of the log B-life, which counts bias as well as scatter. */
export interface ErrorGoal {
  readonly rmse: number;
  /** Completes "an error no larger than …". */
  readonly source: string;
}

const errorOf = ({ estimates, noEstimate }: SimulationSummary): number =>
  estimates && noEstimate.value <= MOST_WITHOUT_ESTIMATE ? estimates.rmse.value : Infinity;

export const meetsGoal = (summary: SimulationSummary, goal: ErrorGoal): boolean => errorOf(summary) <= goal.rmse;

export const fitsSpecimens = ({ chances }: SimulationSummary): boolean =>
  (chances.maxUnits?.value ?? 1) >= WITHIN_SPECIMENS;

export function errorGoal({ values, traditionalVariance }: Lab, traditional: SimulationSummary): ErrorGoal {
  const { precision, confidence } = values;
  if (precision !== undefined) {
    const rmse = Math.log(precision) / criticalValue({ confidence, sides: 2 });
    return { rmse, source: `what a precision factor of ${inWords(precision, "factor")} allows` };
  }
  if (errorOf(traditional) < Infinity) return { rmse: errorOf(traditional), source: "the traditional test's" };
  return {
    rmse: Math.sqrt(traditionalVariance),
    source: "the traditional test's large-sample error, since that test too often gives no estimate",
  };
}

export function ruleInWords({ values }: Lab, goal: ErrorGoal): string {
  const within =
    values.maxUnits === undefined ? "" : ` that needs at most ${inWords(values.maxUnits)} specimens (in 99% of tests)`;
  return `Each plan has the fewest groups that hold at least ${counted(values.minFailures, "failure")} and give an estimate in 99% of simulated tests, with an error (the RMSE of log ${bLife(values.q)}) no larger than ${inWords(goal.rmse)}, which is ${goal.source}. ${values.plan === "own" ? "Yours is marked among them." : `The recommended plan is the one with the shortest median length${within}.`}`;
}

/** The error falls about as 1/√groups, so each simulation says where to look next. */
const verdictOn = (tried: Examined | undefined, goal: ErrorGoal): Verdict =>
  tried && {
    meets: meetsGoal(tried.summary, goal),
    guess: tried.plan.loads * Math.min(2, (errorOf(tried.summary) / goal.rmse) ** 2),
  };

async function fewestGroups(
  lab: Lab,
  failures: number,
  standby: number,
  goal: ErrorGoal,
): Promise<Examined | undefined> {
  const ofOneGroup = suddenDeathVariance(groupsIn(lab.plan(1, failures)), lab.life, lab.analysis, "exact");
  const examine = (groups: number): Promise<Examined | undefined> => lab.examine(lab.plan(groups, failures, standby));
  const fewest = await searchWholeNumber(async (groups) => verdictOn(await examine(groups), goal), {
    first: Math.ceil(lab.values.minFailures / failures),
    guess: ofOneGroup / goal.rmse ** 2,
    resolution: (tooFew) => Math.max(1, Math.floor(RESOLUTION * tooFew)),
  });
  return fewest === undefined ? undefined : examine(fewest);
}

/** For each stopping failure, without and with standbys, the smallest plan that meets the goal. */
export async function candidatesFor(lab: Lab, goal: ErrorGoal): Promise<Candidate[]> {
  const rules = [
    ...lab.stoppingFailures.map((failures) => ({ failures, standby: 0 })),
    ...lab.stoppingFailures
      .filter((failures) => failures > 1 && lab.values.allowStandbys !== false)
      .map((failures) => ({ failures, standby: 1 })),
  ];
  const found = await Promise.all(rules.map(({ failures, standby }) => fewestGroups(lab, failures, standby, goal)));
  const candidates: Candidate[] = [];
  for (const each of found) if (each) candidates.push({ ...each, length: await lab.length(each.plan) });
  return candidates;
}

export const medianLength = ({ length }: Pick<Candidate, "length">): number => length.points[1];

/** If no candidate fits the specimens, the one that needs the fewest. In a tie, the one without standbys. */
function shortestPlan({ values }: Lab, candidates: readonly Candidate[]): SingleStressPlan {
  if (candidates.length === 0) {
    const problem = "no sudden death plan of up to 1,000,000 specimens meets the goal";
    if (values.minFailures * values.stands > LIMITS.unitsInOneTest)
      throw new LifePlanError("minFailures", problem, "ask for fewer failures");
    if (values.precision === undefined) throw new LifePlanError("units", problem, "compare with a smaller test");
    throw new LifePlanError("precision", problem, "use a larger factor");
  }
  const fitting = candidates.filter(({ summary }) => fitsSpecimens(summary));
  return (
    fitting.length > 0 ? leastBy(fitting, medianLength) : leastBy(candidates, ({ summary }) => summary.units.value)
  ).plan;
}

/** The shortest candidate, with all the trials. Where those show that it falls short of the goal, it gains groups. */
export async function recommended(lab: Lab, candidates: readonly Candidate[], goal: ErrorGoal): Promise<Examined> {
  const shortest = shortestPlan(lab, candidates);
  const examine = async (loads: number): Promise<Examined> => {
    const plan = { ...shortest, loads };
    return { plan, summary: await lab.task.simulate(lab.job(plan)) };
  };
  const enough = await searchWholeNumber(async (groups) => verdictOn(await examine(groups), goal), {
    first: shortest.loads,
    // These simulations are dear, so the first plan that meets the goal will do.
    resolution: (_, passing) => (passing < Infinity ? Infinity : 1),
  });
  return examine(enough ?? shortest.loads);
}

export async function ownPlan(lab: Lab): Promise<Examined> {
  const { g, r, standby, stands } = lab.values;
  if (r > stands) {
    throw new LifePlanError(
      "r",
      `a group on ${counted(stands, "stand")} cannot have ${r} failures`,
      `use a number from 1 to ${stands}`,
    );
  }
  const plan = lab.plan(g, r, standby);
  return { plan, summary: await lab.task.simulate(lab.job(plan)) };
}
