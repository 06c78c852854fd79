// Locale-free cells, and the English sentences of a report, with their numbers and dates as the user writes them.
import { unlessRefused } from "../../core/errors";
import { dateInWords, dayInWords } from "../../core/lab/dates";
import type { Cell } from "../../input/cells";
import { readDate } from "../../input/lab/date";
import { toDigits } from "../../report/format";
import type { Locale } from "./locale";
import { LIST_MARK, readingsOf } from "./typed";

/** Past this many digits, a computed value shows only the rounding of binary arithmetic. */
const MOST_DIGITS = 12;

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)( \d\d?:\d\d(?::\d\d)?)?$/;
const DECIMAL = /^([blrc] ?|[+-]?)\d*\.\d+(e[+-]?\d+)? ?%?$/i;

/** A cell as its box shows it. It has no thousands marks, so that it reads back in one way only. */
export function shownCell(cell: Cell | undefined, locale: Locale): string {
  const readings = readingsOf(cell);
  if (readings.length > 0) return `${readings.map((reading) => shownList(reading, locale)).join(" or ")}?`;
  const isComputed = typeof cell === "number" && !Number.isInteger(cell);
  const text = String(isComputed ? toDigits(cell, MOST_DIGITS) : (cell ?? ""));
  if (DECIMAL.test(text)) return text.replace(".", locale.decimal);
  const [, year, month, day, time = ""] = ISO_DATE.exec(text) ?? [];
  if (year === undefined) return text;
  const parts = { dmy: [day, month, year], mdy: [month, day, year], ymd: [year, month, day] }[locale.dateOrder];
  return parts.join(locale.dateMark) + time;
}

export function shownList(cell: Cell | undefined, locale: Locale): string {
  if (typeof cell !== "string" || readingsOf(cell).length > 0) return shownCell(cell, locale);
  const values = cell.split(LIST_MARK).map((value) => shownCell(value, locale));
  return values.join(locale.decimal === "," ? "; " : LIST_MARK);
}

/** "Mon 4 Jan 2027", which nobody can misread, for a cell that holds a date. */
export function spelledDate(cell: Cell | undefined): string | undefined {
  if (typeof cell !== "string" || !ISO_DATE.test(cell)) return undefined;
  return unlessRefused(() => (cell.includes(":") ? dateInWords : dayInWords)(readDate(cell, "date")));
}

/** Quoted text, which is the user's own; or a word or number, with any marks between its digits. */
const TOKEN = /"[^"]*"|“[^”]*”|[\p{L}\d_]+(?:[.,]\d+)+/gu;
const ENGLISH_NUMBER = /^[BLRC]?(\d{1,3}(,\d{3})+|\d+)(\.\d+)?$/;

/** A sentence or figure with the locale's marks in its numbers. `name` is the user's own text, and stays as it is. */
export function inLocale(text: string, { decimal, thousands }: Locale, name = ""): string {
  if (decimal === "." && thousands === ",") return text;
  const swapped = (part: string): string =>
    part.replace(TOKEN, (token) =>
      ENGLISH_NUMBER.test(token) ? token.replace(/[.,]/g, (mark) => (mark === "." ? decimal : thousands)) : token,
    );
  return /\p{L}/u.test(name) ? text.split(name).map(swapped).join(name) : swapped(text);
}
