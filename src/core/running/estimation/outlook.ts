import { boundsOfTrial } from "../../bounds/of-trial";
import { countUnits, hasFailed } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { TIE } from "../../lab/clock";
import { sum } from "../../numerics/sequences";
import { fitterFor } from "../../simulation/fitting";
import { observationsOf } from "../../simulation/fitting/general";
import { kindOf } from "../../simulation/kinds";
import { analysisOf, trueLife } from "../../simulation/model";
import type { PossibleLives } from "../possible-lives";
import { type ForecastRange, rangeOf, shareOf } from "../ranges";
import type { Remainder } from "../remainder";
import { restOfTest } from "../rest-plan";
import { RestSampler } from "../rest-sampler";
import { meetsGoal } from "./standing";
import { type EstimatingTest, hasGoal } from "./test";

// A forecast must judge each simulated ending by the bounds that the real verdict will use, and those take a hundred
// times as long as a fit. But they lie a nearly constant number of standard errors from the estimate, among endings with
// about as many failures. So every ending is fitted, the first few with each number of failures also get the real
// bounds, and the rest borrow their distances.

export interface Outlook {
  readonly trials: number;
  /** From now, on the clock. */
  readonly finish: ForecastRange;
  readonly lengths: readonly number[];
  /** The chance of ending by the due date. */
  readonly onTime: number;
  readonly furtherFailures: ForecastRange;
  /** For each cell. */
  readonly furtherInCells: readonly (ForecastRange & { readonly chanceOfAny: number })[];
  /** Means, of the whole test. */
  readonly specimens: number;
  readonly failures: number;
  /** The final two-sided factor, and the final one-sided lower bound. They are Infinity and 0 with no bounds. */
  readonly factor: ForecastRange;
  readonly lower: ForecastRange;
  /** Of meeting the goal or, with none, of ending with bounds. */
  readonly chance: number;
}

/** How many standard errors the lower bound lies below the estimate, and half the width of the two-sided interval. */
interface Reach {
  readonly down: number;
  readonly half: number;
}

/** The distances found so far, by class of ending. Forecasts of similar plans may share them. */
export type Reaches = Map<string, Reach[]>;

export interface Effort {
  readonly trials: number;
  /** The endings of each class that get the real bounds. */
  readonly exact: number;
  readonly reaches?: Reaches;
}

interface Ending {
  readonly length: number;
  readonly units: number;
  readonly failures: number;
  readonly inCells: readonly number[];
  readonly lower: number;
  readonly factor: number;
}

/** Three endings of each class at the usual 2,000 trials, so that both sources of error shrink together. */
export const fullEffort = ({ trials }: EstimatingTest): Effort => ({ trials, exact: Math.ceil(trials / 700) });

/** Counts up to six are classes of their own; after that a class spans about a fifth. */
const classOf = (failures: number): number => (failures <= 6 ? failures : 6 + Math.ceil(5 * Math.log(failures / 6)));

/** Units simulated and fitted in one forecast: a few tenths of a second. */
const WORK = { units: 1_500_000, slowFit: 30, leastTrials: 50 };

export function* outlookOf(
  test: EstimatingTest,
  remainder: Remainder,
  lives: PossibleLives,
  effort: Effort,
): Steps<Outlook> {
  const { analysis, isAccelerated, seed } = test;
  const { plan, life } = restOfTest(remainder, lives, analysis.dist);
  const [truth, kind] = [trueLife(life), kindOf(plan)];
  const fitAs = { dist: analysis.dist, shape: analysis.fixedShape };
  const fitting = analysisOf({ ...analysis, plan, life, fitAs, shapeKnown: false, trials: 1, seed });
  const [sampler, fitter] = [new RestSampler(plan, truth, seed), fitterFor(plan, truth, fitting)];
  const work = kind.units(plan, truth) * (kind.hasIntervals(plan) ? WORK.slowFit : 1);
  const affordable = Math.max(WORK.leastTrials, Math.round((WORK.units * effort.trials) / test.trials / work));
  const trials = Math.min(effort.trials, affordable);
  const { sample, cellFailures } = sampler;
  const reaches: Reaches = effort.reaches ?? new Map();
  const wald = { down: fitting.oneSided, half: fitting.twoSided };
  const isTimed = remainder.deadline < Infinity || remainder.cells[0].censorTime < Infinity;
  const sought = { ...analysis, hasOneSided: analysis.required !== undefined };
  function* exactly(): Steps<{ lower: number; factor: number }> {
    const found = yield* boundsOfTrial(observationsOf(sample, plan, truth), analysis, sought);
    const { lower = 0, upper = Infinity, oneSidedLower = 0 } = found ?? {};
    return { lower: oneSidedLower, factor: Math.sqrt(upper) / Math.sqrt(lower) };
  }

  const endings: Ending[] = [];
  let unfitted: { lower: number; factor: number } | undefined;
  for (let trial = 0; trial < trials; trial++) {
    if (trial % 16 === 0 || work > 1000) yield;
    sampler.draw(trial);
    const { length, units, failures } = sample;
    const ending = { length, units, failures, inCells: [...cellFailures], lower: 0, factor: Infinity };
    if (!fitter.fit(sample)) {
      // With a known shape, even a test with no failure has a lower bound. All such endings are alike.
      const isBounded = failures === 0 && fitting.heldSpread !== undefined && !isAccelerated;
      if (isBounded) unfitted ??= { lower: (yield* exactly()).lower, factor: Infinity };
      endings.push({ ...ending, ...(isBounded && unfitted) });
      continue;
    }
    const { location, spread, locationVariance, covariance, spreadVariance } = fitter.estimate;
    const z = fitting.fittedZ;
    const logEstimate = truth.mu + truth.sigma * (location + spread * z);
    const error = truth.sigma * Math.sqrt(Math.abs(locationVariance + z * (2 * covariance + z * spreadVariance)));
    const key = `${classOf(failures)} ${isTimed}`;
    const known = isAccelerated ? [wald] : (reaches.get(key) ?? []);
    if (!isAccelerated && known.length < effort.exact) {
      const { lower, factor } = yield* exactly();
      known.push({ down: (logEstimate - Math.log(lower)) / error, half: Math.log(factor) / error });
      reaches.set(key, known);
    }
    const typical = (end: keyof Reach): number => (error * sum(known.map((reach) => reach[end]))) / known.length;
    endings.push({
      ...ending,
      lower: Math.exp(logEstimate - typical("down")) || 0,
      factor: Math.exp(typical("half")) || Infinity,
    });
  }

  const before = remainder.cells.map(({ ended }) => countUnits(ended, hasFailed));
  const lengths = endings.map(({ length }) => length);
  return {
    trials,
    lengths,
    finish: rangeOf(lengths),
    onTime: shareOf(lengths, (length) => length <= test.dueIn * (1 + TIE)),
    furtherFailures: rangeOf(endings.map(({ failures }) => failures - sum(before))),
    furtherInCells: before.map((earlier, cell) => {
      const further = endings.map(({ inCells }) => inCells[cell] - earlier);
      return { ...rangeOf(further), chanceOfAny: shareOf(further, (count) => count > 0) };
    }),
    specimens: sum(endings.map(({ units }) => units)) / trials,
    failures: sum(endings.map(({ failures }) => failures)) / trials,
    factor: rangeOf(endings.map(({ factor }) => factor)),
    lower: rangeOf(endings.map(({ lower }) => lower)),
    chance: shareOf(endings, ({ lower, factor }) =>
      hasGoal(analysis) ? meetsGoal(analysis, lower, factor) : factor < Infinity,
    ),
  };
}
