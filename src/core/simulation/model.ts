import { DISTRIBUTIONS, sigmaOf } from "../distributions/distributions";
import type { FamilyName } from "../distributions/families";
import type { Life } from "../distributions/life-model";
import type { FitOptions } from "../fitting/fit";
import { normalCdf, normalQuantile } from "../numerics/normal";
import type { SimulationJob, StressCell } from "./job";
import { exp, log, log1p, oneMinusExp } from "./portable-math";

// The life model again, in arithmetic that gives the same bits in every engine. (The normal functions already do:
// stdlib brings its own exp and log.) The engine works on z, the log time standardised by the true life.

export interface TrueLife {
  readonly family: FamilyName;
  readonly mu: number;
  readonly sigma: number;
}

export function trueLife({ dist, shape, scale }: Life): TrueLife {
  const distribution = DISTRIBUTIONS[dist];
  return { family: distribution.family.name, mu: log(scale), sigma: sigmaOf(distribution, shape) };
}

export function lifeInCell(life: TrueLife, { x, offset = 0 }: StressCell, slopes: readonly number[]): TrueLife {
  return { ...life, mu: slopes.reduce((mu, slope, stress) => mu - slope * x[stress], life.mu - offset) };
}

export const QUANTILES: Readonly<Record<FamilyName, (fraction: number) => number>> = {
  sev: (fraction) => log(-log1p(-fraction)),
  normal: normalQuantile,
  logistic: (fraction) => log(fraction / (1 - fraction)),
  lev: (fraction) => -log(-log(fraction)),
};

const CDFS: Readonly<Record<FamilyName, (z: number) => number>> = {
  sev: (z) => oneMinusExp(exp(z)),
  normal: normalCdf,
  logistic: (z) => 1 / (1 + exp(-z)),
  lev: (z) => exp(-exp(-z)),
};

/** Far enough out to stand for infinity, and near enough that its powers stay finite. */
const FARTHEST_Z = 1e12;

const zOfTime = ({ mu, sigma }: TrueLife, time: number): number =>
  Math.max(-FARTHEST_Z, Math.min((log(time) - mu) / sigma, FARTHEST_Z));

/** An age at which unfailed units come off test. */
export interface Censoring {
  readonly time: number;
  readonly z: number;
}

export const censoringAt = (life: TrueLife, time: number): Censoring => ({ time, z: zOfTime(life, time) });

export const fractionBy = (life: TrueLife, time: number): number => CDFS[life.family](zOfTime(life, time));

export const timeOfFraction = ({ family, mu, sigma }: TrueLife, fraction: number): number =>
  fraction < 1 ? exp(mu + sigma * QUANTILES[family](fraction)) : Infinity;

/** What each trial fits, and how its estimate is judged. */
export interface Analysis {
  /** As the general fitter takes them. */
  readonly fitOptions: FitOptions;
  readonly family: FamilyName;
  readonly shapePower: 1 | -1;
  /** The σ that the fit holds, over the true σ; undefined where σ is estimated. */
  readonly heldSpread: number | undefined;
  /** The q quantile of the fitted family, and of the true one. */
  readonly fittedZ: number;
  readonly trueZ: number;
  readonly oneSided: number;
  readonly twoSided: number;
}

export function analysisOf({ life, fitAs, shapeKnown, q, confidence }: SimulationJob): Analysis {
  const truth = trueLife(life);
  const fitted = DISTRIBUTIONS[(fitAs ?? life).dist];
  const heldShape = fitted.fixedShape ?? (fitAs ? fitAs.shape : shapeKnown ? life.shape : undefined);
  return {
    fitOptions: { dist: (fitAs ?? life).dist, fixedShape: heldShape },
    family: fitted.family.name,
    shapePower: fitted.shapePower,
    heldSpread: heldShape === undefined ? undefined : sigmaOf(fitted, heldShape) / truth.sigma,
    fittedZ: QUANTILES[fitted.family.name](q),
    trueZ: QUANTILES[truth.family](q),
    oneSided: normalQuantile(confidence),
    twoSided: -normalQuantile((1 - confidence) / 2),
  };
}
