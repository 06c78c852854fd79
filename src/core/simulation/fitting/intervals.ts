import type { Analysis } from "../model";
import type { Sample } from "../sampling/sample";
import type { Estimate, Fitter } from "./estimate";
import { CONVERGED, IntervalTerms, MOST_EVALUATIONS, ROUNDING } from "./interval-terms";

/**
 * The fit of readouts at one stress: failures in intervals that follow one another, and survivors at the last look.
 * In the residuals u = b·z − a the log-likelihood is concave, so Newton's method, halving any step that goes downhill,
 * climbs from the truth to the one maximum. A trial that does not settle goes to the general fitter.
 */
export class IntervalFitter implements Fitter {
  readonly estimate: Estimate;
  private readonly heldSpread: number | undefined;
  a = NaN;
  b = NaN;
  private readonly at: IntervalTerms;

  constructor(
    { family, heldSpread }: Analysis,
    private readonly general: Fitter,
  ) {
    this.estimate = general.estimate;
    this.at = new IntervalTerms(family);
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
      if (this.b > 0) at.evaluate(sample.intervals, sample.units - sample.failures, this);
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
