import type { Estimate } from "../../../core/fitting/estimates";
import type { ConfidenceLevel } from "../../../core/numerics/confidence";
import { percent } from "../../../report/format";
import type { NumberFormat } from "../../../report/report";
import { roughly, roundedDown } from "../estimate-words";

/** Those of some sentences that apply. */
export const lines = (...some: (string | false | 0 | undefined)[]): string[] =>
  some.filter((line): line is string => Boolean(line));

/** What a B-life is. */
export const ageInWords = (q: number): string => `the age by which ${percent(q)} have failed`;

/** "about 35 in 100". It never reads as impossible or as certain. */
export function inHundred(chance: number): string {
  const count = Math.round(100 * chance);
  return count < 1 ? "fewer than 1 in 100" : count > 99 ? "more than 99 in 100" : `about ${count} in 100`;
}

/** "between 310 and 780 hours", or with one side "at least 350 hours". Undefined with no lower bound. */
export function boundsInWords(
  { lower, upper }: Partial<Estimate>,
  { sides }: Pick<ConfidenceLevel, "sides">,
  unit: string,
  format?: NumberFormat,
): string | undefined {
  if (!lower) return undefined;
  const isOpen = sides === 1 || upper === undefined || upper > 1e9 * lower;
  return `${isOpen ? `at least ${roundedDown(lower, format)}` : `between ${roughly(lower, format)} and ${roughly(upper, format)}`} ${unit}`.trim();
}
