import { mondayBefore } from "./dates";
import { HOURS_A_DAY, type Lab } from "./lab";
import { WeeklyHours } from "./week";

/**
 * The weekly count of staffed hours, less what holidays take. Each holiday cuts one stretch out of the weekly count, so a
 * bisection among the holidays turns one count into the other. Times are hours from the Monday 00:00 before the start.
 */
export class StaffedHours {
  private readonly weekly: WeeklyHours;
  /** The weekly count at the end of each holiday. */
  private readonly weeklyAtEnd: Float64Array;
  /** The count of staffed hours during each holiday, when it stands still. */
  private readonly countDuring: Float64Array;
  /** The hours lost to the first 0, 1, 2, … holidays. */
  private readonly lost: Float64Array;

  constructor({ shifts, start, holidays }: Lab) {
    this.weekly = new WeeklyHours(shifts);
    const days = start === undefined ? [] : [...new Set(holidays)].map((day) => day - mondayBefore(start));
    days.sort((a, b) => a - b);
    this.weeklyAtEnd = new Float64Array(days.length);
    this.countDuring = new Float64Array(days.length);
    this.lost = new Float64Array(days.length + 1);
    days.forEach((day, index) => {
      const atStart = this.weekly.countAt(day * HOURS_A_DAY);
      this.weeklyAtEnd[index] = this.weekly.countAt((day + 1) * HOURS_A_DAY);
      this.countDuring[index] = atStart - this.lost[index];
      this.lost[index + 1] = this.lost[index] + (this.weeklyAtEnd[index] - atStart);
    });
  }

  countAt(time: number): number {
    const weekly = this.weekly.countAt(time);
    if (this.countDuring.length === 0) return weekly;
    const past = countBelow(this.weeklyAtEnd, weekly);
    const count = weekly - this.lost[past];
    return past < this.countDuring.length && count > this.countDuring[past] ? this.countDuring[past] : count;
  }

  /** The time of a count. As in `WeeklyHours`, `near` picks the closing before an idle span or the opening after it. */
  timeAt(count: number, near: number): number {
    const { countDuring } = this;
    if (countDuring.length === 0) return this.weekly.timeAt(count, near);
    const past = countBelow(countDuring, near);
    // A holiday may cut a night shift in two: stay on the side of it that `near` picked.
    if (past > 0 && count < countDuring[past - 1]) count = countDuring[past - 1];
    if (past < countDuring.length && count > countDuring[past]) count = countDuring[past];
    return this.weekly.timeAt(count + this.lost[past], near + this.lost[past]);
  }
}

function countBelow(rising: Float64Array, value: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
