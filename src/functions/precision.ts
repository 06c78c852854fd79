import { FAMILIES } from "../core/distributions/families";
import { lifeModel } from "../core/distributions/life-model";
import {
  countForPrecision,
  precisionFactor,
  shortestTestTime,
  unitsForHalfWidth,
  unitsToCompare,
} from "../core/precision/sample-size";
import { batchVariance, unitVariance } from "../core/precision/variance";
import { withDefault } from "../input/argument";
import {
  censorTime,
  confidence,
  dist,
  precision,
  q,
  scale,
  shape,
  shapeKnown,
  sides,
  units,
} from "../input/arguments/common";
import { at, batches, power, ratio, sameShape, target } from "../input/arguments/precision";
import { readouts } from "../input/arguments/readouts";
import { anyNumber, orNone, positive, word } from "../input/readers";
import { informationFunctions } from "./information";
import { readoutPlan } from "./readout-plan";
import { worksheetFunction } from "./wrapper/definition";

const sampleSize = worksheetFunction({
  name: "SAMPLESIZE",
  help: "Specimens needed to estimate a B-life or another target to a given precision.",
  details:
    "A large-sample figure: a real test of this size reaches the precision about half the time, and less often when few specimens fail. Check it with SIM_TEST.",
  args: [target, precision, censorTime, shape, scale, dist, confidence, sides, shapeKnown, at, readouts],
  returns: "value",
  example: {
    says: "Specimens for B10 within a factor of 1.5, in a 1000 h test of a Weibull life with shape 0.8037 and scale 6464 h.",
    args: ["B10", 1.5, 1000, 0.8037, 6464],
    expect: 264,
    source: "Meeker and Escobar, insulation example (263.4, rounded up)",
  },
  run: (args) => countForPrecision(unitVariance(lifeModel(args), args, args.censorTime, args.readouts), args),
});

const factor = worksheetFunction({
  name: "PRECISION_FACTOR",
  help: "Precision factor R that a test should reach: its interval runs from estimate/R to estimate×R.",
  details: 'A large-sample figure. For the target "probability", R applies to the odds F/(1 − F).',
  args: [target, units, censorTime, shape, scale, dist, confidence, sides, shapeKnown, at, readouts],
  returns: "value",
  example: {
    says: "The precision of B10 from 263 specimens in a 1000 h test.",
    args: ["B10", 263, 1000, 0.8037, 6464],
    expect: 1.5,
    within: 1e-3,
    source: "Meeker and Escobar, insulation example",
  },
  run: (args) =>
    precisionFactor(unitVariance(lifeModel(args), args, args.censorTime, args.readouts) / args.units, args),
});

const testTime = worksheetFunction({
  name: "TESTTIME",
  help: "Shortest censoring time at which a number of specimens reach a given precision.",
  details: "If even running every specimen to failure is not enough, the error names the specimens needed.",
  args: [target, precision, units, shape, scale, dist, confidence, sides, shapeKnown, at],
  returns: "value",
  example: {
    says: "How long 60 specimens must run to estimate an exponential mean of about 1000 h within a factor of 1.5.",
    args: ["mean", 1.5, 60, 1, 1000, "exponential"],
    expect: 493.37,
    source: "closed form: −1000 ln(1 − (1.96/ln 1.5)²/60)",
  },
  run: (args) => shortestTestTime(lifeModel(args), args, args.units, args),
});

const variance = worksheetFunction({
  name: "AVAR",
  help: "Large-sample variance of the log of an estimate, for a test censored at one time.",
  details: 'For the target "probability" it is the variance of the log odds.',
  args: [target, units, censorTime, shape, scale, dist, shapeKnown, at, readouts],
  returns: "value",
  example: {
    says: "The variance of log B5 from 25 laminate panels censored at 20 million cycles.",
    args: ["B5", 25, 20, 2.35, 19.59],
    expect: 0.0788,
    within: 2e-3,
    source: "Pascual and Meeker, Table 3",
  },
  run: (args) => unitVariance(lifeModel(args), args, args.censorTime, args.readouts) / args.units,
});

const varianceOfBatches = worksheetFunction({
  name: "BATCH_AVAR",
  help: "Large-sample variance of the log of an estimate, for batches with censoring times of their own.",
  details: "`batches` may have a heading row and empty rows.",
  args: [target, batches, shape, scale, dist, shapeKnown, at],
  returns: "value",
  example: {
    says: "The variance of the log of an exponential mean, from 20 specimens run for 500 h and 10 run to failure.",
    args: [
      "mean",
      [
        [20, 500],
        [10, "none"],
      ],
      1,
      1000,
      "exponential",
    ],
    expect: 0.055962,
    source: "closed form: 1/(20 × (1 − exp(−0.5)) + 10)",
  },
  run: (args) => batchVariance(lifeModel(args), args, args.batches),
});

const halfWidth = worksheetFunction({
  name: "SAMPLESIZE_HALFWIDTH",
  help: "Specimens needed to estimate a quantile of a strength, or another unlogged quantity, to plus or minus a half-width.",
  args: [
    q,
    positive("halfWidth", "Half the width wanted for the interval, in the unit of the quantity."),
    orNone(anyNumber("censorAt", 'The level at which loading stops if a specimen has not failed, or "none".')),
    anyNumber("mu", "Location of the quantity: its mean, for the normal and logistic."),
    positive("sigma", "Scale of the quantity: its standard deviation, for the normal."),
    withDefault(
      word(
        "dist",
        'Distribution of the quantity: "normal", "sev" (smallest extreme value) or "logistic".',
        ["normal", "sev", "logistic"],
        { "smallest extreme value": "sev" },
      ),
      "normal",
    ),
    confidence,
    sides,
  ],
  returns: "value",
  example: {
    says: "Specimens for the median strength ± 5 MPa, if strength is normal with mean 400 and standard deviation 30.",
    args: [0.5, 5, "none", 400, 30],
    expect: 139,
    source: "closed form: (1.96 × 30/5)², rounded up",
  },
  run: (args) => unitsForHalfWidth(FAMILIES[args.dist], args),
});

const compare = worksheetFunction({
  name: "COMPARE_SAMPLESIZE",
  help: "Specimens of each of two designs needed to detect that the second lives a given number of times as long.",
  details:
    "Sizes the large-sample Wald test of the ratio of the two `q` quantiles. `scale` is the first design's, and both have the same true shape. With `sameShape` TRUE, `q` has no effect. A one-sided test looks in the direction of `ratio`.",
  args: [q, ratio, censorTime, shape, scale, dist, confidence, sides, power, sameShape],
  returns: "value",
  example: {
    says: "Specimens of each design to detect a doubled exponential life, with all run to failure.",
    args: ["B10", 2, "none", 1, 1000, "exponential"],
    expect: 33,
    source: "closed form: 2 × ((1.96 + 0.8416)/ln 2)², rounded up",
  },
  run: (args) => unitsToCompare(lifeModel(args), args),
});

export const precisionFunctions = [
  sampleSize,
  factor,
  testTime,
  variance,
  varianceOfBatches,
  readoutPlan,
  halfWidth,
  compare,
  ...informationFunctions,
];
