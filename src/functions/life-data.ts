import { DISTRIBUTIONS } from "../core/distributions/distributions";
import { LifePlanError } from "../core/errors";
import { compareQuantiles, fitPair } from "../core/fitting/compare";
import { akaike, fitting } from "../core/fitting/fit";
import { plottingPositions } from "../core/fitting/plotting-positions";
import { rankDistributions } from "../core/fitting/rank";
import { paced } from "../core/fitting/steps";
import { weibayes } from "../core/fitting/weibayes";
import { LIMITS } from "../core/limits";
import { wholeNumbers } from "../core/numerics/sequences";
import { conditionalEstimate } from "../core/posterior/estimates";
import { posteriorOf } from "../core/posterior/posterior";
import type { Task } from "../core/task";
import { described, type Values } from "../input/argument";
import { confidence, dist, q, shape, sides, time } from "../input/arguments/common";
import { bounds, data, fixedShape, lifeData } from "../input/arguments/life-data";
import { sameShape } from "../input/arguments/precision";
import { FIT_EXAMPLES } from "./fit-examples";
import { BOUNDED_COLUMNS, boundedRow, type Estimator, estimatorOf, fitTable, sharedFit } from "./fit-results";
import { worksheetFunction } from "./wrapper/definition";

type FitArguments = Values<
  [typeof data, typeof dist, typeof confidence, typeof sides, typeof bounds, typeof fixedShape]
>;

async function estimatorFor(args: FitArguments, task: Task): Promise<Estimator> {
  const { entries } = args.data;
  const model = [args.dist, args.fixedShape];
  const fit = await sharedFit(args.data, model, task, () => fitting(entries, args));
  if (args.bounds !== "conditional") return estimatorOf(fit, { ...args, bounds: args.bounds }, task);
  const posterior = await sharedFit(fit, model, task, () => posteriorOf(entries, { ...args, name: "data" }));
  return { fit, estimate: (quantity) => paced(conditionalEstimate(fit, posterior, quantity, args), task) };
}

const CONDITIONAL = "[Conditional bounds](methods/posterior.md) need two failures, or one with a fixed shape.";

const MISSING_BOUND = 'A bound that does not exist, or is beyond the range of a number, is `""`.';

const fit = worksheetFunction({
  name: "FIT",
  help: "Fits a life distribution to failures, runouts and inspections by maximum likelihood, with confidence bounds.",
  details: `Rows \`Shape\`, \`Scale\`, \`Log-likelihood\`, \`Failures\`, \`Units\`; columns \`Estimate\`, \`Standard error\`, \`Lower\`, \`Upper\`. ${MISSING_BOUND} A fixed shape has an estimate only. ${CONDITIONAL} [Life data](life-data.md) says how the range is read.`,
  args: [data, dist, confidence, sides, bounds, fixedShape],
  returns: "table",
  example: FIT_EXAMPLES.FIT,
  run: async (args, task) => fitTable(await estimatorFor(args, task)),
});

const fitQuantile = worksheetFunction({
  name: "FIT_QUANTILE",
  help: "A B-life estimated from life data, with its lower and upper confidence bounds.",
  details: `${MISSING_BOUND} ${CONDITIONAL}`,
  args: [data, q, dist, confidence, sides, bounds, fixedShape],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.FIT_QUANTILE,
  async run(args, task) {
    const { estimate } = await estimatorFor(args, task);
    return boundedRow(await estimate({ kind: "quantile", q: args.q }));
  },
});

const fitReliability = worksheetFunction({
  name: "FIT_RELIABILITY",
  help: "The reliability at a time, estimated from life data, with its lower and upper confidence bounds.",
  details: CONDITIONAL,
  args: [data, time, dist, confidence, sides, bounds, fixedShape],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.FIT_RELIABILITY,
  async run(args, task) {
    const { estimate } = await estimatorFor(args, task);
    return boundedRow(await estimate({ kind: "reliability", time: args.time }));
  },
});

