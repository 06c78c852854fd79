import { sum } from "../../numerics/sequences";
import type { Spread } from "../job";
import { type Bins, lowerEdge } from "./histogram";

const runningCounts = new WeakMap<Uint32Array, Uint32Array>();

/** The count before each bin, and then the total. A summary reads each histogram in several ways. */
function countsBefore(counts: Uint32Array): Uint32Array {
  let before = runningCounts.get(counts);
  if (before) return before;
  runningCounts.set(counts, (before = new Uint32Array(counts.length + 1)));
  for (let index = 0, total = 0; index < counts.length; index++) before[index + 1] = total += counts[index];
  return before;
}

/** Takes the values to lie evenly within each bin. Quantiles are given through the rising function `shownAs`. */
export function spreadOf(
  { bins, counts, least, most, exact }: Bins,
  shownAs = (value: number): number => value,
): Spread {
  const upTo = countsBefore(counts);
  const inBins = upTo[counts.length];
  const total = inBins + sum(exact.map(([, count]) => count));
  const largest = Math.max(most, exact.at(-1)?.[0] ?? 0);
  const low = (index: number): number => Math.max(least, lowerEdge(bins[index]));
  const high = (index: number): number => Math.min(most, lowerEdge(bins[index] + 1));

  /** The last bin that passes a test which the first passes, and which later ones stop passing. */
  function lastBin(passes: (index: number) => boolean): number {
    let first = 0;
    for (let end = bins.length; end - first > 1;) {
      const middle = (first + end) >> 1;
      if (passes(middle)) first = middle;
      else end = middle;
    }
    return first;
  }

  function rankInBins(value: number): number {
    if (value >= most || !(value > least)) return value >= most ? inBins : 0;
    const index = lastBin((each) => low(each) <= value);
    const within = Math.min(1, (value - low(index)) / (high(index) - low(index)));
    return upTo[index] + within * (upTo[index + 1] - upTo[index]);
  }

  function valueAt(p: number): number {
    let rank = Math.max(0, p) * total;
    for (const [value, count] of exact) {
      const below = rankInBins(value);
      if (rank < below) break;
      if (rank < below + count) return value;
      rank -= count;
    }
    if (rank >= inBins) return largest;
    const index = lastBin((each) => upTo[each] <= rank);
    return low(index) + (high(index) - low(index)) * ((rank - upTo[index]) / (upTo[index + 1] - upTo[index]));
  }

  return {
    quantile(p) {
      // A quarter of the interval between the ranks two binomial standard errors either side.
      const reach = 2 * Math.sqrt((p * (1 - p)) / total);
      const [below, value, above] = [p - reach, p, p + reach].map((each) => shownAs(valueAt(each)));
      return { value, error: total < 2 ? undefined : (above - below) / 4 };
    },
    cdf: (value) => (rankInBins(value) + sum(exact.map(([each, count]) => (each <= value ? count : 0)))) / total,
  };
}
