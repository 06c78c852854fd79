import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import { bestOnDiagonal, type Design } from "./diagonal";
import { type Factor, levelAt, logFactorAt, requireLevel, transformed } from "./stress";
import type { Target } from "./variance";

/** An accelerated test before its cells are chosen. */
export interface Setting extends Target {
  readonly factors: readonly Factor[];
  /** For each cell that has no time of its own; Infinity for none. */
  readonly censorTime: number;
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

function withHighest(factor: Factor, index: number): Bounded {
  const { highest, use, slope } = factor;
  const stress = `stress ${index + 1}`;
  if (highest === undefined) {
    throw new LifePlanError(
      "factors",
      `${stress} has no highest level`,
      "to design a plan, give it in a fourth column",
    );
  }
  requireLevel(factor.relationship, highest, "factors", `for the highest level of ${stress}, `);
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

/** The best levels and continuous shares of a design, for any number of stresses. */
export function designPlan(design: Design, setting: Setting): DesignedPlan {
  const factors = setting.factors.map(withHighest);
  const diagonal = bestOnDiagonal(design, sum(factors.map(topLogFactor)), setting.censorTime, setting);
  const cells = diagonal.levels.flatMap((level, index) => splitLevel(level, diagonal.shares[index], factors));
  return { cells, unitVariance: diagonal.unitVariance };
}
