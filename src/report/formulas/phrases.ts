// Rounding and wording of numbers within formulas. No format code is used, since those differ with Excel's language.
import { above, equal, excel, minus, type Term, times, words } from "./terms";

const { FIXED, IF, INT, LOG10, ROUND, ROUNDDOWN, ROUNDUP } = excel;

const decimalsFor = (value: Term<number>, digits: number): Term<number> => minus(digits - 1, INT(LOG10(value)));

/** Of a positive number. */
export const toDigits = (value: Term<number>, digits: number): Term<number> => ROUND(value, decimalsFor(value, digits));

/** Rounded up, since a lab that stops early has not shown the claim. The slack is for rounding error alone. */
export const timeToRun = (time: Term<number>, digits = 4): Term<number> =>
  ROUNDUP(times(time, 1 - 1e-12), decimalsFor(time, digits));

/** The same for a count. */
export const wholeCount = (count: Term<number>): Term<number> => ROUNDUP(times(count, 1 - 1e-12), 0);

/** A number that needs no rounding, with separators if it is whole. */
export const inWords = (value: Term<number>): Term<string | number> =>
  IF(equal(value, INT(value)), FIXED(value, 0), value);

export const counted = (count: Term<number>, noun: string): Term<string> =>
  words`${FIXED(count, 0)} ${noun}${IF(equal(count, 1), "", "s")}`;

/** With every digit that was typed. */
export const percent = (fraction: Term<number>): Term<string> => words`${ROUND(times(100, fraction), 8)}%`;

/** Cut short, so that 89.99% is not claimed as 90%. */
export const percentShown = (fraction: Term<number>): Term<string> =>
  words`${ROUNDDOWN(times(100, fraction), IF(above(fraction, 0.999), 4, 1))}%`;
