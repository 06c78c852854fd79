import { LifePlanError } from "../errors";
import { type Distribution, type DistributionName, DISTRIBUTIONS, shapeOf, sigmaOf } from "./distributions";
import type { Family } from "./families";

/** A life as the user gives it. Plain data, so that it can go to a worker or a file. */
export interface Life {
  readonly dist: DistributionName;
  readonly shape: number;
  readonly scale: number;
}

export interface LifeModel extends Life {
  readonly distribution: Distribution;
  readonly family: Family;
  readonly mu: number;
  readonly sigma: number;
}

/** Leave out the scale where it has no effect. */
export function lifeModel({ dist, shape, scale = 1 }: Omit<Life, "scale"> & { scale?: number }): LifeModel {
  const distribution = DISTRIBUTIONS[dist];
  if (distribution.fixedShape !== undefined && shape !== distribution.fixedShape) {
    const problem = `the ${distribution.label} has shape ${distribution.fixedShape}, not ${shape}`;
    throw new LifePlanError("shape", problem, `enter ${distribution.fixedShape}, or use "weibull"`);
  }
  const sigma = sigmaOf(distribution, shape);
  return { dist, shape, scale, distribution, family: distribution.family, mu: Math.log(scale), sigma };
}

export const plainLife = ({ dist, shape, scale }: Life): Life => ({ dist, shape, scale });

/** Whether an analysis holds the shape: because the user knows it, or because the distribution fixes it. */
export const holdsShape = (life: LifeModel, shapeKnown: boolean): boolean =>
  shapeKnown || life.distribution.fixedShape !== undefined;

/** The z of a time. Infinity, for "no censoring", stays infinite. */
export const standardise = (life: Pick<LifeModel, "mu" | "sigma">, time: number): number =>
  (Math.log(time) - life.mu) / life.sigma;

export const timeAt = (life: LifeModel, z: number): number => Math.exp(life.mu + life.sigma * z);

export const fractionFailed = (life: LifeModel, time: number): number => life.family.cdf(standardise(life, time));

export const reliabilityAt = (life: LifeModel, time: number): number => life.family.survival(standardise(life, time));

export const lifeQuantile = (life: LifeModel, q: number): number => timeAt(life, life.family.quantile(q));

export function hazardRate(life: LifeModel, time: number): number {
  if (time > 0) return life.family.hazard(standardise(life, time)) / life.sigma / time;
  // Near 0 the hazard goes as time^(slope/σ − 1), with the slope of the log hazard far in the lower tail.
  const power = life.family.hazardSlope(-Infinity) / life.sigma - 1;
  if (power < 0) throw new LifePlanError("time", "with this shape the hazard at 0 is infinite", "use a time above 0");
  return power === 0 ? 1 / life.scale : 0;
}

export function requireFiniteMean({ distribution, sigma, shape }: LifeModel): void {
  if (!distribution.heavyTailed || sigma < 1) return;
  const side = distribution.shapePower === 1 ? "below" : "above";
  const problem = `a ${distribution.label} life with shape ${shape} has no finite mean`;
  throw new LifePlanError("shape", problem, `use a shape ${side} 1, or ask for the median`);
}

export function meanLife(life: LifeModel): number {
  requireFiniteMean(life);
  return Math.exp(life.mu + life.distribution.logMeanFactor(life.sigma));
}

/** The scale at which `fraction` have failed by `time`. */
export function scaleThrough(life: Omit<Life, "scale">, time: number, fraction: number): number {
  const { family, sigma } = lifeModel(life);
  return Math.exp(Math.log(time) - sigma * family.quantile(fraction));
}

export interface TwoGuesses {
  readonly time1: number;
  readonly fraction1: number;
  readonly time2: number;
  readonly fraction2: number;
  readonly dist: DistributionName;
}

export function shapeThrough({ time1, fraction1, time2, fraction2, dist }: TwoGuesses): number {
  const distribution = DISTRIBUTIONS[dist];
  if (distribution.fixedShape !== undefined) {
    throw new LifePlanError(
      "dist",
      `the ${distribution.label} has a fixed shape`,
      "one guess is enough: use SCALE_FROM",
    );
  }
  const logTimes = Math.log(time2) - Math.log(time1);
  if (logTimes === 0) throw new LifePlanError("time2", "it equals time1", "guess at two different times");
  const sigma = logTimes / (distribution.family.quantile(fraction2) - distribution.family.quantile(fraction1));
  if (!(sigma > 0 && sigma < Infinity)) {
    throw new LifePlanError(
      "fraction2",
      "the fraction failed must rise with time",
      "give the later time the larger fraction",
    );
  }
  return shapeOf(distribution, sigma);
}
