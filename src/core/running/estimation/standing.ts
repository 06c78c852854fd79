import { calibratedBounds } from "../../bounds/calibrated";
import { LifePlanError } from "../../errors";
import { type Estimate, quantileEstimate } from "../../fitting/estimates";
import { type Fit, fitting } from "../../fitting/fit";
import { isInService, type Observation } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { type Analysis, hasGoal } from "./test";

/** What some results show of the B-life, by themselves. */
export interface Standing {
  /** What to call the bounds, and sentences on why they were chosen or why there are none. */
  readonly label: string;
  readonly explanation: string;
  readonly fit: Fit | undefined;
  readonly twoSided: Partial<Estimate>;
  /** Empty without a required life. */
  readonly oneSided: Partial<Estimate>;
  /** √(upper/lower); Infinity where an end is missing. */
  readonly factor: number;
  /** Whether every part of the goal is met. False with no goal. */
  readonly isMet: boolean;
  /** Whether even the upper bound is below the required life. */
  readonly isRefuted: boolean;
}

type Bounding = Pick<Standing, "label" | "explanation" | "fit"> & { bounds(sides: 1 | 2): Steps<Partial<Estimate>> };

function* ofOneStress(rows: readonly Observation[], { dist, fixedShape, q, confidence }: Analysis): Steps<Bounding> {
  const found = yield* calibratedBounds(rows, { dist, fixedShape });
  return { ...found, bounds: (sides) => found.bounds({ kind: "quantile", q }, { confidence, sides }) };
}

function* ofSeveral(rows: readonly Observation[], { dist, fixedShape, q, confidence }: Analysis): Steps<Bounding> {
  let fit: Fit | undefined;
  let explanation = "The bounds are Wald bounds, as in every accelerated fit. With few failures they are too narrow.";
  try {
    fit = yield* fitting(rows, { dist, fixedShape });
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
    explanation = `There is no estimate at use yet, since ${error.problem}.`;
  }
  function* bounds(sides: 1 | 2): Steps<Partial<Estimate>> {
    yield;
    return fit ? quantileEstimate(fit, q, { confidence, sides }) : {};
  }
  return { label: fit ? "Wald bounds" : "no bounds", explanation, fit, bounds };
}

export const meetsGoal = ({ required, precision }: Analysis, lower: number, factor: number): boolean =>
  (required === undefined || lower > required) && (precision === undefined || factor <= precision);

export function* standingOf(rows: readonly Observation[], analysis: Analysis, isAccelerated: boolean): Steps<Standing> {
  const { bounds, label, explanation, fit } = yield* (isAccelerated ? ofSeveral : ofOneStress)(
    rows.filter(isInService),
    analysis,
  );
  const twoSided = yield* bounds(2);
  const oneSided = analysis.required === undefined ? {} : yield* bounds(1);
  const factor = Math.sqrt(twoSided.upper ?? Infinity) / Math.sqrt(twoSided.lower ?? 0);
  const isMet = hasGoal(analysis) && meetsGoal(analysis, oneSided.lower ?? 0, factor);
  const isRefuted = (oneSided.upper ?? Infinity) < (analysis.required ?? 0);
  return { label, explanation, fit, twoSided, oneSided, factor, isMet, isRefuted };
}
