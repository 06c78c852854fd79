import { type LifeModel, lifeQuantile } from "../../distributions/life-model";
import { searchWholeNumber } from "../../search/whole-number";
import type { SingleStressPlan } from "../../simulation/job";
import type { Task } from "../../task";
import { type Candidate, candidateFrom, trialsWithin, type Yield } from "../problem";
import { isContender, leastVariance } from "../screen/scan";
import { addYield, standCohorts, yieldOf } from "../screen/yield";
import { type GroupPlans, lastThatHolds, type Line } from "./groups";
import { keepsToUnits } from "./standby-units";

/** The life quantiles at which a standby may be censored. */
const CUT_OFFS = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01];
const CUT_OFFS_PER_LINE = 4;
/** A few slots stand for all of a large group's. */
const SAMPLED_SLOTS = 6;
/** Slots whose times are within about 5% share one screen. */
const STEPS_PER_E_FOLD = 20;
const MOST_CANDIDATES = 14;
/** On a long line, one group in this many makes no difference worth a simulation. */
const COUNTS_PER_STEP = 200;

/**
 * The largest plan of a line whose specimens, standbys included, are within the limit on average. It must be within the
 * limit in 99% of tests, which only simulation can tell, so the plan that is kept may be further down the line.
 */
interface Prospect extends Candidate {
  readonly line: Line;
  readonly count: number;
}

export async function standbyCandidates(plans: GroupPlans, task: Task): Promise<Candidate[]> {
  const { problem } = plans;
  const screen = standbyScreen(plans);
  const lines = await plans.scanLines((line) => {
    const prospects = prospectsOn(line, screen, plans);
    return prospects.length > 0 ? { prospects, variance: leastVariance(prospects)?.variance ?? Infinity } : undefined;
  }, task);
  const prospects = lines.flatMap((line) => line.prospects).sort((a, b) => a.variance - b.variance);

  const found: Candidate[] = [];
  for (const [tried, prospect] of prospects.entries()) {
    const best = leastVariance(found);
    const isSpent = tried >= trialsWithin(12_000, prospect.units, 8, 36);
    if (best && (isSpent || !isContender(prospect, best))) break;
    const plan = await highestWithinUnits(prospect, (each) => keepsToUnits(problem, each, task));
    if (plan) found.push(screen(plan));
  }
  found.sort((a, b) => a.variance - b.variance);
  return found.filter((each, place) => place === 0 || isContender(each, found[0])).slice(0, MOST_CANDIDATES);
}

/** The most promising cut-offs. No cut-off takes the fewest units, so it is always among them. */
function prospectsOn(line: Line, screen: Screen, { problem }: GroupPlans): Prospect[] {
  if (line.last < line.first) return [];
  const longestSlot = slotTime(problem.life, line.planAt(line.last, 1), 1);
  const prospects: Prospect[] = [];
  let count = line.last;
  for (const cutOff of CUT_OFFS.filter((each) => each === 1 || lifeQuantile(problem.life, each) < 1.5 * longestSlot)) {
    const fits = (each: number): boolean => screen(line.planAt(each, cutOff)).units <= problem.maxUnits + 0.5;
    count = lastThatHolds(fits, line.first, count);
    if (count >= line.first) prospects.push({ ...screen(line.planAt(count, cutOff)), line, count });
  }
  const censored = prospects.slice(1).sort((a, b) => a.variance - b.variance);
  return [...prospects.slice(0, 1), ...censored.slice(0, CUT_OFFS_PER_LINE)];
}

/** The plan highest on the prospect's line that fits. The search counts the steps down from the prospect. */
async function highestWithinUnits(
  { line, count, plan: { standby } }: Prospect,
  fits: (plan: SingleStressPlan) => Promise<boolean>,
): Promise<SingleStressPlan | undefined> {
  const planBelow = (steps: number): SingleStressPlan => line.planAt(count - steps, standby);
  const steps = await searchWholeNumber((each) => fits(planBelow(each)), {
    first: 0,
    last: count - line.first,
    guess: 0,
    resolution: (_, passing) => 1 + Math.max(0, Math.floor((count - passing) / COUNTS_PER_STEP)),
  });
  return steps === undefined ? undefined : planBelow(steps);
}

type Screen = (plan: SingleStressPlan) => Candidate;

/** A slot is one more stand, which runs for part of each group. */
function standbyScreen(plans: GroupPlans): Screen {
  const { problem } = plans;
  const { life } = problem;
  const yields = new Map<string, Yield>();
  const slotYield = (standby: number, time: number): Yield => {
    const step = Math.round(Math.log(time) * STEPS_PER_E_FOLD);
    const key = `${standby} ${step}`;
    const horizon = Math.exp(step / STEPS_PER_E_FOLD);
    const cutOff = standby < 1 ? lifeQuantile(life, standby) : Infinity;
    const found = yields.get(key) ?? yieldOf(standCohorts(life, cutOff, horizon, 800), 1, Infinity);
    yields.set(key, found);
    return found;
  };
  return (plan) => {
    const slots = plan.stopAt - 1;
    const sampled = Math.min(slots, SAMPLED_SLOTS);
    let total = plans.yieldOf(plan);
    for (let index = 0; index < sampled; index++) {
      const time = slotTime(life, plan, 0.5 + ((index + 0.5) * slots) / sampled);
      total = addYield(total, slotYield(plan.standby, time), slots / sampled);
    }
    return candidateFrom(problem, plan, total);
  };
}

/** From failure number `slot` to the end of each group, at the failures' median ranks. */
function slotTime(life: LifeModel, { loads, rigSize, stopAt }: SingleStressPlan, slot: number): number {
  const timeOf = (rank: number): number => lifeQuantile(life, (rank - 0.3) / (rigSize + 0.4));
  return loads * (timeOf(stopAt) - timeOf(slot));
}
