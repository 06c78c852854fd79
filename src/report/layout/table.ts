import { formatNumber } from "../format";
import type { Column, Formatted, NumberFormat, ReportTable } from "../report";
import { widthNeeded, wordsOf } from "./measure";
import { formatCode, printable, type Row, rowOf } from "./rows";
import { type Alignment, type PlacedCell, total } from "./sheet";
import { aligned, type Style, STYLES } from "./styles";

type TableRows = ReportTable["rows"];

const COLUMN = { least: 54, usual: 108, roomy: 144 };

export interface ColumnNeeds {
  /** Narrower than this, a number would show as ####. */
  readonly numbers: number;
  /** Narrower than this, a word would be broken. */
  readonly words: number;
  /** At this width no cell below the header wraps. */
  readonly body: number;
  readonly header: number;
  readonly align: Alignment;
}

function cellOf(rows: TableRows[number], index: number, column: Column): Formatted {
  const cell = rows[index] ?? "";
  return typeof cell === "object" ? cell : { value: cell, format: column.format ?? "number" };
}

/** Excel writes an exponent with at least two digits. */
const shownAs = (value: number, format: NumberFormat): string => formatNumber(value, format).replace("e", "E0");

export function columnNeeds(column: Column, index: number, rows: TableRows, highlight?: number): ColumnNeeds {
  const cells = rows.map((row) => cellOf(row, index, column));
  const align = cells.some(({ value }) => typeof value === "number") ? "right" : "left";
  const [header, plain, stressed] = [STYLES.header, STYLES.cell, STYLES.highlight].map((style) =>
    aligned(style, align),
  );
  const widestWord = (text: string, style: Style): number =>
    wordsOf(text).reduce((widest, word) => Math.max(widest, widthNeeded(word.trim(), style)), 0);
  let [numbers, words, body] = [0, widestWord(column.label, header), 0];
  const measured = new Set<string>();
  cells.forEach(({ value, format }, position) => {
    // Digits are all of one width, so a run sheet's thousands of rows have only a few shapes to measure.
    const shape =
      typeof value === "number"
        ? `${formatCode(value, format)} ${(format === "percent" ? 100 * value : value).toFixed(0)}`
        : value;
    const key = `${position === highlight} ${shape.replace(/[1-9]/g, "0")}`;
    if (measured.has(key)) return;
    measured.add(key);
    const style = position === highlight ? stressed : plain;
    const width = widthNeeded(typeof value === "number" ? shownAs(value, format) : value, style);
    body = Math.max(body, width);
    if (typeof value === "number") numbers = Math.max(numbers, width);
    else words = Math.max(words, widestWord(value, style));
  });
  return { numbers, words, body, header: widthNeeded(column.label, header), align };
}

/** How many of the sheet's equal columns each of the table's takes: first what it must have, then what looks best. */
function spansFor(needs: readonly ColumnNeeds[], widths: readonly number[]): number[] {
  const spans = needs.map(() => 1);
  const wishes: ((need: ColumnNeeds) => number)[] = [
    () => COLUMN.least,
    ({ numbers }) => numbers,
    ({ words }) => words,
    ({ header }) => header / 3,
    ({ body }) => Math.min(body, 2 * COLUMN.roomy),
    ({ header }) => header / 1.7,
    ({ body }) => body,
    ({ header }) => Math.min(header * 1.2, COLUMN.usual),
    () => COLUMN.usual,
    ({ header }) => Math.min(header * 1.2, COLUMN.roomy),
    () => COLUMN.roomy,
  ];
  for (const wish of wishes) {
    const shortfalls = (): number[] => needs.map((need, index) => wish(need) / (spans[index] * widths[0]));
    while (total(spans) < widths.length && Math.max(...shortfalls()) > 1) {
      spans[shortfalls().indexOf(Math.max(...shortfalls()))]++;
    }
  }
  return spans;
}

/** A table's header and body, on a sheet of equal columns. */
export function tableRows(table: ReportTable, widths: readonly number[]): { header: Row; body: Row[] } {
  const { columns, rows, highlight } = table;
  const needs = columns.map((column, index) => columnNeeds(column, index, rows, highlight));
  const spans = spansFor(needs, widths);
  const place = (index: number): { span: number; align: Alignment } => ({
    span: spans[index],
    align: needs[index].align,
  });
  const bodyRow = (row: TableRows[number], position: number): Row =>
    rowOf(
      widths,
      columns.map((column, index) => {
        const { value, format } = cellOf(row, index, column);
        const style = position === highlight ? "highlight" : "cell";
        const tooWide =
          typeof value === "number" &&
          widthNeeded(shownAs(value, format), aligned(STYLES[style], "right")) > spans[index] * widths[0];
        return { ...place(index), value, style, numberFormat: tooWide ? "0.0E+0" : formatCode(value, format) };
      }),
    );
  return {
    header: rowOf(
      widths,
      columns.map(({ label }, index) => ({ ...place(index), value: label, style: "header" })),
    ),
    body: rows.map(bodyRow),
  };
}

/** The table with one plain cell for each value, and its header at `corner`. Merged cells would paste with gaps. */
export function tableToCopy({ columns, rows }: ReportTable, corner: { row: number; column: number }): PlacedCell[] {
  const header = columns.map(({ label }): Formatted => ({ value: label, format: "number" }));
  const body = rows.map((row) => columns.map((column, index) => cellOf(row, index, column)));
  const aligns = columns.map((_, index) =>
    body.some((cells) => typeof cells[index].value === "number") ? ("right" as const) : ("left" as const),
  );
  return [header, ...body].flatMap((cells, down) =>
    cells.map(({ value, format }, across): PlacedCell => ({
      row: corner.row + down,
      column: corner.column + across,
      span: 1,
      value: typeof value === "string" ? printable(value) : value,
      style: down === 0 ? "copyHeader" : "copy",
      align: aligns[across],
      numberFormat: formatCode(value, format),
    })),
  );
}
