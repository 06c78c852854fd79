import type { Pausing } from "../task";
import { countUnits, hasFailed, isExact, type Observation } from "./observation";
import type { PlotPoint } from "./plot-point";

// Turnbull's estimate puts all its mass on the innermost intervals: those from a Start to the next End with no other
// Start in between. F[j] is the mass of the first j of them.

/** Units whose chance is F[to] − F[from]. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly failed: boolean;
  count: number;
}

const MAX_ROUNDS = 2000;
const SETTLED = 1e-11;

/** The estimate at the End of each interval where it rises, leaving out F = 1. */
export async function turnbull(rows: readonly Observation[], { pause }: Pausing): Promise<PlotPoint[]> {
  const ends = innermostEnds(rows);
  await pause();
  const spans = spansOf(rows, ends);
  const units = countUnits(rows);
  let F = productLimit(spans, ends.length);
  // Self-consistency alone takes thousands of rounds; with the convex minorant (Wellner and Zhan) it takes tens.
  const isSolved = spans.every(({ from, to, failed }) => !failed || to === from + 1);
  for (let round = 0, settled = isSolved; round < MAX_ROUNDS && !settled; round++) {
    await pause();
    const before = F;
    F = selfConsistent(spans, convexMinorant(spans, F), units);
    settled = F.every((value, index) => Math.abs(value - before[index]) <= SETTLED * value);
  }
  return ends
    .slice(0, -1)
    .map((time, index) => ({ time, fraction: F[index + 1] }))
    .filter(({ fraction }, index) => (fraction - F[index]) * units > 1e-6 && fraction < 1);
}

/** How many of the rising values lie below a time, or at it too. */
function countBelow(values: ArrayLike<number>, time: number, orAt: boolean): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < time || (orAt && values[middle] === time)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function innermostEnds(rows: readonly Observation[]): number[] {
  const ends = Float64Array.from(rows, ({ end }) => end).sort();
  const isInnermost = new Uint8Array(ends.length);
  // An exact failure covers its own time; any other row starts just after its Start.
  for (const row of rows) isInnermost[countBelow(ends, row.start, !isExact(row))] = 1;
  return Array.from(ends.filter((_, index) => isInnermost[index]));
}

function spansOf(rows: readonly Observation[], ends: readonly number[]): Span[] {
  const spans = new Map<number, Span>();
  for (const row of rows) {
    const [from, to] = [countBelow(ends, row.start, !isExact(row)), countBelow(ends, row.end, true)];
    const key = from * (ends.length + 1) + to;
    const span = spans.get(key);
    if (span) span.count += row.count;
    else spans.set(key, { from, to, failed: hasFailed(row) && to < ends.length, count: row.count });
  }
  return [...spans.values()];
}

/** With each failure placed in its last interval. That is the estimate itself for one schedule of inspections. */
function productLimit(spans: readonly Span[], intervals: number): Float64Array {
  const failing = new Float64Array(intervals + 1);
  const atRisk = new Float64Array(intervals + 1);
  for (const { from, to, failed, count } of spans) {
    if (failed) failing[to] += count;
    atRisk[failed ? to : from] += count;
  }
  for (let j = intervals - 1; j > 0; j--) atRisk[j] += atRisk[j + 1];
  const F = new Float64Array(intervals + 1);
  for (let j = 1; j < intervals; j++) F[j] = F[j - 1] + ((1 - F[j - 1]) * failing[j]) / atRisk[j];
  F[intervals] = 1;
  return F;
}

/** Shares each row's units among its intervals in proportion to their masses. */
function selfConsistent(spans: readonly Span[], F: Float64Array, units: number): Float64Array {
  const changes = new Float64Array(F.length);
  for (const { from, to, count } of spans) {
    const weight = count / units / (F[to] - F[from]);
    changes[from] += weight;
    changes[to] -= weight;
  }
  const next = new Float64Array(F.length);
  for (let j = 1, factor = 0; j < F.length; j++) next[j] = next[j - 1] + (factor += changes[j - 1]) * (F[j] - F[j - 1]);
  return next.map((value) => value / next[F.length - 1]);
}

/** A Newton step on the diagonal of the curvature, made to rise by pooling neighbours, and halved until it gains. */
function convexMinorant(spans: readonly Span[], F: Float64Array): Float64Array {
  const slope = new Float64Array(F.length);
  const bend = new Float64Array(F.length);
  for (const { from, to, count } of spans) {
    const chance = F[to] - F[from];
    slope[to] += count / chance;
    slope[from] -= count / chance;
    bend[to] += count / chance ** 2;
    bend[from] += count / chance ** 2;
  }
  const pools: { first: number; weight: number; mean: number }[] = [];
  for (let j = 1; j < F.length - 1; j++) {
    let pool = { first: j, weight: bend[j], mean: F[j] + slope[j] / bend[j] };
    for (let last = pools.at(-1); last && last.mean >= pool.mean; last = pools.at(-1)) {
      const weight = last.weight + pool.weight;
      pool = { first: last.first, weight, mean: (last.mean * last.weight + pool.mean * pool.weight) / weight };
      pools.pop();
    }
    pools.push(pool);
  }
  let trial = F.slice();
  pools.forEach(({ first, mean }, index) =>
    trial.fill(Math.min(1, Math.max(0, mean)), first, pools[index + 1]?.first ?? F.length - 1),
  );
  for (let halvings = 0; halvings < 10; halvings++) {
    let gain = 0;
    for (const { from, to, count } of spans) gain += count * Math.log((trial[to] - trial[from]) / (F[to] - F[from]));
    if (gain >= 0) return trial;
    trial = trial.map((value, j) => (value + F[j]) / 2);
  }
  return F;
}
