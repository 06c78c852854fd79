import { ignoreRefusal } from "../../core/errors";
import { logSpaced } from "../../core/numerics/sequences";
import { optional } from "../../input/argument";
import { precision } from "../../input/arguments/common";
import { formatNumber, inWords } from "../../report/format";
import type { Point, ReportChart, Series } from "../../report/report";
import { field, type Field } from "../framework/study";
import { finitePoints } from "./axes";
import {
  factorInWords,
  PRECISION_MEANS,
  statedFactor,
  THRESHOLDS,
  tooWideInWords,
  type Verdict,
  verdictWarnings,
} from "./judge";
import type { Remedy } from "./remedies";

// For the studies in which the units are given, and a precision wanted only says whether they are enough.

const wantedPrecision = optional(precision);

export const precisionWantedField = (example: number, group: string): Field<typeof wantedPrecision> =>
  field(wantedPrecision, {
    label: "Precision wanted",
    usuallyNeeded: true,
    explain: `${PRECISION_MEANS} The report then gives the specimens that this needs.`,
    example,
    group,
  });

export const aimOfPrecision = (wanted: number | undefined): string[] =>
  wanted === undefined ? [] : [`a factor of ${inWords(wanted, "precise")}`];

/** Continues an answer that has stated the factor. */
export const shortOfWanted = ({ factor }: Verdict, wanted = Infinity): string =>
  factor && factor.value > wanted ? `, which falls short of the ${inWords(wanted, "precise")} wanted` : "";

export function missedPrecision(verdict: Verdict, wanted: number | undefined): string[] {
  const { factor } = verdict;
  if (wanted === undefined) return tooWideInWords(verdict);
  if (!factor || factor.value <= wanted) return [];
  // 2.503 must not read as the 2.5 that it misses.
  const isNear = formatNumber(factor.value, "factor") === formatNumber(wanted, "factor");
  const shown = isNear ? inWords(factor.value, "precise") : factorInWords(factor.value);
  return [`The precision factor is ${shown}, not the ${inWords(wanted, "precise")} wanted.`];
}

/** The goals that are `missed` and the judge's warnings, with the remedy for them all said once. */
export function goalWarnings(verdict: Verdict, missed: readonly string[], remedy: Remedy): string[] {
  if (missed.length === 0 || verdict.fault) return verdictWarnings(verdict, { moreFailures: remedy.words });
  const judged = verdictWarnings(verdict, {
    moreFailures: remedy.offers.length > 0 ? "The same remedy mends that." : "Plan for more failures.",
  });
  return [[...missed, remedy.words].join(" "), ...judged];
}

export interface Sizes {
  readonly planned: number;
  readonly needed: number | undefined;
  readonly most: number;
}

/** The stated precision of the same kind of plan at other sizes, beside the other kind and the one that is `wanted`. */
export async function precisionAgainstUnits(
  verdict: Verdict,
  { planned, needed = planned, most }: Sizes,
  wanted: number | undefined,
  verdictAt: (units: number) => Promise<Verdict>,
): Promise<ReportChart> {
  const [first, last] = [Math.min(planned, needed) / 1.5, Math.min(most, Math.max(3 * planned, 1.5 * needed))];
  // A size beside the planned one would only put a kink of chance into the curve.
  const others = logSpaced(Math.max(2, first), last, 8)
    .map(Math.round)
    .filter((size) => Math.abs(Math.log(size / planned)) > 0.1);
  const sizes = [...new Set([...others, planned])].sort((a, b) => a - b);
  const verdicts = await Promise.all(
    sizes.map(async (size) => (size === planned ? verdict : verdictAt(size).catch(ignoreRefusal))),
  );
  const least = Math.min(...verdicts.map((each) => each?.factor?.value ?? Infinity));
  // The smallest tests have factors so large that they would flatten the rest of the curve.
  const highest = Math.min(THRESHOLDS.uselessFactor, 2 * Math.max(2 * least, verdict.factor?.value ?? 0));
  const curve = (kind: Verdict["kind"]): Point[] =>
    finitePoints(
      verdicts.map((each, index) => [sizes[index], each?.factor && statedFactor(each.summary, kind)?.value]),
    ).filter(([, factor]) => factor <= highest);
  const isWald = verdict.kind === "wald";
  const series: Series[] = [
    { name: "Calibrated", style: isWald ? "dashed" : "line", points: curve("calibrated") },
    { name: "Wald", style: isWald ? "line" : "dashed", points: curve("wald") },
    { name: "This plan", style: "points", recommended: true, points: finitePoints([[planned, verdict.factor?.value]]) },
    { name: "Wanted", style: "dashed", points: finitePoints(sizes.map((size) => [size, wanted])) },
  ];
  return {
    kind: "chart",
    title: "Precision against specimens",
    x: { title: "Specimens", format: "integer", log: last > 20 * first },
    y: { title: "Precision factor (lower is better)", format: "factor", min: 1 },
    series: series.filter(({ points }) => points.length > 0),
    note: "Simulated, for the same kind of plan at each size. Only the calibrated interval holds its confidence; the usual (Wald) one looks narrower than it should. Sizes with too few failures are left out.",
  };
}
