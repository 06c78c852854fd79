import { LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { criticalValue } from "../../core/numerics/confidence";
import { LEAST_WITHIN_UNITS } from "../../core/planner/problem";
import { searchWholeNumber, type Verdict } from "../../core/search/whole-number";
import type { SingleStressPlan } from "../../core/simulation/job";
import { groupsIn, specimensOf } from "../../core/simulation/plans";
import { lengthDistribution } from "../../core/sudden-death/length";
import { suddenDeathVariance } from "../../core/sudden-death/variance";
import { counted } from "../../report/format";
import { specimensToList } from "../shared/single-stress-plan";
import { type Bench, type Candidate, type Examined, hasLengthFormula, medianLength } from "./bench";
import { type Goal, goalOf, meetsGoal, shortfall } from "./goal";

/** Groups are found to within this share, which is finer than the simulation can tell. */
const RESOLUTION = 0.02;
/** To save less than this share of the length is not worth more specimens. */
const SAME_LENGTH = 0.01;
export const LIKELY_ON_TIME = 0.9;

export interface Comparison {
  readonly goal: Goal;
  readonly traditional: Candidate;
  /** For each rule of stopping, the smallest plan that meets the goal. */
  readonly candidates: readonly Candidate[];
  /** The plan that the report is about, with all the trials. It may be the traditional test. */
  readonly chosen: Candidate;
}

export const fitsSpecimens = ({ summary }: Examined): boolean =>
  (summary.chances.maxUnits?.value ?? 1) >= LEAST_WITHIN_UNITS;

/** What a lab must have in stock. */
export const specimensNeeded = ({ plan, summary }: Examined): number =>
  plan.standby > 0 ? specimensToList(summary) : specimensOf(plan);

/** Undefined with no deadline. */
export function chanceOnTime({ deadline, life }: Bench, { plan, summary }: Examined): number | undefined {
  if (deadline === undefined) return undefined;
  return hasLengthFormula(plan)
    ? lengthDistribution(groupsIn(plan), life).cdf(deadline)
    : summary.chances.deadline?.value;
}

/** The error falls about as 1/√groups, so each simulation says where to look next. */
const verdictOn = (tried: Examined | undefined, goal: Goal): Verdict =>
  tried && { meets: meetsGoal(tried, goal), guess: tried.plan.loads * Math.min(2, shortfall(tried, goal) ** 2) };

async function fewestLoads(bench: Bench, oneLoad: SingleStressPlan, goal: Goal): Promise<Examined | undefined> {
  const ofOneLoad = suddenDeathVariance(groupsIn(oneLoad), bench.life, bench.analysis, "exact");
  const error = Math.log(goal.factor) / criticalValue({ confidence: bench.values.confidence, sides: 2 });
  const examine = (loads: number): Promise<Examined | undefined> => bench.examine({ ...oneLoad, loads });
  const fewest = await searchWholeNumber(async (loads) => verdictOn(await examine(loads), goal), {
    first: Math.ceil(goal.minFailures / oneLoad.stopAt),
    guess: ofOneLoad / Math.min(error, goal.rmse) ** 2,
    resolution: (tooFew) => Math.max(1, Math.floor(RESOLUTION * tooFew)),
  });
  return fewest === undefined ? undefined : examine(fewest);
}

/** One load of each kind of plan that is worth running. */
function rules(bench: Bench, hasTraditional: boolean): SingleStressPlan[] {
  const { stoppingFailures, groupSize, hasRigs, values } = bench;
  // To run every specimen to failure is to match a traditional test that does so, by repeating it.
  const repeats = hasTraditional && values.precision === undefined && values.censorTime === Infinity;
  const plain = stoppingFailures.flatMap((failures) => {
    if (failures < groupSize) return [bench.plan(1, failures)];
    // A group that runs to its last failure gives the data of single specimens, and leaves free stands idle.
    return repeats ? [] : [hasRigs ? bench.plan(1, failures) : bench.inTurn(1)];
  });
  const withStandbys = bench.canHaveStandbys && values.allowStandbys !== false ? stoppingFailures : [];
  return [...plain, ...withStandbys.filter((failures) => failures > 1).map((failures) => bench.plan(1, failures, 1))];
}

/** Whether the traditional test is precise enough, and one that the rigs can run. */
export const traditionalWillDo = (
  bench: Bench,
  { traditional, goal }: Pick<Comparison, "traditional" | "goal">,
): boolean => meetsGoal(traditional, goal) && bench.canRunTraditional;

export async function compare(bench: Bench): Promise<Comparison> {
  const own = bench.values.plan === "own" ? await ownPlan(bench) : undefined;
  const traditional = await bench.withLength(await bench.simulate(bench.traditional));
  const goal = goalOf(bench, traditional);
  const willDo = traditionalWillDo(bench, { traditional, goal });
  const found = await Promise.all(rules(bench, willDo).map((oneLoad) => fewestLoads(bench, oneLoad, goal)));
  let candidates: Candidate[] = [];
  for (const each of found) if (each) candidates.push(await bench.withLength(each));
  if (own) return { goal, traditional, candidates, chosen: own };

  // The search had fewer trials. With all of them the best plan may gain groups, and so lose its place to another.
  const sure = new Set([traditional]);
  for (;;) {
    const chosen = best(bench, willDo ? [traditional, ...candidates] : candidates);
    if (sure.has(chosen)) return { goal, traditional, candidates, chosen };
    const grown = await withAllTrials(bench, chosen.plan, goal);
    if (grown) sure.add(grown);
    candidates = candidates.flatMap((each) => (each === chosen ? (grown ?? []) : each));
  }
}

/**
 * Of the plans that keep to the limits, the one with the fewest specimens among those that are about the shortest. If
 * none has specimens enough, the one that uses the fewest.
 */
export function best(bench: Bench, plans: readonly Candidate[]): Candidate {
  if (plans.length === 0) throw noPlanError(bench);
  const fitting = plans.filter(fitsSpecimens);
  const onTime = fitting.filter((each) => (chanceOnTime(bench, each) ?? 1) >= LIKELY_ON_TIME);
  const fewest = Math.min(...plans.map(({ summary }) => summary.units.value));
  const pool =
    [onTime, fitting].find((some) => some.length > 0) ?? plans.filter(({ summary }) => summary.units.value === fewest);
  const shortest = Math.min(...pool.map(medianLength));
  const order = (a: Candidate, b: Candidate): number =>
    a.summary.units.value - b.summary.units.value ||
    medianLength(a) - medianLength(b) ||
    (a.factor?.value ?? 0) - (b.factor?.value ?? 0);
  return pool.filter((each) => medianLength(each) <= (1 + SAME_LENGTH) * shortest).sort(order)[0];
}

function noPlanError({ values, groupSize }: Bench): LifePlanError {
  const problem = "no sudden death plan of up to 1,000,000 specimens meets the goal";
  if (values.minFailures * groupSize > LIMITS.unitsInOneTest) {
    return new LifePlanError("minFailures", problem, "ask for fewer failures");
  }
  return values.precision === undefined
    ? new LifePlanError("units", problem, "compare with a smaller test")
    : new LifePlanError("precision", problem, "use a larger factor");
}

async function withAllTrials(bench: Bench, plan: SingleStressPlan, goal: Goal): Promise<Candidate | undefined> {
  const simulate = (loads: number): Promise<Examined> => bench.simulate({ ...plan, loads });
  const enough = await searchWholeNumber(async (loads) => verdictOn(await simulate(loads), goal), {
    first: plan.loads,
    last: Math.floor(LIMITS.unitsInOneTest / plan.rigSize),
    // These simulations are dear, so the first plan that meets the goal will do.
    resolution: (_, passing) => (passing < Infinity ? Infinity : 1),
  });
  return enough === undefined ? undefined : bench.withLength(await simulate(enough));
}

async function ownPlan(bench: Bench): Promise<Candidate> {
  const { values, groupSize, mostFailures } = bench;
  const { g, r, standby = 0 } = values;
  if (r > mostFailures) {
    const problem =
      r > groupSize
        ? `a group on ${counted(groupSize, "stand")} cannot have ${r} failures`
        : `your rigs must stop at failure ${mostFailures}`;
    throw new LifePlanError("r", problem, `use a number from 1 to ${mostFailures}`);
  }
  return bench.withLength(await bench.simulate(bench.plan(g, r, standby)));
}
