import { unlessRefused } from "../../errors";
import { fitLife } from "../../fitting/fit";
import type { Observation } from "../../fitting/observation";
import type { TestPlan } from "../job";
import { kindOf } from "../kinds";
import type { Analysis, TrueLife } from "../model";
import { exp } from "../portable-math";
import type { Sample } from "../sampling/sample";
import { Estimate, type Fitter } from "./estimate";

/** A sample as the rows of life data that a lab would record. */
export function observationsOf(sample: Sample, plan: TestPlan, truth: TrueLife): Observation[] {
  const ageAt = ({ mu, sigma }: TrueLife, z: number): number => exp(mu + sigma * z);
  const rows: Observation[] = [];
  let row = 0;
  const cells = kindOf(plan).cells(plan, truth);
  for (const [cell, { x, offset, life }] of cells.entries()) {
    for (; row < sample.cellEnds[cell]; row++) {
      const start = ageAt(life, sample.z[row]);
      rows.push({ start, end: start, count: sample.failed[row], x, offset });
      rows.push({ start, end: Infinity, count: sample.survivors[row], x, offset });
    }
  }
  for (const interval of sample.intervals) {
    const { fromZ, toZ, count, cell } = interval;
    const { x, offset, life } = cell === undefined ? { ...interval, life: truth } : cells[cell];
    rows.push({ start: ageAt(life, fromZ), end: ageAt(life, toZ), count, x, offset });
  }
  return rows.filter(({ count }) => count > 0);
}

/** Fits any sampler's output with the fitter of core/fitting. The engine's other fitters are shortcuts for this one. */
export class GeneralFitter implements Fitter {
  readonly estimate: Estimate;
  private readonly trueSlopes: readonly number[];

  constructor(
    private readonly plan: TestPlan,
    private readonly life: TrueLife,
    private readonly analysis: Analysis,
  ) {
    this.trueSlopes = kindOf(plan).slopes(plan);
    this.estimate = new Estimate(this.trueSlopes.length);
  }

  fit(sample: Sample): boolean {
    const { estimate, trueSlopes, life } = this;
    const fit = unlessRefused(() => fitLife(observationsOf(sample, this.plan, life), this.analysis.fitOptions));
    if (!fit) return false;
    // The parameters are μ, the slopes and σ; the estimate is in units of the true σ.
    const last = trueSlopes.length + 1;
    const varianceOfSum = (...terms: number[]): number =>
      fit.variance(Array.from({ length: last + 1 }, (_, term) => Number(terms.includes(term)) / life.sigma));
    estimate.location = (fit.mu - life.mu) / life.sigma;
    estimate.spread = fit.sigma / life.sigma;
    estimate.locationVariance = varianceOfSum(0);
    estimate.spreadVariance = varianceOfSum(last);
    estimate.covariance = (varianceOfSum(0, last) - estimate.locationVariance - estimate.spreadVariance) / 2;
    trueSlopes.forEach((slope, stress) => {
      estimate.slopes[stress] = (slope - fit.slopes[stress]) / life.sigma;
      estimate.slopeVariances[stress] = varianceOfSum(stress + 1);
    });
    return true;
  }
}
