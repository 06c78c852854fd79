// Every limit and step is set here, so that a chart looks the same in each program that draws it.
import type { Axis } from "../report";
import type { PlacedAxis } from "./sheet";

const INTERVALS = 7;
const SLACK = 1e-9;

const tidy = (value: number): number => Number(value.toPrecision(12));

/** The nearest of 1, 2 and 5 times a power of ten, below or above. */
function roundNumber(value: number, side: "below" | "above"): number {
  const power = 10 ** Math.floor(Math.log10(value));
  const candidates = [1, 2, 5, 10].map((digit) => tidy(digit * power));
  const found =
    side === "above"
      ? candidates.find((each) => each >= value * (1 - SLACK))
      : candidates.reverse().find((each) => each <= value * (1 + SLACK));
  return found !== undefined && found > 0 && Number.isFinite(found) ? found : value;
}

type Scale = Pick<PlacedAxis, "min" | "max" | "step" | "logBase" | "numberFormat">;

function logScale(low: number, high: number, { format }: Axis): Scale {
  const margin = high / low > 1.001 ? 1 : 2;
  const least = roundNumber(low / margin, "below");
  const max = roundNumber(high * margin, "above");
  // Excel labels only whole powers of the base, and a short axis would have one or two.
  const logBase = max / least <= 100 ? 2 : 10;
  // The labels count up from the minimum, and read best as 10, 100, 1,000.
  const min = (logBase === 10 && tidy(10 ** Math.floor(Math.log10(least) + SLACK))) || least;
  // LibreOffice ignores the base, and follows the step.
  const scale = { min, max, logBase, step: logBase === 2 ? 2 : undefined };
  if (min < 1e-5 || max >= 1e10) return { ...scale, numberFormat: "0.0E+0" };
  if (format === "percent") return { ...scale, numberFormat: fixedCode(min * 100, "%") };
  return { ...scale, numberFormat: min >= 1 ? "#,##0" : "General" };
}

function fixedCode(step: number, suffix = ""): string {
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - SLACK));
  return `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}${suffix}`;
}

/** Steps of whole days. Longer ones are whole weeks, so that every label falls on the same weekday. */
function dateScale(low: number, high: number): Scale {
  const [min, days] = [Math.floor(low), Math.max(1, Math.ceil(high) - Math.floor(low))];
  const step = [1, 2, 3].find((each) => days <= each * INTERVALS + 1) ?? 7 * Math.ceil(days / (7 * INTERVALS));
  return { min, max: min + step * Math.ceil(days / step), step, numberFormat: "ddd d mmm" };
}

function linearScale(low: number, high: number, { format }: Axis): Scale {
  const isFlat = high - low <= Math.abs(high) * 1e-5;
  const margin = isFlat ? Math.abs(low) / 10 || 1 : 0;
  const rough = (high + margin) / INTERVALS - (low - margin) / INTERVALS;
  const step = roundNumber(format === "integer" ? Math.max(1, rough) : rough, "above");
  const min = tidy(Math.floor((low - margin) / step + SLACK) * step) + 0;
  const max = tidy(Math.ceil((high + margin) / step - SLACK) * step) + 0;
  const extreme = step < 1e-7 || Math.max(-min, max) >= 1e10;
  const numberFormat = extreme ? "0.0E+0" : format === "percent" ? fixedCode(step * 100, "%") : fixedCode(step);
  return { min, max: Number.isFinite(max) ? max : high, step, numberFormat };
}

/** The axis for these values, which on a log axis are all positive. Limits are rounded outwards. */
export function placeAxis(axis: Axis, values: readonly number[]): PlacedAxis {
  const usable = (limit: number | undefined): number | undefined =>
    limit !== undefined && Number.isFinite(limit) && (!axis.log || limit > 0) ? limit : undefined;
  const shown = values.length > 0 ? values : [1];
  const low =
    usable(axis.min) ??
    Math.min(
      usable(axis.max) ?? Infinity,
      shown.reduce((a, b) => Math.min(a, b)),
    );
  const high = Math.max(low, usable(axis.max) ?? shown.reduce((a, b) => Math.max(a, b)));
  const scale = (axis.log ? logScale : axis.format === "date" ? dateScale : linearScale)(low, high, axis);
  if (!axis.ticks) return { title: axis.title, ...scale, gridlines: true };
  // The ticks are drawn as series. Blank numbers keep room for their labels beside the plot.
  const longest = axis.ticks.reduce((most, { label }) => Math.max(most, label.length), 0);
  const numberFormat = `"${"\u00a0".repeat(Math.min(60, Math.ceil(longest * 2.3) + 1))}"`;
  const margin = axis.log ? 0 : (high - low) / 25 || 1;
  const limits = axis.log
    ? scale
    : { min: usable(axis.min) ?? tidy(low - margin), max: usable(axis.max) ?? tidy(high + margin) };
  const fitted = limits.max > limits.min ? limits : scale;
  return {
    title: axis.title,
    min: fitted.min,
    max: fitted.max,
    logBase: scale.logBase,
    numberFormat,
    gridlines: false,
  };
}
