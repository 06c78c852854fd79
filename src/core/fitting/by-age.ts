import { hasFailed, isInService, type Observation } from "./observation";
import type { Steps } from "./steps";

/** Exact and running rows in service, by rising age. At one age the failures come first. */
export interface ByAge {
  readonly ages: Float64Array;
  /** Positive for failures, and negative for units that had not failed. */
  readonly counts: Float64Array;
}

const columns = (length: number): ByAge => ({ ages: new Float64Array(length), counts: new Float64Array(length) });

/** Merges each pair of neighbouring runs of this length. Equal ages keep their order. */
function mergeRuns({ ages, counts }: ByAge, into: ByAge, run: number): void {
  for (let first = 0; first < ages.length; first += 2 * run) {
    const middle = Math.min(first + run, ages.length);
    const end = Math.min(middle + run, ages.length);
    for (let at = first, left = first, right = middle; at < end; at++) {
      const next = right === end || (left < middle && ages[left] <= ages[right]) ? left++ : right++;
      into.ages[at] = ages[next];
      into.counts[at] = counts[next];
    }
  }
}

/** A report asks for the plot, two regressions and the Kaplan–Meier estimate of the same rows. */
const sorted = new WeakMap<readonly Observation[], ByAge>();

/** A merge sort of its own, since the built-in sort cannot pause, and takes seconds over a million rows. */
export function* byAge(rows: readonly Observation[]): Steps<ByAge> {
  const known = sorted.get(rows);
  if (known) return known;
  const length = rows.reduce((total, row) => total + Number(isInService(row)), 0);
  let [from, to] = [columns(length), columns(length)];
  let at = 0;
  for (const failed of [true, false]) {
    yield;
    rows.forEach((row) => {
      if (hasFailed(row) !== failed || !isInService(row)) return;
      from.ages[at] = row.start;
      from.counts[at++] = failed ? row.count : -row.count;
    });
  }
  for (let run = 1; run < length; run *= 2) {
    yield;
    mergeRuns(from, to, run);
    [from, to] = [to, from];
  }
  sorted.set(rows, from);
  return from;
}
