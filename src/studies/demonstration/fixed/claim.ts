import { binomialWithCredit, type Credit, NO_TEST, poissonWithCredit } from "../../../core/demonstration/credit";
import { type Demand, type Evidence, POISSON } from "../../../core/demonstration/evidence";
import { boundaryLife, type DemonstrationPlan, type Requirement } from "../../../core/demonstration/reliability";
import { type LifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import { LifePlanError } from "../../../core/errors";
import { leastBy } from "../../../core/numerics/sequences";
import { listed } from "../../../report/format";
import type { Inputs } from "../../framework/study";
import { type Goal, goalOf, reliabilityInWords, requireInProportion } from "../goals";
import { inWholeLots, roundedDown, timeToRun } from "../rounding";
import { requireWeibull, type Setting } from "../setting";
import { exactPercent } from "../words";

/** One requirement with its confidence. */
export interface Wanted extends Demand {
  /** "95% reliability at 1,000 hours with 90% confidence". */
  readonly words: string;
}

/** What a passed test of fixed length lets one say. A plan's times are on test, and those of lives are in use. */
export interface Claim {
  readonly goal: Goal;
  /** Of all the requirements. */
  readonly words: string;
  readonly wanted: readonly Wanted[];
  /** The one that sizes the plan. */
  readonly hardest: Wanted;
  readonly plan: DemonstrationPlan;
  /** The life that only just meets the hardest, and the life that the engineer expects, if any. */
  readonly boundary: LifeModel;
  readonly expected: LifeModel | undefined;
  /** The quantile that the hardest pins. */
  readonly q: number;
  /** The part of the claim that was solved for, as the input that would hold it in another plan. */
  readonly solvedInputs: Inputs;
  /** What the plan takes credit for. */
  readonly credit: Credit | undefined;
  confidenceIn(requirement: Requirement, plan: DemonstrationPlan): number;
  passChance(life: Pick<LifeModel, "family" | "mu" | "sigma">, plan: DemonstrationPlan): number;
  /** For all the requirements, unless some are named. */
  unitsNeeded(testTime: number, failures: number, demands?: readonly Demand[]): number;
  /** Rounded up to a time that a lab can set. */
  timeNeeded(units: number, failures: number, demands?: readonly Demand[]): number;
}

/** The credit that the user asks for, with its time in use. */
export function creditOf(setting: Setting): Credit | undefined {
  const { creditFrom, priorPasses, priorFailures, earlierUnits: units, earlierFailures: failures } = setting;
  if (creditFrom === undefined || creditFrom === "none") return undefined;
  requireWeibull(setting, "credit");
  if (creditFrom === "prior") {
    if (setting.goal === "reliability") return { priorPasses, priorFailures };
    throw new LifePlanError("creditFrom", "a beta prior is on a reliability", "give an earlier test in its place");
  }
  const { oneMission, earlierTime = oneMission, hasShape } = setting;
  if (earlierTime === undefined)
    throw new LifePlanError("earlierTime", "it is empty", "enter how long each specimen ran");
  if (failures > units && setting.goal !== "mtbf")
    throw new LifePlanError(
      "earlierFailures",
      `${failures} is more than the ${units} specimens`,
      "count each specimen once",
    );
  if (!hasShape && earlierTime !== oneMission) {
    const problem = "it is empty, but only the shape relates the earlier test's time to the mission";
    throw new LifePlanError("shape", problem, "enter it, or clear the earlier time if that was one mission");
  }
  const testTime = earlierTime * setting.speedUp;
  const lives = (testTime / setting.missionTime) ** setting.shape;
  if (lives > 1e-12 && lives < 1e12 && units < 1e12) return { units, failures, testTime };
  throw new LifePlanError(
    "earlierTime",
    "that test is out of all proportion to this one",
    "check its time and its number of specimens",
  );
}

export const evidenceFor = ({ count }: Goal, credit: Credit | undefined): Evidence =>
  !credit
    ? count
    : count === POISSON && "units" in credit
      ? poissonWithCredit(credit, count)
      : binomialWithCredit(credit, count);

/** Whether the credit shows every requirement with no new test. */
export const isEnoughAlone = ({ goal, wanted }: Claim, credit: Credit): boolean =>
  wanted.every((each) => evidenceFor(goal, credit).confidence(each, NO_TEST) >= each.confidence);

/** The first requirement, with whichever of its two parts is to be solved for. */
function firstWanted(goal: Goal, setting: Setting): { first: Wanted; solvedInputs: Inputs } {
  const { solveFor, units, failures, dist, shape, missionTime } = setting;
  const test = { units, failures, testTime: setting.testTime * setting.speedUp };
  const shown = (): LifeModel =>
    goal.count.lifeShown({ dist, shape, missionTime, confidence: setting.confidence }, test);
  const value = solveFor === "reliability" ? goal.rounded(goal.measure(shown())) : setting[goal.input];
  const requirement = goal.requirement(value);
  const confidence =
    solveFor === "confidence" ? roundedDown(goal.count.confidence(requirement, test), "percent") : setting.confidence;
  return {
    first: { ...requirement, confidence, words: `${goal.words(value)} with ${exactPercent(confidence)} confidence` },
    solvedInputs:
      solveFor === "reliability" ? { [goal.input]: value } : solveFor === "confidence" ? { confidence } : {},
  };
}

function othersWanted(first: Wanted, setting: Setting): Wanted[] {
  return (setting.alsoShow ?? []).map(({ reliability, confidence, missionTime: typed }) => {
    const missionTime = typed === undefined ? first.missionTime : typed * setting.missionScale;
    if (missionTime !== first.missionTime && !(setting.hasShape && setting.hasTime)) {
      const problem = "a requirement at another mission time needs the first one's mission time, and a shape";
      throw new LifePlanError("alsoShow", problem, "enter those, or clear its mission time");
    }
    const words = `${reliabilityInWords(reliability, missionTime, setting)} with ${exactPercent(confidence)} confidence`;
    return { ...first, reliability, confidence, missionTime, words };
  });
}

export function solve(setting: Setting, credit?: Credit): Claim {
  const { solveFor, failures, speedUp } = setting;
  const goal = goalOf(setting);
  // Only in an MTBF test is a failed unit replaced.
  const fewestUnits = (allowed: number): number => (setting.goal === "mtbf" ? 1 : allowed + 1);
  const requireSurvivor = (units: number, allowed: number): void => {
    if (units >= fewestUnits(allowed)) return;
    const problem = "a test that passes when every specimen fails shows nothing";
    throw new LifePlanError("failures", problem, "allow fewer failures than specimens");
  };
  if (solveFor !== "units") requireSurvivor(setting.units, failures);
  const { first, solvedInputs } = firstWanted(goal, setting);
  const wanted = [first, ...othersWanted(first, setting)];
  const evidence = evidenceFor(goal, credit);
  const inUse = (plan: DemonstrationPlan): DemonstrationPlan => ({ ...plan, testTime: plan.testTime * speedUp });
  const unitsNeeded: Claim["unitsNeeded"] = (time, allowed, demands = wanted) =>
    inWholeLots(
      Math.max(fewestUnits(allowed), ...demands.map((each) => evidence.unitsNeeded(each, time * speedUp, allowed))),
      setting.lots,
    );
  const timeNeeded: Claim["timeNeeded"] = (units, allowed, demands = wanted) => {
    requireSurvivor(units, allowed);
    return timeToRun(Math.max(...demands.map((each) => evidence.timeNeeded(each, units, allowed))) / speedUp);
  };
  const units = solveFor === "units" ? unitsNeeded(setting.testTime, failures) : setting.units;
  const plan = { units, failures, testTime: solveFor === "time" ? timeNeeded(units, failures) : setting.testTime };
  // Requirements may tie on whole units, so the hardest is the one that needs these units for longest.
  const hardest = wanted.length > 1 ? leastBy(wanted, (each) => -evidence.timeNeeded(each, units, failures)) : first;
  const [boundary, q] = [boundaryLife(hardest), 1 - hardest.reliability];
  const lives = [boundary, goal.expected].flatMap((life) => (life ? [life.scale, lifeQuantile(life, q)] : []));
  const isSound = units <= 1e15 && first.confidence > 1e-9 && first.confidence < 1;
  requireInProportion(isSound, [...lives, plan.testTime], setting);
  return {
    ...{ goal, wanted, hardest, plan, boundary, q, solvedInputs, credit, unitsNeeded, timeNeeded },
    words: listed(wanted.map(({ words }) => words)),
    expected: goal.expected,
    confidenceIn: (requirement, each) => evidence.confidence(requirement, inUse(each)),
    passChance: (life, each) => goal.count.passChance(life, inUse(each)),
  };
}
