import { LAWS, type Relationship } from "../../core/accelerated/laws";
import { LifePlanError } from "../../core/errors";
import { HOURS_A_DAY } from "../../core/lab/lab";
import { knownUnit } from "../../input/life-data/words/units";
import { inWords } from "../../report/format";
import { impliedRate } from "./lab/your-lab";

const HOURS_A_YEAR = 365 * HOURS_A_DAY;

const HOURS_IN: Readonly<Record<string, number>> = { kilohours: 1000, months: HOURS_A_YEAR / 12, years: HOURS_A_YEAR };

/** The hours in one unit. Undefined for a unit, such as cycles, that is not a length of time. */
export function hoursIn(unit: string): number | undefined {
  const rate = impliedRate(unit);
  return rate === undefined ? HOURS_IN[knownUnit(unit) ?? ""] : 1 / rate;
}

/** "77,650 hours (8.86 years)". `hoursEach` is the time that one unit takes in use, if that is known. */
export function useTimeInWords(time: number, timeUnit: string, hoursEach: number | undefined): string {
  const years = (time * (hoursEach ?? 0)) / HOURS_A_YEAR;
  const inYears = years >= 0.995 && hoursEach !== HOURS_A_YEAR ? inWords(years) : undefined;
  return `${inWords(time)} ${timeUnit}${inYears ? ` (${inYears} year${inYears === "1" ? "" : "s"})` : ""}`;
}

/** A law that counts cycles cannot take hours to use, since a cycle lasts longer there than on test. */
export function requireCycles(stresses: readonly { readonly relationship: Relationship }[], timeUnit: string): void {
  const cycling = stresses.find(({ relationship }) => LAWS[relationship].countsCycles);
  if (!cycling || hoursIn(timeUnit) === undefined) return;
  const problem = `${LAWS[cycling.relationship].title} counts life in cycles, not in ${timeUnit}`;
  throw new LifePlanError("timeUnit", problem, 'enter "cycles", and give the times in cycles');
}
