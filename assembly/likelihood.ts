// AssemblyScript. The derivatives of the log-likelihood of four trials, for any family and design. They are taken in
// the move (θ, β) that turns each residual u into (1 + β)u − row·θ, in which the likelihood is concave.

import { Family, MOST_COEFFICIENTS, Setting } from "../src/core/simulation/kernel/layout";
import { DESIGN, wholeSetting } from "./batch";
import { CellSum, cellSum, setCellSums } from "./cell-sums";
import { add, all, cappedExp, div, expLess, mul, negated, ONE, read, ROW, sub } from "./lanes";
import { normalHazard } from "./normal";
import { cellEnd, cellStart, FAILED, WEIGHTS, Z } from "./sample";
import { sumWeibullCell } from "./weibull-cells";

/** The bytes of a vector over the coefficients and then the spread. */
export const VECTOR = (MOST_COEFFICIENTS + 1) * ROW;
export const POINT = memory.data(VECTOR, 16);
export const GRADIENT = memory.data(VECTOR, 16);
const CURVATURE = memory.data((MOST_COEFFICIENTS + 1) * VECTOR, 16);

const FAR_TAIL = memory.data<f32>([60]);

export function term(vector: usize, index: i32): v128 {
  return v128.load(vector + index * ROW);
}

export function setTerm(vector: usize, index: i32, value: v128): void {
  v128.store(vector + index * ROW, value);
}

/** Of the negated curvature. Only its lower triangle is used. */
export function matrixRow(row: i32): usize {
  return CURVATURE + row * VECTOR;
}

export function designTerm(vector: i32, index: i32): v128 {
  return read(DESIGN + (vector * MOST_COEFFICIENTS + index) * 4);
}

export function designTimes(vector: i32, values: usize, coefficients: i32): v128 {
  let total = all(0);
  for (let index = 0; index < coefficients; index++)
    total = add(total, mul(designTerm(vector, index), term(values, index)));
  return total;
}

function addTo(vector: usize, index: i32, value: v128): void {
  setTerm(vector, index, add(term(vector, index), value));
}

/** Sums the terms of a cell's rows, in any family but the Weibull's. */
function sumRows(cell: i32, location: v128, scaling: v128): void {
  const family = wholeSetting(Setting.fittedFamily);
  let slopes = all(0);
  let curvatures = all(0);
  let mixed = all(0);
  let spreadSlope = all(0);
  let spreadCurvature = all(0);
  for (let at = cellStart(cell), end = cellEnd(cell); at < end; at += ROW) {
    const u = mul(sub(v128.load(at, Z), location), scaling);
    const failed = v128.load(at, FAILED);
    const weight = v128.load(at, WEIGHTS);
    const survivors = sub(weight, failed);
    // Of this row's log-likelihood in u.
    let slope: v128;
    let curvature: v128;
    if (family === Family.normal) {
      curvature = failed;
      slope = negated(mul(failed, u));
      if (v128.any_true(survivors)) {
        const hazard = normalHazard(u);
        curvature = add(curvature, mul(mul(survivors, hazard), sub(hazard, u)));
        slope = sub(slope, mul(survivors, hazard));
      }
    } else if (family === Family.logistic) {
      const odds = cappedExp(u);
      const survival = div(read(ONE), add(read(ONE), odds));
      const weighted = mul(add(weight, failed), mul(odds, survival));
      curvature = mul(weighted, survival);
      slope = sub(failed, weighted);
    } else {
      const v = cappedExp(negated(u));
      curvature = mul(failed, v);
      slope = sub(curvature, failed);
      if (v128.any_true(survivors)) {
        const near = f32x4.pmin(v, read(FAR_TAIL));
        const hazard = div(near, expLess(near, read(ONE)));
        curvature = add(curvature, mul(mul(survivors, hazard), add(sub(hazard, read(ONE)), near)));
        slope = sub(slope, mul(survivors, hazard));
      }
    }
    const moment = mul(curvature, u);
    slopes = add(slopes, slope);
    curvatures = add(curvatures, curvature);
    mixed = add(mixed, moment);
    spreadSlope = add(spreadSlope, add(failed, mul(slope, u)));
    spreadCurvature = add(spreadCurvature, add(failed, mul(moment, u)));
  }
  setCellSums(slopes, curvatures, mixed, spreadSlope, spreadCurvature);
}

function addCell(cell: i32, coefficients: i32): void {
  const location = designTimes(cell, POINT, coefficients);
  const scaling = div(all(1), term(POINT, coefficients));
  if (wholeSetting(Setting.fittedFamily) === Family.sev) sumWeibullCell(cell, location, scaling);
  else sumRows(cell, location, scaling);
  const slopes = cellSum(CellSum.slopes);
  const curvatures = cellSum(CellSum.curvatures);
  const mixed = cellSum(CellSum.mixed);
  for (let index = 0; index < coefficients; index++) {
    const x = designTerm(cell, index);
    addTo(GRADIENT, index, negated(mul(slopes, x)));
    for (let other = 0; other <= index; other++)
      addTo(matrixRow(index), other, mul(mul(curvatures, x), designTerm(cell, other)));
    addTo(matrixRow(coefficients), index, negated(mul(mixed, x)));
  }
  addTo(GRADIENT, coefficients, cellSum(CellSum.spreadSlope));
  addTo(matrixRow(coefficients), coefficients, cellSum(CellSum.spreadCurvature));
}

/** Sets the gradient and the curvature at POINT. */
export function evaluate(cells: i32, coefficients: i32): void {
  for (let row = 0; row <= coefficients; row++) {
    setTerm(GRADIENT, row, all(0));
    for (let column = 0; column <= row; column++) setTerm(matrixRow(row), column, all(0));
  }
  for (let cell = 0; cell < cells; cell++) addCell(cell, coefficients);
}
