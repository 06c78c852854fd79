import { LARGEST_GAMMA_SHAPE } from "../../core/numerics/gamma";
import { described, mandatory, withDefault } from "../argument";
import { count, fraction, nonNegative, positive } from "../readers";
import { confidence } from "./common";

export const reliability = fraction(
  "reliability",
  "The fraction that must survive the mission time, such as 0.95 for R95.",
  { letter: "R" },
);

export const missionTime = positive(
  "missionTime",
  "The age at which the reliability is required, such as the warranty period.",
);

export const testTime = positive(
  "testTime",
  "How long each specimen is tested, in the same time unit as the other times.",
);

export const failures = withDefault(
  count("failures", "The most failures with which the test still passes.", { least: 0, most: LARGEST_GAMMA_SHAPE }),
  0,
);

export const demonstratedConfidence = described(
  mandatory(confidence),
  "The one-sided confidence that a pass must give, such as 0.9 for C90.",
);

export const goodReliability = fraction(
  "goodReliability",
  "The reliability at the mission time of a product good enough that it should pass.",
  { letter: "R" },
);

export const mtbf = positive("mtbf", "The mean time between failures to be shown.");

export const mtbfRisks = [
  positive("badMtbf", "An MTBF so low that the product should fail the test."),
  positive("goodMtbf", "An MTBF so high that the product should pass."),
  fraction("consumerRisk", "The greatest chance of passing the bad product, such as 0.1."),
  fraction("producerRisk", "The greatest chance of failing the good product, such as 0.1."),
] as const;

export const acceleration = withDefault(
  positive("acceleration", "The time in use that one unit of time on test stands for, such as ACCEL_TOTAL gives."),
  1,
);

export const priorPasses = nonNegative(
  "priorPasses",
  "The first parameter of the beta prior: as if this many specimens had already survived one life.",
);

export const priorFailures = positive(
  "priorFailures",
  "The second parameter of the beta prior. For an earlier test, it is that test's failures plus 1.",
);
