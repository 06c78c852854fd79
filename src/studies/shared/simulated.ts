import type { Simulated } from "../../core/simulation/job";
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

/** The standard error of a simulated chance is largest at one half. */
export const largestChanceError = (trials: number): string => percent(0.5 / Math.sqrt(trials));
