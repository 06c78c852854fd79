import { expInRange, logInRange } from "../portable-math";
import type { Sample } from "../sampling/sample";
import { Estimate, type Fitter } from "./estimate";

/** Halley's method triples the digits, so a relative step this small leaves an error under 1e-8. */
const LAST_STEP = 2e-3;
const MOST_STEPS = 200;

/**
 * The Weibull fit at one stress. The location has a closed form for any b = 1/spread, so only b is solved for:
 * the mean of z, weighted by e^(bz), must exceed the mean z of the failures by 1/b.
 */
export class WeibullFitter implements Fitter {
  readonly estimate = new Estimate();
  private readonly held: boolean;
  private readonly start: number;
  private readonly startsFromHazards: boolean;
  private powers = new Float64Array(0);

  constructor(heldSpread: number | undefined, lifeIsWeibull: boolean) {
    this.held = heldSpread !== undefined;
    this.start = 1 / (heldSpread ?? 1);
    this.startsFromHazards = lifeIsWeibull && this.start === 1;
  }

  fit({ z, hazard, failed, survivors, rows, failures }: Sample): boolean {
    if (failures === 0) return false;
    if (this.powers.length < rows) this.powers = new Float64Array(z.length);
    // Measured from the longest time, no power can overflow.
    let top = z[0];
    for (let row = 1; row < rows; row++) if (z[row] > top) top = z[row];
    let failureSum = 0;
    for (let row = 0; row < rows; row++) failureSum += failed[row] * (z[row] - top);
    if (!this.held && failureSum === 0) return false;
    const failureMean = failureSum / failures;

    let b = this.start;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const given = steps === 0 && this.startsFromHazards;
      const powers = given ? hazard : this.powers;
      if (!given) {
        for (let row = 0; row < rows; row++) {
          const exponent = b * (z[row] - top);
          powers[row] = expInRange(exponent > -700 ? exponent : -700);
        }
      }
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let row = 0; row < rows; row++) {
        const y = z[row] - top;
        let term = (failed[row] + survivors[row]) * powers[row];
        sum0 += term;
        sum1 += term *= y;
        sum2 += term *= y;
        sum3 += term * y;
      }
      const scaling = 1 / sum0;
      const mean = sum1 * scaling;
      const variance = sum2 * scaling - mean * mean;
      const skew = sum3 * scaling - mean * (3 * variance + mean * mean);
      const c = 1 / b;
      const score = mean - c - failureMean;
      const slope = variance + c * c;
      const halley = slope - (0.5 * score * (skew - 2 * c * c * c)) / slope;
      const step = this.held ? 0 : Math.max(-score / (halley > 0.25 * slope ? halley : slope), -0.5 * b);
      b += step;
      if (Math.abs(step) > LAST_STEP * b) continue;

      // The sums at the new b follow from their derivatives, with no further pass.
      const logSum = logInRange(sum0 / failures) - (given ? top : 0);
      const logMean = logSum + step * (mean + step * (0.5 * variance + (step * skew) / 6));
      const centre = b * (mean + step * (variance + 0.5 * step * skew)) - logMean;
      const spread = 1 / b;
      const heldVariance = (spread * spread) / failures;
      const spreadVariance = this.held ? 0 : heldVariance / (1 + b * b * (variance + step * skew));
      const { estimate } = this;
      estimate.location = top + logMean * spread;
      estimate.spread = spread;
      estimate.locationVariance = heldVariance + centre * centre * spreadVariance;
      estimate.spreadVariance = spreadVariance;
      estimate.covariance = -centre * spreadVariance;
      return true;
    }
    return false;
  }
}
