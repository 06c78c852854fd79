import { DISTRIBUTIONS } from "../core/distributions/distributions";
import { lifeModel } from "../core/distributions/life-model";
import { countForPrecision, precisionFactor } from "../core/precision/sample-size";
import { groupsOf } from "../core/sudden-death/groups";
import { INFORMATION_METHODS, matchingGroups, suddenDeathVariance } from "../core/sudden-death/variance";
import { described, type Values, withDefault } from "../input/argument";
import { confidence, dist, g, k, precision, q, r, shape, shapeKnown, sides, units } from "../input/arguments/common";
import { fractionFailing } from "../input/arguments/precision";
import { word } from "../input/readers";
import { suddenDeathComparison } from "./sudden-death-comparison";
import { suddenDeathLengthFunctions } from "./sudden-death-length";
import { worksheetFunction } from "./wrapper/definition";

const method = withDefault(
  word(
    "method",
    '"limit" treats a group as censored when the fraction r/k has failed, as Pascual and Meeker do; "exact" uses the information of r failures out of k.',
    INFORMATION_METHODS,
  ),
  "limit",
);

type VarianceValues = Values<
  [typeof k, typeof r, typeof q, typeof shape, typeof dist, typeof shapeKnown, typeof method]
>;

/** Of one group, where there is no `g`. */
const varianceOf = (args: VarianceValues): number =>
  suddenDeathVariance(groupsOf(args), lifeModel(args), { target: args.q, shapeKnown: args.shapeKnown }, args.method);

const variance = worksheetFunction({
  name: "MSDT_AVAR",
  help: "Large-sample variance of the log B-life from a sudden death test: g groups of k, each stopped at failure r.",
  args: [g, k, r, q, shape, dist, shapeKnown, method],
  returns: "value",
  example: {
    says: "The variance of log B5 from 6 groups of 5, each stopped at its second failure.",
    args: [6, 5, 2, "B5", 2.35],
    expect: 0.0782,
    within: 1e-3,
    source: "Pascual and Meeker, Table 3",
  },
  run: varianceOf,
});

const factor = worksheetFunction({
  name: "MSDT_PRECISION",
  help: "Precision factor R that a sudden death test should reach: its interval runs from estimate/R to estimate×R.",
  details: "A large-sample figure; SIM_MSDT gives the simulated one.",
  args: [g, k, r, q, shape, dist, confidence, sides, shapeKnown, method],
  returns: "value",
  example: {
    says: "The precision of B5 from 6 groups of 5, each stopped at its second failure.",
    args: [6, 5, 2, "B5", 2.35],
    expect: 1.73,
    within: 1e-3,
    source: "Pascual and Meeker, Table 3: exp(1.96 × √0.0782)",
  },
  run: (args) => precisionFactor(varianceOf(args), args),
});

const groupsNeeded = worksheetFunction({
  name: "MSDT_GROUPS",
  help: "Groups that a sudden death test needs to estimate a B-life to a given precision.",
  args: [k, r, q, precision, shape, dist, confidence, sides, shapeKnown, method],
  returns: "value",
  example: {
    says: "Groups of 5, each stopped at its second failure, for B5 within a factor of 1.5.",
    args: [5, 2, "B5", 1.5, 2.35],
    expect: 11,
    source: "Pascual and Meeker, Table 3: 6 × 0.0782 × (1.96/ln 1.5)², rounded up",
  },
  run: (args) => countForPrecision(varianceOf(args), args),
});

const match = worksheetFunction({
  name: "MSDT_MATCH",
  help: "Groups that a sudden death test needs to estimate a B-life as precisely as a traditional test.",
  details: "`method` affects only the sudden death side.",
  args: [k, r, q, described(units, "Number of specimens in the traditional test."), fractionFailing, dist, method],
  returns: "value",
  example: {
    says: "Groups of 5, each stopped at its first failure, that match B5 from 25 specimens of which 65% fail.",
    args: [5, 1, "B5", 25, 0.65],
    expect: 7,
    source: "Pascual and Meeker, Table 3",
  },
  run(args) {
    const { family, fixedShape } = DISTRIBUTIONS[args.dist];
    return matchingGroups(family, groupsOf(args), { ...args, shapeHeld: fixedShape !== undefined }, args.method);
  },
});

export const suddenDeathFunctions = [
  variance,
  factor,
  groupsNeeded,
  match,
  ...suddenDeathLengthFunctions,
  suddenDeathComparison,
];
