import { LifePlanError } from "../errors";
import type { Estimate } from "../fitting/estimates";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import { type ConfidenceLevel, criticalValue } from "../numerics/confidence";
import { requireExactTimes } from "./exact-times";

export interface SurvivalStep {
  readonly time: number;
  /** Just before the time, so with the units that are suspended at it. */
  readonly atRisk: number;
  readonly failures: number;
  /** Just after the time. Once it is 0 it has no bounds. */
  readonly reliability: Estimate;
}

/**
 * The reliability at each failure time with no distribution assumed: the product of the shares that survived each
 * failure time so far. The bounds use Greenwood's variance on the scale log(−log R), so they stay between 0 and 1.
 */
export function kaplanMeier(rows: readonly Observation[], level: ConfidenceLevel): SurvivalStep[] {
  const critical = criticalValue(level);
  requireExactTimes(rows, "the Kaplan–Meier estimate");
  if (!rows.some(hasFailed)) {
    throw new LifePlanError("data", "it has no failure", "assume a shape and use WEIBAYES for a lower bound on life");
  }
  const sorted = [...rows].sort((a, b) => a.start - b.start);
  const steps: SurvivalStep[] = [];
  let [remaining, logReliability, greenwood] = [countUnits(rows), 0, 0];
  for (let next = 0; next < sorted.length;) {
    const [time, atRisk] = [sorted[next].start, remaining];
    let failures = 0;
    for (; sorted[next]?.start === time; next++) {
      if (hasFailed(sorted[next])) failures += sorted[next].count;
      remaining -= sorted[next].count;
    }
    if (failures === 0) continue;
    logReliability += Math.log1p(-failures / atRisk);
    greenwood += failures / atRisk / (atRisk - failures);
    const factor = Math.exp((critical * Math.sqrt(greenwood)) / -logReliability);
    const [value, lower, upper] = [1, factor, 1 / factor].map((power) => Math.exp(logReliability * power));
    steps.push({ time, atRisk, failures, reliability: failures < atRisk ? { value, lower, upper } : { value: 0 } });
  }
  return steps;
}
