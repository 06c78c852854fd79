import type { Family } from "../../distributions/families";
import { deltaVariance } from "../information";
import { BEFORE_ANY_LOOK, chanceBetween, type IntervalSum, type Look, sumOfLooks } from "../readouts";

/** What the looks are chosen for. */
export interface Criterion {
  readonly family: Family;
  /** The target's derivatives in μ and σ, or any multiple of them. */
  readonly gradient: readonly [number, number];
  readonly shapeHeld: boolean;
}

/** Rising looks, of which the last is at the censoring time and never moves. */
export interface Schedule {
  readonly looks: readonly Look[];
  readonly variance: number;
}

export function varianceOfSum({ gradient, shapeHeld }: Criterion, sum: IntervalSum): number {
  const variance = deltaVariance(sum.information, gradient, shapeHeld);
  return variance > 0 ? variance : Infinity;
}

/** Looks that are out of order have an infinite variance, which keeps every search in order. */
export function scheduleOf(criterion: Criterion, looks: readonly Look[]): Schedule {
  const inOrder = looks.every(({ z }, index) => index === 0 || z > looks[index - 1].z);
  return { looks, variance: inOrder ? varianceOfSum(criterion, sumOfLooks(looks)) : Infinity };
}

/**
 * The derivative of the variance in the z of each look but the last.
 *
 * In a large sample, the error of the estimate is the mean of each unit's influence. A unit that is seen to fail at z has
 * the influence s(z), and one found in an interval has the mean m of s over it. Moving a look passes units from one
 * interval to the next, which changes the variance by density × (m₁ − m₂) × (m₁ + m₂ − 2s).
 */
export function varianceSlopes({ family, gradient: [a, b], shapeHeld }: Criterion, looks: readonly Look[]): number[] {
  const { weight, centre, scatter } = sumOfLooks(looks);
  // The inverse of the information times the gradient, as a line in z.
  const tilt = shapeHeld ? 0 : (b - a * centre) / scatter;
  const line = (z: number): number => a / weight + tilt * (z - centre);
  const means = looks.map((look, index) => {
    const earlier = index > 0 ? looks[index - 1] : BEFORE_ANY_LOOK;
    const chance = chanceBetween(earlier, look);
    const atEnd = chance < 1 ? (1 - chance) * look.hazard * line(look.z) : 0;
    return (atEnd - earlier.hazard * line(earlier.z)) / chance;
  });
  return looks.slice(0, -1).map(({ z, survival, hazard }, index) => {
    const influence = family.densitySlope(z) * line(z) + tilt;
    return survival * hazard * (means[index] - means[index + 1]) * (means[index] + means[index + 1] - 2 * influence);
  });
}
