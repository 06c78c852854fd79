// Rows before they have a place on the sheet, and their stacking into one.
import { decimalsFor } from "../format";
import type { NumberFormat } from "../report";
import { heightNeeded } from "./measure";
import { type Alignment, type CellValue, type RowCell, type SheetLayout, total } from "./sheet";
import { aligned, type StyleName, STYLES } from "./styles";

export interface Row {
  readonly height: number;
  readonly cells: readonly RowCell[];
}

/** A cell that takes the next free columns of its row. */
export interface Entry extends Pick<RowCell, "value" | "formula" | "style" | "numberFormat"> {
  readonly span?: number;
  readonly align?: Alignment;
}

/** Excel's limits. */
const TALLEST_ROW = 545;
const LONGEST_TEXT = 32_767;

/** Excel's format code that shows a number as `formatNumber` does. */
export function formatCode(value: CellValue, format: NumberFormat = "number"): string | undefined {
  if (typeof value !== "number") return undefined;
  const suffix = format === "percent" ? "%" : "";
  const decimals = decimalsFor(value, format);
  if (decimals === undefined) return "0.00E+00";
  return `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}${suffix}`;
}

/** Without the characters that XML, and so a workbook, cannot hold. */
export const printable = (text: string): string =>
  text
    .slice(0, LONGEST_TEXT)
    .replace(/\r\n?/g, "\n")
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

/** Entries side by side from the first column, as tall as their text needs. */
export function rowOf(widths: readonly number[], entries: readonly Entry[]): Row {
  let column = 0;
  let height = 0;
  const cells = entries.map(({ value, formula, style, numberFormat, span = 1, align = "left" }): RowCell => {
    const text = typeof value === "string" ? printable(value) : undefined;
    const width = total(widths.slice(column, column + span));
    height = Math.max(height, heightNeeded(text ?? "", width, aligned(STYLES[style], align)));
    column += span;
    return { column: column - span, span, value: text ?? value, formula, style, align, numberFormat };
  });
  return { height: Math.min(height, TALLEST_ROW), cells };
}

/** Text across the whole width. */
export const lineOf = (widths: readonly number[], value: string, style: StyleName): Row =>
  rowOf(widths, [{ value, style, span: widths.length }]);

export const bulletOf = (widths: readonly number[], text: string, mark = "•"): Row =>
  rowOf(widths, [
    { value: mark, style: "text", align: "center" },
    { value: text, style: "text", span: widths.length - 1 },
  ]);

export const gap = (height: number): Row => ({ height, cells: [] });

/** Excel scrolls a row at a time, so a tall space, as under a chart, is many rows of this height. */
export const BLANK_ROW = 20;
export const blankRows = (count: number): Row[] => new Array<Row>(count).fill(gap(BLANK_ROW));

export const heightOf = (rows: readonly Row[]): number => total(rows.map(({ height }) => height));

export const titleRows = (widths: readonly number[], title: string, subtitle: string): Row[] => [
  lineOf(widths, title, "title"),
  lineOf(widths, subtitle, "subtitle"),
];

export const headingRows = (widths: readonly number[], heading: string): Row[] => [
  gap(10),
  lineOf(widths, heading, "heading"),
  gap(5),
];

/** The rows from the top of a sheet, all of them printed. */
export function stacked(name: string, columnWidths: readonly number[], rows: readonly Row[]): SheetLayout {
  return {
    name,
    columnWidths,
    rowHeights: rows.map(({ height }) => height),
    cells: rows.flatMap(({ cells }, row) => cells.map((cell) => ({ row, ...cell }))),
    charts: [],
    printArea: { row: 0, column: 0, rows: rows.length, columns: columnWidths.length },
    pageBreaks: [],
  };
}
