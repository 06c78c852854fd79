import { LifePlanError } from "../../core/errors";
import { shortWeekday, timeOfDayText, WEEKDAYS } from "../../core/lab/dates";
import { ALWAYS_STAFFED, mergeShifts, MINUTES_A_DAY, MINUTES_A_WEEK, type Shift } from "../../core/lab/lab";
import { type Cell, normaliseText, quoteCell } from "../cells";

// Staffed hours as people write them: "Mon-Thu 08:00-12:00, 13:00-17:00; Sat". Semicolons part the shifts. A shift is a
// list of days and then a list of hours, and either list may be left out to mean all.

export const SHIFTS_EXPECT = 'write days and hours, such as "Mon-Fri 08:00-17:00; Sat 08:00-12:00", or "always"';

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
const ALL_DAY: Shift = { from: 0, to: MINUTES_A_DAY };

/** The staffed stretches of a week, merged. A refusal blames `name`. */
export function readShifts(cell: Cell, name: string): Shift[] {
  const shifts = shiftsIn(cell);
  if (shifts.length === 0) throw new LifePlanError(name, `${quoteCell(cell)} is not a shift`, SHIFTS_EXPECT);
  return mergeShifts(shifts.flatMap((shift) => readShift(shift, name)));
}

const listIn = (text: string, separator: string): string[] => text.split(separator).map((item) => item.trim());

function shiftsIn(cell: Cell): string[] {
  const text = typeof cell === "string" ? normaliseText(cell).replace(/–/g, "-") : "";
  return listIn(text, ";").filter((shift) => shift !== "");
}

const NOON = MINUTES_A_DAY / 2;

/** Sentences on what in staffed hours is allowed, but likelier a slip. The text must be one that `readShifts` takes. */
export function doubtsAboutShifts(cell: Cell): string[] {
  const shifts = shiftsIn(cell);
  return shifts.flatMap((shift, index) => {
    const firstDigit = shift.search(/\d/);
    if (firstDigit < 0) return [];
    const items = listIn(shift.slice(firstDigit), ",");
    const spans = items.map((item) => readHours(item, "staffed"));
    const onTwelveHours = spans.flatMap((span, place) => {
      const meant = inTheAfternoon(span, spans[place - 1]);
      if (!meant) return [];
      const read = span.to > MINUTES_A_DAY ? "runs through the night" : "is in the morning";
      const text = `${timeOfDayText(meant.from)}-${timeOfDayText(meant.to)}`;
      return [`“${items[place]}” ${read}, on the 24-hour clock. If you mean the afternoon, write ${text}.`];
    });
    const isCutOff = firstDigit === 0 && /^[a-z]/.test(shifts[index - 1] ?? "");
    const cutOff = `“${shift}” follows a semicolon, so it is for every day of the week, and days with no hours are staffed round the clock. To give it to the days before it, leave out the semicolon; a comma parts two spans.`;
    return isCutOff ? [...onTwelveHours, cutOff] : onTwelveHours;
  });
}

/** The span that was meant, if this one looks like the 12-hour clock: "9:00-5:00", or "1:00-5:00" after "8:00-12:00". */
function inTheAfternoon({ from, to }: Shift, earlier: Shift | undefined): Shift | undefined {
  if (to > MINUTES_A_DAY && to - from < MINUTES_A_DAY && from < NOON + 60 && to - NOON > from) {
    return { from, to: to - NOON };
  }
  const goesBack = earlier && to < NOON && from < earlier.from && from + NOON >= earlier.to;
  return goesBack ? { from: from + NOON, to: to + NOON } : undefined;
}

function readShift(text: string, name: string): readonly Shift[] {
  if (text === "always") return ALWAYS_STAFFED;
  const firstDigit = text.search(/\d/);
  const dayText = firstDigit < 0 ? text : text.slice(0, firstDigit).replace(/([a-z]) ?, ?$/, "$1");
  const days = dayText === "" ? EVERY_DAY : listIn(dayText, ",").flatMap((item) => readDays(item, name));
  const hours = firstDigit < 0 ? [ALL_DAY] : listIn(text.slice(firstDigit), ",").map((item) => readHours(item, name));
  return [...new Set(days)].flatMap((day) =>
    hours.map(({ from, to }) => ({ from: day * MINUTES_A_DAY + from, to: day * MINUTES_A_DAY + to })),
  );
}

const weekdayNamed = (word: string): number =>
  WEEKDAYS.findIndex((day, index) => word === day.toLowerCase() || word === shortWeekday(index).toLowerCase());

const quoteItem = (item: string): string => (item === "" ? "an empty item of a list" : quoteCell(item));

