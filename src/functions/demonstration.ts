import {
  confidenceReached,
  passChance,
  reliabilityShown,
  testTimeNeeded,
  unitsNeeded,
} from "../core/demonstration/reliability";
import { planForTwoRisks } from "../core/demonstration/two-risks";
import { lifeModel } from "../core/distributions/life-model";
import { dist, scale, shape, units } from "../input/arguments/common";
import {
  demonstratedConfidence as confidence,
  failures,
  goodReliability,
  missionTime,
  reliability,
  testTime,
} from "../input/arguments/demonstration";
import { fraction } from "../input/readers";
import { mtbfFunctions } from "./mtbf";
import { qualificationFunctions } from "./qualification";
import { stagedTestFunctions } from "./staged-tests";
import { worksheetFunction } from "./wrapper/definition";

const sampleSize = worksheetFunction({
  name: "DEMO_SAMPLESIZE",
  help: "Specimens needed to demonstrate a reliability at a confidence, with a known shape.",
  details:
    "The test passes if at most `failures` specimens fail by `testTime`. Where `testTime` equals `missionTime` the shape has no effect.",
  args: [reliability, confidence, missionTime, testTime, shape, failures, dist],
  returns: "value",
  example: {
    says: "Specimens to show R90 at 100 h with 90% confidence, if each runs 150 h, none may fail and the Weibull shape is 2.",
    args: [0.9, 0.9, 100, 150, 2],
    expect: 10,
    source: "closed form: ln 0.1 / (1.5² × ln 0.9) = 9.7",
  },
  run: (args) => unitsNeeded(args),
});

const timePerUnit = worksheetFunction({
  name: "DEMO_TESTTIME",
  help: "Time that each specimen must run to demonstrate a reliability at a confidence, with a known shape.",
  args: [reliability, confidence, missionTime, units, shape, failures, dist],
  returns: "value",
  example: {
    says: "How long 12 specimens must run without failure to show R95 at 1000 h with 90% confidence, for a Weibull shape of 1.8.",
    args: [0.95, 0.9, 1000, 12, 1.8],
    expect: 2081.2,
    source: "closed form: 1000 × (ln 0.1 / (12 ln 0.95))^(1/1.8)",
  },
  run: testTimeNeeded,
});

const shown = worksheetFunction({
  name: "DEMO_RELIABILITY",
  help: "Reliability at the mission time that a passed demonstration test shows, at a confidence.",
  args: [confidence, missionTime, units, testTime, shape, failures, dist],
  returns: "value",
  example: {
    says: "The reliability at 1000 h shown with 90% confidence when 12 specimens survive 1500 h, for a Weibull shape of 1.8.",
    args: [0.9, 1000, 12, 1500, 1.8],
    expect: 0.91166,
    source: "closed form: 0.1^(1 / (12 × 1.5^1.8))",
  },
  run: reliabilityShown,
});

const reached = worksheetFunction({
  name: "DEMO_CONFIDENCE",
  help: "Confidence with which a passed demonstration test shows a reliability.",
  args: [reliability, missionTime, units, testTime, shape, failures, dist],
  returns: "value",
  example: {
    says: "The confidence in R95 at 1000 h when 12 specimens survive 1500 h, for a Weibull shape of 1.8.",
    args: [0.95, 1000, 12, 1500, 1.8],
    expect: 0.72114,
    source: "closed form: 1 − 0.95^(12 × 1.5^1.8)",
  },
  run: confidenceReached,
});

const pass = worksheetFunction({
  name: "DEMO_PASS",
  help: "Chance that a product with a given life passes a demonstration test.",
  args: [units, testTime, shape, scale, failures, dist],
  returns: "value",
  example: {
    says: "The chance that 12 specimens all survive 1500 h, if life is Weibull with shape 1.8 and scale 9000 h.",
    args: [12, 1500, 1.8, 9000],
    expect: 0.62065,
    source: "closed form: exp(−12 × (1500/9000)^1.8)",
  },
  run: (args) => passChance(lifeModel(args), args),
});

const plan = worksheetFunction({
  name: "DEMO_PLAN",
  help: "Fewest specimens, and the failures to allow, that demonstrate a reliability and also let a good product pass.",
  details:
    "Column `Value`; rows `Units`, `Failures` (allowed), and the `Confidence` and `Pass chance` that the plan attains.",
  args: [
    reliability,
    confidence,
    goodReliability,
    fraction("passChance", "The least chance with which the good product must pass, such as 0.8."),
    missionTime,
    testTime,
    shape,
    dist,
  ],
  returns: "table",
  example: {
    says: "A 1500 h test that shows R90 at 1000 h with 90% confidence, and that an R98 product passes 4 times in 5.",
    args: [0.9, 0.9, 0.98, 0.8, 1000, 1500, 1.8],
    expect: { "Units/Value": 19, "Failures/Value": 1, "Confidence/Value": 0.91135, "Pass chance/Value": 0.81772 },
    source: "the binomial law, computed independently",
  },
  async run(args, task) {
    const found = await planForTwoRisks(args, task);
    return [
      ["Figure", "Value"],
      ["Units", found.units],
      ["Failures", found.failures],
      ["Confidence", found.confidence],
      ["Pass chance", found.passChance],
    ];
  },
});

export const demonstrationFunctions = [
  sampleSize,
  timePerUnit,
  shown,
  reached,
  pass,
  plan,
  ...mtbfFunctions,
  ...qualificationFunctions,
  ...stagedTestFunctions,
];
