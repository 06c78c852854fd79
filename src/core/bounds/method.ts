import type { Distribution } from "../distributions/distributions";
import { countUnits, hasFailed, isExact, isInService, isInspected, type Observation } from "../fitting/observation";
import { whyImproper } from "../posterior/prior";
import { sampleOf } from "../posterior/sample";

export type BoundsMethod = "conditional" | "safer" | "weibayes" | "next failure" | "likelihood" | "none";

export interface MethodChoice {
  readonly method: BoundsMethod;
  /** What to call the bounds, as within a sentence. */
  readonly label: string;
  /** Sentences for a report: why these bounds and how well they hold, or why there are none and what to do. */
  readonly explanation: string;
}

export interface Circumstances {
  readonly distribution: Distribution;
  readonly shapeHeld: boolean;
  readonly stoppedByTime: boolean;
}

/** Whether every failure has an exact time, and every other unit came off test at the age of some failure. */
export function isStoppedByFailures(rows: readonly Observation[]): boolean {
  if (rows.some(isInspected)) return false;
  const stops = new Set(rows.filter((row) => isInService(row) && !hasFailed(row)).map(({ start }) => start));
  for (const row of rows) if (stops.size > 0 && isExact(row)) stops.delete(row.end);
  return stops.size === 0;
}

const EXACT: MethodChoice = {
  method: "conditional",
  label: "conditional bounds",
  explanation:
    "The bounds are Lawless's conditional bounds. They hold their confidence exactly, since every specimen failed or came off test at a failure.",
};

/** Each different interval costs the conditional bounds a millisecond, and with this many they differ little from these. */
const MANY_INTERVALS = 1000;

const OF_MANY_INTERVALS: MethodChoice = {
  method: "likelihood",
  label: "likelihood bounds",
  explanation: "The bounds are likelihood bounds, which hold their confidence closely with over a thousand failures.",
};

function hasManyIntervals(rows: readonly Observation[]): boolean {
  // Every simulated test comes here, and few have so many rows.
  if (rows.length <= MANY_INTERVALS) return false;
  const intervals = new Set<string>();
  return rows.some(
    (row) => isInspected(row) && row.start > 0 && intervals.add(`${row.start} ${row.end}`).size > MANY_INTERVALS,
  );
}

const none = (cause: string, remedy: string): MethodChoice => ({
  method: "none",
  label: "no bounds",
  explanation: `No bounds hold their confidence, since ${cause}. ${remedy}.`,
});

function withKnownShape(rows: readonly Observation[], distribution: Distribution): MethodChoice {
  if (!rows.some((row) => isInService(row) && !hasFailed(row))) {
    const explanation =
      "The bounds are conditional bounds at the assumed shape. They hold their confidence closely, though some failures are known only to an interval.";
    return { ...EXACT, explanation };
  }
  if (distribution.family.name === "sev" && !rows.some(isInspected)) {
    return {
      method: "weibayes",
      label: "Weibayes bounds",
      explanation:
        "The bounds are Weibayes bounds, from chi-square on 2r + 2 degrees of freedom below and 2r above, for r failures. They hold at least their confidence in a test stopped by time, if the shape is right.",
    };
  }
  return {
    method: "next failure",
    label: "next-failure bounds",
    explanation:
      "The bounds are conditional bounds, with the lower one worked out as if one more failure were about to come, as Weibayes does. They hold their confidence in a test stopped by time, if the shape is right.",
  };
}

/** The bounds that hold their confidence for this kind of data. docs/methods/posterior.md gives the evidence. */
export function chooseMethod(rows: readonly Observation[], circumstances: Circumstances): MethodChoice {
  const { distribution, shapeHeld, stoppedByTime } = circumstances;
  if (!rows.some(isInService)) return none("no specimen has run for any time", "Add the specimens that have run");
  if (rows.every(({ start }) => start === 0)) {
    return none("every specimen had failed by its first inspection", "Add specimens that were seen running");
  }
  const isExactKind = isStoppedByFailures(rows) && !(stoppedByTime && !rows.filter(isInService).every(hasFailed));
  if (shapeHeld) return isExactKind ? EXACT : withKnownShape(rows, distribution);

  const failures = countUnits(rows, hasFailed);
  const assumeShape = "Assume a shape from experience, or test until more specimens have failed";
  if (failures === 0) return none("no specimen has failed", assumeShape);
  if (failures === 1) return none("one failure says nothing of the shape", assumeShape);
  const sample = sampleOf(rows);
  if (sample.latestStart <= sample.earliestEnd) return none("one failure time fits every row", assumeShape);
  if (whyImproper(sample, { shape: false, life: false }) !== undefined) {
    return {
      method: "likelihood",
      label: "likelihood bounds",
      explanation:
        "The bounds are likelihood bounds, since nearly every failure is known only to have come before an inspection. They are approximate, and rough with few failures.",
    };
  }
  if (isExactKind) return EXACT;
  if (hasManyIntervals(rows)) return OF_MANY_INTERVALS;
  return {
    method: "safer",
    label: "the safer of conditional and likelihood bounds",
    explanation:
      "Each bound is the safer of Lawless's conditional bound and the likelihood bound. No bounds are exact for specimens that were stopped by time or inspected; these hold their confidence closely, and mostly err on the safe side.",
  };
}

/** For data that passed the checks above, and still have no maximum. */
export const noFit = (problem: string, remedy: string): MethodChoice =>
  none(problem, remedy[0].toUpperCase() + remedy.slice(1));
