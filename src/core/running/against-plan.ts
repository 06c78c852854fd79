import { logAcceleration } from "../accelerated/stress";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import { wholeNumbers } from "../numerics/sequences";
import { firstWholeNumber } from "../numerics/solve";
import { chancesOfAtMost, momentsOfCount, type Risk } from "./failure-count";
import type { Guess } from "./guess";

// Under the guess, each specimen has a chance of failing by the age to which the test has let it run. A survivor shows
// that age. A failure hides it, and so takes the mean chance of the specimens in its cell that outlasted it, as in the
// Kaplan-Meier estimate of the times of coming off. The band is that of a count with those chances.

/** The share of tests that stay within the band by chance. */
export const BAND = 0.95;

export interface FailureBand {
  readonly failures: number;
  readonly expected: number;
  readonly low: number;
  readonly high: number;
}

const ageOf = (row: Observation): number => (hasFailed(row) ? row.end : row.start);

function risksOf(rows: readonly Observation[], { life, slopes }: Guess, age: number): Risk[] {
  const oldestFirst = [...rows].sort((a, b) => ageOf(b) - ageOf(a) || Number(hasFailed(a)) - Number(hasFailed(b)));
  const cells = new Map<number, { units: number; expected: number }>();
  const countWithChance = new Map<number, number>();
  for (const row of oldestFirst) {
    const shift = logAcceleration(slopes, row);
    const { units, expected } = cells.get(shift) ?? { units: 0, expected: 0 };
    const z = (Math.log(Math.min(ageOf(row), age)) - life.mu + shift) / life.sigma;
    const isHidden = hasFailed(row) && row.end < age && units > 0;
    const p = isHidden ? Math.min(1, expected / units) : -Math.expm1(life.family.logSurvival(z));
    cells.set(shift, { units: units + row.count, expected: expected + row.count * p });
    countWithChance.set(p, (countWithChance.get(p) ?? 0) + row.count);
  }
  return [...countWithChance].flatMap(([p, count]) => (p > 0 ? [{ count, p, q: 1 - p }] : []));
}

/** The failures up to an `age` on test, and the band that the guess gives them. */
export function failuresAgainst(rows: readonly Observation[], guess: Guess, age = Infinity): FailureBand {
  const risks = risksOf(rows, guess, age);
  const { mean, variance } = momentsOfCount(risks);
  const reach = 3 * Math.sqrt(variance) + 3;
  const counts = wholeNumbers(Math.max(0, Math.floor(mean - reach)), Math.ceil(mean + reach));
  const chances = chancesOfAtMost(risks, counts);
  const quantile = (p: number): number => counts[chances.findIndex((chance) => chance >= p)];
  return {
    failures: countUnits(rows, (row) => hasFailed(row) && row.end <= age),
    expected: mean,
    low: quantile((1 - BAND) / 2),
    high: quantile((1 + BAND) / 2),
  };
}

/** The multiples of the guessed life that are tried: 5% apart, from about 1/400 to 400. */
const MULTIPLES = { step: 0.05, eachSide: 120 };

/** The multiple of the guessed life that would expect the failures so far. None, or all, count as half a failure off. */
export function lifeMultipleShown(rows: readonly Observation[], guess: Guess): number {
  const failures = Math.min(Math.max(countUnits(rows, hasFailed), 0.5), countUnits(rows) - 0.5);
  const shiftAt = (index: number): number => (index - MULTIPLES.eachSide) * MULTIPLES.step;
  const expectsNoMore = (index: number): boolean => {
    const life = { ...guess.life, mu: guess.life.mu + shiftAt(index) };
    return momentsOfCount(risksOf(rows, { ...guess, life }, Infinity)).mean <= failures;
  };
  const last = 2 * MULTIPLES.eachSide;
  return Math.exp(shiftAt(firstWholeNumber(expectsNoMore, 0, last) ?? last));
}

export const isOutsideBand = ({ failures, low, high }: FailureBand): boolean => failures < low || failures > high;
