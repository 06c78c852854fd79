import { BINOMIAL, type FailureCount, mtbfRequirement, POISSON } from "../../core/demonstration/evidence";
import { reliabilityAtMean } from "../../core/demonstration/exposure";
import { FIT_HOURS } from "../../core/demonstration/mtbf";
import { boundaryLife, type Requirement } from "../../core/demonstration/reliability";
import { type Life, lifeModel, type LifeModel, meanLife, reliabilityAt } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { capitalised, inWords } from "../../report/format";
import { SAME_UNIT } from "./fields/goal";
import { roundedDown, roundedUp } from "./rounding";
import type { Setting } from "./setting";
import { exactPercent } from "./words";

/** A kind of requirement. Each is one number, which the rest of the study sees as a reliability at an age. */
export interface Goal {
  /** Within a sentence: "failure rate". */
  readonly name: string;
  /** The input that holds the number. */
  readonly input: "reliability" | "mtbf" | "failureRate" | "meanLife";
  readonly unit: string;
  readonly format: "percent" | "number";
  readonly count: FailureCount;
  /** What the engineer believes of the product, if anything. */
  readonly expected: LifeModel | undefined;
  /** `like` is a life of another shape or distribution. */
  requirement(value: number, like?: Omit<Life, "scale">): Requirement;
  measure(life: LifeModel): number;
  /** To the digits that the report shows, on the side that claims less. */
  rounded(value: number): number;
  /** "an MTBF of 5,000 hours". */
  words(value: number): string;
}

type Kind = Omit<Goal, "expected"> & { readonly believed: number | undefined };

/** In the unit that it was typed in. */
export function missionInWords(
  missionTime: number,
  { missionUnit = SAME_UNIT, missionScale, timeUnit }: Setting,
): string {
  const time = inWords(missionTime / missionScale, "precise");
  if (missionUnit === SAME_UNIT) return `${time} ${timeUnit}`;
  return `${time} ${time === "1" ? missionUnit.slice(0, -1) : missionUnit}`;
}

export const reliabilityInWords = (reliability: number, missionTime: number, setting: Setting): string =>
  `${exactPercent(reliability)} reliability${setting.hasTime ? ` at ${missionInWords(missionTime, setting)}` : ""}`;

const ofTime = (
  name: string,
  article: string,
  unit: string,
): Pick<Kind, "name" | "unit" | "format" | "rounded" | "words"> => ({
  name,
  unit,
  format: "number",
  rounded: (value) => roundedDown(value, "number"),
  words: (value) => `${article} ${name} of ${inWords(value, "precise")} ${unit}`,
});

const KINDS: Readonly<Record<Setting["goal"], (setting: Setting) => Kind>> = {
  reliability: (setting) => ({
    name: "reliability",
    input: "reliability",
    unit: "",
    format: "percent",
    count: BINOMIAL,
    believed: setting.goodReliability,
    requirement: (reliability, { dist, shape } = setting) => ({
      dist,
      shape,
      reliability,
      missionTime: setting.missionTime,
    }),
    measure: (life) => reliabilityAt(life, setting.missionTime),
    rounded: (value) => roundedDown(value, "percent"),
    words: (value) => reliabilityInWords(value, setting.missionTime, setting),
  }),
  mtbf: ({ timeUnit, goodMtbf }) => ({
    ...ofTime("MTBF", "an", timeUnit),
    input: "mtbf",
    count: POISSON,
    believed: goodMtbf,
    requirement: mtbfRequirement,
    measure: ({ scale }) => scale,
  }),
  "mean life": (setting) => ({
    ...ofTime("mean life", "a", setting.timeUnit),
    input: "meanLife",
    count: BINOMIAL,
    believed: setting.goodMeanLife,
    requirement: (missionTime, { shape } = setting) => ({
      dist: "weibull",
      shape,
      missionTime,
      reliability: reliabilityAtMean(shape),
    }),
    measure: meanLife,
  }),
  "failure rate"({ hoursOfUse, timeUnit, goodFailureRate }) {
    if (hoursOfUse === undefined)
      throw new LifePlanError(
        "timeUnit",
        `FITs count failures by the hour, not by ${timeUnit}`,
        'enter "hours", or show an MTBF',
      );
    return {
      name: "failure rate",
      input: "failureRate",
      unit: "FIT",
      format: "number",
      count: POISSON,
      believed: goodFailureRate,
      requirement: (rate) => mtbfRequirement(FIT_HOURS / hoursOfUse / rate),
      measure: ({ scale }) => FIT_HOURS / hoursOfUse / scale,
      rounded: roundedUp,
      words: (value) => `a failure rate of at most ${inWords(value, "precise")} FIT`,
    };
  },
};

export function goalOf(setting: Setting): Goal {
  const { believed, ...kind } = KINDS[setting.goal](setting);
  const { dist, shape, scale } = setting;
  const ofBelief = believed === undefined ? undefined : boundaryLife(kind.requirement(believed));
  return {
    ...kind,
    expected: scale === undefined ? ofBelief : lifeModel({ dist, shape, scale }),
  };
}

/** Refuses inputs whose lives or times no report could be computed with. */
export function requireInProportion(isSound: boolean, times: readonly number[], { solveFor }: Setting): void {
  if (isSound && times.every((time) => time > 1e-100 && time < 1e100)) return;
  const problem =
    "this test is out of all proportion to the requirement, so its figures are beyond the range of a number";
  throw new LifePlanError(
    solveFor === "time" ? "units" : "testTime",
    problem,
    "check the times, their unit and the shape",
  );
}

export const scaledLife = (life: LifeModel, factor: number): LifeModel =>
  lifeModel({ ...life, scale: life.scale * factor });

/** "True MTBF (hours)". */
export const withUnit = (label: string, { unit }: Goal): string => capitalised(unit ? `${label} (${unit})` : label);
