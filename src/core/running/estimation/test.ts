import type { DistributionName } from "../../distributions/distributions";
import { LifePlanError } from "../../errors";
import type { Observation } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { posteriorOf } from "../../posterior/posterior";
import { type Guess, priorOf } from "../guess";
import { sampledLives } from "../importance";
import type { Aim } from "../planned-test";
import { livesOfPosterior, type PossibleLives } from "../possible-lives";
import type { CellUnderWay, Remainder } from "../remainder";

/** How the results will be analysed, and what they must show. */
export interface Analysis extends Omit<Aim, "deadline"> {
  readonly dist: DistributionName;
  readonly fixedShape?: number;
}

/** A test that estimates a B-life, partway through. Its lengths of time are on the lab's clock. */
export interface EstimatingTest {
  readonly remainder: Remainder;
  readonly analysis: Analysis;
  readonly isAccelerated: boolean;
  /** An accelerated test needs one for its forecasts. */
  readonly guess?: Guess;
  /** Since the start. */
  readonly elapsed: number;
  /** From now; Infinity if no date is set. */
  readonly dueIn: number;
  /** The latest failure at which a rig can stop. */
  readonly mostFailures: number;
  /** Of one more specimen, and of one more unit of time for the whole test. */
  readonly costs: { readonly specimen: number; readonly time: number };
  /** The chance of meeting the goal that a change must reach. */
  readonly goodChance: number;
  readonly trials: number;
  readonly seed: number;
}

export const hasGoal = ({ required, precision }: Analysis): boolean => (required ?? precision) !== undefined;

/** Everything that a cell has shown so far. */
export function rowsIn({ ended, underWay, standbys, x, offset }: CellUnderWay): Observation[] {
  const running = [
    ...underWay.map(({ age, running, copies }) => ({ start: age, end: Infinity, count: running * copies })),
    ...(standbys?.ages ?? []).map((age) => ({ start: age, end: Infinity, count: 1 })),
  ];
  return [...ended, ...running].map((row) => ({ ...row, x, offset }));
}

export const rowsSoFar = ({ cells }: Remainder): Observation[] => cells.flatMap(rowsIn);

/** What the life may be, from the results so far and the planning range. With no guess it needs failures enough. */
export function* possibleLives({
  remainder,
  analysis,
  guess,
  isAccelerated,
  seed,
}: EstimatingTest): Steps<PossibleLives> {
  const rows = rowsSoFar(remainder);
  if (guess && isAccelerated) return { list: yield* sampledLives(rows, guess, seed) };
  if (isAccelerated)
    throw new LifePlanError("scale", "an accelerated forecast needs a guess", "enter the scale at use", "no fit");
  const { dist, fixedShape } = analysis;
  return livesOfPosterior(
    yield* posteriorOf(rows, { dist, fixedShape, prior: guess && priorOf(guess), name: "scale" }),
  );
}
