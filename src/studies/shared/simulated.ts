import type { Simulated, SimulationSummary } from "../../core/simulation/job";
import { finiteOrBlank, inWords, percent } from "../../report/format";
import type { Column, NumberFormat, ReportValue } from "../../report/report";

/** Two cells: the figure and its standard error. */
export const withError = (figure: Simulated | undefined): [ReportValue, ReportValue] =>
  finiteOrBlank(figure?.value) === "" ? ["", ""] : [finiteOrBlank(figure?.value), finiteOrBlank(figure?.error)];

/** The headings of those two cells. */
export const simulatedColumns = (label: string, format: NumberFormat = "number"): Column[] => [
  { label, format },
  { label: "Standard error", format: format === "percent" ? format : "number" },
];

/** For the note of a table with no room for a column of errors: the largest in each of the named columns. */
export function largestErrors(columns: Readonly<Record<string, readonly (Simulated | undefined)[]>>): string {
  const parts = Object.entries(columns).flatMap(([name, figures]) => {
    const largest = Math.max(0, ...figures.map((figure) => finiteOrBlank(figure?.error) || 0));
    return largest > 0 ? [`${inWords(Number(largest.toPrecision(2)))} for ${name}`] : [];
  });
  return parts.length > 0 ? `Standard errors are at most ${parts.join(", ")}.` : "";
}

/** What a simulation shows to be wrong with a plan, each with the `remedy` that suits it. */
export function simulationWarnings(summary: SimulationSummary, confidence: number, remedy: string): string[] {
  const { noEstimate } = summary;
  const warnings: string[] = [];
  if (noEstimate.value > 0.01) {
    warnings.push(`${percent(noEstimate.value)} of simulated tests have too few failures for any estimate. ${remedy}`);
  }
  const coverage = poorCoverage(summary, confidence);
  if (coverage !== undefined) {
    warnings.push(
      `With so few failures, the usual (Wald) ${percent(confidence)} interval holds the truth in only ${percent(coverage)} of simulated tests. Analyse the results with likelihood bounds, as FIT_QUANTILE does by default.`,
    );
  }
  return warnings;
}

/** How often the usual interval holds the truth, if that is far less often than it claims. */
function poorCoverage({ estimates }: SimulationSummary, confidence: number): number | undefined {
  const coverage = estimates?.coverage;
  return coverage?.error !== undefined && coverage.value + 2 * coverage.error < confidence - 0.05
    ? coverage.value
    : undefined;
}

/** The standard error of a simulated chance is largest at one half. */
export const largestChanceError = (trials: number): string => percent(0.5 / Math.sqrt(trials));
