import { shortened } from "../core/names";

/** What a cell or a form field holds. An error cell holds its text, such as "#N/A", as Excel's `values` gives it. */
export type Cell = number | string | boolean | null;
export type Range = readonly (readonly Cell[])[];

/** Excel passes errors, formatted numbers and data types as objects. */
export function toCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  if (typeof value === "string" || typeof value === "boolean") return value;
  const { basicValue, code } = value as { basicValue?: unknown; code?: unknown };
  if (basicValue !== undefined && typeof basicValue !== "object") return toCell(basicValue);
  return typeof code === "string" && isErrorText(code) ? code : "#VALUE!";
}

/** A row of plain cells is kept, not copied: the copies of a long range would keep the garbage collector busy. */
function toRow(row: unknown): readonly Cell[] {
  if (!Array.isArray(row)) return [toCell(row)];
  for (let column = 0; column < row.length; column++) if (toCell(row[column]) !== row[column]) return row.map(toCell);
  return row;
}

/** A form asks for its data many times after each keystroke, and a million rows take a while to check. */
const plainRanges = new WeakSet<Range>();
const FEWEST_ROWS_REMEMBERED = 1000;

/** So is a range of such rows, which lets what was read from it be remembered by its identity. */
export function toRange(value: unknown): Range {
  if (!Array.isArray(value)) return [[toCell(value)]];
  if (plainRanges.has(value)) return value;
  const rows: Range = value.findIndex((row) => toRow(row) !== row) < 0 ? value : Array.from(value, toRow);
  if (!rows.some((row) => row.length > 0)) return [[null]];
  if (rows.length >= FEWEST_ROWS_REMEMBERED) plainRanges.add(rows);
  return rows;
}

export const isErrorText = (cell: Cell): boolean => typeof cell === "string" && /^#(N\/A|[A-Z/_0]+[!?])$/.test(cell);

/** Lower case, with odd spaces made plain and trimmed. */
export const normaliseText = (text: string): string =>
  text
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();

export const isBlank = (cell: Cell | undefined): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && normaliseText(cell) === "");

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?(%?)$/;

/** A number, or text that plainly is one ("0.95", "95%"). A comma is not read: "1,500" has two meanings. */
export function numberIn(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  const match = typeof cell === "string" ? DECIMAL.exec(normaliseText(cell)) : null;
  if (!match) return undefined;
  // Rounded, so that "99.9%" is the same number as 0.999.
  const value = match[2] ? Number((Number(match[1]) / 100).toPrecision(15)) : Number(match[1]);
  return Number.isFinite(value) ? value : undefined;
}

/** A cell as a message quotes it. */
export function quoteCell(cell: Cell): string {
  if (cell === null) return "an empty cell";
  if (typeof cell !== "string") return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell);
  return `"${shortened(cell, 30)}"`;
}
