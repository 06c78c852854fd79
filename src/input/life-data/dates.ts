import { LifePlanError } from "../../core/errors";
import { type Cell, quoteCell } from "../cells";
import { roughNumber } from "./numbers";
import { cellAt, cellFault, type HeadedColumn, type Table } from "./table";

// Dates in a table of life data: telling them from ages, and counting the days between two.

const CLOCK = String.raw`(?:[ T]+(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?)?`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?${CLOCK}$`, "i");
const YEAR_LAST = new RegExp(String.raw`^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)${CLOCK}$`, "i");
const MONTH_NAMED = /^(?:\d{1,2}[-. ]+\p{L}{3,9}\.?(?:[-, ]+\d{2,4})|\p{L}{3,9}\.? \d{1,2},? \d{4})$/u;

export const isDateText = (cell: Cell): boolean =>
  typeof cell === "string" && [YEAR_FIRST, YEAR_LAST, MONTH_NAMED].some((pattern) => pattern.test(cell.trim()));

/** Excel's serial numbers for the years 1990 to 2049. */
const SERIALS = { least: 32_874, most: 54_788 };

/** Whether these could be Excel's dates. Ages of that size at which inspections are held are round. */
export const looksLikeSerials = (numbers: readonly number[]): boolean =>
  numbers.length > 0 &&
  numbers.every((number) => number >= SERIALS.least && number <= SERIALS.most) &&
  numbers.some((number) => number % 100 !== 0);

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

function serialOf(
  year: number,
  month: number,
  day: number,
  clock: readonly (string | undefined)[],
): number | undefined {
  const [hour = "0", minute = "0", second = "0", half] = clock;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hour);
  const midnight = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  return SERIAL_OF_1970 + midnight.getTime() / DAY_MS + (hours + Number(minute) / 60 + Number(second) / 3600) / 24;
}

/** Whether 03/04/2025 has its day first, as the other dates of the columns show. */
function isDayFirst(table: Table, columns: readonly HeadedColumn[]): boolean {
  let open: Cell = null;
  for (const row of table.rows) {
    for (const column of columns) {
      const cell = cellAt(table, row, column);
      const [, first, separator, second] = (typeof cell === "string" && YEAR_LAST.exec(cell.trim())) || [];
      if (Number(first) > 12 || separator === ".") return true;
      if (Number(second) > 12) return false;
      if (first) open ??= cell;
    }
  }
  if (open === null) return true;
  const problem = `in the date ${quoteCell(open)}, either the day or the month may come first`;
  throw new LifePlanError(table.name, problem, "write the dates as 2025-03-04, or add a column of ages");
}

/** Reads dates as Excel's serial numbers. */
export function dayReader(
  table: Table,
  columns: readonly HeadedColumn[],
): (row: number, column: HeadedColumn) => number {
  const dayFirst = isDayFirst(table, columns);
  const dayIn = (cell: Cell): number | undefined => {
    const text = String(cell).trim();
    const [, year, month, day, ...clock] = YEAR_FIRST.exec(text) ?? [];
    if (year) return serialOf(Number(year), Number(month), Number(day), clock);
    const [, first, , second, lastYear, ...lastClock] = YEAR_LAST.exec(text) ?? [];
    if (!first) return roughNumber(cell) || undefined;
    return serialOf(Number(lastYear), Number(dayFirst ? second : first), Number(dayFirst ? first : second), lastClock);
  };
  return (row, column) => {
    const cell = cellAt(table, row, column);
    const day = dayIn(cell);
    if (day !== undefined) return day;
    const remedy = "enter one such as 2025-03-04; a specimen that has not failed ends on the day when it was last seen";
    throw cellFault(table, row, "date", cell, "is not a date", remedy);
  };
}
