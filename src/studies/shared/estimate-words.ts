import type { Estimate } from "../../core/fitting/estimates";
import { type ConfidenceLevel, tailChance } from "../../core/numerics/confidence";
import { decimalsFor, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Column, KeyFigure, NumberFormat, ReportValue } from "../../report/report";

/** To three digits: an estimate of 5,321.7 has no business showing more. */
export const roughly = (value: number, format: NumberFormat = "number"): string =>
  inWords(format === "number" ? Number(value.toPrecision(3)) : value, format);

/** A bound on a reliability, kept where a percentage's six decimals do not round it up to 100%. */
export const belowCertain = (fraction: number): number => Math.min(fraction, 1 - 1e-8);

/** A lower bound, which must not be rounded up to a requirement that it does not meet. */
export function roundedDown(bound: number, format: NumberFormat = "number"): string {
  const value = format === "percent" ? belowCertain(bound) : bound;
  const decimals = format === "percent" ? (decimalsFor(value, format) ?? 12) + 2 : 2 - Math.floor(Math.log10(value));
  const rounded = Math.floor(value * 10 ** decimals * (1 + 1e-12)) / 10 ** decimals;
  return roughly(rounded > 0 && rounded < Infinity ? rounded : value, format);
}

/** An upper end this many times the lower one is no limit that a sentence should quote. */
const WIDEST_SPAN = 1e9;

/** Of a life or a reliability: "95% interval 310 to 780", or with one side, "90% lower bound 350". */
export function intervalInWords(
  { lower, upper }: Partial<Estimate>,
  level: ConfidenceLevel,
  format?: NumberFormat,
): string {
  const name = `${percent(level.confidence)} ${level.sides === 1 ? "lower bound" : "interval"}`;
  if (level.sides === 1) return lower === undefined ? `no ${name}` : `${name} ${roundedDown(lower, format)}`;
  if (lower === undefined) return upper === undefined ? `no ${name}` : `${name} up to ${roughly(upper, format)}`;
  const isOpen = upper === undefined || (format !== "percent" && lower > 0 && upper > WIDEST_SPAN * lower);
  return `${name} ${roughly(lower, format)} ${isOpen ? "upwards" : `to ${roughly(upper, format)}`}`;
}

/** Of a shape or a slope, where neither end is the one that matters. */
export function bothBoundsInWords(estimate: Estimate, level: ConfidenceLevel): string {
  const { lower, upper } = estimate;
  if (level.sides === 2 || lower === undefined || upper === undefined) return intervalInWords(estimate, level);
  // At 50% each one-sided bound is the median.
  if (level.confidence === 0.5) return `50% bound ${roughly(lower)}`;
  return `one-sided ${percent(level.confidence)} bounds ${roughly(lower)} and ${roughly(upper)}`;
}

/** How sure a lower bound that stands alone is. It keeps the study's sides, so that a first failure changes no rule. */
export const sureInWords = (level: ConfidenceLevel): string =>
  level.sides === 1
    ? `${percent(level.confidence)} confidence`
    : `${percent(1 - tailChance(level))} confidence (the lower end of a two-sided ${percent(level.confidence)} interval)`;

export const boundsName = ({ confidence, sides }: ConfidenceLevel): string =>
  `${percent(confidence)} ${sides === 1 ? "lower bound" : "bounds"}`;

export const boundColumns = ({ confidence, sides }: ConfidenceLevel, format?: NumberFormat): Column[] =>
  ["Lower", "Upper"].map((end) => ({
    label: `${end} (${percent(confidence)}${sides === 1 ? ", one-sided" : ""})`,
    format,
  }));

export const withBounds = ({ value, lower, upper }: Partial<Estimate>): ReportValue[] =>
  [value, lower, upper].map(finiteOrBlank);

export const keyFigure = (label: string, estimate: Estimate, level: ConfidenceLevel, unit = ""): KeyFigure => ({
  label,
  value: finiteOrBlank(estimate.value),
  note: `${unit && `${unit}; `}${intervalInWords(estimate, level)}`,
});

export const pValueInWords = (p: number): string => (p < 0.001 ? "p < 0.001" : `p = ${Number(p.toPrecision(2))}`);
