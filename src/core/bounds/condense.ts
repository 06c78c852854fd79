import { LifePlanError } from "../errors";
import { type Fit, type FitOptions, fitting } from "../fitting/fit";
import { countUnits, hasFailed, isExact, isInService, isInspected, type Observation } from "../fitting/observation";
import { eachInSteps, type Steps } from "../fitting/steps";
import { binned } from "../posterior/binning";

/** With fewer different ages than this, a pass over the rows takes a millisecond or so. */
const FEWEST_AGES = 3000;
/** As a share of the fitted σ. It stays narrow beside the several times smaller σ at a bound from few failures. */
const BIN_WIDTH = 1 / 32;

const isRunning = (row: Observation): boolean => isInService(row) && !hasFailed(row);

type Kind = (row: Observation) => boolean;

/** One row for each different interval of a kind; undefined if there are many. */
function tiesMerged(rows: readonly Observation[], isOfKind: Kind): Observation[] | undefined {
  const merged: { start: number; end: number; count: number }[] = [];
  const byStart = new Map<number, Map<number, (typeof merged)[number]>>();
  for (let row = 0; row < rows.length; row++) {
    if (!isOfKind(rows[row])) continue;
    const { start, end, count } = rows[row];
    let byEnd = byStart.get(start);
    if (!byEnd) byStart.set(start, (byEnd = new Map()));
    const same = byEnd.get(end);
    if (same) same.count += count;
    else if (merged.push({ start, end, count }) >= FEWEST_AGES) return undefined;
    else byEnd.set(end, merged[merged.length - 1]);
  }
  return merged;
}

/** Of the running rows, or of the exact failures. */
function* inBins(rows: readonly Observation[], isOfKind: Kind, sigma: number): Steps<Observation[]> {
  const length = rows.reduce((total, row) => total + Number(isOfKind(row)), 0);
  const logs = { y: new Float64Array(length), count: new Float64Array(length), units: 0 };
  let at = 0;
  yield* eachInSteps(rows, (row) => {
    if (!isOfKind(row)) return;
    logs.y[at] = Math.log(row.start);
    logs.units += logs.count[at++] = row.count;
  });
  const { y, count } = binned(logs, BIN_WIDTH * sigma);
  return Array.from(y, Math.exp).map((age, row) => ({
    start: age,
    end: isOfKind === isExact ? age : Infinity,
    count: count[row],
  }));
}

/**
 * Field data may have a million units of different ages, and each likelihood bound passes over them a dozen times. This
 * gives far fewer rows with the same likelihood, to about nine digits, near a fit with this σ. The running units keep
 * their ages if they have few, and so do the failures. It is for rows with no stresses.
 */
export function* condensing(rows: readonly Observation[], sigma: number): Steps<readonly Observation[]> {
  if (rows.length < FEWEST_AGES) return rows;
  const kinds: Observation[][] = [];
  for (const isOfKind of [isExact, isRunning, isInspected]) {
    const merged = tiesMerged(rows, isOfKind);
    yield;
    kinds.push(merged ?? (isOfKind === isInspected ? rows.filter(isOfKind) : yield* inBins(rows, isOfKind, sigma)));
    yield;
  }
  return ([] as Observation[]).concat(...kinds);
}

/** Fewer rows than this are fitted as they are, in passes of a few milliseconds. */
const FEWEST_TO_CONDENSE = 50_000;
/** The first bins suit a σ of this share of the span of the log times. A million Weibull lives span about 17 σ. */
const FIRST_SIGMA = 1 / 32;
const MOST_NARROWINGS = 3;

function logSpanOf(rows: readonly Observation[]): number {
  let [least, greatest] = [Infinity, 0];
  rows.forEach(({ start }) => {
    if (start > 0 && start < least) least = start;
    if (start > greatest) greatest = start;
  });
  return Math.log(greatest) - Math.log(least);
}

/**
 * The fit of the rows, and those rows condensed for it. Very many are condensed first, in bins that are narrowed until
 * they suit the fitted σ. Whether there is a maximum at all is left to the rows themselves. Rows with stresses stay whole.
 */
export function* fittingCondensed(
  rows: readonly Observation[],
  options: FitOptions,
): Steps<{ fit: Fit; fewer: readonly Observation[] }> {
  if (rows.some(({ x, offset }) => x?.length || offset)) return { fit: yield* fitting(rows, options), fewer: rows };
  let sigma = rows.length < FEWEST_TO_CONDENSE ? 0 : FIRST_SIGMA * logSpanOf(rows);
  try {
    for (let round = 0; round <= MOST_NARROWINGS && sigma > 0; round++) {
      const fewer = yield* condensing(rows, sigma);
      const fit = yield* fitting(fewer, options);
      // The counts of binned rows add up only to within rounding.
      if (fit.sigma >= sigma)
        return { fit: { ...fit, failures: countUnits(rows, hasFailed), units: countUnits(rows) }, fewer };
      sigma = fit.sigma / 2;
    }
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
  }
  const fit = yield* fitting(rows, options);
  return { fit, fewer: yield* condensing(rows, fit.sigma) };
}
