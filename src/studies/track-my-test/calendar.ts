import { LifePlanError } from "../../core/errors";
import { LabClock } from "../../core/lab/clock";
import { clockTimeOf, dateAt, dateInWords, dayInWords, toWholeSecond } from "../../core/lab/dates";
import { HOURS_A_DAY, isDated, type Lab } from "../../core/lab/lab";
import type { ForecastRange } from "../../core/running/ranges";
import { RunningTime } from "../../core/simulation/schedule/running-time";
import type { KeyFigure } from "../../report/report";
import { roughly } from "../shared/estimate-words";
import { lengthUnit } from "../shared/lab";
import { impliedRate } from "../shared/lab/your-lab";
import type { TrackValues } from "./fields";

/** Where the test is in time. Lengths are clock hours with a lab, and otherwise in the unit of life. */
export interface Calendar {
  /** Its start is now. */
  readonly lab: Lab | undefined;
  readonly unit: string;
  readonly elapsed: number;
  /** Infinity with no deadline, and negative once that has passed. */
  readonly dueIn: number;
  /** The date now, and the days in a unit of length, where both are known. */
  readonly dates?: { readonly now: number; readonly daysInUnit: number };
  readonly assumptions: readonly string[];
  /** No specimen can be older, in life units. Infinity without both dates. */
  readonly oldestPossible: number;
}

/** What the results say of the time that has passed, in life units. */
export interface TimeRun {
  readonly oldest: number;
  /** On the average rig. */
  readonly running: number;
  readonly changeovers: number;
}

/** A date alone means the first staffed moment of that day, if it has one. */
function momentOf(today: number, lab: Lab): number {
  const wait = Number.isInteger(today) ? new LabClock({ ...lab, start: today }).nextStaffed(0) : 0;
  return wait < HOURS_A_DAY ? toWholeSecond(today + wait / HOURS_A_DAY) : today;
}

function elapsedSince(lab: Lab | undefined, today: number | undefined): number | undefined {
  if (!lab || !isDated(lab) || today === undefined) return undefined;
  if (Math.floor(today) >= Math.floor(lab.start)) return Math.max(0, clockTimeOf(lab, momentOf(today, lab)));
  throw new LifePlanError(
    "today",
    `it is before the start of the test, ${dayInWords(lab.start)}`,
    "correct it, or the start date under “Your lab”",
  );
}

export function calendarOf(
  { today, deadline, timeUnit }: TrackValues,
  planned: Lab | undefined,
  run: TimeRun,
): Calendar {
  const [time, unit] = [RunningTime.of(planned), lengthUnit(planned, timeUnit)];
  const byDates = elapsedSince(planned, today);
  const elapsed = byDates ?? time.onClock(Math.max(run.oldest, run.running + run.changeovers * time.changeover));
  const fromStart = planned && isDated(planned) ? toWholeSecond(dateAt(planned, elapsed)) : undefined;
  const now = fromStart ?? (planned && today !== undefined ? momentOf(today, planned) : today);
  const rate = planned ? 1 : impliedRate(timeUnit);
  const dates = now !== undefined && rate !== undefined ? { now, daysInUnit: 1 / rate / HOURS_A_DAY } : undefined;
  if (typeof deadline === "object" && !dates) {
    if (now === undefined)
      throw new LifePlanError("today", "the deadline is a date, so this needs one", "enter one, such as 2027-02-08");
    throw new LifePlanError(
      "rate",
      `the deadline is a date, and life is in ${timeUnit}`,
      `enter the ${timeUnit} that a rig runs in one hour`,
    );
  }
  const dueIn =
    typeof deadline === "object" && dates
      ? (deadline.date - dates.now) / dates.daysInUnit
      : Number(deadline ?? Infinity) - elapsed;
  const inferred = `The test is taken to have run for ${roughly(elapsed)} ${unit}, as its results imply. Give a start date and today's to settle that.`;
  // A date alone leaves the hour open.
  const oldestPossible = byDates === undefined ? Infinity : 1.01 * time.by(byDates + HOURS_A_DAY);
  return {
    lab: planned && { ...planned, start: now },
    unit,
    elapsed,
    dueIn,
    dates,
    assumptions: [
      ...(byDates === undefined && typeof deadline === "number" ? [inferred] : []),
      ...(today !== undefined && !dates ? [`For dates, enter the ${timeUnit} run in one hour under “Your lab”.`] : []),
    ],
    oldestPossible,
  };
}

export const dateAfter = ({ dates }: Calendar, length: number): number | undefined =>
  dates && dates.now + length * dates.daysInUnit;

/** "Fri 19 Mar 2027", or "in 420 hours". The hour is given for the next few days. */
export function whenInWords(calendar: Calendar, length: number): string {
  const date = dateAfter(calendar, length);
  if (date === undefined) return length > 0 ? `in ${roughly(length)} ${calendar.unit}` : "now";
  return Math.abs(date - (dateAfter(calendar, 0) ?? 0)) < 3 ? dateInWords(date) : dayInWords(date);
}

/** For a table or a key figure: with no weekday, or no "in". */
export const shortWhen = (calendar: Calendar, length: number): string =>
  whenInWords(calendar, length).replace(/^(in|\w{3}) (?=\d)/, "");

/** "12 Mar 2027 to 2 Apr 2027"; undefined where the two ends read alike. */
export function spanInWords(calendar: Calendar, { low, high }: ForecastRange): string | undefined {
  const [first, last] = [shortWhen(calendar, low), shortWhen(calendar, high)];
  return first === last ? undefined : `${calendar.dates ? first : roughly(low)} to ${last}`;
}

export function finishFigure(calendar: Calendar, finish: ForecastRange): KeyFigure {
  const span = spanInWords(calendar, finish);
  const note = span ? `9 times in 10, ${span}` : "with hardly any scatter";
  if (calendar.dates) return { label: "Likely finish", value: shortWhen(calendar, finish.likely), note };
  return { label: "Likely finish", value: finish.likely, note: `${calendar.unit} from now; ${note}` };
}
