import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot, plusMultiple, type Vector } from "../numerics/vectors";
import type { Evaluation, Likelihood } from "./likelihood";
import type { Steps } from "./steps";

const MAX_STEPS = 500;
const MAX_HALVINGS = 60;

export const times = (matrix: readonly Vector[], vector: Vector): number[] => matrix.map((row) => dot(row, vector));

/** The first `count` axes of a space. */
export const axes = (count: number, dimensions: number): number[][] => Matrix.eye(count, dimensions).to2DArray();

/** Solves by Cholesky; undefined unless the matrix is positive definite. */
export function solvePositive(matrix: readonly Vector[], right: Matrix): Matrix | undefined {
  const symmetric = matrix.map((row, i) => row.map((each, j) => (j <= i ? each : matrix[j][i])));
  if (!symmetric.flat().every(Number.isFinite)) return undefined;
  const factor = new CholeskyDecomposition(symmetric);
  return factor.isPositiveDefinite() ? factor.solve(right) : undefined;
}

/**
 * The same for one vector, with `ridge` added to the diagonal. Written out since it is called for every step of every
 * bound, where making the library's matrices took several times as long as the likelihood of a small sample.
 */
function solveRidged(matrix: readonly Vector[], ridge: number, right: Vector): number[] | undefined {
  const size = right.length;
  const factor: number[] = [];
  const solution: number[] = [];
  for (let row = 0; row < size; row++) {
    let left = right[row];
    for (let column = 0; column <= row; column++) {
      let entry = matrix[row][column] + (column === row ? ridge : 0);
      for (let k = 0; k < column; k++) entry -= factor[packed(row, k)] * factor[packed(column, k)];
      if (column === row && !(entry > 0 && entry < Infinity)) return undefined;
      factor.push(column === row ? Math.sqrt(entry) : entry / factor[packed(column, column)]);
      if (column < row) left -= factor[packed(row, column)] * solution[column];
    }
    solution.push(left / factor[packed(row, row)]);
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) solution[row] -= factor[packed(k, row)] * solution[k];
    solution[row] /= factor[packed(row, row)];
  }
  return solution;
}

/** The place of an entry in a lower triangle that is listed row by row. */
const packed = (row: number, column: number): number => (row * (row + 1)) / 2 + column;

/** The step to the top of the local quadratic, within the span of `directions`. */
export function newtonStep({ point, gradient, information }: Evaluation, directions: readonly Vector[]): number[] {
  const still = point.map(() => 0);
  const slopes = times(directions, gradient);
  const bend = directions.map((direction) => times(directions, times(information, direction)));
  const longest = 10 * (1 + Math.hypot(...point));
  const leastRidge = Math.hypot(...slopes) / longest / 1000;
  if (leastRidge === 0) return still;
  // Where a tail is nearly straight the full step is absurd; a ridge then shortens it and turns it to the gradient.
  for (let ridge = 0; ridge < Infinity; ridge = ridge * 10 || leastRidge) {
    const lengths = solveRidged(bend, ridge, slopes);
    const step = lengths?.reduce((total, length, index) => plusMultiple(total, length, directions[index]), still);
    if (step && Math.hypot(...step) <= longest) return step;
  }
  return point.map(() => NaN);
}

/** What the local quadratic gives after a step. */
export function extrapolate({ point, value, gradient, information }: Evaluation, step: Vector): Evaluation {
  const bend = times(information, step);
  return {
    point: plusMultiple(point, 1, step),
    value: value + dot(gradient, step) - dot(step, bend) / 2,
    gradient: plusMultiple(gradient, -1, bend),
    information,
  };
}

/**
 * The maximum within the span of `directions`, by Newton's method with step halving; undefined if it is not reached.
 * The last step, which gains less than `tolerance`, is extrapolated to save a pass over the data.
 */
export function* maximise(
  likelihood: Likelihood,
  start: Evaluation,
  directions: readonly Vector[],
  tolerance = 1e-11,
): Steps<Evaluation | undefined> {
  let current = start;
  for (let steps = 0; steps < MAX_STEPS && current.value > -Infinity; steps++) {
    const step = newtonStep(current, directions);
    const gain = dot(current.gradient, step);
    const rounding = 1e-14 * Math.abs(current.value);
    if (Number.isNaN(gain)) return undefined;
    if (gain < tolerance + rounding / 100) return extrapolate(current, step);
    let next = likelihood(plusMultiple(current.point, 1, step));
    for (let halvings = 1; !hasNotFallen(current, next, step, rounding); halvings++) {
      if (halvings > MAX_HALVINGS) return undefined;
      next = likelihood(plusMultiple(current.point, 2 ** -halvings, step));
    }
    current = next;
    yield;
  }
  return undefined;
}

/** A concave function that still rises along the step has not fallen, whatever rounding has done to its value. */
const hasNotFallen = (from: Evaluation, to: Evaluation, step: Vector, rounding: number): boolean =>
  to.value >= from.value - rounding || (to.value > -Infinity && dot(to.gradient, step) >= 0);