/** One day, or a range that may wrap past Sunday. */
function readDays(item: string, name: string): number[] {
  const ends = listIn(item, "-").map(weekdayNamed);
  if (ends.length > 2 || ends.includes(-1)) {
    const remedy = 'write days in English, in three letters or in full, such as "Mon-Fri" or "Mon, Wed"';
    throw new LifePlanError(name, `${quoteItem(item)} is not a day or a range of days`, remedy);
  }
  const [first, last = first] = ends;
  return EVERY_DAY.slice(0, ((last - first + 7) % 7) + 1).map((later) => (first + later) % 7);
}

/** Minutes from the midnight that begins the day. A span that ends at or before its start ends on the next day. */
function readHours(item: string, name: string): Shift {
  const match = /^(\d\d?):(\d\d) ?- ?(\d\d?):(\d\d)$/.exec(item);
  if (!match) {
    const remedy = (item.match(/[a-z]+/g) ?? []).some((word) => weekdayNamed(word) >= 0)
      ? 'put days before their hours, and a semicolon between shifts: "Mon-Fri 08:00-17:00; Sat 08:00-12:00"'
      : 'write both ends on the 24-hour clock, such as "08:00-17:00"';
    throw new LifePlanError(name, `${quoteItem(item)} is not a span of hours`, remedy);
  }
  const [from, end] = [1, 3].map((at) => {
    const minutes = 60 * Number(match[at]) + Number(match[at + 1]);
    if (Number(match[at + 1]) < 60 && minutes <= MINUTES_A_DAY) return minutes;
    const remedy = 'use 0:00 to 24:00, and write a night shift as "22:00-06:00"';
    throw new LifePlanError(name, `${match[at]}:${match[at + 1]} is not a time of day`, remedy);
  });
  const to = end > from ? end : end + MINUTES_A_DAY;
  if (to > from) return { from, to };
  throw new LifePlanError(name, `${quoteCell(item)} has no length`, 'write a whole day as "00:00-24:00"');
}

/** Shifts as text that `readShifts` takes back. Days with the same hours are named together. */
export function shiftsText(shifts: readonly Shift[]): string {
  if (shifts[0].to - shifts[0].from === MINUTES_A_WEEK) return "always";
  const hoursOfDay = EVERY_DAY.map((): string[] => []);
  for (const { from, to } of joinedAtSundayMidnight(shifts).flatMap(inDays)) {
    const end = to - from < MINUTES_A_DAY && to % MINUTES_A_DAY > 0 ? to % MINUTES_A_DAY : MINUTES_A_DAY;
    hoursOfDay[Math.floor(from / MINUTES_A_DAY) % 7].push(
      `${timeOfDayText(from % MINUTES_A_DAY)}-${timeOfDayText(end)}`,
    );
  }
  const texts = hoursOfDay.map((hours) => hours.sort().join(", "));
  return [...new Set(texts)]
    .filter((hours) => hours !== "")
    .map((hours) => `${daysText(EVERY_DAY.filter((day) => texts[day] === hours))} ${hours}`.replace(" 00:00-24:00", ""))
    .join("; ");
}

function joinedAtSundayMidnight(shifts: readonly Shift[]): readonly Shift[] {
  const [first, last] = [shifts[0], shifts[shifts.length - 1]];
  if (first.from > 0 || last.to < MINUTES_A_WEEK) return shifts;
  return [...shifts.slice(1, -1), { from: last.from, to: MINUTES_A_WEEK + first.to }];
}

/** A shift of a day or more is cut at each midnight; a shorter night shift stays whole. */
function inDays({ from, to }: Shift): Shift[] {
  if (to - from < MINUTES_A_DAY) return [{ from, to }];
  const midnight = (Math.floor(from / MINUTES_A_DAY) + 1) * MINUTES_A_DAY;
  return [{ from, to: midnight }, ...(to > midnight ? inDays({ from: midnight, to }) : [])];
}

/** Runs of days. One of three days or more may wrap past Sunday, as "Sun-Thu" does. */
function daysText(days: readonly number[]): string {
  const firsts = days.filter((day) => !days.includes(day - 1));
  const lasts = days.filter((day) => !days.includes(day + 1));
  const wraps = firsts.length > 1 && days.includes(6) && days.includes(0) && (days.includes(5) || days.includes(1));
  const runs = firsts.map((first, run) => [first, lasts[run]]);
  const joined = wraps ? [[firsts[firsts.length - 1], lasts[0]], ...runs.slice(1, -1)] : runs;
  return joined.map((run) => [...new Set(run)].map(shortWeekday).join("-")).join(", ");
}
