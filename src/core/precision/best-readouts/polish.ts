import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot } from "../../numerics/vectors";
import { type Look, lookAt } from "../readouts";
import { type Criterion, type Schedule, scheduleOf, varianceSlopes } from "./criterion";

const MOST_STEPS = 60;
const MOST_HALVINGS = 20;
/** A step that promises less than this share of the variance is lost in rounding. */
const LEAST_GAIN = 1e-15;
/** Slopes are differenced over this share of the room that a look has. */
const NUDGE = 1e-6;
/** Multiples of its own diagonal that are added to the curvature, in turn, until it is positive definite. */
const RIDGES = [0, 1e-3, 1e-2, 0.1, 1, 10, 1e3];

/**
 * The nearest local minimum, by Newton's method on all the looks together. Moving one look at a time would take
 * thousands of rounds with 50 looks, because each is held in place by its neighbours.
 */
export function polish(criterion: Criterion, start: Schedule): Schedule {
  let current = start;
  for (let steps = 0; steps < MOST_STEPS && current.variance < Infinity; steps++) {
    const step = newtonStep(criterion, current);
    const next = step && stepDown(criterion, current, step);
    if (next === undefined) break;
    current = next;
  }
  return current;
}

/** The distance to the nearer neighbour, and at most one σ. */
const roomOf = (looks: readonly Look[], index: number): number =>
  Math.min(1, looks[index + 1].z - looks[index].z, index > 0 ? looks[index].z - looks[index - 1].z : 1);

/** Undefined where there is nothing left to gain. */
function newtonStep(criterion: Criterion, { looks, variance }: Schedule): number[] | undefined {
  const slopesAt = (at: readonly Look[]): number[] => varianceSlopes(criterion, at).map((slope) => slope / variance);
  const slopes = slopesAt(looks);
  const differences = slopes.map((_, index) => {
    const nudge = NUDGE * roomOf(looks, index);
    const nudged = [...looks];
    nudged[index] = lookAt(criterion.family, looks[index].z + nudge);
    return slopesAt(nudged).map((slope, other) => (slope - slopes[other]) / nudge);
  });
  if (!differences.every((row) => row.every(Number.isFinite))) return undefined;
  for (const ridge of RIDGES) {
    const curvature = differences.map((row, i) =>
      row.map((each, j) => (i === j ? each + ridge * Math.abs(each) : (each + differences[j][i]) / 2)),
    );
    const factor = new CholeskyDecomposition(curvature);
    if (!factor.isPositiveDefinite()) continue;
    const step = factor.solve(Matrix.columnVector(slopes)).neg().to1DArray();
    return -dot(slopes, step) > LEAST_GAIN ? step : undefined;
  }
  return undefined;
}

/** The step, or the first of its halves that lowers the variance. No look moves by more than one σ. */
function stepDown(criterion: Criterion, from: Schedule, step: readonly number[]): Schedule | undefined {
  let length = 1 / Math.max(1, ...step.map(Math.abs));
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
    const looks = from.looks.map((look, index) =>
      index < step.length ? lookAt(criterion.family, look.z + length * step[index]) : look,
    );
    const next = scheduleOf(criterion, looks);
    if (next.variance < from.variance) return next;
  }
  return undefined;
}
