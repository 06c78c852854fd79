import { type Estimate, exponentiated, logQuantile, symmetricEstimate } from "../fitting/estimates";
import type { Fit } from "../fitting/fit";
import { type ConfidenceLevel, criticalValue } from "../numerics/confidence";
import { findRoot } from "../numerics/solve";

// A unit survives only if it survives every mode. With independent modes their cumulative hazards therefore add, and
// so do the variances of those hazards, since each mode's fit has parameters of its own. With stresses, all is at use.

interface Hazard {
  /** −log of the reliability. */
  readonly total: number;
  readonly error: number;
  /** The derivative of the total in log time. */
  readonly slope: number;
}

function hazardAt(fits: readonly Fit[], logTime: number): Hazard {
  let [total, error, slope] = [0, 0, 0];
  for (const fit of fits) {
    const { family } = fit.distribution;
    const z = (logTime - fit.mu) / fit.sigma;
    const rate = family.hazard(z) / fit.sigma;
    total -= family.logSurvival(z);
    error = Math.hypot(error, rate * Math.sqrt(logQuantile(fit, z).variance));
    slope += rate;
  }
  return { total, error, slope };
}

/** The bounds are Wald's, on the log of the cumulative hazard. */
export function seriesReliability(fits: readonly Fit[], time: number, level: ConfidenceLevel): Estimate {
  const critical = criticalValue(level);
  if (time === 0) return { value: 1, lower: 1, upper: 1 };
  const { total, error } = hazardAt(fits, Math.log(time));
  const value = Math.exp(-total);
  const margin = critical * (error / total);
  // Far into either tail the hazard leaves the range of a number.
  if (!Number.isFinite(margin)) return total === 0 ? { value, lower: 1, upper: 1 } : { value, lower: 0 };
  const [lower, upper] = [margin, -margin].map((shift) => Math.exp(-Math.exp(Math.log(total) + shift)));
  return { value, lower, upper };
}

/** The bounds are Wald's, on the log of the time. */
export function seriesQuantile(fits: readonly Fit[], q: number, level: ConfidenceLevel): Estimate {
  const wanted = -Math.log1p(-q);
  const firstToReach = (fraction: number): number =>
    fits.reduce(
      (least, fit) => Math.min(least, fit.mu + fit.sigma * fit.distribution.family.quantile(fraction)),
      Infinity,
    );
  // The total is reached after some mode has its equal share of it, and before any mode has it all.
  const [from, to] = [firstToReach(-Math.expm1(-wanted / fits.length)), firstToReach(q)];
  const logTime = findRoot((at) => Math.log(hazardAt(fits, at).total / wanted), from - 1e-6, to + 1e-6);
  const { error, slope } = hazardAt(fits, logTime);
  return exponentiated(symmetricEstimate(logTime, (error / slope) ** 2, level));
}
