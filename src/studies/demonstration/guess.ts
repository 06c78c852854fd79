import { type LifeModel, lifeQuantile } from "../../core/distributions/life-model";
import { ignoreRefusal } from "../../core/errors";
import { paced } from "../../core/fitting/steps";
import { averagedChance } from "../../core/posterior/assurance";
import type { Pausing } from "../../core/task";
import type { Block, Section } from "../../report/report";
import type { GuessRange } from "../shared/guess-range";

/** The least of each across the range of the guess, where that has been worked out. */
export interface Worst {
  readonly confidence?: number;
  readonly passChance?: number;
}

/** What one part of the guess being wrong adds to a report. */
export type Findings = { readonly risks: readonly string[]; readonly blocks: readonly Block[]; readonly worst?: Worst };

export interface WrongGuess {
  readonly section: Section;
  readonly risks: readonly string[];
  readonly worst: Worst;
}

/** The chance of passing averaged over the guess, whose ranges are read as the 5% and 95% points of a prior. */
export function chanceOverGuess(
  chanceAt: (life: Pick<LifeModel, "family" | "mu" | "sigma">) => number,
  guess: LifeModel,
  q: number,
  { lifeLow, lifeHigh, shapeLow, shapeHigh }: GuessRange,
  task: Pausing,
): Promise<number | undefined> {
  const life = lifeQuantile(guess, q);
  const isFree = guess.distribution.fixedShape === undefined;
  const prior = {
    life: { q, low: life * lifeLow, high: life * lifeHigh },
    shape: isFree ? { low: guess.shape * shapeLow, high: guess.shape * shapeHigh } : undefined,
  };
  return paced(averagedChance(chanceAt, prior, guess.dist), task).catch(ignoreRefusal);
}
