// AssemblyScript. What one stress cell adds to the derivatives of the log-likelihood.

import { ROW } from "./lanes";

/** Sums over the cell's rows. A row has a residual u, and the slope and negated curvature of its log-likelihood in u. */
export enum CellSum {
  slopes,
  curvatures,
  /** Of curvature × u. */
  mixed,
  /** The failures, plus the sum of slope × u. */
  spreadSlope,
  /** The failures, plus the sum of curvature × u². */
  spreadCurvature,
}

const SUMS = memory.data(5 * ROW, 16);

export function cellSum(name: CellSum): v128 {
  return v128.load(SUMS + name * ROW);
}

export function setCellSums(
  slopes: v128,
  curvatures: v128,
  mixed: v128,
  spreadSlope: v128,
  spreadCurvature: v128,
): void {
  v128.store(SUMS + CellSum.slopes * ROW, slopes);
  v128.store(SUMS + CellSum.curvatures * ROW, curvatures);
  v128.store(SUMS + CellSum.mixed * ROW, mixed);
  v128.store(SUMS + CellSum.spreadSlope * ROW, spreadSlope);
  v128.store(SUMS + CellSum.spreadCurvature * ROW, spreadCurvature);
}
