import type { DistributionName } from "../core/distributions/distributions";
import { LifePlanError } from "../core/errors";
import { held } from "../core/fitting/estimates";
import { requireScale } from "../core/fitting/existence";
import type { Fit } from "../core/fitting/fit";
import { fitModes, type FittedMode, type ModeData } from "../core/modes/fit-modes";
import { seriesQuantile, seriesReliability } from "../core/modes/series";
import type { Task } from "../core/task";
import { confidence, dist, q, sides, time } from "../input/arguments/common";
import { modeData, modesLeft, without } from "../input/arguments/modes";
import { type Cell, quoteCell } from "../input/cells";
import { BOUNDED_COLUMNS, boundedRow, sharedFit } from "./fit-results";
import { worksheetFunction } from "./wrapper/definition";

interface Args {
  readonly data: ModeData;
  readonly dist: DistributionName;
  readonly without?: readonly Cell[];
}

function modesOf({ data, dist }: Args, task: Task): Promise<FittedMode[]> {
  if (data.names.length === 0) requireScale(data.entries, "data");
  return sharedFit(data, [dist], task, () => fitModes(data, { dist }));
}

async function inSeries(args: Args, task: Task): Promise<Fit[]> {
  return modesLeft(await modesOf(args, task), args.without).map(({ name, fit }) => {
    if (fit) return fit;
    const problem = `the mode ${quoteCell(name)} has too few failures for a fit of its own (its likelihood has no maximum)`;
    throw new LifePlanError("data", problem, "merge it with another mode, or list it in without");
  });
}

// With constant failure rates the answers have closed forms: 2 and 1 failures in 1,000 hours of running.
const PUMPS = [
  ["Time", "Mode"],
  [100, "Seal"],
  [200, "Bearing"],
  [300, "Seal"],
  [400, "None"],
];
const source = "the closed form for constant failure rates";

const fitModesFunction = worksheetFunction({
  name: "FIT_MODES",
  help: "Fits a life distribution to each failure mode, with specimens that failed in other ways counted as still running.",
  details:
    'A row for each mode, in the order of its first failure; columns `Failures`, `Shape`, `Scale`, `Log-likelihood`. A mode whose likelihood has no maximum shows its failures and three `""`.',
  args: [modeData, dist],
  returns: "table",
  example: {
    says: "The mean life of four pumps' seals and bearings, each taken alone.",
    args: [PUMPS, "exponential"],
    expect: { "Seal/Failures": 2, "Seal/Scale": 500, "Bearing/Scale": 1000 },
    source,
  },
  run: async (args, task) => [
    ["Mode", "Failures", "Shape", "Scale", "Log-likelihood"],
    ...(await modesOf(args, task)).map(({ name, failures, fit }) => [
      name,
      failures,
      ...(fit ? [fit.shape, held(Math.exp(fit.mu)) ?? "", fit.logLikelihood] : ["", "", ""]),
    ]),
  ],
});

const modesReliability = worksheetFunction({
  name: "MODES_RELIABILITY",
  help: "The reliability at a time, with confidence bounds, of a product whose independent failure modes are fitted apart.",
  details: "The bounds are Wald's, on the log of the cumulative hazard.",
  args: [modeData, time, dist, confidence, sides, without],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: {
    says: "The share of pumps that survive both modes for 100 h.",
    args: [PUMPS, 100, "exponential"],
    expect: [0.740818, 0.394486, 0.907777],
    source,
  },
  run: async (args, task) => boundedRow(seriesReliability(await inSeries(args, task), args.time, args)),
});

const modesQuantile = worksheetFunction({
  name: "MODES_QUANTILE",
  help: "A B-life, with confidence bounds, of a product whose independent failure modes are fitted apart.",
  details: "The bounds are Wald's, on the log of the time.",
  args: [modeData, q, dist, confidence, sides, without],
  returns: "row",
  columns: BOUNDED_COLUMNS,
  example: {
    says: "The pumps' B10 life if the seal no longer failed.",
    args: [PUMPS, "B10", "exponential", 0.95, 2, [["Seal"]]],
    expect: [105.3605, 14.84145, 747.9618],
    source,
  },
  run: async (args, task) => boundedRow(seriesQuantile(await inSeries(args, task), args.q, args)),
});

export const modeFunctions = [fitModesFunction, modesReliability, modesQuantile];
