import type { LifeModel } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import { inOwnSpan } from "./estimability";
import { type InformedCell, RegressionInformation } from "./information";

/** What an accelerated test is to estimate: the log q quantile of this life at use. */
export interface Target {
  readonly life: LifeModel;
  readonly q: number;
  readonly shapeHeld: boolean;
}

/** Past this variance of one unit, over σ², rounding error outweighs the information of the coolest cells. */
const HOPELESS = 1e24;

/** The target's derivatives in (μ at use, the slopes, σ). */
export const gradientAtUse = ({ life, q }: Target, stresses: number): number[] => [
  1,
  ...new Array<number>(stresses).fill(0),
  life.family.quantile(q),
];

/** The target's large-sample variance over σ²; infinite if the cells cannot estimate it. */
export function varianceFactor(cells: readonly InformedCell[], target: Target): number {
  const useful = inOwnSpan(cells.filter(({ units, information }) => units * information.f11 > 0));
  if (!useful) return Infinity;
  const factor = new RegressionInformation(useful, target.shapeHeld).variance(
    gradientAtUse(target, useful[0].x.length),
  );
  return factor * sum(cells.map(({ units }) => units)) < HOPELESS ? factor : Infinity;
}

export const tooFewFailures = (): LifePlanError =>
  new LifePlanError(
    "censorTime",
    "almost no failures are expected in the cells that the estimate at use needs",
    "test for longer or at higher stress, and check the scale and the slopes",
    "too few failures",
  );

/** The large-sample variance of the log quantile at use, from cells that span the use levels. */
export function varianceAtUse(cells: readonly InformedCell[], target: Target): number {
  const factor = varianceFactor(cells, target);
  if (factor === Infinity) throw tooFewFailures();
  return target.life.sigma ** 2 * factor;
}

/** The variance over σ², and for each cell the rate at which a unit more there lowers the log of the variance. */
export function marginalGains(
  cells: readonly InformedCell[],
  gradient: readonly number[],
  shapeHeld: boolean,
): { variance: number; gains: number[] } {
  const matrix = new RegressionInformation(cells, shapeHeld);
  const variance = matrix.variance(gradient);
  const direction = matrix.solve(gradient);
  const forSigma = shapeHeld ? 0 : direction[gradient.length - 1];
  const gains = cells.map(({ x, information: { f11, f12, f22 } }) => {
    let forMu = direction[0];
    for (let column = 0; column < x.length; column++) forMu += x[column] * direction[column + 1];
    return Math.max(0, f11 * forMu * forMu + 2 * f12 * forMu * forSigma + f22 * forSigma * forSigma) / variance;
  });
  return { variance, gains };
}
