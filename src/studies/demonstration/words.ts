import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import { counted, inWords, toDigits } from "../../report/format";
import { lengthUnit } from "../shared/lab";
import type { Setting } from "./setting";

/** Whether a sentence shows the time as it is. */
const isPlain = (time: number): boolean => (Number.isInteger(time) && time < 1e12) || toDigits(time, 5) === time;

const fourthDigitOf = (time: number): number => 10 ** (Math.floor(Math.log10(time)) - 3);

/** Rounded up, since a lab that stops early has not shown the claim. The slack is for rounding error alone. */
export function timeToRun(time: number): number {
  const step = fourthDigitOf(time);
  return isPlain(time) || !(step > 0 && step < Infinity) ? time : toDigits(Math.ceil(time / step - 1e-9) * step, 5);
}

/** Rounded down, for a time that must not be exceeded. */
export function timeWithin(limit: number): number {
  const step = fourthDigitOf(limit);
  return isPlain(limit) ? limit : toDigits(Math.floor(limit / step) * step, 5);
}

export const timeInWords = (time: number, { timeUnit, hasTime }: Setting): string =>
  !hasTime && time === 1 ? "one mission" : `${inWords(timeToRun(time), "precise")} ${timeUnit}`;

/** The length of a whole test: on the clock, if there is a lab. */
export const lengthInWords = (length: number, setting: Setting): string =>
  timeInWords(length, { ...setting, timeUnit: lengthUnit(setting.lab, setting.timeUnit) });

/** With every digit, since 95.45% must not be claimed as 95.5%. */
export const exactPercent = (fraction: number): string =>
  `${(fraction * 100).toLocaleString("en-US", { maximumSignificantDigits: 12 })}%`;

export const passRule = (failures: number): string =>
  failures === 0 ? "no failure" : `at most ${counted(failures, "failure")}`;

export const describePlan = ({ units, testTime, failures }: DemonstrationPlan, setting: Setting): string =>
  `test ${counted(units, "unit")} for ${timeInWords(testTime, setting)}${units > 1 ? " each" : ""} with ${passRule(failures)}`;
