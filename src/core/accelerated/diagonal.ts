import { evenlySpaced, leastBy } from "../numerics/sequences";
import { findMinimum, findRoot } from "../numerics/solve";
import type { Information } from "../precision/information";
import { cellInformation, cellZeta, type InformedCell, type Watch } from "./information";
import { SMALLEST_SHARE, withoutNegligible } from "./shares";
import { gradientAtUse, marginalGains, type Target, varianceAtUse } from "./variance";

// The one-stress designs, on the standardised stress ξ: 0 at use and 1 at the highest level.

export const DESIGNS = ["compromise", "optimum", "4:2:1"] as const;
export type DesignName = (typeof DESIGNS)[number];

export interface DiagonalPlan {
  /** Rising, and ending at 1. */
  readonly levels: readonly number[];
  readonly shares: readonly number[];
  /** Of the log quantile at use, from one unit spread at those shares. */
  readonly unitVariance: number;
}

/** The share halfway between the low level and the top, and that of the low level where it is not free. */
const SHARES: Readonly<Record<DesignName, { middle: number; low?: number }>> = {
  optimum: { middle: 0 },
  compromise: { middle: 0.2 },
  "4:2:1": { middle: 2 / 7, low: 4 / 7 },
};

const SCAN_POINTS = 50;
/** The variance is flat in the share at its least, so the scan needs few digits of it. */
const SCAN_TOLERANCE = 1e-6;
/** A low cell with fewer failures than this for each one at the top is wasted, so the scan starts above it. */
const FEWEST_FAILURES = 1e-7;

interface Candidate {
  readonly cells: readonly InformedCell[];
  readonly variance: number;
}

/** The log of the acceleration is `base` at ξ = 0, where known stresses already act, and `base` + `rise` at the top. */
export interface Diagonal extends Watch {
  readonly base: number;
  readonly rise: number;
}

export function bestOnDiagonal(design: DesignName, diagonal: Diagonal, target: Target): DiagonalPlan {
  const { base, rise, censorTime } = diagonal;
  const { life } = target;
  const zetaAt = (level: number): number => cellZeta(life, censorTime, base + level * rise);
  const atTop = cellInformation(life, diagonal, base + rise);
  const informationAt = (level: number): Information =>
    level === 1 || censorTime === Infinity ? atTop : cellInformation(life, diagonal, base + level * rise);
  const withLow = (low: number, shareTolerance = 1e-11): Candidate =>
    bestAtLevel(design, low, informationAt, target, shareTolerance);

  const wasted = life.family.quantile(life.family.cdf(zetaAt(1)) * FEWEST_FAILURES);
  const first = wasted > zetaAt(0) ? (wasted - zetaAt(0)) / (zetaAt(1) - zetaAt(0)) : 0;
  const grid = evenlySpaced(first, 1, SCAN_POINTS + 1);
  const scanned = grid.map((low, index) => (index === SCAN_POINTS ? Infinity : withLow(low, SCAN_TOLERANCE).variance));
  // The variance can have two minima in the low level, so each dip of the scan is refined.
  const dips = grid.flatMap((_, index) => {
    const below = Math.max(0, index - 1);
    const isDip = scanned[index] <= scanned[below] && scanned[index] < scanned[index + 1];
    return isDip
      ? [withLow(findMinimum((low) => withLow(low, 1e-8).variance, grid[below], grid[index + 1], 1e-7))]
      : [];
  });
  const atUse = withLow(0);
  const { cells } = leastBy([atUse, ...dips], (each) => each.variance * (each === atUse ? 1 - 1e-10 : 1));

  const shares = withoutNegligible(cells.map(({ units }) => units));
  const chosen = cells.map((cell, index) => ({ ...cell, units: shares[index] }));
  return { levels: cells.map(({ x }) => x[0]), shares, unitVariance: varianceAtUse(chosen, target) };
}

function bestAtLevel(
  design: DesignName,
  low: number,
  informationAt: (level: number) => Information,
  target: Target,
  shareTolerance: number,
): Candidate {
  const { middle, low: fixedShare } = SHARES[design];
  const levels = middle > 0 ? [low, (low + 1) / 2, 1] : [low, 1];
  const cells = levels.map((level) => ({ x: [level], units: middle, information: informationAt(level) }));
  const top = cells.length - 1;
  const gradient = gradientAtUse(target, 1);
  const withShare = (share: number): ReturnType<typeof marginalGains> => {
    cells[0].units = share;
    cells[top].units = 1 - middle - share;
    return marginalGains(cells, gradient, target.shapeHeld);
  };
  // The variance is convex in the share, and least where a unit gains as much at the low level as at the top.
  // In this form the difference is bounded and nearly straight, so the root takes few steps.
  const imbalance = (share: number): number => {
    const { gains } = withShare(share);
    const atLow = Math.sqrt(gains[0]);
    const atTop = Math.sqrt(gains[top]);
    return (atLow - atTop) / (atLow + atTop);
  };
  const freeShare = (least: number, most: number): number => {
    const atMost = imbalance(most);
    if (!(atMost < 0)) return most;
    const atLeast = imbalance(least);
    if (!(atLeast > 0)) return least;
    const inside = (share: number): number => (share === least ? atLeast : share === most ? atMost : imbalance(share));
    return findRoot(inside, least, most, shareTolerance);
  };
  const { variance } = withShare(fixedShare ?? freeShare(SMALLEST_SHARE, 1 - middle - SMALLEST_SHARE));
  return { cells, variance: variance < Infinity ? variance : Infinity };
}
