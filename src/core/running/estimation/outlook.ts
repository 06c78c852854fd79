import { boundsOfTrial } from "../../bounds/of-trial";
import { countUnits, hasFailed } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { TIE } from "../../lab/clock";
import { sum } from "../../numerics/sequences";
import type { PossibleLives } from "../possible-lives";
import { type ForecastRange, rangeOf } from "../ranges";
import type { Remainder } from "../remainder";
import { type Endings, endingsOf } from "./endings";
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
  /** Both are sums over the endings. */
  down: number;
  half: number;
  endings: number;
}

/** The distances found so far, by class of ending. Forecasts of similar plans may share them. */
export type Reaches = Map<number, Reach>;

export interface Effort {
  readonly trials: number;
  /** The endings of each class that get the real bounds. */
  readonly exact: number;
  readonly reaches?: Reaches;
}

/** Three endings of each class at the usual 2,000 trials, so that both sources of error shrink together. */
export const fullEffort = ({ trials }: EstimatingTest): Effort => ({ trials, exact: Math.ceil(trials / 700) });

/** Counts up to six are classes of their own; after that a class spans about a fifth. */
const classOf = (failures: number): number => (failures <= 6 ? failures : 6 + Math.ceil(5 * Math.log(failures / 6)));

export function* outlookOf(
  test: EstimatingTest,
  remainder: Remainder,
  lives: PossibleLives,
  effort: Effort,
): Steps<Outlook> {
  const { analysis, isAccelerated } = test;
  const endings = yield* endingsOf(test, remainder, lives, effort.trials);
  const { failures, estimates, errors, fitting } = endings;
  const reaches: Reaches = effort.reaches ?? new Map();
  const wald = { down: fitting.oneSided, half: fitting.twoSided, endings: 1 };
  const isTimed = remainder.deadline < Infinity || remainder.cells[0].censorTime < Infinity;
  const sought = { ...analysis, hasOneSided: analysis.required !== undefined };
  function* exactly(trial: number): Steps<{ lower: number; factor: number }> {
    yield;
    const found = yield* boundsOfTrial(endings.rowsOf(trial), analysis, sought);
    const { lower = 0, upper = Infinity, oneSidedLower = 0 } = found ?? {};
    return { lower: oneSidedLower, factor: Math.sqrt(upper) / Math.sqrt(lower) };
  }

  const [lowers, factors] = [0, Infinity].map((none) => new Float64Array(failures.length).fill(none));
  let unfitted: number | undefined;
  for (let trial = 0; trial < failures.length; trial++) {
    const estimate = estimates[trial];
    const error = errors[trial];
    if (Number.isNaN(estimate)) {
      // With a known shape, even a test with no failure has a lower bound. All such endings are alike.
      const isBounded = failures[trial] === 0 && fitting.heldSpread !== undefined && !isAccelerated;
      if (isBounded) lowers[trial] = unfitted ??= (yield* exactly(trial)).lower;
      continue;
    }
    const key = 2 * classOf(failures[trial]) + Number(isTimed);
    const reach = isAccelerated ? wald : (reaches.get(key) ?? { down: 0, half: 0, endings: 0 });
    if (!isAccelerated && reach.endings < effort.exact) {
      const { lower, factor } = yield* exactly(trial);
      reach.down += (estimate - Math.log(lower)) / error;
      reach.half += Math.log(factor) / error;
      reach.endings++;
      reaches.set(key, reach);
    }
    lowers[trial] = Math.exp(estimate - (error * reach.down) / reach.endings) || 0;
    factors[trial] = Math.exp((error * reach.half) / reach.endings) || Infinity;
  }
  return summaryOf(test, remainder, endings, { lowers, factors });
}

function summaryOf(
  { analysis, dueIn }: EstimatingTest,
  remainder: Remainder,
  { lengths, units, failures, failuresInCells }: Endings,
  { lowers, factors }: Record<"lowers" | "factors", Float64Array>,
): Outlook {
  const trials = lengths.length;
  const mean = (of: (trial: number) => number | boolean): number => {
    let total = 0;
    for (let trial = 0; trial < trials; trial++) total += Number(of(trial));
    return total / trials;
  };
  const beyond = (counts: Float64Array, earlier: number): ForecastRange => {
    const { low, likely, high } = rangeOf(counts);
    return { low: low - earlier, likely: likely - earlier, high: high - earlier };
  };
  const before = remainder.cells.map(({ ended }) => countUnits(ended, hasFailed));
  return {
    trials,
    lengths: Array.from(lengths),
    finish: rangeOf(lengths),
    onTime: mean((trial) => lengths[trial] <= dueIn * (1 + TIE)),
    furtherFailures: beyond(failures, sum(before)),
    furtherInCells: before.map((earlier, cell) => ({
      ...beyond(failuresInCells[cell], earlier),
      chanceOfAny: mean((trial) => failuresInCells[cell][trial] > earlier),
    })),
    specimens: mean((trial) => units[trial]),
    failures: mean((trial) => failures[trial]),
    factor: rangeOf(factors),
    lower: rangeOf(lowers),
    chance: mean((trial) =>
      hasGoal(analysis) ? meetsGoal(analysis, lowers[trial], factors[trial]) : factors[trial] < Infinity,
    ),
  };
}
