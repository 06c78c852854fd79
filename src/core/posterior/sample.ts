import { logWidth } from "../fitting/design";
import { hasFailed, isExact, isInService, type Observation } from "../fitting/observation";

/** The rows of one kind, with equal rows merged. */
export interface Rows {
  /** The log time, less the sample's origin. For an interval, that of its Start. */
  readonly y: readonly number[];
  readonly count: readonly number[];
  readonly units: number;
}

/** Life data sorted by kind, so that each kind's terms are summed in a tight loop. */
export interface Sample {
  /** The log time from which every y is measured. */
  readonly origin: number;
  readonly exact: Rows;
  readonly running: Rows;
  /** Failed before the first inspection. */
  readonly before: Rows;
  /** Failed between two inspections, whose log times are `width` apart. */
  readonly between: Rows & { readonly width: readonly number[] };
  /** The greatest y of a Start and the least of an End; infinite where there is none. */
  readonly latestStart: number;
  readonly earliestEnd: number;
  /** The least and the greatest finite y; both 0 where there is none. */
  readonly extent: readonly [number, number];
}

/** Rows that repeat, such as a censoring time or an inspection, are few. Remembering a million others would be slow. */
const MOST_REMEMBERED = 5000;

class RowsBuilder implements Rows {
  readonly y: number[] = [];
  readonly count: number[] = [];
  readonly width: number[] = [];
  units = 0;
  private readonly places = new Map<number | string, number>();

  add(y: number, count: number, width?: number): void {
    this.units += count;
    const key = width === undefined ? y : `${y} ${width}`;
    const place = this.places.get(key);
    if (place !== undefined) this.count[place] += count;
    else {
      if (this.places.size < MOST_REMEMBERED) this.places.set(key, this.y.length);
      this.y.push(y);
      this.count.push(count);
      if (width !== undefined) this.width.push(width);
    }
  }
}

/** Log times are measured from `origin`, or else from the first failure's, so that they keep their digits. */
export function sampleOf(rows: readonly Observation[], origin = Math.log(rows.find(hasFailed)?.end ?? 1)): Sample {
  const [exact, running, before, between] = [1, 2, 3, 4].map(() => new RowsBuilder());
  let [latestStart, earliestEnd, least, greatest] = [-Infinity, Infinity, Infinity, -Infinity];
  for (const row of rows) {
    if (!isInService(row)) continue;
    const start = Math.log(row.start) - origin;
    const end = Math.log(row.end) - origin;
    if (isExact(row)) exact.add(start, row.count);
    else if (!hasFailed(row)) running.add(start, row.count);
    else if (row.start === 0) before.add(end, row.count);
    else between.add(start, row.count, logWidth(row));
    latestStart = Math.max(latestStart, start);
    earliestEnd = Math.min(earliestEnd, end);
    least = Math.min(least, row.start > 0 ? start : end);
    greatest = Math.max(greatest, hasFailed(row) ? end : start);
  }
  const extent = least <= greatest ? ([least, greatest] as const) : ([0, 0] as const);
  return { origin, exact, running, before, between, latestStart, earliestEnd, extent };
}

export const rowCount = ({ exact, running, before, between }: Sample): number =>
  exact.y.length + running.y.length + before.y.length + between.y.length;

/** The mean of y over the units, and the sum of squares about it. */
export function momentsOf({ y, count, units }: Rows): { mean: number; squares: number } {
  let [total, squares] = [0, 0];
  for (let row = 0; row < y.length; row++) total += count[row] * y[row];
  const mean = units > 0 ? total / units : 0;
  for (let row = 0; row < y.length; row++) squares += count[row] * (y[row] - mean) ** 2;
  return { mean, squares };
}
