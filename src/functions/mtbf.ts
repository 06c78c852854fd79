import { mtbfBounds, planForMtbf, totalTimeNeeded } from "../core/demonstration/mtbf";
import { described, mandatory, withDefault } from "../input/argument";
import { confidence, sides } from "../input/arguments/common";
import { demonstratedConfidence, failures, mtbf, mtbfRisks } from "../input/arguments/demonstration";
import { positive, word } from "../input/readers";
import { worksheetFunction } from "./wrapper/definition";

const testTime = worksheetFunction({
  name: "MTBF_TESTTIME",
  help: "Total time on test, over all specimens, needed to demonstrate an MTBF at a confidence.",
  details: "It assumes a constant failure rate, and that a failed specimen is repaired or replaced.",
  args: [mtbf, demonstratedConfidence, failures],
  returns: "value",
  example: {
    says: "The specimen-hours without failure that show an MTBF of 5000 h with 90% confidence.",
    args: [5000, 0.9],
    expect: 11513,
    source: "closed form: 5000 × ln 10",
  },
  run: (args) => totalTimeNeeded(args.mtbf, args.confidence, args.failures),
});

const bounds = worksheetFunction({
  name: "MTBF_BOUNDS",
  help: "MTBF from a test's total time and failures, with its lower and upper confidence bounds.",
  details: 'With no failure, the estimate and the upper bound are `""`.',
  args: [
    positive("totalTime", "The time on test, added up over all specimens."),
    described(mandatory(failures), "The number of failures seen."),
    confidence,
    sides,
    withDefault(
      word("stoppedBy", '"time" if the test ended at a set time, or "failure" if it ended at a failure.', [
        "time",
        "failure",
      ]),
      "time",
    ),
  ],
  returns: "row",
  columns: ["Estimate", "Lower", "Upper"],
  example: {
    says: "The MTBF and its 95% interval after 7 failures in 20,000 h.",
    args: [20000, 7],
    expect: [2857.1, 1386.7, 7106.4],
    source: "chi-square tables: 40,000/28.845 and 40,000/5.6287",
  },
  run(args) {
    const { estimate, lower, upper } = mtbfBounds(args);
    return [estimate ?? "", lower, upper ?? ""];
  },
});

const plan = worksheetFunction({
  name: "MTBF_PLAN",
  help: "Shortest fixed-time test that tells a good MTBF from a bad one, within the consumer's and producer's risks.",
  details:
    "Column `Value`; rows `Total time`, `Failures` (allowed), and the `Consumer risk` and `Producer risk` that the plan attains.",
  args: mtbfRisks,
  returns: "table",
  example: {
    says: "A test that tells an MTBF of 2000 h from one of 1000 h, with both risks 10%.",
    args: [1000, 2000, 0.1, 0.1],
    expect: { "Total time/Value": 20128, "Failures/Value": 14, "Producer risk/Value": 0.086834 },
    source: "the Poisson law, computed independently",
  },
  run(args) {
    const found = planForMtbf(args);
    return [
      ["Figure", "Value"],
      ["Total time", found.totalTime],
      ["Failures", found.failures],
      ["Consumer risk", found.consumerRisk],
      ["Producer risk", found.producerRisk],
    ];
  },
});

export const mtbfFunctions = [testTime, bounds, plan];
