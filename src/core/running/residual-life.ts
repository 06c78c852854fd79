import type { Family } from "../distributions/families";

/** Past this cumulative hazard, the chance of surviving is too small for a number. */
const LARGEST_HAZARD = 600;

/** One life distribution, in the terms in which a unit that has survived so far is run on. It is reused by every trial. */
export class ResidualLife {
  mu = NaN;
  sigma = NaN;

  constructor(private readonly family: Family) {}

  /** The cumulative hazard, −log S(age). What it gains before a running unit fails is a standard exponential. */
  hazardAt(age: number): number {
    return age > 0 ? -this.family.logSurvival((Math.log(age) - this.mu) / this.sigma) : 0;
  }

  /** The log of the age at which a unit of this `age`, with cumulative hazard `reached`, has `gained` so much more. */
  logAgeAfter(age: number, reached: number, gained: number): number {
    const { family, mu, sigma } = this;
    const hazard = reached + gained;
    if (family.name === "sev" && hazard < LARGEST_HAZARD) return mu + sigma * Math.log(hazard);
    if (hazard < Math.LN2) return mu + sigma * family.quantile(-Math.expm1(-hazard));
    if (hazard < LARGEST_HAZARD) return mu + sigma * family.upperQuantile(Math.exp(-hazard));
    // So far out, the hazard rate hardly changes in the short time that the unit has left.
    return Math.log(age) + (sigma * gained) / family.hazard((Math.log(age) - mu) / sigma);
  }
}
