import type { DistributionName } from "../core/distributions/distributions";
import type { Quantity } from "../core/fitting/estimates";
import { paced } from "../core/fitting/steps";
import type { ConfidenceLevel } from "../core/numerics/confidence";
import { assurance } from "../core/posterior/assurance";
import { posteriorEstimate } from "../core/posterior/estimates";
import { posteriorOf } from "../core/posterior/posterior";
import type { Prior } from "../core/posterior/prior";
import type { Task } from "../core/task";
import { confidence, dist, q, sides, time, units } from "../input/arguments/common";
import { failures, testTime } from "../input/arguments/demonstration";
import { data } from "../input/arguments/life-data";
import { prior } from "../input/arguments/prior";
import type { LifeData } from "../input/life-data/read";
import { boundedRow, sharedFit } from "./fit-results";
import { type Output, worksheetFunction } from "./wrapper/definition";

interface BayesArguments extends ConfidenceLevel {
  readonly data: LifeData;
  readonly prior: Prior;
  readonly dist: DistributionName;
}

async function posteriorRow(args: BayesArguments, quantity: Quantity, task: Task): Promise<Output[]> {
  const posterior = await sharedFit(args.data, [args.dist], task, () => posteriorOf(args.data.entries, args));
  return boundedRow(await paced(posteriorEstimate(posterior, quantity, args), task));
}

const COLUMNS = ["Median", "Lower", "Upper"];

const PRIOR_DETAILS =
  "`prior` has up to two rows of label, low and high: `Shape`, and a B-life such as `B10`. Low and high are the 5% and 95% points of a lognormal, and equal values fix the quantity.";
const POSTERIOR_DETAILS = `${PRIOR_DETAILS} A missing row is flat on the log scale, so an empty prior gives the conditional bounds. One failure needs one of the rows, and no failure needs both. The bounds are quantiles of the [posterior](methods/posterior.md): they are as good as the prior, so show them beside those from the data alone.`;

const oneFailure = [
  ["Time", "Status", "Count"],
  [640, "F", 1],
  [1000, "S", 9],
];
const shapeRange = ["Shape", 1.5, 3];
const source = "independent quadrature";

const bayesQuantile = worksheetFunction({
  name: "BAYES_QUANTILE",
  help: "A B-life from life data and prior knowledge of the shape or a B-life: the posterior median and its bounds.",
  details: `${POSTERIOR_DETAILS} A bound beyond the range of a number is \`""\`.`,
  args: [data, q, prior, dist, confidence, sides],
  returns: "row",
  columns: COLUMNS,
  example: {
    says: "B10 with one-sided 90% bounds, from one failure among ten and earlier shapes of 1.5 to 3.",
    args: [oneFailure, "B10", [shapeRange], "weibull", 0.9, 1],
    expect: [1187.583, 660.8277, 3078.203],
    source,
  },
  run: (args, task) => posteriorRow(args, { kind: "quantile", q: args.q }, task),
});

const bayesReliability = worksheetFunction({
  name: "BAYES_RELIABILITY",
  help: "The reliability at a time from life data and prior knowledge: the posterior median and its bounds.",
  details: POSTERIOR_DETAILS,
  args: [data, time, prior, dist, confidence, sides],
  returns: "row",
  columns: COLUMNS,
  example: {
    says: "The reliability at 500 h from one failure among ten, if the shape is known to be 2.",
    args: [oneFailure, 500, [["Shape", 2, 2]]],
    expect: [0.981753, 0.906641, 0.999328],
    source: "closed form: exp(−500² × G/(640² + 9 × 1000²)), with G exponential",
  },
  run: (args, task) => posteriorRow(args, { kind: "reliability", time: args.time }, task),
});

const demoAssurance = worksheetFunction({
  name: "DEMO_ASSURANCE",
  help: "Chance of passing a demonstration test, averaged over what you believe of the shape and a B-life.",
  details: `${PRIOR_DETAILS} Both rows are needed, except that the exponential needs only the B-life. With both fixed, this is DEMO_PASS.`,
  args: [units, testTime, prior, failures, dist],
  returns: "value",
  example: {
    says: "The chance that 10 specimens all survive 600 h, if the shape is 1.5 to 3 and B10 is 400 to 1600 h.",
    args: [10, 600, [shapeRange, ["B10", 400, 1600]]],
    expect: 0.5320499,
    source,
  },
  run: (args, task) => paced(assurance(args, args.prior, args.dist), task),
});

export const priorKnowledgeFunctions = [bayesQuantile, bayesReliability, demoAssurance];
