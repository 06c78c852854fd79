import { optional, rangeArgument } from "../../input/argument";
import { numberIn, type Range, toRange } from "../../input/cells";
import { listed, toDigits } from "../../report/format";
import type { Findings } from "../../report/report";

// A plan is no better than the fit that gave its life. So a carried fit leaves its name and its warnings among the
// study's inputs, where they are saved with the rest, and each report repeats them for as long as the life is the fit's.

export const CARRIED_DIGITS = 6;

export const carriedFit = optional(
  rangeArgument(
    "carriedFit",
    'Written when a fit is carried in: rows of a label ("fit", "shape", "scale" or "warning") and its value.',
    (range) => range,
  ),
);

interface Notes {
  readonly name?: string;
  readonly life: { readonly shape: number; readonly scale: number };
  readonly warnings?: readonly string[];
}

export const notesOf = ({ name = "a fit to life data", life, warnings = [] }: Notes): Range => [
  ["fit", name],
  ["shape", toDigits(life.shape, CARRIED_DIGITS)],
  ["scale", toDigits(life.scale, CARRIED_DIGITS)],
  ...warnings.map((warning) => ["warning", warning]),
];

/** `shape` and `times` are the values that the study ran with: the scale is one of its times, under whatever name. */
export function withCarriedNotes(
  findings: Findings,
  notes: unknown,
  { shape, times }: { shape: unknown; times: readonly unknown[] },
): Findings {
  const under = (label: string): Range[number] =>
    toRange(notes).flatMap((row) => (row[0] === label ? [row[1] ?? ""] : []));
  const isCarried = (label: string, value: unknown): boolean =>
    typeof value === "number" && toDigits(value, CARRIED_DIGITS) === numberIn(under(label)[0] ?? null);
  const parts = [
    ...(isCarried("shape", shape) ? ["shape"] : []),
    ...(times.some((time) => isCarried("scale", time)) ? ["scale"] : []),
  ];
  if (parts.length === 0) return findings;
  const source = `The ${listed(parts)} of the life ${parts.length > 1 ? "come" : "comes"} from ${under("fit")[0] ?? "a fit"}.`;
  return {
    ...findings,
    warnings: [...findings.warnings, ...under("warning").map((each) => `From the fit behind this plan: ${each}`)],
    assumptions: [source, ...findings.assumptions],
  };
}
