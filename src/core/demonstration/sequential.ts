import { LifePlanError } from "../errors";
import { rootInSteps, type Steps } from "../fitting/steps";
import { gammaQuantile } from "../numerics/gamma";
import { type MtbfRisks, planForMtbf } from "./mtbf";
import { type Stage, stagedOutcome } from "./stages";

const MOST_FAILURES = 500;

/** The test may run to this multiple of the failures that the fixed-time plan allows. */
const TRUNCATION = 1.25;

/** The risks are met with this share to spare, so that rounding never puts them over. */
const SPARE = 1e-9;

const TOLERANCE = 1e-11;

/**
 * The root of a falling `gap` between two ends. The bracket grows from the low end in steps that double, since lines
 * far apart are slow to evaluate.
 */
function* rootFrom(gap: (x: number) => Steps<number>, low: number, high: number, firstStep: number): Steps<number> {
  for (let step = firstStep; low + step < high; low += step, step *= 2) {
    if ((yield* gap(low + step)) <= 0) return yield* rootInSteps(gap, low, low + step, TOLERANCE);
  }
  return yield* rootInSteps(gap, low, high, TOLERANCE);
}

export const scaledStages = (stages: readonly Stage[], factor: number): Stage[] =>
  stages.map(({ acceptAt, rejectBefore }) => ({ acceptAt: acceptAt * factor, rejectBefore: rejectBefore * factor }));

/**
 * A truncated sequential test whose exact risks are those asked. It keeps the slope of Wald's two parallel lines, but
 * not his intercepts, which hold only without truncation. For any place of the rejecting line, one place of the
 * accepting line gives the consumer's risk; an outer search then moves the rejecting line to give the producer's.
 */
export function* sequentialPlan(risks: MtbfRisks): Steps<Stage[]> {
  const { badMtbf, goodMtbf, consumerRisk, producerRisk } = risks;
  const fixed = planForMtbf(risks);
  if (fixed.failures === 0) return [{ acceptAt: fixed.totalTime, rejectBefore: 0 }];
  if (fixed.failures > MOST_FAILURES) {
    const problem = `it is so near badMtbf that the test would have to allow over ${MOST_FAILURES} failures`;
    throw new LifePlanError("goodMtbf", problem, "raise it, or accept larger risks");
  }
  // Times are in bad MTBFs until the end.
  const ratio = goodMtbf / badMtbf;
  const last = Math.ceil(TRUNCATION * fixed.failures);
  const longest = (gammaQuantile(1 - consumerRisk, last + 1) + ratio * gammaQuantile(producerRisk, last + 1)) / 2;
  const slope = Math.log(ratio) / (1 - 1 / ratio);
  const waldIntercept = (risk: number): number => -Math.log(risk) / (1 - 1 / ratio);
  const between = (start: number, delay: number): Stage[] =>
    Array.from({ length: last + 1 }, (_, failures) => ({
      acceptAt: Math.min(start + slope * failures, longest),
      rejectBefore: failures === 0 ? 0 : Math.max(0, Math.min(slope * failures - delay, longest)),
    }));
  const excess = (risk: number, asked: number): number => Math.log(risk / (asked * (1 - SPARE)));
  function* withConsumerRisk(delay: number): Steps<Stage[]> {
    function* gap(start: number): Steps<number> {
      yield;
      return excess(stagedOutcome(between(start, delay), 1).passChance, consumerRisk);
    }
    return between(yield* rootFrom(gap, -Math.log(consumerRisk), longest, waldIntercept(consumerRisk)), delay);
  }
  function* gap(delay: number): Steps<number> {
    return excess(stagedOutcome(yield* withConsumerRisk(delay), ratio).rejectChance, producerRisk);
  }
  const delay = yield* rootFrom(gap, slope + Math.log(consumerRisk), slope * last, waldIntercept(producerRisk));
  return scaledStages(yield* withConsumerRisk(delay), badMtbf);
}
