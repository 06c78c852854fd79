import type { Family } from "../distributions/families";
import { LifePlanError } from "../errors";
import { forEachNode } from "../numerics/quadrature";

/** Fisher information about (μ, σ), times σ². */
export interface Information {
  readonly f11: number;
  readonly f12: number;
  readonly f22: number;
  /** f22 − f12²/f11, what is left about σ once μ is estimated. Given where that subtraction could lose every digit. */
  readonly aboutShape?: number;
}

/** Panels end where a tail has fallen by these factors; the last is about 1e-20. */
const TAIL_FALLS = [2, 5, 10, 18, 30, 46].map((fall) => Math.exp(-fall));
export const NEGLIGIBLE_FRACTION = 1e-280;

/** The information from one unit censored at the standardised time `zeta`; Infinity for no censoring. */
export function unitInformation(family: Family, zeta: number): Information {
  if (family.cdf(zeta) < NEGLIGIBLE_FRACTION) return { f11: 0, f12: 0, f22: 0 };
  return family.name === "sev" ? extremeValueSeries(zeta) : integrateInformation(family, zeta);
}

/** The same, for the censoring time by which this fraction fail. */
export function informationAtFraction(family: Family, fractionFailing: number): Information {
  const information = unitInformation(family, family.quantile(fractionFailing));
  if (information.f11 > 0) return information;
  throw new LifePlanError("fractionFailing", "so few failures tell nothing", "use a larger fraction");
}

function integrateInformation(family: Family, zeta: number): Information {
  let [f11, f12, f22] = [0, 0, 0];
  forEachNode(panelEdges(family, zeta), (z, nodeWeight) => {
    const weight = nodeWeight * Math.exp(family.logDensity(z));
    const forMu = family.hazardSlope(z);
    const forSigma = 1 + z * forMu;
    f11 += weight * forMu * forMu;
    f12 += weight * forMu * forSigma;
    f22 += weight * forSigma * forSigma;
  });
  return { f11, f12, f22 };
}

/** Rising edges that follow both tails of the family, up to `zeta`. */
function panelEdges(family: Family, zeta: number): number[] {
  const middle = Math.min(zeta, family.quantile(0.5));
  const below = family.cdf(middle);
  const edges = [...TAIL_FALLS.map((fall) => family.quantile(below * fall)).reverse(), middle];
  for (const fall of TAIL_FALLS) {
    if (edges[edges.length - 1] >= zeta) break;
    edges.push(Math.min(zeta, family.upperQuantile(fall)));
  }
  return edges;
}

/**
 * For the Weibull the integrals are derivatives of the incomplete gamma function. Its series makes them Poisson
 * averages, with no cancellation, at a twentieth of the cost of quadrature.
 */
function extremeValueSeries(zeta: number): Information {
  const top = Math.min(zeta, Math.log(46));
  const mean = Math.exp(top);
  let poisson = Math.exp(-mean);
  let centre = 1 + top;
  let spread = 0;
  let [f11, f12, f22] = [0, 0, 0];
  for (let m = 1; m < mean || poisson > 1e-18 * f11; m++) {
    const inverse = 1 / m;
    poisson *= mean * inverse;
    centre -= inverse;
    spread += inverse * inverse;
    f11 += poisson;
    f12 += poisson * centre;
    f22 += poisson * (centre * centre + spread);
  }
  return { f11, f12, f22 };
}

/** The variance of a·μ̂ + b·σ̂, over σ². Infinite where there is no information. */
export function deltaVariance(
  { f11, f12, f22, aboutShape }: Information,
  [a, b]: readonly [number, number],
  shapeHeld = false,
): number {
  if (f11 === 0) return Infinity;
  if (shapeHeld) return (a * a) / f11;
  // The determinant would underflow under heavy censoring; this form does not.
  const centre = f12 / f11;
  return (a * a) / f11 + (b - a * centre) ** 2 / (aboutShape ?? f22 - centre * f12);
}
