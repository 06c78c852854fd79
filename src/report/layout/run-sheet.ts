import { PLAN_CELL } from "../../core/run-sheet";
import { testStatus } from "../formulas/test-status";
import { type Report, type ReportValue, RUN_SHEET_NAME, type RunSheet } from "../report";
import { type Entry, formatCode, gap, lineOf, type Row, rowOf, stacked, titleRows } from "./rows";
import { type SheetLayout, total } from "./sheet";
import { statusRow, UNSEEN } from "./status-row";
import { columnNeeds } from "./table";

const WIDTH = { least: 80, most: 330, margin: 10, entry: 110, sheet: 864 };

const HOW_TO_FILL = {
  watched: "When a specimen comes off test, enter its time on test, and F if it failed or S if it did not.",
  inspected:
    "When a look finds a specimen failed, enter the look before under Last inspected (empty if there was none), this look under Time, and F. When one comes off unfailed, enter its last look under Time, and S.",
};
const MODE_AND_RUNNING =
  "Under Mode, name how it failed. Partway through the test, give each specimen still on test its time so far and the status Running.";
const HOW_TO_FIT =
  "Open this whole sheet in LifePlan's study Track my test while it runs, and in Fit life data at the end. They read the plan from this row, so keep the row.";

/** Excel's cells hold 32,767 characters. */
const CELL_CHARACTERS = 30_000;

const rounded = (value: number): number => Number(value.toPrecision(6));

/** The plan goes in cells above the table, where it outlasts sorting, copying and saving as text. */
function planRows(widths: readonly number[], { origin, analysis, plan }: RunSheet): Row[] {
  // Only plain characters, which no encoding of a text file can spoil.
  const json = JSON.stringify({ ...origin, analysis, plan }).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return Array.from({ length: Math.ceil(json.length / CELL_CHARACTERS) }, (_, part) => {
    const text = json.slice(part * CELL_CHARACTERS, (part + 1) * CELL_CHARACTERS);
    return rowOf(widths, [
      { value: part === 0 ? HOW_TO_FIT : "", style: "note", span: widths.length - 1 },
      { value: PLAN_CELL.start + text + PLAN_CELL.end, style: "chartData", numberFormat: UNSEEN },
    ]);
  });
}

export interface RunSheetOptions {
  /** A demonstration's sheet shows where the test stands, by Excel's own formulas. Otherwise it holds no formula. */
  readonly withStatus?: boolean;
}

/** A lab needs no add-in to fill it in. */
export function layOutRunSheet(
  { title, label }: Report,
  sheet: RunSheet,
  { withStatus }: RunSheetOptions = {},
): SheetLayout {
  const { columns, inspected } = sheet;
  const unit = sheet.timeUnit.replace(/[()[\]]/g, "");
  const entries = [...(inspected ? [`Last inspected (${unit})`] : []), `Time (${unit})`, "Status", "Mode"];
  const needs = columns.map((column, index) => columnNeeds(column, index, sheet.rows));
  const needed = [
    ...needs.map(({ body, words }) =>
      Math.min(WIDTH.most, Math.max(WIDTH.least, body + WIDTH.margin, words + WIDTH.margin)),
    ),
    ...entries.map(() => WIDTH.entry),
  ];
  const widths = needed.map((width) => Math.ceil(width * Math.max(1, WIDTH.sheet / total(needed))));

  const instructions = [...sheet.instructions, HOW_TO_FILL[inspected ? "inspected" : "watched"], MODE_AND_RUNNING];
  const top = titleRows(widths, `Run sheet: ${label || title}`, title);
  const orders = [
    ...instructions.map((text, index) => lineOf(widths, `${index + 1}.  ${text}`, "text")),
    ...planRows(widths, sheet),
    gap(10),
  ];
  const status = withStatus && testStatus(sheet);
  // Above the first specimen are also the status, its gap and the header.
  const times = { row: top.length + orders.length + 3, column: columns.length, rows: sheet.rows.length, columns: 1 };
  const above = [...top, ...(status ? [statusRow(widths, status, top.length, times), gap(8)] : []), ...orders];
  const header = rowOf(widths, [
    ...columns.map(({ label: value }, index): Entry => ({ value, style: "header", align: alignOf(index) })),
    ...entries.map((value): Entry => ({ value, style: "header", align: "center" })),
  ]);
  const specimenRow = (values: readonly ReportValue[], row: number): Row =>
    rowOf(widths, [
      ...columns.map(({ format }, index): Entry => {
        const value = values[index] ?? "";
        // A level that a lab can set, such as 78.3, is shown as it is.
        const isRound = typeof value === "number" && value === rounded(value) && format !== "percent";
        const numberFormat = isRound ? undefined : formatCode(value, format);
        return { value, style: "cell", align: alignOf(index), numberFormat };
      }),
      ...entries.map((_, index): Entry => ({
        value: sheet.results?.[row]?.[index] ?? "",
        style: "entry",
        align: "center",
      })),
    ]);
  const rows = [...above, header, ...sheet.rows.map(specimenRow)];
  return { ...stacked(RUN_SHEET_NAME, widths, rows), repeatedRow: above.length };

  function alignOf(index: number): Entry["align"] {
    return needs[index].align === "right" ? "center" : "left";
  }
}
