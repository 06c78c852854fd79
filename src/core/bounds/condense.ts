import { countUnits, hasFailed, isInService, type Observation } from "../fitting/observation";
import { binned } from "../posterior/binning";

/** With fewer different ages than this, a pass over the running rows takes a millisecond or so. */
const FEWEST_AGES = 3000;
/** As a share of the fitted σ. It stays narrow beside the several times smaller σ at a bound from few failures. */
const BIN_WIDTH = 1 / 32;

/**
 * Field data may have a few failures among 100,000 running units of different ages, and each likelihood bound passes
 * over them a dozen times. This gives far fewer rows with the same likelihood, to about nine digits, near a fit with
 * this σ. The failures stay as they are, and so does a sample with few ages. It is for rows with no stresses.
 */
export function condensed(rows: readonly Observation[], sigma: number): readonly Observation[] {
  const isRunning = (row: Observation): boolean => isInService(row) && !hasFailed(row);
  const running = rows.filter(isRunning);
  if (new Set(running.map(({ start }) => start)).size < FEWEST_AGES) return rows;
  const logs = {
    y: running.map(({ start }) => Math.log(start)),
    count: running.map(({ count }) => count),
    units: countUnits(running),
  };
  const { y, count } = binned(logs, BIN_WIDTH * sigma);
  const fewer = y.map((logAge, row) => ({ start: Math.exp(logAge), end: Infinity, count: count[row] }));
  return [...rows.filter((row) => !isRunning(row)), ...fewer];
}
