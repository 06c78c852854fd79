import { type LifeModel, lifeQuantile } from "../distributions/life-model";
import type { Prior, PriorRange } from "../posterior/prior";

/** The planning values, with how wrong each may be. A range holds multiples of the guess, at 5% and 95%. */
export interface Guess {
  /** At use. */
  readonly life: LifeModel;
  /** The coefficients of the stresses whose slopes the fit estimates. */
  readonly slopes: readonly number[];
  /** The quantile that `lifeRange` is about. */
  readonly q: number;
  readonly lifeRange: PriorRange;
  readonly shapeRange: PriorRange;
  readonly slopeRange: PriorRange;
}

export const CERTAIN: PriorRange = { low: 1, high: 1 };

const times = ({ low, high }: PriorRange, value: number): PriorRange => ({ low: low * value, high: high * value });

/** The planning range as a prior. It serves forecasts only: no verdict rests on it. */
export const priorOf = ({ life, q, lifeRange, shapeRange }: Guess): Required<Prior> => ({
  shape: times(life.distribution.fixedShape === undefined ? shapeRange : CERTAIN, life.shape),
  life: { q, ...times(lifeRange, lifeQuantile(life, q)) },
});
