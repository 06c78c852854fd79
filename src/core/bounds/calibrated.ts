import { DISTRIBUTIONS } from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { type Estimate, estimateOf, type Quantity } from "../fitting/estimates";
import { type Fit, type FitOptions, fitting, shapeToHold } from "../fitting/fit";
import { hasFailed, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { type ConfidenceLevel, tailChance } from "../numerics/confidence";
import { type Bounds, posteriorBound } from "../posterior/estimates";
import { type Posterior, posteriorOf } from "../posterior/posterior";
import { chooseMethod, type MethodChoice, noFit } from "./method";

// No one kind of bound holds its confidence on every kind of small sample, so the data choose among a few.
//
// With a known shape, a test stopped by time tells no more than one that had gone on to its next failure, at once. So
// the lower bound is that test's conditional bound. This gives Weibayes's 2r + 2 for the Weibull, Clopper and Pearson's
// bound for units inspected once, and the success run's bound for any distribution with no failure.

export interface CalibratedOptions extends FitOptions {
  /** Says that the survivors were stopped by time, even where their ages equal those of failures. */
  readonly stoppedByTime?: boolean;
}

export interface CalibratedAnalysis extends MethodChoice {
  /** Undefined where the likelihood has no maximum, as with no failure. */
  readonly fit: Fit | undefined;
  /** The maximum-likelihood estimate and its bounds, as far as the data give them. `only` spares the other end's integral. */
  bounds(quantity: Quantity, level: ConfidenceLevel, only?: keyof Bounds): Steps<Partial<Estimate>>;
}

/** The wider of two bounds at one end. One that does not exist is the wider. */
const wider = (pick: typeof Math.min, a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : pick(a, b);

/**
 * Bounds that hold their confidence, for a sample of one population with no stresses, and the name of their method.
 * Data that are too few are not refused: they get no bounds, or a lower bound alone, and the explanation says why.
 */
export function* calibratedBounds(rows: readonly Observation[], options: CalibratedOptions): Steps<CalibratedAnalysis> {
  const { dist, fixedShape, name = "data", stoppedByTime = false } = options;
  const distribution = DISTRIBUTIONS[dist];
  const heldShape = shapeToHold(distribution, fixedShape);
  let choice = chooseMethod(rows, { distribution, shapeHeld: heldShape !== undefined, stoppedByTime });
  let fit: Fit | undefined;
  try {
    if (rows.some(hasFailed)) fit = yield* fitting(rows, options);
  } catch (error) {
    if (!(error instanceof LifePlanError)) throw error;
    if (choice.method === "likelihood") choice = noFit(error.problem, error.remedy);
    else if (choice.method !== "none") throw error;
  }

  const { method } = choice;
  const model = { dist, fixedShape, name };
  const hasPosterior = fit && method !== "none" && method !== "likelihood";
  const forUpper = hasPosterior ? yield* posteriorOf(rows, model) : undefined;
  const addsFailure = method === "weibayes" || method === "next failure";
  const forLower = addsFailure ? yield* posteriorOf(rows, { ...model, withNextFailure: true }) : forUpper;

  function* bounds(
    quantity: Quantity,
    { confidence, sides }: ConfidenceLevel,
    only?: keyof Bounds,
  ): Steps<Partial<Estimate>> {
    const level = { confidence, sides };
    // Only to refuse a bad confidence, whatever the data.
    tailChance(level);
    if (quantity.kind === "shape" && heldShape !== undefined) return { value: heldShape };
    const usesLikelihood = method === "safer" || method === "likelihood";
    const fitted = fit && estimateOf(fit, quantity, { ...level, bounds: usesLikelihood ? "likelihood" : "wald" });
    if (method === "likelihood") return { ...fitted };
    function* endOf(posterior: Posterior | undefined, end: keyof Bounds): Steps<number | undefined> {
      if (only && end !== only) return undefined;
      const bound = posterior && (yield* posteriorBound(posterior, quantity, level, end));
      return method === "safer" ? wider(end === "lower" ? Math.min : Math.max, bound, fitted?.[end]) : bound;
    }
    yield;
    const [lower, upper] = [yield* endOf(forLower, "lower"), yield* endOf(forUpper, "upper")];
    return { value: fitted?.value, error: fitted?.error, lower, upper };
  }
  return { ...choice, fit, bounds };
}
