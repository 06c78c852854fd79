import { type LiveTerm, type Report, type ReportValue, RUN_SHEET_NAME, type RunSheet } from "../report";
import { relative } from "./address";
import { formulaText } from "./formula";
import { type Entry, formatCode, gap, lineOf, type Row, rowOf, stacked, titleRows } from "./rows";
import { type SheetLayout, total } from "./sheet";
import { columnNeeds } from "./table";

const WIDTH = { least: 80, most: 330, margin: 10, entry: 130, sheet: 864 };

const HOW_TO_FILL =
  "When a specimen comes off test, enter its time on test, and F if it failed or S if it did not. Leave both cells empty until then.";
const HOW_TO_FIT =
  "To fit the results with the LifePlan add-in, type this beside the table. Partway through the test, first enter each running specimen's time so far, with S.";

const rounded = (value: number): number => Number(value.toPrecision(6));

const arrayConstant = (rows: readonly (readonly ReportValue[])[]): string =>
  `{${rows.map((row) => row.map((value) => JSON.stringify(typeof value === "number" ? rounded(value) : value)).join(",")).join(";")}}`;

/** The formula that fits the table whose header is in row `header`. */
function fitFormula({ analysis, columns, rows }: RunSheet, header: number): string | undefined {
  if (!analysis) return undefined;
  const { dist, factors, acceleratedFrom: split } = analysis;
  // PALT_FIT takes each group's Time and Status with no header.
  const results = (from: number, to: number): string =>
    relative({ row: header + 1 + from, column: columns.length, rows: to - from, columns: 2 });
  const table = relative({ row: header, column: 0, rows: rows.length + 1, columns: columns.length + 2 });
  let [call, ranges] = ["FIT", [table]];
  if (factors) [call, ranges] = ["ALT_FIT", [table, arrayConstant(factors)]];
  else if (split !== undefined) [call, ranges] = ["PALT_FIT", [results(0, split), results(split, rows.length)]];
  const args: LiveTerm[] = [...ranges.map((ref) => ({ ref })), dist];
  return formulaText({ call, args }, new Map(ranges.map((range) => [range, range])));
}

/** Holds no formula, so that a lab without the add-in can fill it in. */
export function layOutRunSheet({ title, label }: Report, sheet: RunSheet): SheetLayout {
  const { columns } = sheet;
  const needs = columns.map((column, index) => columnNeeds(column, index, sheet.rows));
  const needed = [
    ...needs.map(({ body, words }) =>
      Math.min(WIDTH.most, Math.max(WIDTH.least, body + WIDTH.margin, words + WIDTH.margin)),
    ),
    WIDTH.entry,
    WIDTH.entry,
  ];
  const widths = needed.map((width) => Math.ceil(width * Math.max(1, WIDTH.sheet / total(needed))));

  const above = (formula: string | undefined): Row[] => [
    ...titleRows(widths, `Run sheet: ${label || title}`, title),
    ...[...sheet.instructions, HOW_TO_FILL].map((text, index) => lineOf(widths, `${index + 1}.  ${text}`, "text")),
    ...(formula === undefined ? [] : [lineOf(widths, HOW_TO_FIT, "note"), lineOf(widths, formula, "caption")]),
    gap(10),
  ];
  const repeatedRow = above(fitFormula(sheet, 0)).length;
  const header = rowOf(widths, [
    ...columns.map(({ label: value }, index): Entry => ({ value, style: "header", align: alignOf(index) })),
    { value: `Time (${sheet.timeUnit.replace(/[()[\]]/g, "")})`, style: "header", align: "center" },
    { value: "Status", style: "header", align: "center" },
  ]);
  const toFill: Entry = { value: "", style: "entry", align: "center" };
  const specimenRow = (values: readonly ReportValue[]): Row =>
    rowOf(widths, [
      ...columns.map(({ format }, index): Entry => {
        const value = values[index] ?? "";
        // A level that a lab can set, such as 78.3, is shown as it is.
        const isRound = typeof value === "number" && value === rounded(value) && format !== "percent";
        const numberFormat = isRound ? undefined : formatCode(value, format);
        return { value, style: "cell", align: alignOf(index), numberFormat };
      }),
      toFill,
      toFill,
    ]);
  const rows = [...above(fitFormula(sheet, repeatedRow)), header, ...sheet.rows.map(specimenRow)];
  return { ...stacked(RUN_SHEET_NAME, widths, rows), repeatedRow };

  function alignOf(index: number): Entry["align"] {
    return needs[index].align === "right" ? "center" : "left";
  }
}
