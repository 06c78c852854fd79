import { lifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import { bLife, counted, formatNumber, inWords, percent, toDigits } from "../../../report/format";
import type { KeyFigure, ReportValue } from "../../../report/report";
import { withError } from "../simulated";
import type { PrecisionKind } from "./precision-kind";
import { THRESHOLDS } from "./thresholds";
import { isTooWide, statedFactor, type Verdict } from "./verdict";

export const factorInWords = (factor: number): string =>
  factor < THRESHOLDS.uselessFactor ? formatNumber(factor, "factor") : `over ${inWords(THRESHOLDS.uselessFactor)}`;

export const PRECISION_MEANS =
  "A precision factor of 2 means that the upper bound is 2 × 2 = 4 times the lower. With few failures, one bound lies further from the estimate than the other.";

/** However many fail, they give no estimate if they all do so between the same two looks. */
export function whyNoEstimate({ plan }: Verdict["job"]): string {
  const watched = plan.kind === "single-stress" ? [plan] : "cells" in plan ? plan.cells : [];
  return `for want of failures${watched.some(({ readouts }) => readouts) ? ", or of readouts while they happen" : ""}`;
}

export const USABLE_IN_WORDS = `a usable estimate (a factor of ${THRESHOLDS.usableFactor} or less)`;

/** For a study that was given no precision: a sentence if the plan's is too wide to be usable. */
export function tooWideInWords(verdict: Verdict): string[] {
  if (!isTooWide(verdict)) return [];
  const factor = factorInWords(statedFactor(verdict.summary, "calibrated")?.value ?? Infinity);
  return [`Bounds that hold their confidence have a factor of ${factor}, which is too wide to act on.`];
}

/** The typical interval, for an estimate that comes out at the guess. A calibrated one is not symmetric about it. */
export function expectedBounds({ factor, job, kind, summary }: Verdict): readonly [number, number] | undefined {
  if (!factor || !summary.estimates) return undefined;
  const life = lifeQuantile(lifeModel(job.life), job.q);
  const { lower, upper } = summary.estimates.calibrated;
  const [low, high] = kind === "wald" ? [1 / factor.value, factor.value] : [lower.value, upper.value];
  return life * low > 0 && life * high < Infinity ? [life * low, life * high] : undefined;
}

/** An interval in the user's units: "about 69 to 145 hours". */
export function rangeInWords([low, high]: readonly [number, number], timeUnit: string): string {
  // An end keeps at least two digits, and enough to show a twentieth of the interval's width.
  const finest = Math.floor(Math.log10((high - low) / 20));
  const [from, to] = [low, high].map((end) => {
    const digits = Math.floor(Math.log10(end)) - finest + 1;
    return inWords(toDigits(end, Math.min(5, Math.max(2, digits))), "precise");
  });
  return `about ${from} to ${to} ${timeUnit}`;
}

/** "within a factor of 1.45 (about 69 to 145 hours)"; undefined where the plan has a fault. */
export function precisionInWords(verdict: Verdict, timeUnit: string): string | undefined {
  const bounds = expectedBounds(verdict);
  const range = bounds ? ` (${rangeInWords(bounds, timeUnit)})` : "";
  return verdict.factor && `within a factor of ${factorInWords(verdict.factor.value)}${range}`;
}

/** "with 95% confidence"; or, of a Wald interval that falls well short of that, how often it does hold the truth. */
export function confidenceInWords({ job, summary, kind, poorCoverage }: Verdict): string {
  const claimed = percent(job.confidence);
  return kind === "wald" && poorCoverage && summary.estimates
    ? `by a Wald ${claimed} interval that holds the truth in only ${percent(summary.estimates.coverage.value)} of tests`
    : `with ${claimed} confidence`;
}

/** Why no factor is stated, as a clause that can stand alone. `aim` is what is estimated, such as "B10 at use". */
export function faultInWords({ fault, summary, job }: Verdict, aim = bLife(job.q)): string {
  if (fault === "no estimate") {
    const share = summary.estimates ? `most tests (${percent(summary.noEstimate.value)}) give` : "the test gives";
    return `${share} no estimate of ${aim}, ${whyNoEstimate(job)}`;
  }
  if (fault === "useless") return `the bounds on ${aim} would be too wide to be of any use`;
  const failures = counted(toDigits(summary.failures.value, 2), "failure");
  return `there are too few failures to state a precision for ${aim} (${failures} on average)`;
}

export function precisionFigure(verdict: Verdict, label: string): KeyFigure {
  const { job, summary, kind, factor, fault } = verdict;
  const figure = { label, format: "factor" } as const;
  if (factor) {
    const name = kind === "wald" ? "Wald" : "calibrated";
    return { ...figure, value: factor.value, note: `${name} factor at ${percent(job.confidence)}, simulated` };
  }
  // A saved study keeps the Wald figure that it always had, though its answer does not rest on it.
  const kept = kind === "wald" && fault === "too few failures" ? statedFactor(summary, kind)?.value : undefined;
  if (kept !== undefined && kept < THRESHOLDS.uselessFactor)
    return { ...figure, value: kept, note: "Wald factor, from too few failures to be trusted" };
  const notes = {
    "no estimate": "most tests give no estimate",
    "too few failures": "too few failures",
    useless: "the bounds are too wide to use",
  };
  return { ...figure, value: "None", note: fault && notes[fault] };
}

/** Two cells of a table: the factor and its standard error, or "None" where the plan has a fault. */
export const factorCells = ({ factor }: Verdict): [ReportValue, ReportValue] =>
  factor ? withError(factor) : ["None", ""];

/** How often Wald bounds cover, for a plan whose fit will report them; nothing where a warning already says so. */
export function coverageInWords(verdict: Verdict): string[] {
  const { summary, job, fault, kind, poorCoverage, waldOverclaims } = verdict;
  const { estimates } = summary;
  if (!estimates || fault || (kind === "wald" ? waldOverclaims : poorCoverage)) return [];
  return [
    `The fit of this test reports Wald bounds. At ${percent(job.confidence)} confidence they hold the true ${bLife(job.q)} in ${percent(estimates.coverage.value)} of simulated tests.`,
  ];
}

/** For a report's method: what its precision factor is. */
export const methodInWords = (kind: PrecisionKind): string =>
  kind === "wald"
    ? "The precision factor is the geometric mean of R in the Wald interval from estimate/R to estimate×R."
    : "The precision factor R is calibrated: each end of the Wald interval is moved until it misses the truth in just the share of simulated tests that the confidence allows, and R is the square root of the upper bound over the lower. The range in your units is that interval, for an estimate that comes out at your guess.";
