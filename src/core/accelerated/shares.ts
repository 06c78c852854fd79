import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import type { Pausing } from "../task";
import { inOwnSpan } from "./estimability";
import type { InformedCell } from "./information";
import { gradientAtUse, marginalGains, type Target, tooFewFailures, varianceFactor } from "./variance";

/** No share falls below this while searching, so that the information stays invertible. */
export const SMALLEST_SHARE = 1e-13;
const NEGLIGIBLE_SHARE = 1e-8;
/** The search ends when the variance is provably within this fraction of the least. */
const GAP = 1e-9;
const PLAIN_STEPS = 300;
const MOST_STEPS = 20_000;

/** Shares that sum to 1, with those that are negligible made 0. */
export function withoutNegligible(shares: readonly number[]): number[] {
  const kept = shares.map((share) => (share < NEGLIGIBLE_SHARE ? 0 : share));
  const total = sum(kept);
  return Math.abs(total - 1) < 1e-15 ? kept : kept.map((share) => share / total);
}

/** max(least, λ·weight), with λ such that the shares sum to 1. */
function normalised(weights: readonly number[], least: number): number[] {
  let held = 0;
  let scale = 1 / sum(weights);
  for (;;) {
    const free = weights.filter((weight) => weight * scale > least);
    if (free.length === 0) return weights.map(() => 1 / weights.length);
    if (weights.length - free.length <= held) return weights.map((weight) => Math.max(least, weight * scale));
    held = weights.length - free.length;
    scale = (1 - held * least) / sum(free);
  }
}

interface Bounds {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/**
 * λ·weight, clamped to each cell's bounds, with λ such that the shares sum to 1. The sum rises with λ in straight pieces,
 * with a corner wherever a cell meets a bound, so bisection over the corners finds the piece.
 */
function clamped(given: readonly number[], { least, most }: Bounds): number[] {
  // A cell that tells nothing must still take what the others have no room for.
  const weights = given.map((weight) => Math.max(weight, 1e-150));
  const sharesAt = (scale: number): number[] =>
    weights.map((weight, cell) => Math.min(most[cell], Math.max(least[cell], weight * scale)));
  const corners = weights.flatMap((weight, cell) => [least[cell] / weight, Math.min(1, most[cell]) / weight]);
  corners.sort((a, b) => a - b);
  let [low, high] = [0, corners.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sum(sharesAt(corners[middle])) < 1) low = middle;
    else high = middle;
  }
  const [below, above] = [sum(sharesAt(corners[low])), sum(sharesAt(corners[high]))];
  const part = above > below ? Math.max(0, Math.min(1, (1 - below) / (above - below))) : 0;
  return sharesAt(corners[low] + part * (corners[high] - corners[low]));
}

/** The most that Σ share·gain can be within the bounds. The variance is within this factor of the least. */
function greatestGain(gains: readonly number[], { least, most }: Bounds): number {
  let left = 1 - sum(least);
  let total = 0;
  for (const cell of [...gains.keys()].sort((a, b) => gains[b] - gains[a])) {
    const added = Math.min(left, most[cell] - least[cell]);
    total += (least[cell] + added) * gains[cell];
    left -= added;
  }
  return total;
}

/**
 * The shares of given cells that minimise the variance at use, each at least `minShare` and at most its entry in
 * `most`, which comes first: Moon's problem, for any number of cells.
 * Each step multiplies a share by the square root of its cell's marginal gain.
 */
export async function bestShares(
  given: readonly InformedCell[],
  target: Target,
  minShare: number,
  task: Pausing,
  most: readonly number[] = given.map(() => Infinity),
): Promise<number[]> {
  const count = given.length;
  if (minShare * count > 1 + 1e-12) {
    throw new LifePlanError("minShare", `${count} cells cannot each have ${minShare}`, `use at most 1/${count}`);
  }
  const equal = given.map((cell) => ({ ...cell, units: 1 / count }));
  const cells = inOwnSpan(equal);
  if (!cells || varianceFactor(equal, target) === Infinity) throw tooFewFailures();
  const gradient = gradientAtUse(target, cells[0].x.length);
  const least = Math.max(minShare, SMALLEST_SHARE);
  const boundsFrom = (floor: number): Bounds => ({ least: most.map((limit) => Math.min(floor, limit)), most });
  const [allowed, searched] = [boundsFrom(minShare), boundsFrom(least)];
  const isLimited = most.some((limit) => limit < 1);
  const withinBounds = (weights: readonly number[]): number[] =>
    isLimited ? clamped(weights, searched) : normalised(weights, least);

  let shares = withinBounds(cells.map(({ units }) => units));
  let previous = shares;
  let run = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    shares.forEach((share, cell) => (cells[cell].units = share));
    const { gains } = marginalGains(cells, gradient, target.shapeHeld);
    if (!(greatestGain(gains, allowed) >= 1 + GAP)) break;
    const next = withinBounds(shares.map((share, cell) => share * Math.sqrt(gains[cell])));
    // Cells that are nearly alike take millions of plain steps to part. Momentum, dropped whenever it points
    // uphill, takes about the square root of that number.
    const downhill = sum(next.map((share, cell) => (share - previous[cell]) * (gains[cell] - 1))) > 0;
    run = step > PLAIN_STEPS && downhill ? run + 1 : 0;
    const momentum = run / (run + 3);
    const pushed = next.map((share, cell) => share * (share / previous[cell]) ** momentum);
    [previous, shares] = [next, run === 0 ? next : withinBounds(pushed)];
    if (step % 50 === 49) await task.pause();
  }
  return minShare > 0 ? shares : withoutNegligible(shares);
}
