import type { Family } from "../distributions/families";
import { holdsShape, type LifeModel, standardise, timeAt } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { type ConfidenceLevel, criticalValue, criticalValueOfGoal, tailChance } from "../numerics/confidence";
import { countNeeded } from "../numerics/counts";
import { normalQuantile } from "../numerics/normal";
import { findRoot } from "../numerics/solve";
import { deltaVariance, type Information, unitInformation } from "./information";
import { type Estimand, requireFailures, unitVariance, varianceFrom } from "./variance";

export interface PrecisionGoal extends ConfidenceLevel {
  readonly precision: number;
}

/** The factor R of the interval from estimate/R to estimate·R. */
export const precisionFactor = (variance: number, level: ConfidenceLevel): number =>
  Math.exp(criticalValue(level) * Math.sqrt(variance));

const varianceAllowed = (goal: PrecisionGoal): number => (Math.log(goal.precision) / criticalValueOfGoal(goal)) ** 2;

/** How many units or groups reach the goal, given the variance from one. */
export const countForPrecision = (varianceOfOne: number, goal: PrecisionGoal): number =>
  countNeeded(varianceOfOne / varianceAllowed(goal));

/** The shortest censoring time at which `units` reach the goal. */
export function shortestTestTime(life: LifeModel, estimand: Estimand, units: number, goal: PrecisionGoal): number {
  const { family } = life;
  const uncensored = unitVariance(life, estimand, Infinity);
  const fewest = countForPrecision(uncensored, goal);
  if (fewest > units) {
    const remedy = Number.isFinite(fewest)
      ? `use at least ${fewest} specimens, or a larger factor`
      : "use a larger factor";
    throw new LifePlanError("precision", "these specimens cannot reach it, even if all run to failure", remedy);
  }
  // In a tie with the uncensored test, the root must still lie inside the bracket.
  const allowed = Math.max(units * varianceAllowed(goal), uncensored * (1 + 1e-12));
  const excess = (zeta: number): number =>
    Math.log(varianceFrom(unitInformation(family, zeta), life, estimand) / allowed);
  const earliest = family.quantile(1e-270);
  if (!(excess(earliest) > 0)) {
    throw new LifePlanError("precision", "a test of any length reaches it with these values", "use a smaller factor");
  }
  return timeAt(life, findRoot(excess, earliest, family.upperQuantile(1e-20)));
}

export interface HalfWidthGoal extends ConfidenceLevel {
  readonly q: number;
  readonly halfWidth: number;
  readonly censorAt: number;
  readonly mu: number;
  readonly sigma: number;
}

/** Units for a quantile ± a half-width, of a quantity that is μ + σZ itself, such as a strength. */
export function unitsForHalfWidth(family: Family, goal: HalfWidthGoal): number {
  const information = unitInformation(family, (goal.censorAt - goal.mu) / goal.sigma);
  if (information.f11 === 0) {
    throw new LifePlanError("censorAt", "no specimen would fail below it, so the test tells nothing", "raise it");
  }
  const factor = deltaVariance(information, [1, family.quantile(goal.q)]);
  return countNeeded(factor * (criticalValueOfGoal(goal) * (goal.sigma / goal.halfWidth)) ** 2);
}

export interface Comparison extends ConfidenceLevel {
  readonly q: number;
  /** The second design lives this many times as long as the first. */
  readonly ratio: number;
  readonly censorTime: number;
  readonly power: number;
  readonly sameShape: boolean;
  /** Both designs share a shape that is not estimated. */
  readonly shapeKnown?: boolean;
}

/** Units of each design for the Wald test of the log ratio of their q quantiles. `life` is the first design's. */
export function unitsToCompare(life: LifeModel, comparison: Comparison): number {
  const { ratio, power, censorTime } = comparison;
  if (ratio === 1) {
    throw new LifePlanError("ratio", "1 means that the designs do not differ", "use a ratio such as 1.5");
  }
  const falseAlarm = tailChance(comparison);
  if (power <= falseAlarm * (1 + 1e-9)) {
    const problem = `equal designs already seem to differ with chance ${Number(falseAlarm.toPrecision(6))}`;
    throw new LifePlanError("power", problem, "use a higher power, such as 0.8");
  }
  const zeta = standardise(life, censorTime);
  const shift = Math.log(ratio) / life.sigma;
  const first = unitInformation(life.family, zeta);
  const second = unitInformation(life.family, zeta === Infinity ? zeta : zeta - shift);
  for (const design of [first, second]) requireFailures(design, "censorTime");
  const distance = criticalValue(comparison) + normalQuantile(power);
  return countNeeded(differenceVariance(first, second, life, comparison) * (distance / shift) ** 2);
}

/** Units × the variance of the log ratio, over σ². */
function differenceVariance(first: Information, second: Information, life: LifeModel, comparison: Comparison): number {
  const ofScales = 1 / first.f11 + 1 / second.f11;
  if (holdsShape(life, comparison.shapeKnown ?? false)) return ofScales;
  if (!comparison.sameShape) {
    const gradient = [1, life.family.quantile(comparison.q)] as const;
    return deltaVariance(first, gradient) + deltaVariance(second, gradient);
  }
  const centre = ({ f11, f12 }: Information): number => f12 / f11;
  const aboutShape = (design: Information): number => design.f22 - centre(design) * design.f12;
  return ofScales + (centre(first) - centre(second)) ** 2 / (aboutShape(first) + aboutShape(second));
}
