import {
  type Distribution,
  type DistributionName,
  DISTRIBUTIONS,
  shapeOf,
  sigmaOf,
} from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { byAge } from "../fitting/by-age";
import type { Quantity } from "../fitting/estimates";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import { medianRanks, type RankKind } from "../fitting/plotting-positions";
import type { Steps } from "../fitting/steps";
import { requireExactTimes } from "./exact-times";

/** On probability paper x is the log time. "x on y" makes the errors in time least, and "y on x" those in rank. */
export const DIRECTIONS = ["x on y", "y on x"] as const;

type Direction = (typeof DIRECTIONS)[number];

const MOST_FAILURES = 1_000_000;
const POINTS_BETWEEN_PAUSES = 20_000;

export interface RegressionOptions {
  readonly dist: DistributionName;
  readonly direction: Direction;
  readonly ranks: RankKind;
  /** Holds the line's slope, so that only its position is fitted. */
  readonly fixedShape?: number;
}

export interface RankRegression {
  readonly distribution: Distribution;
  readonly mu: number;
  readonly sigma: number;
  readonly shape: number;
  readonly rSquared: number;
}

/** The least-squares line through the points of the probability plot, which has a point for every failed unit. */
export function* regressRanks(rows: readonly Observation[], options: RegressionOptions): Steps<RankRegression> {
  return (yield* regressEitherWay(rows, options))(options.direction);
}

/** Both directions rest on the same sums. */
export function* regressEitherWay(
  rows: readonly Observation[],
  options: Omit<RegressionOptions, "direction">,
): Steps<(direction: Direction) => RankRegression> {
  requireExactTimes(rows, "rank regression");
  if (countUnits(rows, hasFailed) > MOST_FAILURES) {
    throw new LifePlanError(
      "data",
      "it has more than 1,000,000 failures",
      "fit them by maximum likelihood, as FIT does",
    );
  }
  const distribution = DISTRIBUTIONS[options.dist];
  yield;
  const points = medianRanks(yield* byAge(rows), options.ranks);
  // Welford's running means and centred sums, which keep their digits when the times are close together.
  let [meanX, meanY, sxx, sxy, syy] = [0, 0, 0, 0, 0];
  for (let index = 0; index < points.length; index++) {
    if (index % POINTS_BETWEEN_PAUSES === 0) yield;
    const { time, fraction } = points.at(index);
    const dx = Math.log(time) - meanX;
    const dy = distribution.family.quantile(fraction) - meanY;
    const weight = index / (index + 1);
    meanX += dx / (index + 1);
    meanY += dy / (index + 1);
    sxx += weight * dx * dx;
    sxy += weight * dx * dy;
    syy += weight * dy * dy;
  }
  if (!(sxy > 0)) {
    const problem = "a line needs at least two different failure times";
    throw new LifePlanError("data", problem, "with fewer, assume a shape and use WEIBAYES");
  }
  const heldShape = distribution.fixedShape ?? options.fixedShape;
  return (direction) => {
    const fitted = direction === "x on y" ? sxy / syy : sxx / sxy;
    const sigma = heldShape === undefined ? fitted : sigmaOf(distribution, heldShape);
    return {
      distribution,
      mu: meanX - sigma * meanY,
      sigma,
      shape: heldShape ?? shapeOf(distribution, sigma),
      rSquared: Math.min(1, (sxy / sxx) * (sxy / syy)),
    };
  };
}

/** A quantity as read off the line. */
export function valueOn({ distribution: { family }, mu, sigma, shape }: RankRegression, quantity: Quantity): number {
  if (quantity.kind === "shape") return shape;
  if (quantity.kind === "reliability") return family.survival((Math.log(quantity.time) - mu) / sigma);
  return Math.exp(mu + (quantity.kind === "scale" ? 0 : sigma * family.quantile(quantity.q)));
}
