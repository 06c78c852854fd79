import { countUnits, hasFailed, isExact, isInService, type Observation } from "../fitting/observation";
import { binned } from "../posterior/binning";

/** With fewer different ages than this, a pass over the rows takes a millisecond or so. */
const FEWEST_AGES = 3000;
/** As a share of the fitted σ. It stays narrow beside the several times smaller σ at a bound from few failures. */
const BIN_WIDTH = 1 / 32;

const isRunning = (row: Observation): boolean => isInService(row) && !hasFailed(row);

function hasManyAges(rows: readonly Observation[]): boolean {
  const ages = new Set<number>();
  return rows.some(({ start }) => ages.add(start).size >= FEWEST_AGES);
}

/** `rows` are all running, or all exact failures. */
function fewerRows(rows: readonly Observation[], sigma: number): readonly Observation[] {
  if (!hasManyAges(rows)) return rows;
  const logs = {
    y: rows.map(({ start }) => Math.log(start)),
    count: rows.map(({ count }) => count),
    units: countUnits(rows),
  };
  const { y, count } = binned(logs, BIN_WIDTH * sigma);
  return y
    .map(Math.exp)
    .map((age, row) => ({ start: age, end: hasFailed(rows[0]) ? age : Infinity, count: count[row] }));
}

/**
 * Field data may have 100,000 units of different ages, and each likelihood bound passes over them a dozen times. This
 * gives far fewer rows with the same likelihood, to about nine digits, near a fit with this σ. The running units stay
 * as they are if they have few ages, and so do the failures. It is for rows with no stresses.
 */
export function condensed(rows: readonly Observation[], sigma: number): readonly Observation[] {
  const kinds = [rows.filter(isExact), rows.filter(isRunning)];
  const fewer = kinds.map((kind) => fewerRows(kind, sigma));
  if (fewer.every((kind, at) => kind === kinds[at])) return rows;
  return [...fewer.flat(), ...rows.filter((row) => !isExact(row) && !isRunning(row))];
}
