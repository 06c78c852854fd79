import type { Distribution } from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { normalQuantile } from "../numerics/normal";
import type { Sample } from "./sample";

/** The 5% and 95% points of a lognormal, with 0 < low ≤ high. Equal values fix the quantity. */
export interface PriorRange {
  readonly low: number;
  readonly high: number;
}

/** What is known before the test. The two parts are independent, and a missing one is flat on the log scale. */
export interface Prior {
  readonly shape?: PriorRange;
  /** Of the life by which the fraction q have failed. */
  readonly life?: PriorRange & { readonly q: number };
}

/** A normal distribution. A deviation of 0 fixes the quantity. */
export interface Belief {
  readonly mean: number;
  readonly deviation: number;
}

export function beliefInLog({ low, high }: PriorRange): Belief {
  const [logLow, logHigh] = [Math.log(low), Math.log(high)];
  return { mean: (logLow + logHigh) / 2, deviation: (logHigh - logLow) / (2 * normalQuantile(0.95)) };
}

/** About u = −log σ. `heldShape` overrides the prior's range. */
export function beliefInSteepness(
  { fixedShape, label, shapePower }: Distribution,
  { shape }: Prior,
  heldShape: number | undefined,
): Belief | undefined {
  if (fixedShape !== undefined && shape && (shape.low !== fixedShape || shape.high !== fixedShape)) {
    const remedy = 'leave out the range for the shape, or use "weibull"';
    throw new LifePlanError("prior", `the ${label} has shape ${fixedShape}`, remedy);
  }
  const range = heldShape === undefined ? shape : { low: heldShape, high: heldShape };
  const belief = range && beliefInLog(range);
  return belief && { mean: -shapePower * belief.mean, deviation: belief.deviation };
}

/** Why the posterior would have no finite area, given which parts have a prior; undefined if it is proper. */
export function whyImproper(sample: Sample, known: { shape: boolean; life: boolean }): string | undefined {
  const { exact, between, before, latestStart, earliestEnd } = sample;
  if (known.shape && known.life) return undefined;
  if (exact.units + between.units + before.units === 0) return "no specimen has failed";
  if (latestStart === -Infinity) return "every specimen had failed by its first inspection";
  if (known.shape) return undefined;
  const timed = exact.units + between.units;
  if (timed < (known.life ? 1 : 2)) {
    const some = timed === 0 ? "no failure" : "only one failure";
    return before.units === 0 ? `there is ${some}` : `${some} has an exact time or lies between two inspections`;
  }
  return latestStart <= earliestEnd ? "one failure time fits every row" : undefined;
}

export function requireProper(sample: Sample, known: { shape: boolean; life: boolean }, name: string): void {
  const cause = whyImproper(sample, known);
  if (cause === undefined) return;
  const needsLife = whyImproper(sample, { shape: true, life: false }) !== undefined;
  const missing = [known.shape ? [] : "the shape", known.life || !needsLife ? [] : "a B-life"].flat().join(" and ");
  throw new LifePlanError(
    name,
    `${cause}, which is too little for ${known.shape || known.life ? "this prior" : "bounds from the data alone"}`,
    `give a prior on ${missing} in BAYES_QUANTILE or BAYES_RELIABILITY, or assume a shape and use WEIBAYES`,
    "no fit",
  );
}
