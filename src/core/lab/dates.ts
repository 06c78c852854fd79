import { type DatedLab, HOURS_A_DAY, type Lab, MINUTES_A_DAY, MINUTES_A_WEEK } from "./lab";

// A date is an Excel serial number: days since 1899-12-30, with the time of day as a fraction. Every day has 24 hours and
// there are no time zones, so the UTC methods of `Date` do all that is needed, and no date library has to load.

const SECONDS_A_DAY = 86_400;
const SERIAL_OF_1970 = 25_569;
const SERIAL_OF_A_MONDAY = 2;

/** The first moment of the year 10000, which Excel cannot show. */
export const END_OF_DATES = 2_958_466;

export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export const toWholeSecond = (date: number): number => Math.round(date * SECONDS_A_DAY) / SECONDS_A_DAY;

/** 0 for Monday, up to 6 for Sunday. */
export const weekdayOf = (date: number): number => (((Math.floor(date) - SERIAL_OF_A_MONDAY) % 7) + 7) % 7;

/** The midnight that begins the week of a date. */
export const mondayBefore = (date: number): number => Math.floor(date) - weekdayOf(date);

/** The serial number of a day, whose month counts from 1; undefined if the calendar has no such day. */
export function dateOfDay(year: number, month: number, day: number): number | undefined {
  const moment = new Date(Date.UTC(year, month - 1, day));
  const exists = moment.getUTCFullYear() === year && moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day;
  return exists ? moment.getTime() / (1000 * SECONDS_A_DAY) + SERIAL_OF_1970 : undefined;
}

/** Hours from Monday 00:00 to clock time 0. */
export function startIntoWeek({ start, shifts }: Lab): number {
  if (start !== undefined) return Math.round((start - mondayBefore(start)) * SECONDS_A_DAY) / 3600;
  // A shift includes its end, so one that ends at Sunday midnight staffs Monday 00:00.
  return shifts[shifts.length - 1].to === MINUTES_A_WEEK ? 0 : shifts[0].from / 60;
}

/** The date at a clock time. */
export const dateAt = ({ start }: DatedLab, time: number): number => start + time / HOURS_A_DAY;

/** The clock time of a date; negative before the start. */
export function clockTimeOf({ start }: DatedLab, date: number): number {
  // A serial number holds 17:00 only to a microsecond. Whole seconds are counted exactly, so that ties stay ties.
  const seconds = (date - start) * SECONDS_A_DAY;
  const whole = Math.round(seconds);
  return (Math.abs(seconds - whole) < 1e-4 ? whole : seconds) / 3600;
}

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** "08:00", from whole minutes since midnight. */
export const timeOfDayText = (minutes: number): string =>
  `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;

export const shortWeekday = (weekday: number): string => WEEKDAYS[weekday].slice(0, 3);

const momentOf = (date: number): Date => new Date(1000 * Math.round((date - SERIAL_OF_1970) * SECONDS_A_DAY));

const BEYOND_DATES = "after the year 9999";

/** "Mon 4 Jan 2027". The month is a word, because 04/01 is read in two ways. */
export function dayInWords(date: number): string {
  const day = Math.floor(toWholeSecond(date));
  if (!(day < END_OF_DATES)) return BEYOND_DATES;
  const moment = momentOf(day);
  return `${shortWeekday(weekdayOf(day))} ${moment.getUTCDate()} ${MONTHS[moment.getUTCMonth()]} ${moment.getUTCFullYear()}`;
}

/** "Mon 4 Jan 2027, 08:00", to the nearest minute. */
export function dateInWords(date: number): string {
  const minutes = Math.round(date * MINUTES_A_DAY);
  const day = Math.floor(minutes / MINUTES_A_DAY);
  return day < END_OF_DATES ? `${dayInWords(day)}, ${timeOfDayText(minutes % MINUTES_A_DAY)}` : BEYOND_DATES;
}

/** A clock time as a date in words or, in a lab with no start date, as "Tue 14:00 of week 2". */
export function clockTimeInWords(lab: Lab, time: number): string {
  if (lab.start !== undefined) return dateInWords(lab.start + time / HOURS_A_DAY);
  if (!(time < END_OF_DATES * HOURS_A_DAY)) return "thousands of years from the start";
  const minutes = Math.round(60 * (startIntoWeek(lab) + time));
  const weekday = shortWeekday(Math.floor(minutes / MINUTES_A_DAY) % 7);
  return `${weekday} ${timeOfDayText(minutes % MINUTES_A_DAY)} of week ${Math.floor(minutes / MINUTES_A_WEEK) + 1}`;
}

/** "2027-01-04 08:00", as the date reader takes it back. Midnight, and seconds of 0, are left off. */
export const isoDateText = (date: number): string =>
  momentOf(date)
    .toISOString()
    .slice(0, 19)
    .replace("T", " ")
    .replace(/( 00:00)?:00$/, "");
