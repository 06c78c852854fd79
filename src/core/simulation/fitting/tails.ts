import type { FamilyName } from "../../distributions/families";
import { normalCdf } from "../../numerics/normal";
import { exp, oneMinusExp } from "../portable-math";

/** A standardised family at one point, in the engine's own arithmetic. It is reused, so that a fit allocates nothing. */
export class Tails {
  below = NaN;
  above = NaN;
  density = NaN;
  /** The derivative of the density. */
  slope = NaN;
}

/** Past this, e^u would overflow, and the tail beyond it has long been 0. */
const FARTHEST = 700;

function smallestExtreme(u: number, tails: Tails): void {
  const hazard = exp(Math.min(u, FARTHEST));
  tails.below = oneMinusExp(hazard);
  tails.above = exp(-hazard);
  tails.density = hazard * tails.above;
  tails.slope = tails.density * (1 - hazard);
}

export const SET_TAILS: Readonly<Record<FamilyName, (u: number, tails: Tails) => void>> = {
  sev: smallestExtreme,
  normal(u, tails) {
    const smaller = normalCdf(-Math.abs(u));
    tails.below = u < 0 ? smaller : 1 - smaller;
    tails.above = u < 0 ? 1 - smaller : smaller;
    tails.density = exp(-0.5 * u * u) / Math.sqrt(2 * Math.PI);
    tails.slope = -u * tails.density;
  },
  logistic(u, tails) {
    const odds = exp(Math.min(u, FARTHEST));
    tails.above = 1 / (1 + odds);
    tails.below = odds * tails.above;
    tails.density = tails.below * tails.above;
    tails.slope = tails.density * (tails.above - tails.below);
  },
  lev(u, tails) {
    smallestExtreme(-u, tails);
    const { below } = tails;
    tails.below = tails.above;
    tails.above = below;
    tails.slope = -tails.slope;
  },
};
