// AssemblyScript. Newton's method from the truth, with a trial in each lane. It has no line search and no test of
// whether a maximum exists: a trial that does not settle soon, on a well-shaped top, is left to the host.

import { Family, Result, Setting } from "../src/core/simulation/kernel/layout";
import { setResult, setting, setVerdicts, wholeSetting } from "./batch";
import { add, all, choose, div, mul, ROW, sub } from "./lanes";
import { designTerm, designTimes, evaluate, GRADIENT, matrixRow, POINT, setTerm, term, VECTOR } from "./likelihood";
import { cellEnd, FAILED } from "./sample";
import { surveyWeibullCell } from "./weibull-cells";

/** The squared last step, in standard errors and in the residuals' own units. */
const CONVERGED = 1e-8;
const SHORT_MOVE = 1e-7;
const MOST_STEPS = 16;
/** Longer moves are cut to this length, and none may more than double the spread. */
const LONGEST_MOVE = 2;
/** A pivot that is a smaller share of its entry has lost too many digits. */
const LEAST_PIVOT = 2e-3;
const LEAST_SPREAD = 0.02;

const MOVE = memory.data(VECTOR, 16);

/** Factors the curvature in place as L·D·Lᵀ, with D inverted. Gives the trials whose pivots are sound. */
function factor(size: i32): v128 {
  let isSound = i32x4.splat(-1);
  for (let row = 0; row < size; row++) {
    const entries = matrixRow(row);
    for (let column = 1; column < row; column++) {
      for (let k = 0; k < column; k++)
        setTerm(entries, column, sub(term(entries, column), mul(term(entries, k), term(matrixRow(column), k))));
    }
    let pivot = term(entries, row);
    for (let column = 0; column < row; column++) {
      const multiple = mul(term(entries, column), term(matrixRow(column), column));
      pivot = sub(pivot, mul(multiple, term(entries, column)));
      setTerm(entries, column, multiple);
    }
    isSound = v128.and(isSound, f32x4.gt(pivot, mul(all(LEAST_PIVOT), term(entries, row))));
    setTerm(entries, row, div(all(1), pivot));
  }
  return isSound;
}

/** Multiplies MOVE by the inverse of the curvature. */
function solve(size: i32): void {
  for (let row = 1; row < size; row++) {
    let value = term(MOVE, row);
    for (let k = 0; k < row; k++) value = sub(value, mul(term(matrixRow(row), k), term(MOVE, k)));
    setTerm(MOVE, row, value);
  }
  for (let row = size - 1; row >= 0; row--) {
    let value = mul(term(MOVE, row), term(matrixRow(row), row));
    for (let k = row + 1; k < size; k++) value = sub(value, mul(term(matrixRow(k), row), term(MOVE, k)));
    setTerm(MOVE, row, value);
  }
}

function timesMove(vector: usize, size: i32): v128 {
  let total = all(0);
  for (let index = 0; index < size; index++) total = add(total, mul(term(vector, index), term(MOVE, index)));
  return total;
}

function moveWhere(mask: v128, distance: v128, coefficients: i32): void {
  const spread = div(term(POINT, coefficients), add(all(1), mul(distance, term(MOVE, coefficients))));
  for (let index = 0; index <= coefficients; index++) {
    const moved =
      index < coefficients ? add(term(POINT, index), mul(mul(spread, distance), term(MOVE, index))) : spread;
    setTerm(POINT, index, choose(mask, moved, term(POINT, index)));
  }
}

/** Reports one of the design's vectors times the coefficients, and its variance. */
function report(vector: i32, coefficients: i32, size: i32, value: Result, variance: Result): void {
  for (let index = 0; index <= coefficients; index++)
    setTerm(MOVE, index, index < coefficients ? designTerm(vector, index) : all(0));
  solve(size);
  const spread = term(POINT, coefficients);
  setResult(value, designTimes(vector, POINT, coefficients));
  setResult(variance, mul(mul(spread, spread), designTimes(vector, MOVE, coefficients)));
}

export function fitByNewton(): void {
  const cells = max(1, wholeSetting(Setting.cells));
  const coefficients = wholeSetting(Setting.coefficients);
  const held = setting(Setting.heldSpread) > 0;
  const size = held ? coefficients : coefficients + 1;
  let failures = all(0);
  if (wholeSetting(Setting.fittedFamily) === Family.sev) {
    for (let cell = 0; cell < cells; cell++) failures = add(failures, surveyWeibullCell(cell));
  } else {
    for (let at = 0, end = cellEnd(cells - 1); at < end; at += ROW) failures = add(failures, v128.load(at, FAILED));
  }
  setResult(Result.failures, failures);
  for (let index = 0; index < coefficients; index++) setTerm(POINT, index, all(0));
  setTerm(POINT, coefficients, all(held ? setting(Setting.heldSpread) : 1));

  // A trial that has settled stands still, so that each further pass gives it the same last move and curvature.
  let open = f32x4.gt(failures, all(0));
  let fitted = all(0);
  for (let steps = 0; steps < MOST_STEPS && v128.any_true(open); steps++) {
    evaluate(cells, coefficients);
    const isSound = factor(size);
    for (let index = 0; index <= coefficients; index++)
      setTerm(MOVE, index, index < size ? term(GRADIENT, index) : all(0));
    solve(size);
    const square = timesMove(MOVE, size);
    const isSettled = v128.and(f32x4.lt(timesMove(GRADIENT, size), all(CONVERGED)), f32x4.lt(square, all(SHORT_MOVE)));
    open = v128.and(open, f32x4.gt(term(POINT, coefficients), all(LEAST_SPREAD)));
    fitted = v128.or(fitted, v128.and(open, v128.and(isSettled, isSound)));
    open = v128.andnot(open, isSettled);
    const excess = f32x4.pmax(div(f32x4.sqrt(square), all(LONGEST_MOVE)), mul(all(-2), term(MOVE, coefficients)));
    moveWhere(open, div(all(1), f32x4.pmax(excess, all(1))), coefficients);
  }
  setVerdicts(fitted, f32x4.eq(failures, all(0)));
  moveWhere(fitted, all(1), coefficients);

  const spread = term(POINT, coefficients);
  const square = mul(spread, spread);
  report(cells, coefficients, size, Result.location, Result.locationVariance);
  setResult(Result.spread, spread);
  setResult(Result.covariance, f32x4.neg(mul(square, term(MOVE, coefficients))));
  setResult(Result.spreadVariance, held ? all(0) : mul(square, term(matrixRow(coefficients), coefficients)));
  for (let stress = 0; stress < wholeSetting(Setting.slopes); stress++) {
    report(cells + 1 + stress, coefficients, size, Result.slopes + 2 * stress, Result.slopes + 2 * stress + 1);
  }
}
