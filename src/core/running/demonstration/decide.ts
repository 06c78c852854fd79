import { ageToAdd, exposureNeeded, exposureOf, timeToAdd } from "../../demonstration/exposure";
import { testTimeNeeded, unitsNeeded } from "../../demonstration/reliability";
import { unlessRefused } from "../../errors";
import { countUnits, hasFailed, isInService } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { LIMITS } from "../../limits";
import { posteriorOf } from "../../posterior/posterior";
import { priorOf } from "../guess";
import { livesOfPosterior, type PossibleLives } from "../possible-lives";
import { type Course, type CourseOutlook, outlookOfCourse } from "./course";
import {
  allRows,
  confidenceWith,
  demonstrationStanding,
  type DemonstrationStanding,
  hasExposure,
  isSound,
  reaches,
  requirementOf,
  type RunningDemonstration,
  stagesOf,
} from "./standing";

export type DemonstrationRule =
  "passed" | "shown" | "on course" | "second chance" | "rejected" | "refuted" | "too late" | "no way";

export interface Way {
  readonly kind: "planned" | "time" | "refill" | "specimens";
  readonly course: Course;
  /** Beyond the plan's. */
  readonly addedUnits: number;
}

export type PricedWay = Way & CourseOutlook;

export interface DemonstrationDecision {
  readonly rule: DemonstrationRule;
  readonly standing: DemonstrationStanding;
  /** The ways to go on, with the plan's own first if it can still pass. */
  readonly ways: readonly PricedWay[];
  /** One of them, unless the decision is to stop. */
  readonly advised?: PricedWay;
  /** Of a pass by Weibayes with the failures so far, where that is less than the confidence claimed. */
  readonly trueConfidence?: number;
}

/** Up to so many digits, since a lab that stops early has not shown the claim. */
export function roundedUp(time: number, digits = 3): number {
  const step = 10 ** (Math.floor(Math.log10(time)) + 1 - digits);
  return Number((Math.ceil(time / step - 1e-9) * step).toPrecision(digits));
}

/** Without a guess, the failure rate has Weibayes's own distribution, which supposes that one more unit fails now. */
function* possibleLives(test: RunningDemonstration): Steps<PossibleLives | undefined> {
  const [rows, { dist, shape }] = [allRows(test), requirementOf(test.plan)];
  const model = { dist, fixedShape: shape, name: "scale" };
  if (test.guess) return livesOfPosterior(yield* posteriorOf(rows, { ...model, prior: priorOf(test.guess) }));
  const hasSurvivor = rows.some((row) => isInService(row) && !hasFailed(row));
  return hasSurvivor ? livesOfPosterior(yield* posteriorOf(rows, { ...model, withNextFailure: true })) : undefined;
}

/** The plan's own course, if anything is left of it. */
function plannedWay(test: RunningDemonstration, standing: DemonstrationStanding): Way | undefined {
  const { plan, waiting, running } = test;
  const { byPlan, completed, failures, failuresInTime, status } = standing;
  const way = (course: Course): Way => ({ kind: "planned", course, addedUnits: 0 });
  const stages = stagesOf(plan);
  const isOpen = byPlan === "open" && isSound(plan);
  if (stages && isOpen) {
    const spares = plan.goal === "mtbf" ? stages.length - failures : 0;
    const toStart =
      plan.goal === "mtbf" ? Math.max(0, Math.min(plan.units, plan.stands) - countUnits(running)) + spares : waiting;
    return way({ limit: Infinity, toStart, stages, allowed: 0 });
  }
  const underWay = countUnits(running, ({ start }) => !reaches(start, plan.testTime));
  const course = { limit: plan.testTime, toStart: waiting, allowed: plan.failures - failuresInTime };
  if (isOpen && completed + failuresInTime + underWay + waiting >= plan.units) return way(course);
  if (!status) return undefined;
  const acceptAt = exposureNeeded(plan, failures);
  return way({ ...course, stages: new Array(failures + 1).fill({ acceptAt, rejectBefore: 0 }) });
}

/** By Weibayes: run on, refill the empty stands, or add units for the planned time. None allows another failure. */
function waysByExposure(test: RunningDemonstration, { failures }: DemonstrationStanding): Way[] {
  const { plan, running, waiting } = test;
  const mission = requirementOf(plan);
  const more = exposureNeeded(plan, failures) - exposureOf(allRows(test), mission);
  const fresh = (count: number): { start: number; count: number }[] => (count > 0 ? [{ start: 0, count }] : []);
  const inHand = [...running, ...fresh(waiting)];
  const ways: Way[] = [];
  if (inHand.length > 0) {
    const limit = roundedUp(ageToAdd(more, inHand, mission));
    ways.push({ kind: "time", course: { limit, toStart: waiting, allowed: 0 }, addedUnits: 0 });
  }
  const empty = plan.stands - countUnits(running);
  if (empty > waiting) {
    const oldest = running.reduce((most, { start }) => Math.max(most, start), 0);
    const limit = roundedUp(oldest + timeToAdd(more, [...running, ...fresh(empty)], mission));
    ways.push({
      kind: "refill",
      course: { limit, furtherTime: limit - oldest, toStart: empty, allowed: 0 },
      addedUnits: empty - waiting,
    });
  }
  const each = exposureOf([{ start: plan.testTime, count: 1 }], mission);
  const toCome = inHand.reduce((total, row) => total + Math.max(0, row.count * each - exposureOf([row], mission)), 0);
  const addedUnits = Math.ceil((more - toCome) / each - 1e-9);
  if (addedUnits > 0)
    ways.push({
      kind: "specimens",
      course: { limit: plan.testTime, toStart: waiting + addedUnits, allowed: 0 },
      addedUnits,
    });
  return ways;
}

