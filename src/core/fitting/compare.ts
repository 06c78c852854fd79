import type { DistributionName } from "../distributions/distributions";
import { type ConfidenceLevel, tailChance } from "../numerics/confidence";
import { normalCdf } from "../numerics/normal";
import { sum } from "../numerics/sequences";
import { studentCritical, studentTail } from "../numerics/student";
import { type Estimate, exponentiated, locationAt, logQuantile, symmetricEstimate } from "./estimates";
import { requireScale } from "./existence";
import { type Fit, fitting, type FitOptions } from "./fit";
import type { Observation } from "./observation";
import type { Steps } from "./steps";

/** A sample, with the argument that its refusals name. */
export interface NamedSample {
  readonly name: string;
  readonly rows: readonly Observation[];
}

/** One fit with one shape. Its slope is the log of the first sample's scale over the second's. */
export function* fitTogether(first: NamedSample, second: NamedSample, model: Omit<FitOptions, "name">): Steps<Fit> {
  const rows = [first, second].flatMap((sample, index) => {
    requireScale(sample.rows, sample.name);
    const x = [index];
    return sample.rows.map(({ start, end, count }) => ({ start, end, count, x }));
  });
  return yield* fitting(rows, { ...model, name: `${first.name} and ${second.name}` });
}

/** A joint fit as one of its two samples sees it: with that sample's location, and no slope. For Wald bounds only. */
export const atSample = (together: Fit, index: number): Fit => ({
  ...together,
  mu: locationAt(together, { x: [index] }),
  slopes: [],
  variance: ([forMu, forSigma]) => together.variance([forMu, -index * forMu, forSigma]),
});

/** One joint fit, or a fit for each sample. */
export type PairOfFits = readonly [Fit] | readonly [Fit, Fit];

export function* fitPair(
  first: NamedSample,
  second: NamedSample,
  { sameShape, ...model }: { dist: DistributionName; sameShape: boolean; fixedShape?: number },
): Steps<PairOfFits> {
  if (sameShape) return [yield* fitTogether(first, second, model)];
  const alone = ({ rows, name }: NamedSample): Steps<Fit> => fitting(rows, { ...model, name });
  return [yield* alone(first), yield* alone(second)];
}

export interface Comparison {
  /** The second sample's quantile over the first's, with Wald bounds. */
  readonly ratio: Estimate;
  /** With one side, it is small when the second lives longer. */
  readonly pValue: number;
}

function logRatio([first, second]: PairOfFits, q: number): { value: number; variance: number } {
  if (!second) return { value: -first.slopes[0], variance: first.variance([0, 1, 0]) };
  const z = first.distribution.family.quantile(q);
  const [a, b] = [logQuantile(first, z), logQuantile(second, z)];
  return { value: b.value - a.value, variance: a.variance + b.variance };
}

export function compareQuantiles(fits: PairOfFits, q: number, level: ConfidenceLevel): Comparison {
  const { value, variance } = logRatio(fits, q);
  const score = value / Math.sqrt(variance);
  return {
    ratio: exponentiated(symmetricEstimate(value, variance, level)),
    pValue: level.sides === 1 ? normalCdf(-score) : 2 * normalCdf(-Math.abs(score)),
  };
}

/**
 * The same, two-sided, for bounds that must hold their confidence. Wald's are far too narrow when few failures have
 * given the shape. So, as in a t test, each fit's variance is scaled up for the locations that it fitted, and Student's t
 * replaces the normal, with Welch's degrees of freedom for two fits. That is exact for lognormal samples that are
 * complete and have one shape.
 */
export function compareCalibrated(fits: PairOfFits, q: number, confidence: number): Comparison {
  const level = { confidence, sides: 2 } as const;
  if (fits[0].shapeHeld) return compareQuantiles(fits, q, level);
  const { value, variance } = logRatio(fits, q);
  const z = fits[0].distribution.family.quantile(q);
  const parts = fits.map((fit) => {
    const freedom = fit.failures - 1 - fit.slopes.length;
    const own = fits.length === 1 ? variance : logQuantile(fit, z).variance;
    return { freedom, variance: (own * fit.failures) / freedom };
  });
  if (parts.some(({ freedom }) => freedom < 1)) return { ratio: { value: Math.exp(value) }, pValue: 1 };
  const total = sum(parts.map((part) => part.variance));
  const freedom = Math.max(1, 1 / sum(parts.map((part) => (part.variance / total) ** 2 / part.freedom)));
  const error = Math.sqrt(total);
  const margin = studentCritical(tailChance(level), freedom) * error;
  return {
    ratio: exponentiated({ value, error, lower: value - margin, upper: value + margin }),
    pValue: 2 * studentTail(Math.abs(value) / error, freedom),
  };
}

/** The p-value of the likelihood-ratio test that two samples have one shape, from their joint fit and their own. */
export function commonShapePValue(together: Fit, [first, second]: readonly [Fit, Fit]): number {
  const gain = first.logLikelihood + second.logLikelihood - together.logLikelihood;
  return 2 * normalCdf(-Math.sqrt(2 * Math.max(0, gain)));
}
