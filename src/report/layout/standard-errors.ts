// A standard error is for whoever checks a figure, so the report prints it in the appendix and not beside the figure.
import { sentencesOf } from "../format";
import type { Block, ReportTable } from "../report";

const isError = ({ columns }: ReportTable, index: number): boolean => columns[index]?.label === "Standard error";

function withColumns(table: ReportTable, isKept: (index: number) => boolean): ReportTable {
  const kept = table.columns.map((_, index) => index).filter(isKept);
  return {
    ...table,
    columns: kept.map((index) => table.columns[index]),
    rows: table.rows.map((row) => kept.map((index) => row[index] ?? "")),
  };
}

/** The sentences of a table's note that speak of errors, or the others. */
const partOfNote = ({ note = "" }: ReportTable, ofErrors: boolean): string | undefined =>
  sentencesOf(note)
    .filter((sentence) => /standard error/i.test(sentence) === ofErrors)
    .join(" ") || undefined;

export const withoutErrors = (table: ReportTable): ReportTable => ({
  ...withColumns(table, (index) => !isError(table, index)),
  note: partOfNote(table, false),
});

/** Each error after its figure, behind the columns that name the rows; or what the note says of them; or nothing. */
export function errorsOf(table: ReportTable): Block[] {
  const note = partOfNote(table, true);
  const first = table.columns.findIndex((_, index) => isError(table, index));
  if (first < 0) return note ? [{ kind: "text", text: `“${table.title}”: ${note}` }] : [];
  const isKept = (index: number): boolean => index < first || isError(table, index) || isError(table, index + 1);
  return [{ ...withColumns(table, isKept), note }];
}
