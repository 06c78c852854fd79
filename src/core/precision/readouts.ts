import type { Family } from "../distributions/families";
import { LifePlanError } from "../errors";
import { isAtOrBefore } from "../lab/clock";
import { type Information, NEGLIGIBLE_FRACTION } from "./information";

// When specimens are only looked at now and then, a failure is known to lie between two looks.

/**
 * The ages at which a unit is looked at, from readouts in rising order. The last is its censoring time: `censorTime`, or
 * the last readout if that is Infinity.
 */
export function lookAges(readouts: readonly number[], censorTime: number): number[] {
  const ages = censorTime === Infinity ? readouts : [...readouts.filter((age) => age < censorTime), censorTime];
  // Ages that differ only by rounding, such as 0.3 and 3 × 0.1, are one look.
  return ages.filter((age, index) => index === ages.length - 1 || !isAtOrBefore(ages[index + 1], age));
}

/** One look gives one fraction failed, which cannot fix both a scale and a shape. */
export function requireEnoughLooks(looks: number, shapeHeld: boolean, argument = "readouts"): void {
  if (looks > 1 || shapeHeld) return;
  const remedy = "add a look before the censoring time, or set shapeKnown to TRUE";
  throw new LifePlanError(argument, "one look cannot tell the shape", remedy);
}

/** A look at the standardised age z, with what the information needs of the family there. */
export interface Look {
  readonly z: number;
  readonly logSurvival: number;
  readonly survival: number;
  readonly hazard: number;
}

export function lookAt(family: Family, z: number): Look {
  const logSurvival = family.logSurvival(z);
  return { z, logSurvival, survival: Math.exp(logSurvival), hazard: family.hazard(z) };
}

/** Age 0. Its z stands for minus infinity, which is only ever multiplied by the hazard of 0. */
export const BEFORE_ANY_LOOK: Look = { z: 0, logSurvival: 0, survival: 1, hazard: 0 };

/** The chance that a unit which was running at one look has failed by a later one. */
export const chanceBetween = (earlier: Look, later: Look): number =>
  -Math.expm1(later.logSurvival - earlier.logSurvival);

/**
 * Adds up the information of intervals. Each is a yes-or-no trial for the units that enter it, and so informs about one
 * combination of the parameters, μ + uσ, with a weight w. Then f11 is the sum of the weights, f12/f11 is the weighted mean
 * of u, and the information left about σ is the weighted scatter of u. A running mean keeps that scatter exact when one
 * interval holds nearly all of the weight.
 */
export class IntervalSum {
  weight = 0;
  centre = 0;
  scatter = 0;

  addInterval(earlier: Look, later: Look): this {
    const chance = chanceBetween(earlier, later);
    const rise = later.hazard - earlier.hazard;
    if (!(chance > 0) || later.survival === 0 || rise === 0) return this;
    const before = earlier.hazard === 0 ? 0 : earlier.z * earlier.hazard;
    return this.add(later.survival * rise * (rise / chance), (later.z * later.hazard - before) / rise, 0);
  }

  addSum(other: IntervalSum): this {
    return this.add(other.weight, other.centre, other.scatter);
  }

  private add(weight: number, centre: number, scatter: number): this {
    if (weight === 0) return this;
    const share = weight / (this.weight + weight);
    const distance = centre - this.centre;
    this.scatter += scatter + this.weight * share * distance * distance;
    this.centre += share * distance;
    this.weight += weight;
    return this;
  }

  get information(): Required<Information> {
    const { weight, centre, scatter } = this;
    return { f11: weight, f12: weight * centre, f22: scatter + weight * centre * centre, aboutShape: scatter };
  }
}

export function sumOfLooks(looks: readonly Look[]): IntervalSum {
  const sum = new IntervalSum();
  for (let index = 0; index < looks.length; index++) {
    sum.addInterval(index > 0 ? looks[index - 1] : BEFORE_ANY_LOOK, looks[index]);
  }
  return sum;
}

/** The information from one unit that is looked at at these rising standardised ages, and comes off at the last. */
export function readoutInformation(family: Family, standardised: readonly number[]): Required<Information> {
  const anyFail = family.cdf(standardised[standardised.length - 1]) >= NEGLIGIBLE_FRACTION;
  return sumOfLooks(anyFail ? standardised.map((z) => lookAt(family, z)) : []).information;
}
