import fc from "fast-check";
import { type Lab, mergeShifts } from "../../../src/core/lab/lab";

const MONDAY = 46391;
const WEEK = 7 * 1440;

/** Whole days and hours are favoured, because they make shifts meet midnights, holidays and each other. */
const minutes = (most: number) =>
  fc
    .tuple(fc.integer({ min: 0, max: most }), fc.constantFrom(1, 20, 60, 480, 1440))
    .map(([value, step]) => value - (value % step));

/** Labs with a start, whose every time is a whole minute. */
export const randomLabs = fc
  .record({
    rate: fc.constantFrom(1, 0.1, 18000),
    changeover: minutes(900).map((value) => value / 60),
    shifts: fc
      .array(fc.tuple(minutes(WEEK - 1), minutes(3000)), { minLength: 1, maxLength: 9 })
      .map((spans) => mergeShifts(spans.map(([from, length]) => ({ from, to: from + (length || 480) })))),
    unattended: fc.boolean(),
    start: minutes(WEEK - 1).map((value) => MONDAY + value / 1440),
    holidays: fc.array(fc.integer({ min: MONDAY - 3, max: MONDAY + 25 }), { maxLength: 8 }),
  })
  .map((lab): Lab => lab);

export const randomMinutes = minutes;

/** The calendar's rules, by looking at one minute after another. Times are whole minutes from the start. */
export function byTheMinute(lab: Lab) {
  const offset = Math.round((lab.start! - MONDAY) * 1440);
  const isStaffedMinute = (minute: number) => {
    const ofWeek = (offset + minute + WEEK) % WEEK;
    const day = MONDAY + Math.floor((offset + minute) / 1440);
    return !lab.holidays.includes(day) && lab.shifts.some(({ from, to }) => from <= ofWeek && ofWeek < to);
  };
  return {
    isStaffedMinute,
    staffedBetween(from: number, to: number) {
      let count = 0;
      for (let minute = from; minute < to; minute++) if (isStaffedMinute(minute)) count++;
      return count;
    },
    afterWork(from: number, work: number) {
      let minute = from;
      for (let left = work; left > 0; minute++) if (isStaffedMinute(minute)) left--;
      while (!isStaffedMinute(minute - 1) && !isStaffedMinute(minute)) minute++;
      return minute;
    },
  };
}