const fitAll = worksheetFunction({
  name: "FIT_ALL",
  help: "Fits all five life distributions to the data and ranks them, best first, by AIC.",
  details:
    "A row for each distribution; columns `Shape`, `Scale`, `Log-likelihood`, `AIC`. The data hardly tell apart two whose AIC differs by less than 2.",
  args: [data],
  returns: "table",
  example: FIT_EXAMPLES.FIT_ALL,
  run: async (args, task) => [
    ["Distribution", "Shape", "Scale", "Log-likelihood", "AIC"],
    ...(await paced(rankDistributions(args.data.entries), task)).map((each) => {
      const scale = Math.exp(each.mu);
      return [each.distribution.name, each.shape, scale < Infinity ? scale : "", each.logLikelihood, akaike(each)];
    }),
  ],
});

const weibayesFunction = worksheetFunction({
  name: "WEIBAYES",
  help: "The Weibull scale and its one-sided lower bound from few failures or none, with the shape assumed.",
  details:
    'The scale is `""` with no failure. The bound uses 2r + 2 degrees of freedom for r failures, as suits a test stopped by time. Failures need exact times.',
  args: [data, described(shape, "The Weibull shape β to assume, from experience of similar products."), confidence],
  returns: "row",
  columns: ["Scale", "Lower"],
  example: FIT_EXAMPLES.WEIBAYES,
  run(args) {
    const { scale, lower } = weibayes(args.data.entries, args.shape, args.confidence);
    return [scale ?? "", lower];
  },
});

const compareFit = worksheetFunction({
  name: "COMPARE_FIT",
  help: "Compares two samples of life data: the ratio of B's B-life to A's, its bounds and a p-value.",
  details:
    "The bounds and the p-value are Wald's. With `sides` 1 the p-value is small when B lives longer than A. With one shape, the ratio is the same for every `q`.",
  args: [
    lifeData("dataA", "Life data of the first product, laid out as for FIT."),
    lifeData("dataB", "Life data of the second product, in the same time unit."),
    q,
    dist,
    confidence,
    sides,
    sameShape,
  ],
  returns: "row",
  columns: ["Ratio", "Lower", "Upper", "p-value"],
  example: FIT_EXAMPLES.COMPARE_FIT,
  async run(args, task) {
    const fits = await sharedFit(args.dataA, [args.dist, args.sameShape], task, () =>
      fitPair({ name: "dataA", rows: args.dataA.entries }, { name: "dataB", rows: args.dataB.entries }, args),
    );
    const { ratio, pValue } = compareQuantiles(fits, args.q, args);
    return [...boundedRow(ratio), pValue];
  },
});

const POINT_COLUMNS = ["Point", "Time", "Fraction failed", "x", "y"];
const MOST_POINTS = Math.floor(LIMITS.resultCells / POINT_COLUMNS.length) - 1;

const plotPoints = worksheetFunction({
  name: "PLOT_POINTS",
  help: "The points of a probability plot of life data, for a chart of your own.",
  details:
    "A row for each point; columns `Time`, `Fraction failed`, `x` (the natural log of the time) and `y` (the distribution's standard quantile). Exact failures take median ranks (Johnson and Benard); inspection data take Turnbull's estimate.",
  args: [data, dist],
  returns: "table",
  example: FIT_EXAMPLES.PLOT_POINTS,
  async run(args, task) {
    const positions = await plottingPositions(args.data.entries, task);
    if (positions.length === 0) {
      throw new LifePlanError(
        "data",
        "it gives no point to plot",
        "a point needs a failure, and after an inspection a survivor",
      );
    }
    if (positions.length > MOST_POINTS) {
      const problem = `its failures give ${positions.length.toLocaleString("en-US")} points, past the limit of ${MOST_POINTS.toLocaleString("en-US")}`;
      throw new LifePlanError("data", problem, "plot it with Fit life data in the pane, which thins them");
    }
    const { family } = DISTRIBUTIONS[args.dist];
    const rows = wholeNumbers(1, positions.length).map((number) => {
      const point = positions.at(number - 1);
      return [number, point.time, point.fraction, Math.log(point.time), family.quantile(point.fraction)];
    });
    return [POINT_COLUMNS, ...rows];
  },
});

export const lifeDataFunctions = [fit, fitQuantile, fitReliability, fitAll, weibayesFunction, compareFit, plotPoints];
