import type { NumberFormat } from "./report";

/** How many decimals a value shows; undefined where it needs an exponent. Shared by text and by Excel's formats. */
export function decimalsFor(value: number, format: NumberFormat = "number"): number | undefined {
  const size = Math.abs(format === "percent" ? value * 100 : value);
  if (size >= 1e12) return undefined;
  if (format === "integer" || size === 0) return 0;
  if (size < 1e-5) return undefined;
  const digits = { number: 3, precise: 5, percent: size < 1 ? 2 : 3, factor: size < 1.1 ? 4 : 3 }[format];
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(Number(size.toPrecision(digits)))));
  // 99.99% must not read as 100%.
  const nearWhole = format === "percent" && size < 100 && size > 99.9;
  return nearWhole ? Math.min(6, Math.ceil(-Math.log10(100 - size) - 1e-9)) : decimals;
}

/** A number for a table, which keeps its trailing zeros. */
export function formatNumber(value: number, format: NumberFormat = "number"): string {
  const [shown, suffix] = format === "percent" ? [value * 100, "%"] : [value, ""];
  const decimals = decimalsFor(value, format);
  if (decimals === undefined) return shown.toExponential(2) + suffix;
  return (
    (shown + 0).toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) + suffix
  );
}

/** A number for a sentence, with no trailing zeros. */
export const inWords = (value: number, format: NumberFormat = "number"): string =>
  formatNumber(value, format)
    .replace(/(\.\d*?)0+(?=%?$)/, "$1")
    .replace(/\.(?=%?$)/, "");

export const percent = (fraction: number): string => inWords(fraction, "percent");

/** 0.05 is "B5". */
export const bLife = (q: number): string => `B${Number((q * 100).toPrecision(4))}`;

/** "1 specimen", "25 specimens". The noun follows the number as shown, since a mean of 1.002 reads as 1. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  const shown = inWords(count);
  return `${shown} ${shown === "1" ? noun : plural}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A lone initial, as in "rev. C", ends no sentence. */
export const sentencesOf = (text: string): string[] => text.split(/(?<=\S\S\.) (?=[A-Z“]\S|A [a-z])/);

/** A figure for a table, which has nothing to say where the figure is missing or infinite. */
export const finiteOrBlank = (value: number | undefined): number | "" =>
  value !== undefined && Number.isFinite(value) ? value : "";

/** "a, b and c". */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join() : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;

/** A time that the lab must keep to, so with more digits than an estimate. */
export const setTime = (time: number, timeUnit: string): string => `${inWords(time, "precise")} ${timeUnit}`;

export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

/**
 * Drops the noise of arithmetic, so that 1782.4562499999995 is 1782.45625. A number of up to 15 digits, which is all that
 * a cell of Excel holds, may have been typed, and stays as it is. A longer one gets `digits`.
 */
export const tidied = (value: number, digits = 12): number =>
  Number.isInteger(value) || toDigits(value, 15) === value ? value : toDigits(value, digits);
