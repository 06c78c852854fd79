// AssemblyScript. The censored data of four trials, one in each lane. Where a trial has no row to match another's, it
// gets a row of weight 0, which changes no sum.

import { MOST_CELLS, MOST_ROWS } from "../src/core/simulation/kernel/layout";
import { ROW } from "./lanes";

export const COLUMN = MOST_ROWS * ROW;

// The extra rows keep the columns from competing for the same lines of the processor's cache.
export const STRIDE = COLUMN + 36 * ROW;
export const Z = memory.data(STRIDE, 16);
/** e^z, for a Weibull life. */
export const HAZARDS = memory.data(STRIDE, 16);
export const FAILED = memory.data(STRIDE, 16);
/** The units of a row, failed or not. */
export const WEIGHTS = memory.data(STRIDE, 16);

// These are set at the last row of each load.
/** As multiples of the scale: the age at its stopping failure, and how long it may run. */
export const AGES = memory.data(STRIDE, 16);
export const TIME_LEFT = memory.data(STRIDE, 16);
/** The z at which it comes off if it has not stopped, and e^z. */
export const END_Z = memory.data(STRIDE, 16);
export const END_HAZARDS = memory.data(STRIDE, 16);

/** The z of a row of weight 0, which is below that of any other. */
export const EMPTY_Z = memory.data<f32>([-1e5]);

const CELL_ENDS = memory.data(MOST_CELLS * 4, 16);

export function cellStart(cell: i32): i32 {
  return cell > 0 ? cellEnd(cell - 1) : 0;
}

export function cellEnd(cell: i32): i32 {
  return load<i32>(CELL_ENDS + cell * 4);
}

export function endCell(cell: i32, end: i32): void {
  store<i32>(CELL_ENDS + cell * 4, end);
}
