import type { Sample } from "../sampling/sample";

/**
 * One trial's maximum-likelihood fit, on the scale of z: the truth has location 0 and spread 1. Variances come from the
 * observed information. It is reused from trial to trial.
 */
export class Estimate {
  /** At use. */
  location = NaN;
  spread = NaN;
  locationVariance = NaN;
  spreadVariance = NaN;
  covariance = NaN;
  /** The change in location for a unit of each stress. Empty unless the plan can separate the slopes. */
  readonly slopes: Float64Array;
  readonly slopeVariances: Float64Array;

  constructor(slopes = 0) {
    this.slopes = new Float64Array(slopes);
    this.slopeVariances = new Float64Array(slopes);
  }
}

/**
 * `GeneralFitter` takes any sample. The others are shortcuts, which allocate nothing, start from the truth and give the
 * same bits in every engine; tests hold them to the general one on the same samples.
 */
export interface Fitter {
  readonly estimate: Estimate;
  /** Fills `estimate`, or returns false where the likelihood has no finite maximum. */
  fit(sample: Sample): boolean;
}
