export const HOURS_A_DAY = 24;
export const HOURS_A_WEEK = 7 * HOURS_A_DAY;
export const MINUTES_A_DAY = 60 * HOURS_A_DAY;
export const MINUTES_A_WEEK = 60 * HOURS_A_WEEK;

/** A staffed stretch of every week, in whole minutes from Monday 00:00. Both ends are staffed. */
export interface Shift {
  readonly from: number;
  readonly to: number;
}

/**
 * How a lab works. It is plain data, so it can be sent to a worker, be part of a cache key, and be varied by copying:
 * `{ ...lab, changeover: 2 }`. `LabClock` does the arithmetic. Dates are Excel's serial numbers.
 */
export interface Lab {
  /** Life units in one running hour. */
  readonly rate: number;
  /** Staffed hours to reload a rig. */
  readonly changeover: number;
  /** At least one, in order and apart from each other, as `mergeShifts` leaves them. */
  readonly shifts: readonly Shift[];
  /** Whether rigs keep running outside staffed hours. */
  readonly unattended: boolean;
  /** The date of clock time 0. With none, the test starts at the first staffed moment from Monday 00:00. */
  readonly start?: number;
  /** Whole days with no staff, in any order. They need `start`. */
  readonly holidays: readonly number[];
}

export type DatedLab = Lab & { readonly start: number };

export const isDated = (lab: Lab): lab is DatedLab => lab.start !== undefined;

export const ALWAYS_STAFFED: readonly Shift[] = [{ from: 0, to: MINUTES_A_WEEK }];

/** The lab of a plan that names none: it never stops, and clock time is age. */
export const IDEAL_LAB: Lab = { rate: 1, changeover: 0, shifts: ALWAYS_STAFFED, unattended: true, holidays: [] };

export const isAlwaysStaffed = ({ shifts, holidays }: Lab): boolean =>
  holidays.length === 0 && shifts[0].to - shifts[0].from === MINUTES_A_WEEK;

/** The same staffed minutes, in order and with no overlap. What runs past Sunday midnight moves to Monday. */
export function mergeShifts(shifts: readonly Shift[]): Shift[] {
  const withinWeek = shifts.flatMap(({ from, to }) => [
    { from, to: Math.min(to, MINUTES_A_WEEK) },
    { from: Math.max(from - MINUTES_A_WEEK, 0), to: to - MINUTES_A_WEEK },
  ]);
  const merged: Shift[] = [];
  for (const shift of withinWeek.filter(({ from, to }) => to > from).sort((a, b) => a.from - b.from)) {
    const last = merged[merged.length - 1];
    if (last === undefined || shift.from > last.to) merged.push(shift);
    else merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, shift.to) };
  }
  return merged;
}
