import { slopeEstimates } from "../core/accelerated/fitted-slopes";
import { checkModel, type RatioTest } from "../core/accelerated/model-check";
import { estimatedNumbers } from "../core/accelerated/stress";
import type { DistributionName } from "../core/distributions/distributions";
import { fitTogether } from "../core/fitting/compare";
import { exponentiated, quantileEstimate, reliabilityEstimate, slopeEstimate } from "../core/fitting/estimates";
import { type Fit, fitting } from "../core/fitting/fit";
import { paced } from "../core/fitting/steps";
import type { Task } from "../core/task";
import { confidence, dist, q, sides, time } from "../input/arguments/common";
import { factorsToFit, knownSlopes, stressesOfFit, type StressToFit } from "../input/arguments/factors";
import { fixedShape, lifeData } from "../input/arguments/life-data";
import type { LifeData } from "../input/life-data/read";
import { requireTimesBesideStresses, withStresses } from "../input/life-data/stresses";
import { FIT_EXAMPLES } from "./fit-examples";
import { BOUNDED_COLUMNS, boundedRow, estimatorOf, fitTable, sharedFit } from "./fit-results";
import { type Output, worksheetFunction } from "./wrapper/definition";

const data = lifeData(
  "data",
  "Life data with its header, as for FIT, and a column for each stress: Stress 1, Stress 2… or a name such as Temperature or Voltage.",
);

interface FitArguments {
  readonly data: LifeData;
  readonly factors: readonly StressToFit[];
  readonly knownSlopes?: readonly boolean[];
  readonly dist: DistributionName;
  readonly fixedShape?: number;
}

const fitOf = (args: FitArguments, task: Task): Promise<Fit> =>
  sharedFit(args.data, [args.dist, args.fixedShape], task, () => {
    requireTimesBesideStresses(args.data);
    const stresses = stressesOfFit(args);
    return fitting(withStresses(args.data, stresses), { ...args, stressNumbers: estimatedNumbers(stresses) });
  });

const altFit = worksheetFunction({
  name: "ALT_FIT",
  help: "Fits accelerated test data: the shape, the scale at use and each stress's slope, with Wald bounds.",
  details:
    "As `FIT`, with `Scale` at the use levels and rows `Slope 1`… after it. A positive slope shortens life, and that of Arrhenius or Eyring is in eV. A Q10 is reported as itself, with bounds on the log scale. A known slope has no error and no bounds, and its stress still needs a column.",
  args: [data, factorsToFit, dist, confidence, sides, fixedShape, knownSlopes],
  returns: "table",
  example: FIT_EXAMPLES.ALT_FIT,
  async run(args, task) {
    const fit = await fitOf(args, task);
    const slopes = slopeEstimates(fit, stressesOfFit(args), args).map(
      (slope, index) => [`Slope ${index + 1}`, slope] as const,
    );
    return fitTable(estimatorOf(fit, args, task), slopes);
  },
});

const altQuantile = worksheetFunction({
  name: "ALT_QUANTILE",
  help: "A B-life at use, estimated from accelerated test data, with its Wald bounds.",
  args: [data, q, factorsToFit, dist, confidence, sides, fixedShape, knownSlopes],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.ALT_QUANTILE,
  run: async (args, task) => boundedRow(quantileEstimate(await fitOf(args, task), args.q, args)),
});

const altReliability = worksheetFunction({
  name: "ALT_RELIABILITY",
  help: "The reliability at a time in use, estimated from accelerated test data, with its Wald bounds.",
  args: [data, time, factorsToFit, dist, confidence, sides, fixedShape, knownSlopes],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: FIT_EXAMPLES.ALT_RELIABILITY,
  run: async (args, task) => boundedRow(reliabilityEstimate(await fitOf(args, task), args.time, args)),
});

const testRow = (label: string, test: RatioTest | undefined): Output[] =>
  test ? [label, test.chiSquare, test.degrees, test.pValue] : [label, "", "", ""];

const altCheck = worksheetFunction({
  name: "ALT_CHECK",
  help: "Tests whether accelerated test data follow the life–stress relationship, and share one shape.",
  details:
    "Each row is a likelihood-ratio test, and a small p-value speaks against the model. `Relationship` compares ALT_FIT's model with a scale for each cell. `Common shape` compares that with a shape for each cell, over the cells that can be fitted alone; with few failures it rejects too often. A row is empty where there is no spare cell, or the larger model has no maximum.",
  args: [data, factorsToFit, dist],
  returns: "table",
  example: {
    says: "Whether exponential lives follow a straight line in log life, from one failure at each of three levels.",
    args: [
      [
        ["Time", "Stress 1"],
        [100, 1],
        [400, 2],
        [100, 3],
      ],
      [["linear", "", 0]],
      "exponential",
    ],
    expect: { "Relationship/Chi-square": 1.386294, "Relationship/DF": 1 },
    within: 1e-6,
    source: "closed form: by symmetry the line is flat at 200, so chi-square is 2 ln(200³/(100 × 400 × 100)) = 2 ln 2",
  },
  async run(args, task) {
    const fit = await fitOf(args, task);
    const { relationship, commonShape } = await paced(checkModel(fit, withStresses(args.data, args.factors)), task);
    return [
      ["Test", "Chi-square", "DF", "p-value"],
      testRow("Relationship", relationship),
      testRow("Common shape", commonShape),
    ];
  },
});

const paltFit = worksheetFunction({
  name: "PALT_FIT",
  help: "Fits a partly accelerated test: the shape, the scale at use and the acceleration, with Wald bounds.",
  details: "As `FIT`, with a row `Acceleration` after `Scale`: life at use over life under acceleration.",
  args: [
    lifeData("useData", "Life data of the specimens that ran at use, laid out as for FIT."),
    lifeData("acceleratedData", "Life data of the accelerated specimens, in the same time unit."),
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

export const acceleratedFitFunctions = [altFit, altQuantile, altReliability, altCheck, paltFit];
