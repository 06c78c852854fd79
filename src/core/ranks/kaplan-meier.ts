import { LifePlanError } from "../errors";
import { byAge } from "../fitting/by-age";
import type { Estimate } from "../fitting/estimates";
import { countUnits, hasFailed, isInService, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { type ConfidenceLevel, criticalValue } from "../numerics/confidence";
import { evenlySpaced } from "../numerics/sequences";
import { requireExactTimes } from "./exact-times";

const TIMES_IN_A_STEP = 50_000;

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
 * Where there are more than `most` failure times, it lists so many, evenly spaced among them.
 */
export function* kaplanMeier(
  rows: readonly Observation[],
  level: ConfidenceLevel,
  most = Infinity,
): Steps<{ steps: SurvivalStep[]; failureTimes: number }> {
  const critical = criticalValue(level);
  requireExactTimes(rows, "the Kaplan–Meier estimate");
  if (!rows.some(hasFailed)) {
    throw new LifePlanError("data", "it has no failure", "assume a shape and use WEIBAYES for a lower bound on life");
  }
  yield;
  const { ages, counts } = yield* byAge(rows);
  const failureTimes = counts.reduce(
    (total, count, row) => total + Number(count > 0 && ages[row] !== ages[row - 1]),
    0,
  );
  const listed = failureTimes > most ? evenlySpaced(0, failureTimes - 1, most).map(Math.round) : undefined;
  yield;
  const steps: SurvivalStep[] = [];
  let [remaining, logReliability, greenwood, passed] = [countUnits(rows, isInService), 0, 0, 0];
  for (let next = 0, times = 0; next < ages.length; times++) {
    if (times % TIMES_IN_A_STEP === 0) yield;
    const time = ages[next];
    const atRisk = remaining;
    let failures = 0;
    for (; next < ages.length && ages[next] === time; next++) {
      failures += Math.max(0, counts[next]);
      remaining -= Math.abs(counts[next]);
    }
    if (failures === 0) continue;
    logReliability += Math.log1p(-failures / atRisk);
    greenwood += failures / atRisk / (atRisk - failures);
    if (listed && listed[steps.length] !== passed++) continue;
    const factor = Math.exp((critical * Math.sqrt(greenwood)) / -logReliability);
    const [value, lower, upper] = [1, factor, 1 / factor].map((power) => Math.exp(logReliability * power));
    steps.push({ time, atRisk, failures, reliability: failures < atRisk ? { value, lower, upper } : { value: 0 } });
  }
  return { steps, failureTimes };
}
