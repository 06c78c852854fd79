import { lifeModel } from "../../core/distributions/life-model";
import { countUnits, hasFailed, isInspected, type Observation } from "../../core/fitting/observation";
import { criticalValue } from "../../core/numerics/confidence";
import { lookAges } from "../../core/precision/readouts";
import type { Task } from "../../core/task";
import { bLife, capitalised, counted, inWords, percent } from "../../report/format";
import type { Offer } from "../framework/study";
import { buildJob, simulateAside } from "../shared/jobs";
import { THRESHOLDS } from "../shared/judge";
import { type Analysis, longestIn } from "./analysis";
import { estimatorFor, lifeAt } from "./estimator";
import { intervalInWords, roughly } from "../shared/estimate-words";

// Large-sample bounds claim more than a small test can give. Where a report has them, this says by how much.

export interface BoundsCheck {
  /** For the answer. */
  readonly sentence?: string;
  /** How often the bounds hold, where that was simulated. */
  readonly coverage?: number;
  readonly warnings: readonly string[];
  readonly method: readonly string[];
  readonly offers: readonly Offer[];
}

export const USE_CALIBRATED: Offer = {
  label: "Use bounds that hold their confidence",
  changes: { bounds: "calibrated" },
};

const SOUND: BoundsCheck = { warnings: [], method: [], offers: [] };
/** With this many failures every kind of bound holds its confidence. */
const AMPLE_FAILURES = 1000;
/** A bound overclaims if one that holds is this much further from the estimate, in log time, and visibly so. */
const OVERCLAIM = { distance: 1.1, visible: 0.01 };
/** For a standard error of half a percentage point in a coverage. */
const TRIALS = 4000;

export async function checkBounds(analysis: Analysis, task: Task): Promise<BoundsCheck> {
  const { fit, values } = analysis;
  if (fit.slopes.length > 0) return simulateCoverage(analysis, task);
  return values.bounds === "calibrated" || fit.failures >= AMPLE_FAILURES
    ? SOUND
    : compareWithCalibrated(analysis, task);
}

async function compareWithCalibrated(
  { fit, fewer, values, life, estimator, timeUnit }: Analysis,
  task: Task,
): Promise<BoundsCheck> {
  const calibrated = await estimatorFor(fit, fewer, { ...values, bounds: "calibrated" }, task);
  const sound = await calibrated.estimate(lifeAt(values.q));
  const overclaims = (end: "lower" | "upper"): boolean => {
    const [claimed, held] = [life, sound].map((each) => Math.abs(Math.log((each[end] ?? Infinity) / sound.value)));
    return held > OVERCLAIM.distance * claimed + OVERCLAIM.visible;
  };
  if (!overclaims("lower") && (values.sides === 1 || !overclaims("upper"))) return SOUND;
  const instead = calibrated.hasBounds
    ? `Bounds that hold their confidence put the ${bLife(values.q)} life at ${roughly(life.value)} ${timeUnit} (${intervalInWords(sound, values)}). Choose calibrated bounds before you pass a part.`
    : calibrated.explanation;
  const warning = `${capitalised(estimator.label)} claim more than ${counted(fit.failures, "failure")} can show. ${instead}`;
  return { ...SOUND, warnings: [warning], offers: [USE_CALIBRATED] };
}

const MOST_LOOKS = 50;

/** The readouts of a test in which every failure was found at one, and units were looked at more than once. */
function sharedLooks(rows: readonly Observation[]): number[] | undefined {
  const failed = rows.filter(hasFailed);
  if (!failed.every(isInspected) || failed.every(({ start }) => start === 0)) return undefined;
  const ages = [...new Set(failed.flatMap(({ start, end }) => [start, end]))].filter((age) => age > 0);
  return ages.length <= MOST_LOOKS ? ages.sort((a, b) => a - b) : undefined;
}

/** Repeats the test as it was run, with the fit as the truth, and counts how often Wald bounds hold that truth. */
async function simulateCoverage(
  { fit, cells, values, life, rows, timeUnit }: Analysis,
  task: Task,
): Promise<BoundsCheck> {
  if (fit.failures >= AMPLE_FAILURES)
    return { ...SOUND, sentence: "With so many failures, these hold about as often as they claim." };
  const looks = sharedLooks(rows);
  const plan = {
    kind: "accelerated",
    slopes: fit.slopes,
    cells: cells.map(({ x, offset, rows: units }) => {
      const censorTime = units.every(hasFailed) && !looks ? Infinity : longestIn(units);
      return { x, offset, units: countUnits(units), censorTime, readouts: looks && lookAges(looks, censorTime) };
    }),
  } as const;
  const truth = lifeModel({ dist: values.dist, shape: fit.shape, scale: Math.exp(fit.mu) });
  const asked = { q: values.q, confidence: values.confidence, shapeKnown: fit.shapeHeld, trials: TRIALS, seed: 1 };
  const isOneSided = values.sides === 1;
  const summary = await simulateAside(
    buildJob(plan, truth, asked, { goals: isOneSided ? { required: life.value } : {} }),
    task,
  );
  if (!summary?.estimates)
    return {
      ...SOUND,
      warnings: [
        "How often these Wald bounds hold could not be simulated. With few failures, it is less often than they claim.",
      ],
    };
  const { estimates, chances, noEstimate, trials } = summary;
  const fitted = 1 - noEstimate.value;
  // A lower bound misses when it passes the true life.
  const coverage = chances.required ? 1 - chances.required.value / fitted : estimates.coverage.value;
  const error = Math.sqrt((coverage * (1 - coverage)) / (fitted * trials));
  const shortfall = values.confidence - coverage - THRESHOLDS.standardErrors * error;
  const share = percent(Math.round(100 * coverage) / 100);
  const { lower, upper, oneSidedLower } = estimates.calibrated;
  // The calibrated ends are those of a typical standard error, so they are stretched to this test's own.
  const stretch =
    ((life.error ?? NaN) / life.value) * (criticalValue({ ...values, sides: 2 }) / Math.log(estimates.precision.value));
  const [from, to] = [isOneSided ? oneSidedLower : lower, upper].map(({ value }) => life.value * value ** stretch);
  const ends = (isOneSided ? [from] : [from, to]).map((end) => roughly(end)).join(" to ");
  const instead = from > 0 && to < Infinity ? ` One that held as claimed would be about ${ends} ${timeUnit}.` : "";
  return {
    coverage,
    sentence: `In simulated tests like this one, ${isOneSided ? "such a lower bound is below" : "such an interval holds"} the true ${bLife(values.q)} life ${share} of the time.`,
    warnings:
      shortfall > Math.min(THRESHOLDS.coverageShortfall, 1 - values.confidence)
        ? [
            `The Wald ${isOneSided ? "lower bound" : "interval"} claims ${percent(values.confidence)} confidence, but with so few failures it gives about ${share}.${instead}`,
          ]
        : [],
    method: [
      `How often the bounds hold is from ${inWords(trials)} simulated tests with the fit as the truth, the same specimens in each cell, and each cell that has survivors stopped at its longest time${looks ? ", with the same readouts" : rows.some(isInspected) ? ", but with every failure timed exactly" : ""}.`,
    ],
    offers: [],
  };
}
