import type { Steps } from "../../fitting/steps";
import { leastBy } from "../../numerics/sequences";
import type { PossibleLives } from "../possible-lives";
import { hasMoreToRun } from "../remainder";
import { additionsToCells, isLate, type Option, optionsFor, rankOf } from "./options";
import { fullEffort, type Outlook, outlookOf } from "./outlook";
import { type Standing, standingOf } from "./standing";
import { type EstimatingTest, hasGoal, possibleLives, rowsSoFar } from "./test";

/** Why the decision is what it is. The first four rest on the data alone, and the rest on forecasts. */
export type Rule =
  | "met"
  | "met early"
  | "complete"
  | "refuted"
  | "on course"
  | "no better"
  | "short"
  | "late"
  | "sharper"
  | "out of reach";

export const LIMITS_OF_CHANCE = {
  /** A change has a price, so a plan stands until its chance is this far below a good one. */
  margin: 0.15,
  /** A change that does not reach a good chance must at least gain this much. */
  leastGain: 0.1,
  /** With no option above this, the goal is out of reach. */
  hopeless: 0.2,
} as const;

/** With no goal, a change within the limits is advised if it narrows the interval to this share, on the log scale. */
const SHARPER = 0.9;

/** A few failures can lie close to the fitted line by chance, and Wald bounds then claim far too much to stop on. */
export const FEWEST_FAILURES_FOR_WALD = 10;

export interface Forecast {
  readonly lives: PossibleLives;
  readonly planned: Outlook;
  readonly options: readonly Option[];
  /** Of an accelerated test. */
  readonly additions: readonly Option[];
}

export interface Decision {
  readonly rule: Rule;
  readonly standing: Standing;
  readonly isOver: boolean;
  /** Undefined for a test that is over and needs no second chance. */
  readonly forecast?: Forecast;
  /** The change to make; or, where none is advised, undefined. */
  readonly advised?: Option;
}

function choose(
  test: EstimatingTest,
  { planned, options }: Forecast,
  isOver: boolean,
): Pick<Decision, "rule" | "advised"> {
  const { margin, leastGain, hopeless } = LIMITS_OF_CHANCE;
  const isShort = isOver || planned.chance < test.goodChance - margin;
  if (!isShort && !isLate(planned)) {
    const isSharper = ({ outlook }: Option): boolean =>
      !isLate(outlook) &&
      outlook.specimens < planned.specimens + 0.5 &&
      Math.log(outlook.factor.likely) < SHARPER * Math.log(planned.factor.likely);
    const sharper = hasGoal(test.analysis) || test.dueIn === Infinity ? [] : options.filter(isSharper);
    if (sharper.length === 0) return { rule: "on course" };
    return { rule: "sharper", advised: leastBy(sharper, ({ outlook }) => outlook.factor.likely) };
  }
  const helps = ({ outlook }: Option): boolean =>
    isShort
      ? outlook.chance >= Math.max(hopeless, planned.chance + leastGain)
      : !isLate(outlook) && outlook.chance >= test.goodChance - margin;
  const useful = options.filter(helps);
  if (useful.length === 0) return { rule: planned.chance < hopeless ? "out of reach" : "no better" };
  // A plan that is only late should make the most of the specimens and the time that it already has.
  const loss = ({ chance, factor }: Outlook): number => (hasGoal(test.analysis) ? -chance : -1 / factor.likely);
  const score = ({ outlook }: Option): number =>
    isShort
      ? rankOf(test, outlook, planned)
      : loss(outlook) + Math.max(0, Math.round(outlook.specimens - planned.specimens));
  return { rule: isShort ? "short" : "late", advised: leastBy(useful, score) };
}

export function* decide(test: EstimatingTest): Steps<Decision> {
  const { remainder, analysis, isAccelerated } = test;
  const standing = yield* standingOf(rowsSoFar(remainder), analysis, isAccelerated);
  const isOver = remainder.deadline === 0 || !remainder.cells.some(hasMoreToRun);
  if (isOver && standing.isMet) return { rule: "met", standing, isOver };
  if (isOver && standing.isRefuted) return { rule: "refuted", standing, isOver };
  if (isOver && !hasGoal(analysis) && standing.factor < Infinity) return { rule: "complete", standing, isOver };

  const lives = yield* possibleLives(test);
  const planned = yield* outlookOf(test, remainder, lives, fullEffort(test));
  const isTrusted = !isAccelerated || (standing.fit?.failures ?? 0) >= FEWEST_FAILURES_FOR_WALD;
  const isSettled = isTrusted && (standing.isMet || standing.isRefuted);
  const forecast = {
    lives,
    planned,
    options: isSettled ? [] : yield* optionsFor(test, lives, planned),
    additions: isAccelerated && !isSettled ? yield* additionsToCells(test, lives) : [],
  };
  if (isSettled) return { rule: standing.isMet ? "met early" : "refuted", standing, isOver, forecast };
  return { ...choose(test, forecast, isOver), standing, isOver, forecast };
}
