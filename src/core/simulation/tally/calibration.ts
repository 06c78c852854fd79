import type { CalibratedBounds, Goals, Simulated, SimulationJob, SimulationSummary, Spread } from "../job";
import { trueLife } from "../model";
import { exp, log } from "../portable-math";
import { meanOf, scaled, shareOf, simulated } from "./moments";
import { pivotSpread } from "./pivots";
import { spreadOf } from "./spread";
import type { Totals } from "./tally";

// A Wald bound takes (log estimate − log truth)/SE to be standard normal, which is far from true with few failures.
// Calibrated bounds take the quantiles t(p) of that pivot from the trials themselves, so they hold their confidence at
// the planning values. Standard errors treat the quantiles, the mean SE and each share as independent.

/** Not `Math.hypot`, whose last bits differ between engines. */
function combined(first: number | undefined, second: number | undefined): number | undefined {
  return first === undefined || second === undefined ? undefined : Math.sqrt(first * first + second * second);
}

/** exp(a × b). */
function factorOf(a: Simulated, b: Simulated): Simulated {
  const value = exp(a.value * b.value);
  const error = combined(scaled(a, b.value).error, scaled(b, a.value).error);
  return simulated(value, error && error * value);
}

const negated = ({ value, error }: Simulated): Simulated => ({ value: -value, error });

/** Half the distance between the pivots that bound the two-sided interval. */
function halfWidth(pivots: Spread, confidence: number): Simulated {
  const [low, high] = [pivots.quantile((1 - confidence) / 2), pivots.quantile((1 + confidence) / 2)];
  return scaled({ value: high.value - low.value, error: combined(low.error, high.error) }, 1 / 2);
}

/** Needs a trial with an estimate. */
export function calibratedBounds({ life, confidence }: SimulationJob, totals: Totals): CalibratedBounds {
  const { sigma } = trueLife(life);
  const pivots = pivotSpread(totals.pivots);
  const standardErrors = spreadOf(totals.standardErrors);
  const meanError = scaled(meanOf(totals.moments.standardErrors), sigma);
  const reach = halfWidth(pivots, confidence);
  const boundAt = (p: number): Simulated => factorOf(meanError, negated(pivots.quantile(p)));
  return {
    precision: factorOf(meanError, reach),
    precisionSpread: {
      quantile: (p) => factorOf(scaled(standardErrors.quantile(p), sigma), reach),
      cdf: (factor) => standardErrors.cdf(log(factor) / (sigma * reach.value)),
    },
    lower: boundAt((1 + confidence) / 2),
    upper: boundAt((1 - confidence) / 2),
    oneSidedLower: boundAt(confidence),
  };
}

export function calibratedChances(job: SimulationJob, totals: Totals): SimulationSummary["calibratedChances"] {
  const { trials, confidence } = job;
  const { required, precision }: Goals = job.goals ?? {};
  const estimates = totals.moments.errors.count;

  /** The share of all trials that meet a goal, given the share of estimates that do at a simulated critical value. */
  function chance(critical: (pivots: Spread) => Simulated, meeting: (critical: number) => number): Simulated {
    if (estimates === 0) return shareOf(0, trials);
    const { value, error } = critical(pivotSpread(totals.pivots));
    const share = shareOf(estimates * meeting(value), trials);
    const swing = error && ((meeting(value - 2 * error) - meeting(value + 2 * error)) * estimates) / (4 * trials);
    return simulated(share.value, combined(share.error, swing));
  }

  const chances: { required?: Simulated; precision?: Simulated } = {};
  if (required !== undefined) {
    const margins = pivotSpread(totals.margins);
    chances.required = chance(
      (pivots) => pivots.quantile(confidence),
      (critical) => 1 - margins.cdf(critical),
    );
  }
  if (precision !== undefined) {
    const standardErrors = spreadOf(totals.standardErrors);
    const widest = log(precision) / trueLife(job.life).sigma;
    chances.precision = chance(
      (pivots) => halfWidth(pivots, confidence),
      (reach) => standardErrors.cdf(widest / Math.max(0, reach)),
    );
  }
  return chances;
}
