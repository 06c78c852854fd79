import { LifePlanError } from "../errors";
import { type ConfidenceLevel, tailChance } from "../numerics/confidence";
import { gammaCdf, gammaQuantile, LARGEST_GAMMA_SHAPE } from "../numerics/gamma";
import { firstWholeNumber } from "../numerics/solve";

// With a constant failure rate, and failed units replaced, the failures in a total time are Poisson.

export const totalTimeNeeded = (mtbf: number, confidence: number, failures: number): number =>
  mtbf * gammaQuantile(confidence, failures + 1);

/** The chance of more than `failures` in the total time: the confidence of a pass, and 1 − the chance of one. */
export const chanceOfFailing = (mtbf: number, totalTime: number, failures: number): number =>
  gammaCdf(totalTime / mtbf, failures + 1);

/** A failure rate in FITs counts the failures in this many hours. */
export const FIT_HOURS = 1e9;

/** The one-sided upper bound in FITs, from the hours at use of all units together (JESD85). */
export const failureRateShown = (totalHours: number, confidence: number, failures: number): number =>
  totalTimeNeeded(FIT_HOURS, confidence, failures) / totalHours;

export interface MtbfTest extends ConfidenceLevel {
  readonly totalTime: number;
  readonly failures: number;
  readonly stoppedBy: "time" | "failure";
}

/** With no failure there is only the lower bound. */
export function mtbfBounds(test: MtbfTest): { estimate?: number; lower: number; upper?: number } {
  const { totalTime, failures, stoppedBy } = test;
  if (failures === 0 && stoppedBy === "failure") {
    throw new LifePlanError(
      "failures",
      "a test stopped by a failure has at least one",
      'count it, or set stoppedBy to "time"',
    );
  }
  const tail = tailChance(test);
  const lower = totalTime / gammaQuantile(1 - tail, stoppedBy === "time" ? failures + 1 : failures);
  if (failures === 0) return { lower };
  return { estimate: totalTime / failures, lower, upper: totalTime / gammaQuantile(tail, failures) };
}

export interface MtbfRisks {
  readonly badMtbf: number;
  readonly goodMtbf: number;
  readonly consumerRisk: number;
  readonly producerRisk: number;
}

export interface MtbfPlan {
  readonly totalTime: number;
  readonly failures: number;
  readonly consumerRisk: number;
  readonly producerRisk: number;
}

/** The fewest failures allowed, then the least time, that meet both risks. */
export function planForMtbf({ badMtbf, goodMtbf, consumerRisk, producerRisk }: MtbfRisks): MtbfPlan {
  if (goodMtbf <= badMtbf) {
    throw new LifePlanError(
      "goodMtbf",
      `${goodMtbf} is not above badMtbf, ${badMtbf}`,
      "give the higher MTBF of a product that should pass",
    );
  }
  if (consumerRisk < 1e-12)
    throw new LifePlanError("consumerRisk", `${consumerRisk} is too small to work with`, "use 1e-12 or more");
  const planAllowing = (failures: number): MtbfPlan => {
    const inBadMtbfs = totalTimeNeeded(1, 1 - consumerRisk, failures);
    return {
      totalTime: badMtbf * inBadMtbfs,
      failures,
      consumerRisk,
      producerRisk: chanceOfFailing(goodMtbf / badMtbf, inBadMtbfs, failures),
    };
  };
  // Time is continuous, so the producer's risk falls steadily with the failures allowed, and bisection is safe.
  const failures = firstWholeNumber(
    (allowed) => planAllowing(allowed).producerRisk <= producerRisk,
    0,
    LARGEST_GAMMA_SHAPE,
  );
  if (failures !== undefined) return planAllowing(failures);
  throw new LifePlanError(
    "goodMtbf",
    "it is so near badMtbf that the test would have to allow over a million failures",
    "raise it, or accept larger risks",
  );
}
