import type { Steps } from "../fitting/steps";
import { areaOf, errorOf, POINTS } from "../numerics/chebyshev";
import { normalQuantile } from "../numerics/normal";
import { findRoot } from "../numerics/solve";
import { MOST_HALVINGS, MOST_ROUGH, quantileOf, TOLERANCE } from "./density";
import type { Posterior } from "./posterior";
import { type Slice, sliceChanceBelow, sliceQuantile } from "./slice";
import type { Strip } from "./strips";

// Within a slice, a log life and a standardised time are straight lines in the location a. So the chance that one lies
// below a value is read from each slice's distribution function, and averaged over the slices. That chance can be a
// sharp step in σ. So solve for the value, halve the strips that fit poorly at that value, and solve again.

/** A quantity that is offset + slope·a in a slice with this σ. The slope's sign must not depend on σ. */
export interface Linear {
  offset(sigma: number): number;
  slope(sigma: number): number;
}

/** The search covers the central slice's width times e to this power: any life that a number can hold. */
const FURTHEST = 128;
/** A step needs a round for each halving, and more as the solution moves to other strips. */
const MOST_ROUNDS = 3 * MOST_HALVINGS;

const valueAt = ({ offset, slope }: Linear, sigma: number, a: number): number => offset(sigma) + slope(sigma) * a;

/** The root of a rising function, stepping out from 0; infinite if it lies beyond the furthest step. */
function rootOfRising(f: (x: number) => number): number {
  const side = f(0) > 0 ? -1 : 1;
  for (let [inside, outside] = [0, 2]; outside <= FURTHEST; [inside, outside] = [outside, 2 * outside]) {
    if (side * f(side * outside) >= 0) return findRoot(f, side * inside, side * outside, 1e-9);
  }
  return side * Infinity;
}

/** The p quantile of the quantity's posterior. */
export function* posteriorQuantile({ central, steepness }: Posterior, quantity: Linear, p: number): Steps<number> {
  const rises = quantity.slope(central.sigma) > 0;
  if (!steepness) return valueAt(quantity, central.sigma, sliceQuantile(central, rises ? p : 1 - p));
  if (!central.density) {
    // A fixed B-life leaves only σ, in which every quantity is monotone.
    const at = (u: number): number => valueAt(quantity, Math.exp(-u), central.shift);
    const { density } = steepness;
    return at(quantileOf(density, at(density.peak.at + 1) > at(density.peak.at) ? p : 1 - p));
  }

  // The smaller tail is integrated, so that the tolerance can shrink with it.
  const isLower = p <= 0.5;
  const tail = isLower ? p : 1 - p;
  const tolerance = Math.min(10 * TOLERANCE, 1e-4 * tail);
  function tailIn(slice: Slice, value: number): number {
    const below = sliceChanceBelow(slice, (value - quantity.offset(slice.sigma)) / quantity.slope(slice.sigma));
    return isLower === rises ? below : 1 - below;
  }
  const scratch = new Float64Array(POINTS);
  function integrand({ values, slices }: Strip, value: number): Float64Array {
    for (let point = 0; point < POINTS; point++) scratch[point] = values[point] * tailIn(slices[point], value);
    return scratch;
  }

  // The tails may be as heavy as Cauchy's. On these scales, sinh and probit, the equation is still nearly straight.
  const { at, width } = central.density.peak;
  const centre = valueAt(quantity, central.sigma, central.shift + at);
  const unit = Math.abs(quantity.slope(central.sigma)) * width;
  const wanted = normalQuantile(tail);
  let { strips } = steepness;
  function excess(x: number): number {
    const value = centre + unit * Math.sinh(x);
    let chance = 0;
    for (const strip of strips) chance += areaOf(strip, integrand(strip, value));
    return (isLower ? 1 : -1) * (normalQuantile(Math.max(0, Math.min(chance, 1))) - wanted);
  }

  for (let round = 0; ; round++) {
    const value = centre + unit * Math.sinh(rootOfRising(excess));
    // Halving cannot mend the error that the density itself has.
    const rough = strips.filter(
      (strip) => errorOf(strip, integrand(strip, value)) > tolerance + errorOf(strip, strip.values),
    );
    if (rough.length === 0 || rough.length > MOST_ROUGH || round === MOST_ROUNDS) return value;
    const finer = strips.filter((strip) => !rough.includes(strip));
    for (const strip of rough) finer.push(...(yield* strip.halves()));
    strips = finer;
  }
}
