import { chanceOfFailing, totalTimeNeeded } from "../../core/demonstration/mtbf";
import {
  boundaryLife,
  confidenceReached,
  type DemonstrationPlan,
  passChance,
  reliabilityShown,
  testTimeNeeded,
  unitsNeeded,
} from "../../core/demonstration/reliability";
import { lifeModel, type LifeModel, lifeQuantile, reliabilityAt } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { countNeeded } from "../../core/numerics/counts";
import { bLife, decimalsFor, inWords } from "../../report/format";
import type { Formatted } from "../../report/report";
import type { Inputs } from "../framework/study";
import type { Setting } from "./setting";
import { exactPercent, timeToRun } from "./words";

/** What a passed test lets one say, of a reliability or of an MTBF. The report treats both alike through this. */
export interface Claim {
  /** "95% reliability at 1,000 hours". */
  readonly words: string;
  readonly confidence: number;
  readonly plan: DemonstrationPlan;
  /** The life that only just meets the requirement, and the life that the engineer expects, if any. */
  readonly boundary: LifeModel;
  readonly expected: LifeModel | undefined;
  /** The part of the claim that was solved for, as the input that would hold it in another plan. */
  readonly solvedInputs: Inputs;
  /** The quantile that the requirement pins, and its name: "B5", or "MTBF". */
  readonly q: number;
  readonly lifeName: string;
  /** A life in the requirement's own terms. */
  measure(life: LifeModel): Formatted & { readonly value: number };
  passChance(life: LifeModel, plan: DemonstrationPlan): number;
  unitsNeeded(testTime: number, failures: number): number;
  /** Rounded up to a time that a lab can set. */
  timeNeeded(units: number, failures: number): number;
}

/** Cut to the digits that the report shows: a test that shows 94.96% must not claim 95%. */
function roundedDown(value: number, format: "percent" | "number"): number {
  const decimals = decimalsFor(value, format);
  if (decimals === undefined) return value;
  const steps = 10 ** (format === "percent" ? decimals + 2 : decimals);
  return Math.floor(value * steps + 1e-9) / steps;
}

export function solve(setting: Setting): Claim {
  const claim = setting.goal === "mtbf" ? mtbfClaim(setting) : reliabilityClaim(setting);
  const lives = [claim.boundary, claim.expected].flatMap((life) =>
    life ? [life.scale, lifeQuantile(life, claim.q)] : [],
  );
  const { units, testTime } = claim.plan;
  if (
    units <= 1e15 &&
    claim.confidence > 1e-9 &&
    claim.confidence < 1 &&
    [...lives, testTime].every((time) => time > 1e-100 && time < 1e100)
  )
    return claim;
  const problem =
    "this test is out of all proportion to the requirement, so its figures are beyond the range of a number";
  throw new LifePlanError(
    setting.solveFor === "time" ? "units" : "testTime",
    problem,
    "check the times, their unit and the shape",
  );
}

function solvedPlan(setting: Setting, law: Pick<Claim, "unitsNeeded" | "timeNeeded">): DemonstrationPlan {
  const { solveFor, failures } = setting;
  const units = solveFor === "units" ? law.unitsNeeded(setting.testTime, failures) : setting.units;
  return { units, failures, testTime: solveFor === "time" ? law.timeNeeded(units, failures) : setting.testTime };
}

const solvedInputs = ({ solveFor }: Setting, shown: Inputs, confidence: number): Inputs =>
  solveFor === "reliability" ? shown : solveFor === "confidence" ? { confidence } : {};

function expectedLife({ dist, shape, missionTime, scale, goodReliability }: Setting): LifeModel | undefined {
  if (scale !== undefined) return lifeModel({ dist, shape, scale });
  return goodReliability === undefined
    ? undefined
    : boundaryLife({ dist, shape, missionTime, reliability: goodReliability });
}

function reliabilityClaim(setting: Setting): Claim {
  const { solveFor, dist, shape, missionTime, hasTime } = setting;
  if (solveFor !== "units" && setting.failures >= setting.units) {
    throw new LifePlanError(
      "failures",
      "a test that passes when every unit fails shows nothing",
      "allow fewer failures than units",
    );
  }
  const reliability =
    solveFor === "reliability" ? roundedDown(reliabilityShown(setting), "percent") : setting.reliability;
  const requirement = { dist, shape, missionTime, reliability };
  const confidence =
    solveFor === "confidence" ? roundedDown(confidenceReached(setting), "percent") : setting.confidence;
  const law = {
    unitsNeeded: (testTime: number, failures: number) =>
      unitsNeeded({ ...requirement, confidence, testTime, failures }),
    timeNeeded: (units: number, failures: number) =>
      timeToRun(testTimeNeeded({ ...requirement, confidence, units, failures })),
  };
  return {
    ...law,
    words: `${exactPercent(reliability)} reliability${hasTime ? ` at ${inWords(missionTime, "precise")} ${setting.timeUnit}` : ""}`,
    solvedInputs: solvedInputs(setting, { reliability }, confidence),
    confidence,
    plan: solvedPlan(setting, law),
    boundary: boundaryLife(requirement),
    expected: expectedLife(setting),
    q: 1 - reliability,
    lifeName: bLife(1 - reliability),
    measure: (life) => ({ value: reliabilityAt(life, missionTime), format: "percent" }),
    passChance,
  };
}

function mtbfClaim(setting: Setting): Claim {
  const { solveFor, failures: allowed } = setting;
  const totalTime = setting.units * setting.testTime;
  const mtbf =
    solveFor === "reliability"
      ? roundedDown(totalTime / totalTimeNeeded(1, setting.confidence, allowed), "number")
      : setting.mtbf;
  const confidence =
    solveFor === "confidence" ? roundedDown(chanceOfFailing(mtbf, totalTime, allowed), "percent") : setting.confidence;
  const law = {
    unitsNeeded: (testTime: number, failures: number) =>
      countNeeded(totalTimeNeeded(mtbf, confidence, failures) / testTime),
    timeNeeded: (units: number, failures: number) => timeToRun(totalTimeNeeded(mtbf, confidence, failures) / units),
  };
  const withMean = (scale: number): LifeModel => lifeModel({ dist: "exponential", shape: 1, scale });
  return {
    ...law,
    words: `an MTBF of ${inWords(mtbf, "precise")} ${setting.timeUnit}`,
    solvedInputs: solvedInputs(setting, { mtbf }, confidence),
    confidence,
    plan: solvedPlan(setting, law),
    boundary: withMean(mtbf),
    expected: setting.goodMtbf === undefined ? undefined : withMean(setting.goodMtbf),
    q: -Math.expm1(-1),
    lifeName: "MTBF",
    measure: (life) => ({ value: life.scale, format: "number" }),
    passChance: (life, { units, testTime, failures }) => 1 - chanceOfFailing(life.scale, units * testTime, failures),
  };
}
