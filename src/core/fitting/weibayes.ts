import { LifePlanError } from "../errors";
import { tailChance } from "../numerics/confidence";
import { gammaQuantile } from "../numerics/gamma";
import { countUnits, hasFailed, isInspected, type Observation } from "./observation";

export interface Weibayes {
  /** Undefined with no failure. */
  readonly scale: number | undefined;
  /** One-sided. */
  readonly lower: number;
}

/** The Weibull scale at an assumed shape. The bound has 2r + 2 degrees of freedom, as for a test stopped by time. */
export function weibayes(rows: readonly Observation[], shape: number, confidence: number): Weibayes {
  // Only to refuse a bad confidence.
  tailChance({ confidence, sides: 1 });
  if (rows.some(isInspected)) {
    const problem = "Weibayes needs exact times, and some failures are known only to an interval";
    throw new LifePlanError("data", problem, "use FIT with a fixed shape");
  }
  const longest = rows.reduce((most, { start }) => Math.max(most, start), 0);
  if (longest === 0)
    throw new LifePlanError("data", "no specimen has run for any time", "add the specimens that have run");
  const exposure = rows.reduce((total, { start, count }) => total + count * (start / longest) ** shape, 0);
  const failures = countUnits(rows, hasFailed);
  const scaleAt = (expected: number): number => longest * (exposure / expected) ** (1 / shape);
  return {
    scale: failures > 0 ? scaleAt(failures) : undefined,
    lower: scaleAt(gammaQuantile(confidence, failures + 1)),
  };
}
