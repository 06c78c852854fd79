import { logAcceleration } from "../accelerated/stress";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import { gammaCdf } from "../numerics/gamma";
import { firstWholeNumber } from "../numerics/solve";
import type { Guess } from "./guess";

// If the guess is right, the failures so far are as many as a Poisson count whose mean is the cumulative hazard that all
// the specimens have run up. That holds under any rule for starting and stopping them, so it needs no schedule.

/** The share of tests that stay within the band by chance. */
export const BAND = 0.95;

export interface FailureBand {
  readonly failures: number;
  readonly expected: number;
  readonly low: number;
  readonly high: number;
}

/** Past this, the band of a wildly wrong guess would tell nothing more. */
const MOST_EXPECTED = 1e6;

/** The failures up to an `age` on test, and the band that the guess gives them. */
export function failuresAgainst(rows: readonly Observation[], { life, slopes }: Guess, age = Infinity): FailureBand {
  let hazard = 0;
  for (const row of rows) {
    // A failure between two looks ran for about half of that interval.
    const time = Math.min(hasFailed(row) ? (row.start + row.end) / 2 : row.start, age);
    hazard -=
      row.count * life.family.logSurvival((Math.log(time) - life.mu + logAcceleration(slopes, row)) / life.sigma);
  }
  const expected = Math.min(hazard, MOST_EXPECTED);
  const quantile = (p: number): number =>
    firstWholeNumber((count) => 1 - gammaCdf(expected, count + 1) >= p, 0, 2 * MOST_EXPECTED) ?? MOST_EXPECTED;
  return {
    failures: countUnits(rows, (row) => hasFailed(row) && row.end <= age),
    expected,
    low: quantile((1 - BAND) / 2),
    high: quantile((1 + BAND) / 2),
  };
}

export const isOutsideBand = ({ failures, low, high }: FailureBand): boolean => failures < low || failures > high;
