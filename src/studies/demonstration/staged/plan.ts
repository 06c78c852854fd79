import type { Demand } from "../../../core/demonstration/evidence";
import { ageForExposure, exposureOf, exposurePerFailure } from "../../../core/demonstration/exposure";
import { planForMtbf } from "../../../core/demonstration/mtbf";
import { boundaryLife } from "../../../core/demonstration/reliability";
import { scaledStages, sequentialPlan } from "../../../core/demonstration/sequential";
import { latestAccept, type StagedUnits } from "../../../core/demonstration/staged-units";
import { confidenceOfEachStage, extendingStages, type Stage } from "../../../core/demonstration/stages";
import type { LifeModel } from "../../../core/distributions/life-model";
import { ignoreRefusal, LifePlanError } from "../../../core/errors";
import { paced } from "../../../core/fitting/steps";
import { countNeeded } from "../../../core/numerics/counts";
import type { Pausing } from "../../../core/task";
import { counted } from "../../../report/format";
import { type Goal, goalOf, requireInProportion } from "../goals";
import { inWholeLots, timeToRun } from "../rounding";
import { requireWeibull, type Setting } from "../setting";
import { exactPercent } from "../words";

/** A plan whose length depends on its failures. Its stages are in exposure, and its mission time is in use. */
export interface StagedPlan extends StagedUnits {
  readonly goal: Goal;
  readonly demand: Demand;
  /** "95% reliability at 1,000 hours with 90% confidence". */
  readonly words: string;
  readonly boundary: LifeModel;
  /** Whether a failed unit is replaced, so that as many always run. */
  readonly replaces: boolean;
  /** The test of one set exposure that this plan is measured against. */
  readonly fixedStages: readonly Stage[];
}

/** The mean exposure between the failures of a life with the plan's shape. */
export const meanExposureOf = ({ mu }: Pick<LifeModel, "mu">, { missionTime, shape }: Demand): number =>
  (Math.exp(mu) / missionTime) ** shape;

const oneStage = (acceptAt: number, failures: number): Stage[] =>
  Array.from({ length: failures + 1 }, () => ({ acceptAt, rejectBefore: 0 }));

type Rules = Pick<StagedPlan, "stages" | "fixedStages">;

function extendingRules({ confidence, reliability }: Demand, tolerated: number): Rules {
  const inExposure = (each: number): Stage[] =>
    scaledStages(extendingStages(each, tolerated), exposurePerFailure(reliability));
  return {
    stages: inExposure(confidenceOfEachStage(confidence, tolerated)),
    fixedStages: oneStage(inExposure(confidence)[tolerated].acceptAt, tolerated),
  };
}

function expectedInput({ goal, expectFrom }: Setting): string {
  const ofReliability = expectFrom === "scale" ? "scale" : "goodReliability";
  const inputs = { mtbf: "goodMtbf", "failure rate": "goodFailureRate", "mean life": "goodMeanLife" };
  return goal === "reliability" ? ofReliability : inputs[goal];
}

/** Past this ratio of the two mean exposures, a test that allows no failure meets any risks. */
const LARGEST_RATIO = 1e30;

async function sequentialRules(demand: Demand, { expected }: Goal, setting: Setting, task: Pausing): Promise<Rules> {
  const refuse = (problem: string, remedy: string): never => {
    throw new LifePlanError(expectedInput(setting), problem, remedy);
  };
  if (!expected) return refuse("it is empty", "a sequential test needs the life of a product that should pass");
  const badMtbf = exposurePerFailure(demand.reliability);
  const goodMtbf = Math.min(meanExposureOf(expected, demand), badMtbf * LARGEST_RATIO);
  if (!(goodMtbf > badMtbf))
    return refuse("it is no better than the requirement", "a sequential test needs a better product to tell from it");
  const risks = { badMtbf, goodMtbf, consumerRisk: 1 - demand.confidence, producerRisk: 1 - setting.passChance };
  const stages =
    (await paced(sequentialPlan(risks), task).catch(ignoreRefusal)) ??
    refuse("it is too near the requirement for a test of under 500 failures", "check it, or accept larger risks");
  const fixed = planForMtbf(risks);
  return { stages, fixedStages: oneStage(fixed.totalTime, fixed.failures) };
}

/** The risks of a staged plan are solved for within these confidences. */
const [LEAST_CONFIDENCE, MOST_CONFIDENCE] = [0.01, 0.999999];

export async function stagedPlanOf(setting: Setting, task: Pausing): Promise<StagedPlan> {
  const { confidence, solveFor, speedUp } = setting;
  if (!setting.hasShape || !setting.hasTime) {
    const problem = "it is empty, but a test that runs on after a failure needs a mission time and a shape";
    throw new LifePlanError(setting.hasTime ? "shape" : "missionTime", problem, "enter it, or choose a fixed length");
  }
  requireWeibull(setting, "a staged or sequential test");
  if (confidence < LEAST_CONFIDENCE || confidence > MOST_CONFIDENCE)
    throw new LifePlanError("confidence", `${confidence} is too extreme for stages`, "use from 1% to 99.9999%");
  const goal = goalOf(setting);
  const value = setting[goal.input];
  const demand = { ...goal.requirement(value), confidence };
  const boundary = boundaryLife(demand);
  requireInProportion(demand.reliability > 0, [boundary.scale, goal.expected?.scale ?? 1], setting);
  const rules =
    setting.rule === "stages"
      ? extendingRules(demand, setting.extensions)
      : await sequentialRules(demand, goal, setting, task);
  const replaces = setting.goal === "mtbf";
  // Exposure stops growing once every unit has failed.
  const fewest = replaces ? 1 : rules.stages.length;
  const ofOneUnit = exposureOf([{ start: setting.testTime * speedUp, count: 1 }], demand);
  const units =
    solveFor === "units"
      ? inWholeLots(Math.max(fewest, countNeeded(rules.stages[0].acceptAt / ofOneUnit)), setting.lots)
      : setting.units;
  if (units < fewest) {
    const problem = `this plan may see ${counted(fewest - 1, "failure")} and still pass, so it needs ${fewest} specimens`;
    throw new LifePlanError("units", problem, "use as many, or plan for fewer failures");
  }
  const words = `${goal.words(value)} with ${exactPercent(confidence)} confidence`;
  const plan = { ...demand, ...rules, goal, demand, words, boundary, replaces, units };
  requireInProportion(units <= 1e15, [passTime(plan, 0, setting), longestTime(plan, setting)], setting);
  return plan;
}

/** The time on test by which the test has passed with so many failures, however early they came. */
export function passTime(plan: StagedPlan, failures: number, { speedUp }: Setting): number {
  const { replaces, stages, units } = plan;
  const age = replaces ? ageForExposure(stages[failures].acceptAt, units, plan) : latestAccept(plan, failures);
  return timeToRun(age / speedUp);
}

export const longestTime = (plan: StagedPlan, setting: Setting): number =>
  passTime(plan, plan.stages.length - 1, setting);
