import { shapeOf } from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { type Estimate, estimateOf, held, type Quantity } from "../fitting/estimates";
import type { Fit } from "../fitting/fit";
import type { Steps } from "../fitting/steps";
import { type ConfidenceLevel, tailChance } from "../numerics/confidence";
import { quantileOf } from "./density";
import type { Posterior } from "./posterior";
import { posteriorQuantile } from "./quantiles";

/** The densities are cut off at about 1e-10, so a tail below this would lose its third digit. */
const SMALLEST_TAIL = 1e-7;

export type Bounds = Pick<Estimate, "lower" | "upper">;

/** The p quantile of the quantity's posterior. A life beyond floating point is 0 or Infinity. */
function* quantileOfQuantity(posterior: Posterior, quantity: Quantity, p: number): Steps<number> {
  const { distribution, origin, central, steepness } = posterior;
  const { family, shapePower } = distribution;
  if (quantity.kind === "shape") {
    const sigma = steepness ? Math.exp(-quantileOf(steepness.density, shapePower === 1 ? 1 - p : p)) : central.sigma;
    return shapeOf(distribution, sigma);
  }
  if (quantity.kind === "reliability") {
    if (quantity.time === 0) return 1;
    const y = Math.log(quantity.time) - origin;
    return family.survival(
      yield* posteriorQuantile(posterior, { offset: (sigma) => y / sigma, slope: () => -1 }, 1 - p),
    );
  }
  const z = quantity.kind === "scale" ? 0 : family.quantile(quantity.q);
  const logLife = yield* posteriorQuantile(posterior, { offset: (sigma) => sigma * z, slope: (sigma) => sigma }, p);
  return Math.exp(origin + logLife);
}

/** One end of the posterior interval; undefined for a fixed shape, or beyond floating point. */
export function* posteriorBound(
  posterior: Posterior,
  quantity: Quantity,
  level: ConfidenceLevel,
  end: keyof Bounds,
): Steps<number | undefined> {
  const tail = tailChance(level);
  if (tail < SMALLEST_TAIL * (1 - 1e-6)) {
    throw new LifePlanError("confidence", "it is too near 1 for these bounds", "use at most 0.999999");
  }
  if (quantity.kind === "shape" && !posterior.steepness) return undefined;
  const bound = yield* quantileOfQuantity(posterior, quantity, end === "lower" ? tail : 1 - tail);
  return quantity.kind === "reliability" ? bound : held(bound);
}

export function* posteriorBounds(posterior: Posterior, quantity: Quantity, level: ConfidenceLevel): Steps<Bounds> {
  const lower = yield* posteriorBound(posterior, quantity, level, "lower");
  return { lower, upper: yield* posteriorBound(posterior, quantity, level, "upper") };
}

/** The median, with its bounds. A life has no posterior mean under the flat prior. */
export function* posteriorEstimate(posterior: Posterior, quantity: Quantity, level: ConfidenceLevel): Steps<Estimate> {
  const bounds = yield* posteriorBounds(posterior, quantity, level);
  return { value: yield* quantileOfQuantity(posterior, quantity, 0.5), ...bounds };
}

/** The fit's estimate and standard error, with the bounds of its posterior under the flat prior. */
export function* conditionalEstimate(
  fit: Fit,
  posterior: Posterior,
  quantity: Quantity,
  level: ConfidenceLevel,
): Steps<Estimate> {
  const { value, error } = estimateOf(fit, quantity, { confidence: level.confidence, sides: level.sides });
  return { value, error, ...(yield* posteriorBounds(posterior, quantity, level)) };
}
