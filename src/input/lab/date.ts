import { dateOfDay, END_OF_DATES } from "../../core/lab/dates";
import { LifePlanError } from "../../core/errors";
import type { ValueArgument } from "../argument";
import { type Cell, normaliseText, quoteCell } from "../cells";
import { valueArgument } from "../readers";

const DATE_EXPECTS = "enter an Excel date, or text such as 2027-01-04 or 2027-01-04 08:00";
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[ t](\d\d?):(\d\d)(?::(\d\d))?)?$/;
const ENDS_IN_ZONE = /\d:\d\d ?(z|utc|gmt|[+-]\d\d(:?\d\d)?)$/;

/** Three numbers with marks between them. `readDate` refuses those that are not written year first. */
export const isLikeADate = (cell: unknown): boolean => /\d+[-/.]\d+[-/.]\d+/.test(String(cell));

/**
 * A date as an Excel serial number, from that number or from ISO text. Other text is refused, because 04/01/2027 is in
 * January or in April by country. A refusal blames `name`.
 */
export function readDate(cell: Cell, name: string): number {
  const refusal = (problem: string, remedy = DATE_EXPECTS): LifePlanError =>
    new LifePlanError(name, `${quoteCell(cell)} ${problem}`, remedy);
  if (typeof cell === "number") {
    if (cell >= 0 && cell < END_OF_DATES) return cell;
    throw refusal("is not a date from 1900 to 9999");
  }
  const text = normaliseText(String(cell));
  const match = ISO_DATE.exec(text);
  if (!match) {
    if (ENDS_IN_ZONE.test(text)) throw refusal("has a time zone", "give the time on the lab's own clock, with no zone");
    throw refusal("is not a date written year-month-day");
  }
  const [year, month, day, hour, minute, second] = match.slice(1).map((digits) => Number(digits ?? 0));
  if (year < 1900) throw refusal("is not a date from 1900 to 9999");
  const midnight = dateOfDay(year, month, day);
  if (midnight === undefined) throw refusal("is not a day of the calendar", "check it: the order is year-month-day");
  if (hour > 23 || minute > 59 || second > 59) throw refusal("has no such time of day", "use 00:00 to 23:59");
  return midnight + (3600 * hour + 60 * minute + second) / 86_400;
}

export const dateArgument = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  valueArgument(name, help, DATE_EXPECTS, readDate);
