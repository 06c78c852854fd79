import type { DemonstrationPlan, Requirement } from "../../core/demonstration/reliability";
import { counted, inWords } from "../../report/format";
import { deadlineInWords, lengthUnit } from "../shared/lab";
import { timeToRun } from "./rounding";
import type { Setting } from "./setting";
import { useTimeInWords } from "../shared/time-units";

export const timeInWords = (time: number, { timeUnit, hasTime }: Setting): string =>
  !hasTime && time === 1 ? "one mission" : `${inWords(timeToRun(time), "precise")} ${timeUnit}`;

/** The length of a whole test: on the clock, if there is a lab. */
export const lengthInWords = (length: number, setting: Setting): string =>
  timeInWords(length, { ...setting, timeUnit: lengthUnit(setting.lab, setting.timeUnit) });

/** It states the deadline as it was read, since with a lab a bare number is clock hours. */
export const pastDeadline = ({ deadline = Infinity, lab, timeUnit }: Setting): string =>
  `which is past the deadline, ${deadlineInWords(deadline, lab, timeUnit)}${lab?.start === undefined ? "" : ` (${inWords(deadline)} clock hours from the start)`}`;

/** With every digit, since 95.45% must not be claimed as 95.5%. */
export const exactPercent = (fraction: number): string =>
  `${(fraction * 100).toLocaleString("en-US", { maximumSignificantDigits: 12 })}%`;

export const passRule = (failures: number): string =>
  failures === 0 ? "no failure" : `at most ${counted(failures, "failure")}`;

/** "231 units (3 lots of 77)". */
export function unitsInWords(units: number, setting: Setting): string {
  const { lots = 1 } = setting;
  const inLots = lots > 1 && units % lots === 0 ? ` (${lots} lots of ${inWords(units / lots)})` : "";
  return counted(units, "specimen") + inLots;
}

/** The conditions of an accelerated test, with a leading space. */
export const onTest = ({ chamber }: Setting): string => (chamber ? ` ${chamber.onTest}` : "");

export const describeRun = ({ units, testTime }: Omit<DemonstrationPlan, "failures">, setting: Setting): string =>
  `test ${unitsInWords(units, setting)} for ${timeInWords(testTime, setting)}${units > 1 ? " each" : ""}`;

export const describePlan = (plan: DemonstrationPlan, setting: Setting, conditions = ""): string =>
  `${describeRun(plan, setting)}${conditions} with ${passRule(plan.failures)}`;

/** Past this multiple of the mission time, either way, the shape counts for more than the test. */
export const FAR_FROM_MISSION = 3;

export function stretchWarnings(testTime: number, { missionTime, dist }: Requirement, setting: Setting): string[] {
  const { goal, speedUp, chamber } = setting;
  const stretch = (testTime * speedUp) / missionTime;
  const isNear = stretch <= FAR_FROM_MISSION && stretch >= 1 / FAR_FROM_MISSION;
  if (isNear || goal === "mtbf" || goal === "failure rate") return [];
  const basis = dist === "exponential" ? "the constant failure rate" : "the shape";
  const age = goal === "mean life" ? "the mean life" : "the mission time";
  return [
    `${chamber ? "Each specimen's test stands for" : "Each specimen runs"} ${setting.rule === "fixed" ? "" : "up to "}${inWords(stretch)} times ${age}, so the claim rests on ${basis} more than on the test. Test nearer ${age} unless ${basis} is well known.`,
  ];
}

export const constantRateRisk = (testTime: number, { speedUp, timeUnit, hoursOfUse }: Setting): string =>
  `The test sees only the first ${useTimeInWords(testTime * speedUp, timeUnit, hoursOfUse)} of use. If the specimens wear out after that, their failure rate rises above what it shows.`;
