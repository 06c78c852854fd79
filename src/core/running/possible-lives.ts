import { WEIGHTS } from "../numerics/chebyshev";
import { sum } from "../numerics/sequences";
import { type Density, quantileOf } from "../posterior/density";
import type { Posterior } from "../posterior/posterior";
import { remembered } from "../remembered";

// What the true life may be, in a form that a simulation can draw from, and that can go to a worker.

/** Log life is μ − Σ slope·x + σZ. */
export interface PossibleLife {
  readonly mu: number;
  readonly sigma: number;
  readonly slopes: readonly number[];
}

/** A slice of the posterior, in which μ = origin + σ·(shift + a variable with the density). */
interface WeightedSlice {
  /** The quadrature weight of this slice and all before it. */
  readonly upTo: number;
  readonly sigma: number;
  readonly shift: number;
  /** A place in the list of densities, which the slices of a Weibull share. */
  readonly density: number | undefined;
}

export type PossibleLives =
  | {
      readonly origin: number;
      readonly slices: readonly WeightedSlice[];
      readonly densities: readonly Density[];
    }
  /** Equally likely. */
  | { readonly list: readonly PossibleLife[] };

/** No run has trials enough to draw a slice as light as this. */
const LEAST_WEIGHT = 1e-12;

/** Inversion needs only each panel's series, and the job is copied for every block of trials. */
const forInversion = (density: Density): Density => ({
  ...density,
  panels: density.panels.map((panel) => ({ ...panel, values: new Float64Array(0) })),
});

export function livesOfPosterior({ origin, central, steepness }: Posterior): PossibleLives {
  const all = steepness?.strips.flatMap(({ from, to, values, slices }) =>
    slices.map((slice, point) => ({ slice, weight: (to - from) * WEIGHTS[point] * values[point] })),
  ) ?? [{ slice: central, weight: 1 }];
  const kept = all.filter(({ weight }) => weight > LEAST_WEIGHT);
  const total = sum(kept.map(({ weight }) => weight));
  const densities = [...new Set(kept.flatMap(({ slice }) => slice.density ?? []))];
  let upTo = 0;
  return {
    origin,
    slices: kept.map(({ slice: { sigma, shift, density }, weight }) => ({
      upTo: (upTo += weight / total),
      sigma,
      shift,
      density: density && densities.indexOf(density),
    })),
    densities: densities.map(forInversion),
  };
}

const NO_SLOPES: readonly number[] = [];

/** The life for two uniform draws: the first picks a slice, and the second a place within it. */
export function lifeAt(lives: PossibleLives, first: number, second: number): PossibleLife {
  if ("list" in lives) return lives.list[Math.floor(first * lives.list.length)];
  const { origin, slices, densities } = lives;
  let [low, high] = [0, slices.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (slices[middle].upTo < first) low = middle + 1;
    else high = middle;
  }
  const { sigma, shift, density } = slices[low];
  const place = shift + (density === undefined ? 0 : quantileOf(densities[density], second));
  return { mu: origin + sigma * place, sigma, slopes: NO_SLOPES };
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** So many lives that cover the possibilities evenly, which random draws would not. */
export const spreadOfLives = (lives: PossibleLives, count: number): PossibleLife[] =>
  Array.from({ length: count }, (_, index) => lifeAt(lives, (index + 0.5) / count, (0.5 + index * GOLDEN_RATIO) % 1));

/** The middle of the possibilities, one parameter at a time. */
export const medianLife = remembered((lives: PossibleLives): PossibleLife => {
  const some = spreadOfLives(lives, 201);
  const median = (of: (life: PossibleLife) => number): number => some.map(of).sort((a, b) => a - b)[100];
  return {
    mu: median(({ mu }) => mu),
    sigma: median(({ sigma }) => sigma),
    slopes: some[0].slopes.map((_, stress) => median(({ slopes }) => slopes[stress])),
  };
});
