import { decimalsFor, toDigits } from "../../report/format";

// Every rounding here is to the side on which the claim still holds.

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

/** Cut to the digits that the report shows: a test that shows 94.96% must not claim 95%. */
export function roundedDown(value: number, format: "percent" | "number"): number {
  const decimals = decimalsFor(Math.abs(value), format);
  if (decimals === undefined) return value;
  const steps = 10 ** (format === "percent" ? decimals + 2 : decimals);
  return Math.floor(value * steps + 1e-9) / steps;
}

export const roundedUp = (value: number): number => -roundedDown(-value, "number");

/** Rounded up, so that every lot has as many units. */
export const inWholeLots = (units: number, lots = 1): number => Math.ceil(units / lots) * lots;
