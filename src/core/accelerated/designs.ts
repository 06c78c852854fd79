import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import { requireEnoughLooks } from "../precision/readouts";
import { bestOnDiagonal, type DesignName, type Diagonal, type DiagonalPlan } from "./diagonal";
import { cellInformation } from "./information";
import { blamingReadouts, watchOf } from "./looks";
import { type Factor, isEstimated, levelAt, logFactorAt, transformed } from "./stress";
import { highestLevels } from "./totals";
import { type Target, varianceAtUse } from "./variance";

/** An accelerated test before its cells are chosen. */
export interface Setting extends Target {
  readonly factors: readonly Factor[];
  /** For each cell that has no time of its own; Infinity for none. */
  readonly censorTime: number;
  /** The rising ages at which every cell is looked at, if failures are not seen as they happen. */
  readonly readouts?: readonly number[];
}

export interface SharedCell {
  /** In engineering units. */
  readonly levels: readonly number[];
  readonly share: number;
}

export interface DesignedPlan {
  /** By rising acceleration. */
  readonly cells: readonly SharedCell[];
  /** Of the log quantile at use, from one unit spread at the shares. */
  readonly unitVariance: number;
}

type Bounded = Factor & { readonly highest: number };

const MOST_LOG_FACTOR = Math.log(Number.MAX_VALUE);

/** A design takes log life as straight in x from use to here, which smooths away the slight curve of an offset. */
const topLogFactor = (factor: Bounded): number => logFactorAt(factor, factor.highest);

function withHighest(factor: Factor, highest: number, index: number): Bounded {
  const { use, slope } = factor;
  const stress = `stress ${index + 1}`;
  const bounded = { ...factor, highest };
  if (!(topLogFactor(bounded) > 0)) {
    const problem = `with slope ${slope}, taking ${stress} from ${use} at use to ${highest} does not shorten life`;
    throw new LifePlanError("factors", problem, "check its highest level and the sign of its slope");
  }
  if (topLogFactor(bounded) > MOST_LOG_FACTOR) {
    const problem = `the acceleration factor of ${stress} is beyond the range of a number`;
    throw new LifePlanError("factors", problem, "check its slope and levels");
  }
  return bounded;
}

/** The level at a standardised stress. The ends are exact, as the user typed them. */
function levelOf(factor: Bounded, standardised: number): number {
  if (standardised < 1e-12) return factor.use;
  if (standardised > 1 - 1e-12) return factor.highest;
  return levelAt(factor, standardised * transformed(factor, factor.highest));
}

/**
 * A level of the diagonal as one cell for each stress, pushed to the edge of the allowed box. The cells fail equally
 * fast and average to the diagonal point, so they separate the slopes and leave the variance at use as it was.
 */
function splitLevel(level: number, share: number, factors: readonly Bounded[]): SharedCell[] {
  if (level === 0 || level === 1 || factors.length === 1) {
    return [{ levels: factors.map((factor) => levelOf(factor, level)), share }];
  }
  const total = sum(factors.map(topLogFactor));
  const weights = factors.map((factor) => topLogFactor(factor) / total);
  const reaches = weights.map((weight) => Math.min((1 - level) / (1 - weight), level / weight));
  const inverseTotal = sum(reaches.map((reach) => 1 / reach));
  const cells = reaches.map((reach, raised) => ({
    levels: factors.map((factor, j) => levelOf(factor, level + reach * ((j === raised ? 1 : 0) - weights[raised]))),
    share: share / reach / inverseTotal,
  }));
  return cells.sort((a, b) => a.levels.reduce((order, value, j) => order || value - b.levels[j], 0));
}

function boundedFactors({ factors }: Setting): Bounded[] {
  const tops = highestLevels(factors, "to design a plan, give it in a fourth column");
  return factors.map((factor, index) => withHighest(factor, tops[index], index));
}

/** The model that a design is made for: the coefficient of each estimated stress, and what the known ones add. */
export function designModel(setting: Setting): { slopes: number[]; offset: number } {
  const factors = boundedFactors(setting);
  return {
    slopes: factors.filter(isEstimated).map((factor) => topLogFactor(factor) / transformed(factor, factor.highest)),
    offset: sum(factors.filter((factor) => !isEstimated(factor)).map(topLogFactor)),
  };
}

/**
 * The best levels and continuous shares of a design, for any number of stresses. A stress whose slope is known needs
 * no second level, so it stays at its highest in every cell.
 */
export function designPlan(design: DesignName, setting: Setting): DesignedPlan {
  const factors = boundedFactors(setting);
  const estimated = factors.filter(isEstimated);
  const watch = watchOf(setting.censorTime, setting);
  if (watch.readouts) requireEnoughLooks(watch.readouts.length, setting.shapeHeld);
  const diagonal = { ...watch, base: designModel(setting).offset, rise: sum(estimated.map(topLogFactor)) };
  const solve = (given: Diagonal): DiagonalPlan =>
    estimated.length > 0 ? bestOnDiagonal(design, given, setting) : topCellAlone(given, setting);
  const { levels, shares, unitVariance } = blamingReadouts(
    () => solve(diagonal),
    watch.readouts && (() => solve({ ...diagonal, readouts: undefined })),
  );
  const cells = levels.flatMap((level, index) => splitLevel(level, shares[index], estimated));
  const withKnown = ({ levels: varied, share }: SharedCell): SharedCell => ({
    levels: factors.map((factor) => varied[estimated.indexOf(factor)] ?? factor.highest),
    share,
  });
  return { cells: cells.map(withKnown), unitVariance };
}

function topCellAlone(diagonal: Diagonal, target: Target): DiagonalPlan {
  const cell = { x: [], units: 1, information: cellInformation(target.life, diagonal, diagonal.base) };
  return { levels: [1], shares: [1], unitVariance: varianceAtUse([cell], target) };
}
