import { gammaQuantile } from "../numerics/gamma";
import { findRoot } from "../numerics/solve";

// A staged test watches a Poisson count of failures as the total time grows. For a Weibull of known shape the total
// time is the exposure (see exposure.ts), and the MTBF is −1/ln reliability.

/** Stage r applies after r failures. A failure beyond the last stage rejects. */
export interface Stage {
  /** The test passes when the total time reaches this. It never falls from one stage to the next. */
  readonly acceptAt: number;
  /** The test is rejected if failure r comes before this total time. 0 never rejects. */
  readonly rejectBefore: number;
}

export interface StagedOutcome {
  readonly passChance: number;
  /** Summed by itself, so that it keeps its digits when it is tiny. */
  readonly rejectChance: number;
  readonly meanTime: number;
  readonly meanFailures: number;
}

/** The work grows with the square of the stages, and is about a second here. */
export const MOST_STAGES = 2000;

/** Fills `terms` with the Poisson chance of each count below `limit`, and gives the chance of `limit` or more. */
function poissonChances(terms: Float64Array, mean: number, limit: number): number {
  const logMean = Math.log(mean);
  let logTerm = -mean;
  let below = 0;
  for (let count = 0; count < limit; count++) {
    terms[count] = Math.exp(logTerm);
    below += terms[count];
    logTerm += logMean - Math.log(count + 1);
  }
  if (mean >= limit) return 1 - below;
  let beyond = 0;
  for (let count = limit, term = Math.exp(logTerm); term > 1e-17 * beyond; term *= mean / ++count) beyond += term;
  return beyond;
}

/** Moves `testing` on by a step in which `mean` failures are expected, and gives the chance of reaching `limit`. */
function advance(testing: Float64Array, terms: Float64Array, first: number, limit: number, mean: number): number {
  let tail = poissonChances(terms, mean, limit - first);
  let rejected = 0;
  for (let count = first; count < limit; count++) {
    rejected += testing[count] * tail;
    tail += terms[limit - count - 1];
  }
  let longest = limit - first - 1;
  while (longest > 0 && terms[longest] === 0) longest--;
  // Downwards, since each new chance needs only the old ones at or below it.
  for (let count = limit - 1; count >= first; count--) {
    let chance = 0;
    for (let added = Math.min(longest, count - first); added >= 0; added--)
      chance += testing[count - added] * terms[added];
    testing[count] = chance;
  }
  return rejected;
}

/**
 * The exact outcome, by Aroian's recursion. Between two neighbouring times of the table the rules stay the same, so
 * the chances of still testing with each count of failures move on by one Poisson step. What reaches the rejecting
 * count leaves as rejected, and the count whose time to accept has come leaves as passed. Nothing is subtracted.
 */
export function stagedOutcome(stages: readonly Stage[], mtbf: number): StagedOutcome {
  const times = [...new Set([0, ...stages.flatMap((stage) => [stage.acceptAt, stage.rejectBefore])])];
  times.sort((a, b) => a - b);
  const [testing, terms] = [new Float64Array(stages.length), new Float64Array(stages.length)];
  testing[0] = 1;
  let [first, limit, passChance, rejectChance, meanFailures] = [0, 0, 0, 0, 0];
  for (let step = 1; step < times.length && first < stages.length; step++) {
    const [from, to] = [times[step - 1], times[step]];
    while (limit < stages.length && stages[limit].rejectBefore <= from) limit++;
    if (first < limit) {
      const rejected = advance(testing, terms, first, limit, Math.min((to - from) / mtbf, 1e300));
      rejectChance += rejected;
      meanFailures += limit * rejected;
    }
    for (; first < stages.length && stages[first].acceptAt === to; first++) {
      passChance += testing[first];
      meanFailures += first * testing[first];
    }
  }
  // The mean time follows from Wald's identity.
  return { passChance: Math.min(passChance, 1), rejectChance, meanTime: mtbf * meanFailures, meanFailures };
}

/** In MTBFs: after each failure, up to `tolerated`, the test is extended until it shows `confidence` again. */
export const extendingStages = (confidence: number, tolerated: number): Stage[] =>
  Array.from({ length: tolerated + 1 }, (_, failures) => ({
    acceptAt: gammaQuantile(confidence, failures + 1),
    rejectBefore: 0,
  }));

/** What extending really shows, which is less than `confidence`: each extension is another chance for a bad product. */
export const confidenceIfExtended = (confidence: number, tolerated: number): number =>
  stagedOutcome(extendingStages(confidence, tolerated), 1).rejectChance;

/** The higher confidence to plan each stage at, so that the whole policy shows `confidence`. */
export function confidenceOfEachStage(confidence: number, tolerated: number): number {
  if (tolerated === 0) return confidence;
  const risk = 1 - confidence;
  const excess = (share: number): number =>
    stagedOutcome(extendingStages(1 - share * risk, tolerated), 1).passChance / risk - 1;
  // An equal share of the risk for each stage is always safe (Bonferroni).
  return 1 - risk * findRoot(excess, 1 / (tolerated + 1), 1);
}
