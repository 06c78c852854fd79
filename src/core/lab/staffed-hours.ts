import { countBelow } from "../numerics/sequences";
import { mondayBefore } from "./dates";
import { HOURS_A_DAY, type Lab } from "./lab";
import { Moment, WeeklyHours } from "./week";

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
    const midnight = new Moment();
    const weeklyBy = (day: number): number => {
      midnight.time = day * HOURS_A_DAY;
      this.weekly.findCount(midnight);
      return midnight.count;
    };
    days.forEach((day, index) => {
      const atStart = weeklyBy(day);
      this.weeklyAtEnd[index] = weeklyBy(day + 1);
      this.countDuring[index] = atStart - this.lost[index];
      this.lost[index + 1] = this.lost[index] + (this.weeklyAtEnd[index] - atStart);
    });
  }

  findCount(moment: Moment): void {
    this.weekly.findCount(moment);
    if (this.countDuring.length > 0) this.takeOffHolidays(moment);
  }

  /** This uses up the moment's count. */
  findTime(moment: Moment): void {
    if (this.countDuring.length > 0) this.putBackHolidays(moment);
    this.weekly.findTime(moment);
  }

  private takeOffHolidays(moment: Moment): void {
    const { countDuring } = this;
    const past = countBelow(this.weeklyAtEnd, moment.count);
    const count = moment.count - this.lost[past];
    moment.count = past < countDuring.length && count > countDuring[past] ? countDuring[past] : count;
  }

  private putBackHolidays(moment: Moment): void {
    const { countDuring } = this;
    const near = moment.count + moment.lean;
    const past = countBelow(countDuring, near);
    // A holiday may cut a night shift in two: stay on the side of it that the lean picked.
    let { count } = moment;
    if (past > 0 && count < countDuring[past - 1]) count = countDuring[past - 1];
    if (past < countDuring.length && count > countDuring[past]) count = countDuring[past];
    moment.lean = near - count;
    moment.count = count + this.lost[past];
  }
}
