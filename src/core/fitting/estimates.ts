import { type ConfidenceLevel, criticalValue } from "../numerics/confidence";
import type { Fit } from "./fit";
import type { Observation } from "./observation";
import { likelihoodBound, type Profile, quantileProfile, reliabilityProfile, sigmaProfile } from "./profile";

export const BOUND_KINDS = ["likelihood", "wald"] as const;

export interface BoundsWanted extends ConfidenceLevel {
  /** Default "wald", which is also what a fit with stresses gets. */
  readonly bounds?: (typeof BOUND_KINDS)[number];
}

/** A bound that does not exist, or is beyond floating point, is undefined. So are all three for a held shape. */
export interface Estimate {
  readonly value: number;
  /** The standard error of the value itself, not of its log. */
  readonly error?: number;
  readonly lower?: number;
  readonly upper?: number;
}

/** What can be asked of a life distribution. */
export type Quantity =
  | { readonly kind: "quantile"; readonly q: number }
  | { readonly kind: "reliability"; readonly time: number }
  | { readonly kind: "scale" }
  | { readonly kind: "shape" };

/** The stresses of a row or a test cell. Left out, they are those of use. */
type Stressed = Pick<Observation, "x" | "offset">;

/** The weights on (μ, slopes…, σ) of the log quantile with standardised value z, at the stresses x or at use. */
const quantileWeights = (fit: Fit, z: number, x?: readonly number[]): number[] => [
  1,
  ...fit.slopes.map((_, stress) => -(x?.[stress] ?? 0)),
  z,
];

export const locationAt = (fit: Fit, { x, offset = 0 }: Stressed = {}): number =>
  fit.slopes.reduce((mu, slope, stress) => mu - slope * (x?.[stress] ?? 0), fit.mu - offset);

export function logQuantile(fit: Fit, z: number, at?: Stressed): { value: number; variance: number } {
  return { value: locationAt(fit, at) + fit.sigma * z, variance: fit.variance(quantileWeights(fit, z, at?.x)) };
}

/** A quantity on the scale where its Wald interval is symmetric. */
export function symmetricEstimate(value: number, variance: number, level: ConfidenceLevel): Required<Estimate> {
  const error = Math.sqrt(variance);
  const margin = criticalValue(level) * error;
  return { value, error, lower: value - margin, upper: value + margin };
}

function bounded(fit: Fit, value: number, variance: number, wanted: BoundsWanted, profile: Profile): Estimate {
  const wald = symmetricEstimate(value, variance, wanted);
  if (wanted.bounds !== "likelihood" || fit.slopes.length > 0) return wald;
  const critical = criticalValue(wanted);
  const [lower, upper] = [wald.lower, wald.upper].map((bound) =>
    likelihoodBound(fit, profile, { estimate: value, wald: bound, critical }),
  );
  return { ...wald, lower, upper };
}

/** A positive quantity, unless it is beyond floating point. */
export const held = (value: number): number | undefined => (value > 0 && value < Infinity ? value : undefined);

/** From the estimate of a log. */
export function exponentiated({ value, error = NaN, lower = NaN, upper = NaN }: Estimate): Estimate {
  const estimate = Math.exp(value);
  return { value: estimate, error: held(estimate * error), lower: held(Math.exp(lower)), upper: held(Math.exp(upper)) };
}

export function shapeEstimate(fit: Fit, wanted: BoundsWanted): Estimate {
  if (fit.shapeHeld) return { value: fit.shape };
  const variance = fit.variance([0, ...fit.slopes.map(() => 0), 1 / fit.sigma]);
  const log = bounded(fit, Math.log(fit.sigma), variance, wanted, sigmaProfile(fit));
  const { value, error, lower = NaN, upper = NaN } = log;
  return exponentiated(
    fit.distribution.shapePower === 1 ? log : { value: -value, error, lower: -upper, upper: -lower },
  );
}

function timeEstimate(fit: Fit, z: number, wanted: BoundsWanted, at?: Stressed): Estimate {
  const { value, variance } = logQuantile(fit, z, at);
  return exponentiated(bounded(fit, value, variance, wanted, quantileProfile(fit, z)));
}

export const scaleEstimate = (fit: Fit, wanted: BoundsWanted): Estimate => timeEstimate(fit, 0, wanted);

/** The time by which q have failed, at some stresses or at use. */
export const quantileEstimate = (fit: Fit, q: number, wanted: BoundsWanted, at?: Stressed): Estimate =>
  timeEstimate(fit, fit.distribution.family.quantile(q), wanted, at);

export function slopeEstimate(fit: Fit, stress: number, level: ConfidenceLevel): Required<Estimate> {
  const weights = [0, ...fit.slopes.map((_, index) => Number(index === stress)), 0];
  return symmetricEstimate(fit.slopes[stress], fit.variance(weights), level);
}

/** At use. It has no standard error, since its bounds are those of z. */
export function reliabilityEstimate(fit: Fit, time: number, wanted: BoundsWanted): Estimate {
  // Only to refuse a bad confidence, which time 0 would otherwise let through.
  criticalValue(wanted);
  if (time === 0) return { value: 1, lower: 1, upper: 1 };
  const z = (Math.log(time) - fit.mu) / fit.sigma;
  const variance = fit.variance(quantileWeights(fit, z).map((weight) => weight / fit.sigma));
  const { lower, upper } = bounded(fit, z, variance, wanted, reliabilityProfile(fit, Math.log(time)));
  const { survival } = fit.distribution.family;
  const at = (bound = NaN): number | undefined => (Number.isNaN(bound) ? undefined : survival(bound));
  return { value: survival(z), lower: at(upper), upper: at(lower) };
}

/** At use. */
export function estimateOf(fit: Fit, quantity: Quantity, wanted: BoundsWanted): Estimate {
  switch (quantity.kind) {
    case "quantile":
      return quantileEstimate(fit, quantity.q, wanted);
    case "reliability":
      return reliabilityEstimate(fit, quantity.time, wanted);
    case "scale":
      return scaleEstimate(fit, wanted);
    case "shape":
      return shapeEstimate(fit, wanted);
  }
}
