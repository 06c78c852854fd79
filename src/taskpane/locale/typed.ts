// What the user types, in their locale, to the locale-free cell that a study reads and a file saves.
import { dateOfDay, isoDateText } from "../../core/lab/dates";
import type { Cell } from "../../input/cells";
import { typedCell } from "../form/typed-cell";
import type { Locale } from "./locale";

/**
 * Text with more than one meaning, or one that goes against the locale, becomes a question such as "1500 or 1.5?". No
 * argument reads that as a number or a date, so nothing runs on a guess, and the form offers its readings as buttons.
 */
const question = (readings: readonly string[]): string => `${readings.join(" or ")}?`;

export function readingsOf(cell: Cell | undefined): string[] {
  if (typeof cell !== "string" || !cell.endsWith("?")) return [];
  const readings = cell.slice(0, -1).split(" or ");
  return readings.every((reading) => /^[a-z]? ?[+-]?\.?\d[\d\s.,:%e+-]*$/i.test(reading)) ? readings : [];
}

/** A letter as in B10 or R95, digits with marks between them, and an exponent or a percent sign. */
const NUMBER = /^([blrc] ?|[+-]?)([.,]?\d[\d.,'’\s]*?)((?:e[+-]?\d+)? ?%?)$/i;

/** The digits without their thousands marks and with a decimal point, if they can be read with this decimal mark. */
function withDecimalMark(digits: string, mark: string): string | undefined {
  const [whole, fraction, ...more] = digits.split(mark);
  const isWhole = /^\d*$/.test(whole) || /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/.test(whole);
  if (more.length > 0 || !isWhole || /\D/.test(fraction ?? "")) return undefined;
  // As an answer to a question, 180.000 would look like thousands again.
  const decimals = fraction?.replace(/0+$/, "");
  return (whole.replace(/\D/g, "") || "0") + (decimals ? `.${decimals}` : "");
}

interface Readings {
  readonly readings: readonly string[];
  readonly isSure: boolean;
}

function numberReadings(text: string, { decimal }: Locale): Readings | undefined {
  const [, before, digits, after] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const [withPoint, withComma] = [".", ","].map((mark) => {
    const read = withDecimalMark(digits, mark);
    return read && before + read + after;
  });
  const sure = (reading: string): Readings => ({ readings: [reading], isSure: true });
  if (decimal === ".") {
    if (withPoint) return sure(withPoint);
    // "1,50" may be a slip for 1,500 or a list. Only a leading zero settles it.
    return withComma ? { readings: [withComma], isSure: digits.startsWith("0,") } : undefined;
  }
  // The manual and the papers write a decimal point, so "2.345" may be copied from them, or be in the thousands.
  if (withComma && withPoint && /\.\d+$/.test(digits)) return { readings: [withComma, withPoint], isSure: false };
  const only = withComma ?? withPoint;
  return only ? sure(only) : undefined;
}

const YEAR_FIRST = /^(\d{4})([./-]) ?(\d\d?)\2 ?(\d\d?)\.?(?:,? +(\d\d?:\d\d(?::\d\d)?))?$/;
const YEAR_LAST = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})\.?(?:,? +(\d\d?:\d\d(?::\d\d)?))?$/;

function dateReadings(text: string, { dateOrder, dateMark }: Locale): Readings | undefined {
  const match = YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [, first, mark, second, third, time] = match;
  const iso = (year: string, month: string, day: string): string[] => {
    const date = dateOfDay(Number(year), Number(month), Number(day));
    return date === undefined ? [] : [isoDateText(date) + (time ? ` ${time}` : "")];
  };
  if (first.length === 4) return { readings: iso(first, second, third), isSure: true };
  const orders = { dmy: iso(third, second, first), mdy: iso(third, first, second), ymd: [] };
  // Nobody who puts the month first writes 4.1.2027.
  const isInLocale = dateOrder === "dmy" || mark === dateMark;
  if (isInLocale && orders[dateOrder].length > 0) return { readings: orders[dateOrder], isSure: true };
  const readings = [...new Set([...orders.dmy, ...orders.mdy])];
  return { readings, isSure: readings.length === 1 && (dateOrder === "ymd" || !isInLocale) };
}

const readingsIn = (text: string, locale: Locale): Readings | undefined => {
  const found = dateReadings(text, locale) ?? numberReadings(text, locale);
  return found?.readings.length ? found : undefined;
};

/** Text that is neither a number nor a date stays as it is, for its argument to read or refuse. */
export function cellInLocale(text: string, locale: Locale): Cell {
  const found = readingsIn(text.trim(), locale);
  if (!found) return typedCell(text);
  return found.isSure ? typedCell(found.readings[0]) : question(found.readings);
}

/** How a list is saved, whatever the locale. */
export const LIST_MARK = ", ";

/** The ways to read one part of a list. Its commas may be those of one number, or stand between several. */
function partReadings(part: string, locale: Locale, isAlone: boolean): Readings {
  const asOne = readingsIn(part, locale);
  const pieces = part.split(/[,\s]+/);
  const several = pieces.map((piece) => (/^0\d/.test(piece) ? undefined : readingsIn(piece, locale)));
  const isSeveral = pieces.length > 1 && several.every((each) => each?.isSure);
  // Where the comma is the decimal mark, "0,5 1,5" is two numbers and not four.
  const words = part.split(/\s+/).map((word) => readingsIn(word, locale));
  const isSpaced = !asOne && words.length > 1 && words.every((each) => each?.isSure);
  const joined = (all: readonly (Readings | undefined)[]): string =>
    all.map((each) => each?.readings[0]).join(LIST_MARK);
  if (isSpaced) return { readings: [joined(words)], isSure: true };
  if (!isSeveral) return asOne ?? { readings: [part], isSure: true };
  if (!asOne?.isSure) return { readings: [joined(several)], isSure: true };
  // Someone who has put other marks between the values does not also use a bare comma for that.
  const isOne = !isAlone || /^\D*0,\d+\D*$/.test(part) || !part.includes(",");
  return isOne ? asOne : { readings: [joined(several), ...asOne.readings], isSure: false };
}

/** Values with semicolons, commas or spaces between them, as one locale-free text: "500, 1000". */
export function listInLocale(text: string, locale: Locale): Cell {
  const marks = /[;\t\n]/.test(text) ? /[;\t\n]/ : /,\s(?!\d\d?:\d\d)|,$/;
  const parts = text
    .split(marks)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => partReadings(part, locale, !marks.test(text.trim())));
  // One doubt is taken to hold for the whole list: its first reading everywhere, or its second.
  const lists = [0, -1].map((which) => parts.map(({ readings }) => readings.at(which)).join(LIST_MARK));
  return parts.every(({ isSure }) => isSure) ? typedCell(lists[0]) : question([...new Set(lists)]);
}
