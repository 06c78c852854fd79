import { LifePlanError } from "../errors";
import { normalQuantile } from "./normal";

export interface ConfidenceLevel {
  readonly confidence: number;
  readonly sides: 1 | 2;
}

/** The chance that one bound misses. */
export function tailChance({ confidence, sides }: ConfidenceLevel): number {
  if (sides === 1 && confidence < 0.5) {
    throw new LifePlanError("confidence", "a one-sided bound needs at least 0.5", "use a value such as 0.9");
  }
  return (1 - confidence) / sides;
}

/** How many standard errors a bound lies from its estimate. */
export const criticalValue = (level: ConfidenceLevel): number => 0 - normalQuantile(tailChance(level));

/** The same for a goal on an interval's width, which a one-sided confidence of 0.5 would meet with any test. */
export function criticalValueOfGoal(level: ConfidenceLevel): number {
  if (level.sides === 1 && level.confidence <= 0.5) {
    const problem = "a precision needs a one-sided confidence above 0.5, where the bound is the estimate itself";
    throw new LifePlanError("confidence", problem, "use a value such as 0.9");
  }
  return criticalValue(level);
}