/** The age at which the goal is shown if the survivors that came off go back on test, where the stands hold them all. */
export function resumingSurvivors(test: RunningDemonstration): { survivors: number; limit: number } | undefined {
  const { plan, ended, running, waiting } = test;
  const off = ended.filter((row) => !hasFailed(row));
  const inHand = [...off, ...running, ...(waiting > 0 ? [{ start: 0, count: waiting }] : [])];
  const survivors = countUnits(off);
  if (!hasExposure(plan) || survivors === 0 || survivors + countUnits(running) > plan.stands) return undefined;
  const mission = requirementOf(plan);
  const more = exposureNeeded(plan, countUnits(ended, hasFailed)) - exposureOf(allRows(test), mission);
  return more > 0 ? { survivors, limit: roundedUp(ageToAdd(more, inHand, mission)) } : undefined;
}

/** For any other life: the binomial plan that allows the failures so far. */
function waysByCount(
  test: RunningDemonstration,
  { completed, failures, failuresInTime }: DemonstrationStanding,
): Way[] {
  const { plan, running, waiting } = test;
  const requirement = requirementOf(plan);
  const inHand = countUnits(running) + waiting;
  const counted =
    completed + failuresInTime + countUnits(running, ({ start }) => !reaches(start, plan.testTime)) + waiting;
  const units = unlessRefused(() => unitsNeeded({ ...requirement, testTime: plan.testTime, failures: failuresInTime }));
  const ways: Way[] = [];
  if (plan.shape !== undefined && inHand > 0) {
    const limit = roundedUp(testTimeNeeded({ ...requirement, units: inHand + failures, failures }));
    ways.push({ kind: "time", course: { limit, toStart: waiting, allowed: 0 }, addedUnits: 0 });
  }
  if (units !== undefined && units > counted) {
    const addedUnits = units - counted;
    ways.push({
      kind: "specimens",
      course: { limit: plan.testTime, toStart: waiting + addedUnits, allowed: 0 },
      addedUnits,
    });
  }
  return ways;
}

export function* decideDemonstration(given: RunningDemonstration): Steps<DemonstrationDecision> {
  const standing = demonstrationStanding(given);
  const { byPlan, status, failures, failuresInTime, isRefuted } = standing;
  const { plan } = given;
  if (byPlan === "passed") return { rule: "passed", standing, ways: [] };
  if (byPlan === "failed" && plan.stages) return { rule: "rejected", standing, ways: [] };
  const counted = status ? failures : failuresInTime;
  const isOtherRule = counted !== plan.failures && !plan.stages;
  const trueConfidence = isOtherRule ? confidenceWith(plan, counted) : undefined;
  const isShown = status?.isShown === true && !plan.stages;

  const lives = yield* possibleLives(given);
  const planned = plannedWay(given, standing);
  const others =
    isShown || (plan.stages && given.running.length + given.waiting > 0)
      ? []
      : (status ? waysByExposure : waysByCount)(given, standing);
  const ways: PricedWay[] = [];
  for (const way of [...(planned ? [planned] : []), ...others]) {
    if (!(way.course.limit > 0) || way.course.toStart > LIMITS.unitsInOneTest / 100) continue;
    // A spare must wait for a failure, even if the lab has stands to spare.
    const stands = way.kind === "planned" && plan.goal === "mtbf" ? Math.min(plan.units, plan.stands) : plan.stands;
    const outlook = yield* outlookOfCourse({ ...given, plan: { ...plan, stands } }, way.course, lives);
    if (outlook.clean) ways.push({ ...way, ...outlook });
  }
  const found = { standing, ways, trueConfidence };
  if (isShown) return { ...found, rule: "shown" };
  if (ways[0]?.kind === "planned") return { ...found, rule: "on course", advised: ways[0] };
  if (isRefuted) return { ...found, rule: "refuted" };
  const advised = ways.find(({ clean }) => clean !== undefined && clean.length <= given.dueIn);
  return { ...found, advised, rule: advised ? "second chance" : ways.length > 0 ? "too late" : "no way" };
}
