import { LifePlanError } from "../core/errors";
import type { Simulated, SimulationSummary } from "../core/simulation/job";
import { type ValueArgument, withDefault } from "../input/argument";
import { word } from "../input/readers";
import type { Output, Table } from "./wrapper/definition";

const ESTIMATE_ROWS = ["Variance", "Bias", "Precision", "Coverage"] as const;
const ROW_NAMES = [
  ...ESTIMATE_ROWS,
  ...(["No estimate", "Units", "Failures", "Mean length", "SD length", "L05", "L50", "L95"] as const),
  ...(["Trials", "Pass chance", "Calibrated precision", "Calibrated pass chance"] as const),
];
/** The table of a test in a lab has one more row. */
export const LAB_ROW_NAMES = [...ROW_NAMES, "Finished"] as const;
export type RowName = (typeof LAB_ROW_NAMES)[number];

const ROWS: Readonly<Record<RowName, (summary: SimulationSummary) => Simulated | undefined>> = {
  Variance: ({ estimates }) => estimates?.variance,
  Bias: ({ estimates }) => estimates?.bias,
  Precision: ({ estimates }) => estimates?.precision,
  Coverage: ({ estimates }) => estimates?.coverage,
  "No estimate": ({ noEstimate }) => noEstimate,
  Units: ({ units }) => units,
  Failures: ({ failures }) => failures,
  "Mean length": ({ meanLength }) => meanLength,
  "SD length": ({ sdLength }) => sdLength,
  L05: ({ lengthSpread }) => lengthSpread.quantile(0.05),
  L50: ({ lengthSpread }) => lengthSpread.quantile(0.5),
  L95: ({ lengthSpread }) => lengthSpread.quantile(0.95),
  Trials: ({ trials }) => ({ value: trials, error: undefined }),
  "Pass chance": ({ chances }) => chances.required,
  // One estimate has no scatter to calibrate by, and would give a factor of 1.
  "Calibrated precision": ({ estimates }) => estimates?.variance && estimates.calibrated.precision,
  "Calibrated pass chance": ({ calibratedChances }) => calibratedChances.required,
  Finished: ({ finished }) => finished,
};

const resultAmong = (rows: readonly RowName[]): ValueArgument<"result", RowName | "all"> =>
  withDefault(
    word(
      "result",
      'One row to return alone, such as "Precision" or "Mean length", which lets ranges make a grid; "all" gives the table.',
      ["all", ...rows],
    ),
    "all",
  );

export const result = resultAmong(ROW_NAMES);
export const labResult = resultAmong(LAB_ROW_NAMES);

/** For the reference page of each function that returns this table. */
export const RESULT_DETAILS = `The table has the columns \`Value\` and \`Standard error\` (the Monte Carlo error of the value).

- Over the trials that have an estimate: \`Variance\` and \`Bias\` of the log quantile, \`Precision\` (the geometric mean of the two-sided Wald factor R) and \`Coverage\` (of that interval).
- Over all trials: \`No estimate\` (a share), the mean \`Units\` and \`Failures\`, \`Mean length\`, \`SD length\`, the length's quantiles \`L05\`, \`L50\` and \`L95\`, \`Trials\`, and \`Pass chance\`: the share whose one-sided lower Wald bound is above \`required\`. A trial with no estimate does not pass.
- \`Calibrated precision\` and \`Calibrated pass chance\` are \`Precision\` and \`Pass chance\` for bounds that hold their confidence, which Wald bounds on few failures do not. Plan by these. They are still optimistic for a test that is stopped by time until dozens of failures are expected, and badly so below about eight.

A row with nothing to say holds "", and is an error if \`result\` names it.`;

interface ResultArguments {
  readonly result: RowName | "all";
  readonly required: number | undefined;
}

/** Call it before simulating, so that the refusal does not wait for the work. */
export function requireAnswerable({ result, required }: ResultArguments): void {
  if ((result !== "Pass chance" && result !== "Calibrated pass chance") || required !== undefined) return;
  throw new LifePlanError("required", `"${result}" needs it`, "enter the life that the test must show");
}

export function simulationResult(
  summary: SimulationSummary,
  args: ResultArguments,
  names: readonly RowName[] = ROW_NAMES,
  blank: readonly RowName[] = [],
): Table | Output {
  requireAnswerable(args);
  if (args.result !== "all") return namedValue(summary, args.result);
  const rows = names.map((name) => {
    const figure = blank.includes(name) ? undefined : ROWS[name](summary);
    return figure && Number.isFinite(figure.value) ? [name, figure.value, figure.error ?? ""] : [name, "", ""];
  });
  return [["Result", "Value", "Standard error"], ...rows];
}

function namedValue(summary: SimulationSummary, name: RowName): number {
  const figure = ROWS[name](summary);
  if (figure && Number.isFinite(figure.value)) return figure.value;
  const moreFailures = "plan for more failures, with more specimens or a longer test";
  if (figure) throw new LifePlanError("result", `"${name}" is too large for a number`, moreFailures);
  const isOfEstimates = name === "Calibrated precision" || ESTIMATE_ROWS.some((row) => row === name);
  if (!summary.estimates && isOfEstimates) {
    throw new LifePlanError("result", `there is no estimate in any trial, so "${name}" has no value`, moreFailures);
  }
  const needs = isOfEstimates ? "two trials with an estimate" : "two trials";
  throw new LifePlanError("trials", `"${name}" needs at least ${needs}`, "use more trials");
}
