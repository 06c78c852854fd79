import type { Analysis } from "../model";
import { log } from "../portable-math";
import type { Sample } from "../sampling/sample";
import type { Estimate, Fitter } from "./estimate";
import { SET_TAILS, Tails } from "./tails";

/** The squared last step, in standard errors. The information is then good to about 1e-6. */
const CONVERGED = 1e-12;
const MOST_EVALUATIONS = 60;
/** A fall in the log-likelihood of less than this share is rounding. */
const ROUNDING = 1e-12;

/**
 * The fit of readouts at one stress: failures in intervals that follow one another, and survivors at the last look.
 * In the residuals u = b·z − a the log-likelihood is concave, so Newton's method, halving any step that goes downhill,
 * climbs from the truth to the one maximum. A trial that does not settle goes to the general fitter.
 */
export class IntervalFitter implements Fitter {
  readonly estimate: Estimate;
  private readonly setTails: (u: number, tails: Tails) => void;
  private readonly heldSpread: number | undefined;
  private readonly tails = [new Tails(), new Tails()];
  private a = NaN;
  private b = NaN;
  /** At (a, b): the log-likelihood, its slopes, and the observed information. */
  private readonly at = { value: NaN, a: NaN, b: NaN, aa: NaN, ab: NaN, bb: NaN };

  constructor(
    { family, heldSpread }: Analysis,
    private readonly general: Fitter,
  ) {
    this.estimate = general.estimate;
    this.setTails = SET_TAILS[family];
    this.heldSpread = heldSpread;
  }

  fit(sample: Sample): boolean {
    if (!hasMaximum(sample, this.heldSpread !== undefined)) return false;
    const { at } = this;
    const isFree = this.heldSpread === undefined;
    this.a = 0;
    this.b = 1 / (this.heldSpread ?? 1);
    let best = -Infinity;
    let stepA = 0;
    let stepB = 0;
    for (let evaluations = 0; evaluations < MOST_EVALUATIONS; evaluations++) {
      if (this.b > 0) this.evaluate(sample);
      if (!(this.b > 0 && at.value > best * (1 + ROUNDING))) {
        this.a -= stepA /= 2;
        this.b -= stepB /= 2;
        continue;
      }
      best = at.value;
      const determinant = at.aa * at.bb - at.ab * at.ab;
      const varianceA = isFree ? at.bb / determinant : 1 / at.aa;
      const varianceB = isFree ? at.aa / determinant : 0;
      const covariance = isFree ? -at.ab / determinant : 0;
      if (!(varianceA > 0 && varianceA < Infinity && varianceB >= 0)) break;
      this.a += stepA = varianceA * at.a + covariance * at.b;
      this.b += stepB = covariance * at.a + varianceB * at.b;
      if (stepA * at.a + stepB * at.b > CONVERGED) continue;

      const { estimate } = this;
      const spread = 1 / this.b;
      const location = this.a * spread;
      const square = spread * spread;
      estimate.location = location;
      estimate.spread = spread;
      estimate.locationVariance = square * (varianceA + location * (location * varianceB - 2 * covariance));
      estimate.covariance = square * spread * (location * varianceB - covariance);
      estimate.spreadVariance = square * square * varianceB;
      return true;
    }
    return this.general.fit(sample);
  }

  /** The survivors are one more interval, from the last look on. */
  private evaluate({ intervals, units, failures }: Sample): void {
    const { at, a, b } = this;
    at.value = at.a = at.b = at.aa = at.ab = at.bb = 0;
    let from = this.tails[0];
    let to = this.tails[1];
    from.below = from.density = from.slope = 0;
    from.above = 1;
    let fromZ = 0;
    for (let look = 0; look <= intervals.length; look++) {
      const isOpen = look === intervals.length;
      const count = isOpen ? units - failures : intervals[look].count;
      const toZ = isOpen ? 0 : intervals[look].toZ;
      if (isOpen) {
        to.above = to.density = to.slope = 0;
        to.below = 1;
      } else this.setTails(b * toZ - a, to);
      if (count > 0) {
        const chance = to.below < 0.5 ? to.below - from.below : from.above - to.above;
        const slopeA = (from.density - to.density) / chance;
        const slopeB = (to.density * toZ - from.density * fromZ) / chance;
        at.value += count * log(chance);
        at.a += count * slopeA;
        at.b += count * slopeB;
        at.aa += count * (slopeA * slopeA - (to.slope - from.slope) / chance);
        at.ab += count * (slopeA * slopeB + (to.slope * toZ - from.slope * fromZ) / chance);
        at.bb += count * (slopeB * slopeB - (to.slope * toZ * toZ - from.slope * fromZ * fromZ) / chance);
      }
      const spare = from;
      from = to;
      to = spare;
      fromZ = toZ;
    }
  }
}

/**
 * A scale needs a failure, and a unit that passed the first look. A shape also needs that no one age fits every unit,
 * which it would if they filled only two neighbouring intervals, and a failure between two looks.
 */
function hasMaximum({ intervals, units, failures }: Sample, spreadIsHeld: boolean): boolean {
  if (failures === 0 || intervals[0].count === units) return false;
  if (spreadIsHeld) return true;
  let first = 0;
  let last = intervals.length;
  while (intervals[first].count === 0) first++;
  if (failures === units)
    do last--;
    while (intervals[last].count === 0);
  return last - first >= 2 && failures > intervals[0].count;
}
