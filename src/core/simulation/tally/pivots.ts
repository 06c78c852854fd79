import type { Spread } from "../job";
import { TRIALS_IN_BATCH } from "../kernel/layout";
import { type Bins, Histogram } from "./histogram";
import { spreadOf } from "./spread";

// A pivot is an error divided by its standard error, and has either sign. A histogram holds positive numbers, so a
// pivot t is kept as the rising function 1 + t/KNEE above 0, and 1/(1 − t/KNEE) below. That takes one division.

/** Bins are at most 0.004 + 0.001·|t| wide, and the usual pivots fill three or four octaves, which merge quickly. */
const KNEE = 4;
/** Stands for the pivot of a trial whose standard error is 0. */
const LARGEST_KEPT = 1e300;

const keptAs = (pivot: number): number => (pivot >= 0 ? 1 + pivot / KNEE : 1 / (1 - pivot / KNEE));
const pivotOf = (kept: number): number => KNEE * (kept >= 1 ? kept - 1 : 1 - 1 / Math.max(kept, 1 / LARGEST_KEPT));

const scratch = new Float64Array(TRIALS_IN_BATCH);

/** Counts (error − origin)/standard error, in memory that does not grow with the trials. */
export class PivotHistogram extends Histogram {
  addPivots(errors: Float64Array, standardErrors: Float64Array, count: number, origin: number): void {
    for (let index = 0; index < count; index++) {
      // `keptAs` without its branch, which the processor would guess wrongly for every other trial.
      const error = errors[index] - origin;
      const size = Math.abs(error);
      const base = 2 * KNEE * standardErrors[index];
      const kept = (base + (size + error)) / (base + (size - error));
      scratch[index] = kept < LARGEST_KEPT ? kept : kept > 0 ? LARGEST_KEPT : 1;
    }
    this.add(scratch, count);
  }
}

export function pivotSpread(bins: Bins): Spread {
  const spread = spreadOf(bins, pivotOf);
  return { quantile: spread.quantile, cdf: (pivot) => spread.cdf(keptAs(pivot)) };
}
