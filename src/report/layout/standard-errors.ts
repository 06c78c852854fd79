// A standard error is for whoever checks a figure, so the report prints it in the appendix and not beside the figure.
import type { ReportTable } from "../report";

const isError = ({ columns }: ReportTable, index: number): boolean => columns[index]?.label === "Standard error";

function withColumns(table: ReportTable, isKept: (index: number) => boolean): ReportTable {
  const kept = table.columns.map((_, index) => index).filter(isKept);
  return {
    ...table,
    columns: kept.map((index) => table.columns[index]),
    rows: table.rows.map((row) => kept.map((index) => row[index] ?? "")),
  };
}

export const withoutErrors = (table: ReportTable): ReportTable => withColumns(table, (index) => !isError(table, index));

/** Each error after its figure, behind the columns that name the rows. Undefined if the table has none. */
export function errorsOf(table: ReportTable): ReportTable | undefined {
  const first = table.columns.findIndex((_, index) => isError(table, index));
  if (first < 0) return undefined;
  const isKept = (index: number): boolean => index < first || isError(table, index) || isError(table, index + 1);
  return { ...withColumns(table, isKept), note: undefined };
}
