import { isAtOrBefore } from "./clock";
import { mondayBefore, startIntoWeek } from "./dates";
import { HOURS_A_DAY, isAlwaysStaffed, type Lab, MINUTES_A_DAY } from "./lab";

/** Why nobody is there. A "weekend" holds a whole day off, a "night" holds a midnight, and a "break" is within a day. */
export type IdleKind = "break" | "night" | "weekend" | "holiday";

/** Clock hours with no staff. Rigs stand still in them only if the lab does not run unattended. */
export interface IdleSpan {
  readonly from: number;
  readonly to: number;
  readonly kind: IdleKind;
}

/**
 * The unstaffed spans between two clock times, in order and cut to those times. Each runs from a closing to the next
 * opening. They come one at a time, so that a timeline of a very long test can stop when it has more than it can draw.
 */
export function* idleSpans(lab: Lab, from: number, to: number): Generator<IdleSpan> {
  if (isAlwaysStaffed(lab) || !(to > from)) return;
  const { start, shifts } = lab;
  const holidays = new Set(start === undefined ? [] : lab.holidays.map((day) => day - mondayBefore(start)));
  const startTime = startIntoWeek(lab);
  const clockTime = (minutes: number): number => minutes / 60 - startTime;
  // Walk the days from a week earlier, so that a span that is under way at `from` is named by its whole length.
  let day = Math.floor((startTime + from) / HOURS_A_DAY) - 7;
  let closed = day * MINUTES_A_DAY;
  let lostToHoliday = false;
  // A lab that is staffed round the clock has no idle span after its last holiday.
  const roundTheClock = isAlwaysStaffed({ ...lab, holidays: [] });
  const lastDay = roundTheClock ? [...holidays].reduce((a, b) => Math.max(a, b), 0) + 1 : Infinity;
  for (; clockTime(closed) < to && day <= lastDay; day++) {
    const midnight = day * MINUTES_A_DAY;
    const intoWeek = (((day % 7) + 7) % 7) * MINUTES_A_DAY;
    for (const shift of shifts) {
      const opens = midnight + Math.max(shift.from - intoWeek, 0);
      const closes = midnight + Math.min(shift.to - intoWeek, MINUTES_A_DAY);
      if (closes <= opens) continue;
      if (holidays.has(day)) {
        lostToHoliday = true;
        continue;
      }
      const span = { from: Math.max(from, clockTime(closed)), to: Math.min(to, clockTime(opens)) };
      if (!isAtOrBefore(span.to, span.from))
        yield { ...span, kind: lostToHoliday ? "holiday" : usualKind(closed, opens) };
      closed = closes;
      lostToHoliday = false;
    }
  }
}

function usualKind(closed: number, opens: number): IdleKind {
  const midnights = Math.floor(opens / MINUTES_A_DAY) - Math.ceil(closed / MINUTES_A_DAY) + 1;
  return midnights > 1 ? "weekend" : midnights === 1 ? "night" : "break";
}
