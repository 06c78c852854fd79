import { LifePlanError } from "../../core/errors";
import { type Cell, normaliseText, quoteCell } from "../cells";
import { narrowed } from "./narrow";
import { cellAt, type DecimalMark, type HeadedColumn, type Table } from "./table";

/** A number, with what `1500+`, `>1500` or `<500` says of the unit. */
export interface Marked {
  readonly value: number;
  readonly mark?: "running" | "before";
}

/** What a text means with each decimal mark; NaN where it means nothing. */
type Readings = Readonly<Record<DecimalMark, number>> & Pick<Marked, "mark">;

const decimal = (mark: string, separator: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}([${separator} '’])\\d{3}(?:\\1\\d{3})*)(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?$`,
  );
const WITH_POINT = decimal(".", ",");
const WITH_COMMA = decimal(",", ".");

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

const [ZERO, POINT, COMMA] = [..."0.,"].map((character) => character.charCodeAt(0));
/** A whole number of so many digits is exact, so that one division by a power of ten rounds just as `Number` does. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Most text is digits with at most one mark among them, and needs no pattern. Undefined for any other. */
function plainReadingsOf(text: string): Readings | undefined {
  let digits = 0;
  let markAt = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if ((code === POINT || code === COMMA) && markAt < 0 && at > 0) markAt = at;
    else return undefined;
  }
  if (markAt < 0) return text !== "" && text.length <= EXACT_DIGITS ? { point: digits, comma: digits } : undefined;
  const decimals = text.length - 1 - markAt;
  const isExact = text.length - 1 <= EXACT_DIGITS;
  const asDecimal = isExact ? digits / POWERS_OF_TEN[decimals] : finite(Number(text.replace(",", ".")));
  const asThousands = decimals === 3 && markAt <= 3 && text.charCodeAt(0) !== ZERO ? digits : NaN;
  return text.charCodeAt(markAt) === POINT
    ? { point: asDecimal, comma: asThousands }
    : { point: asThousands, comma: asDecimal };
}

const readingsOf = (text: string): Readings => plainReadingsOf(text) ?? otherReadingsOf(text);

function otherReadingsOf(text: string): Readings {
  if (!/[\d０-９]/.test(text)) return { point: NaN, comma: NaN };
  const tidy = normaliseText(narrowed(text)).replace("−", "-");
  const mark = tidy.endsWith("+") || tidy.startsWith(">") ? "running" : tidy.startsWith("<") ? "before" : undefined;
  const digits = mark ? (tidy.endsWith("+") ? tidy.slice(0, -1) : tidy.slice(1)).trim() : tidy;
  return {
    point: WITH_POINT.test(digits) ? finite(Number(digits.replace(/[, '’]/g, ""))) : NaN,
    comma: WITH_COMMA.test(digits) ? finite(Number(digits.replace(/[. '’]/g, "").replace(",", "."))) : NaN,
    mark,
  };
}

/** A number, or text that reads as one in at least one way. Such text is never a label. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  const { point, comma } = readingsOf(cell);
  return !Number.isNaN(point) || !Number.isNaN(comma);
}

/** Near enough to judge what kind of column it is in, before the column has settled its decimal mark. */
export function roughNumber(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const { point, comma } = readingsOf(cell);
  return Number.isNaN(point) ? (Number.isNaN(comma) ? undefined : comma) : point;
}

/** Says that the unit was still running, or had failed before, as `1500+` does. */
export const isMarked = (cell: Cell): boolean =>
  typeof cell === "string" && /[+<>＋＜＞]/.test(cell) && isNumeric(cell) && readingsOf(cell).mark !== undefined;

/** 1 or 0, as a number or as text; otherwise undefined. */
export function bitIn(cell: Cell): 0 | 1 | undefined {
  if (cell === 0 || cell === 1) return cell;
  const match = typeof cell === "string" ? /^([01])(?:[.,]0{1,2}|\.0+)?$/.exec(normaliseText(cell)) : null;
  return match ? (match[1] === "1" ? 1 : 0) : undefined;
}

/** Undefined for a cell that is not a number. */
export type NumberReader = (cell: Cell) => Marked | undefined;

interface NumberOptions {
  readonly whole?: boolean;
  /** Takes away what the columns have beside their numbers, such as a unit. */
  readonly bare?: (cell: Cell) => Cell;
}

/** Reads the text of some columns with the one decimal mark that suits it all. */
export function numberReader(
  table: Table,
  columns: readonly HeadedColumn[],
  options: NumberOptions = {},
): NumberReader {
  const { whole = false, bare = (cell: Cell): Cell => cell } = options;
  const mark = decimalMarkOf(table, columns, bare, whole ? Number.isInteger : Number.isFinite);
  return (typed) => {
    const cell = bare(typed);
    if (typeof cell !== "string") return typeof cell === "number" ? { value: cell } : undefined;
    const readings = readingsOf(cell);
    return Number.isNaN(readings[mark]) ? undefined : { value: readings[mark], mark: readings.mark };
  };
}

function decimalMarkOf(
  table: Table,
  columns: readonly HeadedColumn[],
  bare: (cell: Cell) => Cell,
  suits: (value: number) => boolean,
): DecimalMark {
  // The first cell that reads only with a point, only with a comma, or both ways with a comma or a point in it.
  const first: Partial<Record<DecimalMark | "either comma" | "either point", string>> = {};
  for (const row of table.rows) {
    for (const column of columns) {
      const cell = bare(cellAt(table, row, column));
      if (typeof cell !== "string") continue;
      const { point, comma } = readingsOf(cell);
      if (point === comma || !(suits(point) || suits(comma))) continue;
      const only = !suits(comma) ? "point" : !suits(point) ? "comma" : undefined;
      first[only ?? (cell.includes(",") ? "either comma" : "either point")] ??= `${quoteCell(cell)} in row ${row + 1}`;
    }
  }
  if (first.point && first.comma) {
    const problem = `${first.point} needs a decimal point, but ${first.comma} needs a decimal comma`;
    throw new LifePlanError(table.name, problem, "write the column in one way");
  }
  const settled = first.point ? "point" : first.comma ? "comma" : table.decimalMark;
  if (settled) return settled;
  if (first["either comma"]) {
    const problem = `the comma in ${first["either comma"]} may mark thousands or decimals`;
    throw new LifePlanError(
      table.name,
      problem,
      "store the column as numbers, or set the decimal mark in the study Fit life data",
    );
  }
  if (first["either point"]) {
    table.doubts.push({
      problem: `the point in ${first["either point"]} could mark thousands`,
      reading: "it was read as a decimal point",
      remedy: "set the decimal mark",
      isClear: true,
    });
  }
  return "point";
}
