import { DISTRIBUTIONS } from "../../../core/distributions/distributions";
import type { Simulated, SimulationJob, SimulationSummary } from "../../../core/simulation/job";
import type { PrecisionKind } from "./precision-kind";
import { THRESHOLDS } from "./thresholds";

/** Why a plan has no precision to state. */
export type Fault = "no estimate" | "too few failures" | "useless";

/** What a simulation lets one claim of a plan. */
export interface Verdict {
  readonly job: SimulationJob;
  readonly summary: SimulationSummary;
  readonly kind: PrecisionKind;
  /** The factor of that kind. It is undefined exactly where there is a fault. */
  readonly factor: Simulated | undefined;
  readonly fault: Fault | undefined;
  /** So many tests give no estimate that the plan should not be relied on. */
  readonly oftenNoEstimate: boolean;
  /** The Wald interval holds the truth far less often than it claims. */
  readonly poorCoverage: boolean;
  /** The Wald factor promises clearly more than an interval that holds its confidence can give. */
  readonly waldOverclaims: boolean;
  /** The test is stopped by time with few failures, so that even the calibrated factor is too hopeful. */
  readonly optimistic: boolean;
  /** The test is stopped by time short of the failures at which the fit's own bounds agree with the calibrated factor. */
  readonly needsConfirming: boolean;
  /** The fit takes the shape as known. */
  readonly isShapeHeld: boolean;
}

/** The factor of an interval that holds its confidence is too wide to act on, whichever kind is stated. */
export const isTooWide = ({ factor, summary, kind }: Verdict): boolean =>
  factor !== undefined &&
  Math.max(factor.value, (kind === "wald" && statedFactor(summary, "calibrated")?.value) || 0) >
    THRESHOLDS.usableFactor;

/** A plan is enough if it nearly always gives an estimate, and has the precision wanted; with none, a usable one. */
export const isEnough = (verdict: Verdict, wanted?: number): boolean =>
  verdict.factor !== undefined &&
  !verdict.oftenNoEstimate &&
  (wanted === undefined ? !isTooWide(verdict) : verdict.factor.value <= wanted);

/** The simulated factor of a kind, unjudged: for a table of details. */
export const statedFactor = ({ estimates }: SimulationSummary, kind: PrecisionKind): Simulated | undefined =>
  kind === "wald" ? estimates?.precision : estimates?.calibrated.precision;

/** The share of all tests that meet the job's goals for the precision and the required life, with bounds of a kind. */
export const statedChances = (
  summary: SimulationSummary,
  kind: PrecisionKind,
): SimulationSummary["calibratedChances"] => (kind === "wald" ? summary.chances : summary.calibratedChances);

export function judge(job: SimulationJob, summary: SimulationSummary, kind: PrecisionKind): Verdict {
  const fault = faultOf(job, summary, kind);
  const poorCoverage = coversPoorly(summary, job.confidence);
  const [isTimed, failures] = [isStoppedByTime(job, summary), summary.failures.value];
  const { mostFail, fewFail } = THRESHOLDS.confirmedFailures;
  return {
    ...{ job, summary, kind, fault, poorCoverage },
    factor: fault ? undefined : statedFactor(summary, kind),
    oftenNoEstimate: summary.noEstimate.value > THRESHOLDS.someWithoutEstimate,
    waldOverclaims: poorCoverage || isFarWiderCalibrated(summary),
    optimistic: isTimed && failures < THRESHOLDS.timeCensoredFailures,
    needsConfirming: isTimed && failures < (failures < summary.units.value / 2 ? fewFail : mostFail),
    isShapeHeld: holdsShape(job),
  };
}

/** With fewer than this on average, no factor is stated. */
export const fewestFailures = (job: SimulationJob): number => parametersFitted(job) + THRESHOLDS.spareFailures;

function faultOf(job: SimulationJob, summary: SimulationSummary, kind: PrecisionKind): Fault | undefined {
  if (summary.noEstimate.value >= THRESHOLDS.mostWithoutEstimate) return "no estimate";
  if (Math.round(summary.failures.value) < fewestFailures(job)) return "too few failures";
  return (statedFactor(summary, kind)?.value ?? Infinity) < THRESHOLDS.uselessFactor ? undefined : "useless";
}

function holdsShape({ life, shapeKnown, fitAs }: SimulationJob): boolean {
  const isGiven = fitAs ? fitAs.shape !== undefined : shapeKnown;
  return isGiven || DISTRIBUTIONS[(fitAs ?? life).dist].fixedShape !== undefined;
}

function parametersFitted(job: SimulationJob): number {
  const { plan } = job;
  // A plan with fewer cells than coefficients fits only as many as it has cells.
  const locations = "cells" in plan ? Math.min(plan.slopes.length + 1, plan.cells.length) : 1;
  return locations + (holdsShape(job) ? 0 : 1);
}

function isStoppedByTime({ plan }: SimulationJob, { failures, units }: SimulationSummary): boolean {
  const limits =
    "cells" in plan
      ? plan.cells.map(({ censorTime }) => censorTime)
      : ["censorTime" in plan ? plan.censorTime : Infinity, "deadline" in plan ? plan.deadline : Infinity];
  return Math.min(...limits) < Infinity && failures.value < (1 - THRESHOLDS.negligibleCensoring) * units.value;
}

function coversPoorly({ estimates }: SimulationSummary, confidence: number): boolean {
  if (estimates?.coverage.error === undefined) return false;
  const atBest = estimates.coverage.value + THRESHOLDS.standardErrors * estimates.coverage.error;
  return atBest < confidence - Math.min(THRESHOLDS.coverageShortfall, 1 - confidence);
}

function isFarWiderCalibrated(summary: SimulationSummary): boolean {
  const [wald, calibrated] = [statedFactor(summary, "wald"), statedFactor(summary, "calibrated")];
  if (!wald || calibrated?.error === undefined) return false;
  const atLeast = Math.log(calibrated.value) - (THRESHOLDS.standardErrors * calibrated.error) / calibrated.value;
  return atLeast > THRESHOLDS.overclaimedWidth * Math.log(wald.value);
}
