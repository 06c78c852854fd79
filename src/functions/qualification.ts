import { unitsWithPrior } from "../core/demonstration/credit";
import { failureRateShown } from "../core/demonstration/mtbf";
import { LifePlanError } from "../core/errors";
import { described, withDefault } from "../input/argument";
import { units } from "../input/arguments/common";
import {
  acceleration,
  demonstratedConfidence,
  failures,
  priorFailures,
  priorPasses,
  reliability,
  testTime,
} from "../input/arguments/demonstration";
import { worksheetFunction } from "./wrapper/definition";

const failureRate = worksheetFunction({
  name: "FAILURE_RATE",
  help: "Upper bound on a constant failure rate, in FITs (failures in a billion hours), from a test such as HTOL.",
  args: [
    units,
    described(testTime, "The hours for which each specimen was tested."),
    acceleration,
    described(failures, "The number of failures seen."),
    withDefault(described(demonstratedConfidence, "The one-sided confidence of the bound."), 0.6),
  ],
  returns: "value",
  example: {
    says: "The FIT rate at 60% confidence when 231 parts survive 1000 h at an acceleration of 77.66.",
    args: [231, 1000, 77.66],
    expect: 51.077,
    source: "closed form: 10⁹ × −ln 0.4 / (231 × 1000 × 77.66)",
  },
  run(args) {
    if (args.failures > args.units) {
      const problem = `${args.failures} is more than the ${args.units} specimens`;
      throw new LifePlanError(
        "failures",
        problem,
        "count each specimen once, or use MTBF_BOUNDS for repaired specimens",
      );
    }
    return failureRateShown(args.units * args.testTime * args.acceleration, args.confidence, args.failures);
  },
});

const bayes = worksheetFunction({
  name: "DEMO_BAYES",
  help: "Specimens needed, each run for one life, to demonstrate a reliability with credit for a beta prior.",
  details: "It is 0 where the prior alone is enough. A prior of 0 and 1 gives no credit, and DEMO_SAMPLESIZE's answer.",
  args: [reliability, demonstratedConfidence, priorPasses, priorFailures, failures],
  returns: "value",
  example: {
    says: "Specimens to show R90 with 80% confidence, allowing one failure, after tests of the subsystems.",
    args: [0.9, 0.8, 30.12337, 5.4485, 1],
    expect: 49,
    source: "ReliaWiki, Non-Parametric Bayesian test design from subsystem tests",
  },
  run: unitsWithPrior,
});

export const qualificationFunctions = [failureRate, bayes];
