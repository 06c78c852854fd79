import { slopeEstimates } from "../core/accelerated/fitted-slopes";
import type { Stress } from "../core/accelerated/stress";
import type { DistributionName } from "../core/distributions/distributions";
import { fitTogether } from "../core/fitting/compare";
import { exponentiated, quantileEstimate, reliabilityEstimate, slopeEstimate } from "../core/fitting/estimates";
import { type Fit, fitting } from "../core/fitting/fit";
import { paced } from "../core/fitting/steps";
import type { Task } from "../core/task";
import { confidence, dist, q, sides, time } from "../input/arguments/common";
import { factorsToFit } from "../input/arguments/factors";
import { fixedShape, lifeData } from "../input/arguments/life-data";
import type { LifeData } from "../input/life-data/read";
import { requireTimesBesideStresses, withStresses } from "../input/life-data/stresses";
import { FIT_EXAMPLES } from "./fit-examples";
import { BOUNDED_COLUMNS, boundedRow, estimatorOf, fitTable, sharedFit } from "./fit-results";
import { worksheetFunction } from "./wrapper/definition";

const data = lifeData(
  "data",
  "Life data with its header, as for FIT, and a column for each stress: Stress 1, Stress 2… or a name such as Temperature or Voltage.",
);

interface FitArguments {
  readonly data: LifeData;
  readonly factors: readonly Stress[];
  readonly dist: DistributionName;
  readonly fixedShape?: number;
}

const fitOf = (args: FitArguments, task: Task): Promise<Fit> =>
  sharedFit(args.data, [args.dist, args.fixedShape], task, () => {
    requireTimesBesideStresses(args.data);
    return fitting(withStresses(args.data, args.factors), args);
  });

const altFit = worksheetFunction({
  name: "ALT_FIT",
  help: "Fits accelerated test data: the shape, the scale at use and each stress's slope, with Wald bounds.",
  details:
    "As `FIT`, with `Scale` at the use levels and rows `Slope 1`… after it. A positive slope shortens life, and that of Arrhenius or Eyring is in eV. A Q10 is reported as itself, with bounds on the log scale.",
  args: [data, factorsToFit, dist, confidence, sides, fixedShape],
  returns: "table",
  example: FIT_EXAMPLES.ALT_FIT,
  async run(args, task) {
    const fit = await fitOf(args, task);
    const slopes = slopeEstimates(fit, args.factors, args).map(
      (slope, index) => [`Slope ${index + 1}`, slope] as const,
    );
    return fitTable(estimatorOf(fit, args, task), slopes);
  },
});

const altQuantile = worksheetFunction({
  name: "ALT_QUANTILE",
  help: "A B-life at use, estimated from accelerated test data, with its Wald bounds.",
  args: [data, q, factorsToFit, dist, confidence, sides, fixedShape],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.ALT_QUANTILE,
  run: async (args, task) => boundedRow(quantileEstimate(await fitOf(args, task), args.q, args)),
});

const altReliability = worksheetFunction({
  name: "ALT_RELIABILITY",
  help: "The reliability at a time in use, estimated from accelerated test data, with its Wald bounds.",
  args: [data, time, factorsToFit, dist, confidence, sides, fixedShape],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.ALT_RELIABILITY,
  run: async (args, task) => boundedRow(reliabilityEstimate(await fitOf(args, task), args.time, args)),
});

const paltFit = worksheetFunction({
  name: "PALT_FIT",
  help: "Fits a partly accelerated test: the shape, the scale at use and the acceleration, with Wald bounds.",
  details: "As `FIT`, with a row `Acceleration` after `Scale`: life at use over life under acceleration.",
  args: [
    lifeData("useData", "Life data of the units that ran at use, laid out as for FIT."),
    lifeData("acceleratedData", "Life data of the accelerated units, in the same time unit."),
    dist,
    confidence,
    sides,
  ],
  returns: "table",
  example: FIT_EXAMPLES.PALT_FIT,
  async run(args, task) {
    const atUse = { name: "useData", rows: args.useData.entries };
    const accelerated = { name: "acceleratedData", rows: args.acceleratedData.entries };
    const fit = await paced(fitTogether(atUse, accelerated, args), task);
    return fitTable(estimatorOf(fit, args, task), [["Acceleration", exponentiated(slopeEstimate(fit, 0, args))]]);
  },
});

export const acceleratedFitFunctions = [altFit, altQuantile, altReliability, paltFit];
