import { startIntoWeek } from "./dates";
import { isAlwaysStaffed, type Lab } from "./lab";
import { StaffedHours } from "./staffed-hours";

/** Times this close, relatively, are the same time: 0.1 + 0.2 hours must not miss a shift that ends at 0.3. */
export const TIE = 1e-9;

/** Near clock time 0 a relative tie is too narrow: the hours since Monday carry rounding errors of their own. */
const LEAST_SLACK = 1e-12;

const slackAt = (time: number): number => TIE * time + LEAST_SLACK;

/** Whether `time` is before `limit` or ties with it. */
export const isAtOrBefore = (time: number, limit: number): boolean => time <= limit * (1 + TIE);

/**
 * A lab's calendar arithmetic. Make one for a job and call it in the inner loop: no method allocates, and none costs more
 * for a later time. Times are clock hours from the start, 0 or more; ages are life units. Infinity passes through.
 * In a lab that is always staffed, every method is plain addition, with no rounding of its own.
 */
export class LabClock {
  readonly rate: number;
  readonly changeover: number;
  readonly alwaysStaffed: boolean;
  /** Whether rigs stand still outside staffed hours. */
  readonly pauses: boolean;
  private readonly staffed: StaffedHours;
  /** Hours from Monday 00:00 to the start, and the staffed hours among them. */
  private readonly startTime: number;
  private readonly startCount: number;

  constructor(lab: Lab) {
    this.rate = lab.rate;
    this.changeover = lab.changeover;
    this.alwaysStaffed = isAlwaysStaffed(lab);
    this.pauses = !lab.unattended && !this.alwaysStaffed;
    this.staffed = new StaffedHours(lab);
    this.startTime = startIntoWeek(lab);
    this.startCount = this.staffed.countAt(this.startTime);
  }

  /** The staffed hours from the start to `time`. */
  staffedHoursBy(time: number): number {
    return this.alwaysStaffed ? time : this.countAt(time) - this.startCount;
  }

  /** The inverse: the earliest time by which this many hours have been staffed. */
  timeOfStaffedHours(hours: number): number {
    return hours > 0 ? this.afterStaffedHours(0, hours) : 0;
  }

  /** `time` itself if it is staffed, as a closing time is; otherwise the next opening. */
  nextStaffed(time: number): number {
    return this.afterStaffedHours(time, 0);
  }

  /** The earliest staffed moment by which `hours` have been staffed since `from`. Work may end at closing time. */
  afterStaffedHours(from: number, hours: number): number {
    const unbroken = from + hours;
    if (this.alwaysStaffed || unbroken === Infinity) return unbroken;
    const slack = slackAt(unbroken);
    const count = this.countAt(from) + hours;
    const end = this.staffed.timeAt(count, count - slack) - this.startTime;
    if (end > unbroken + slack) return end;
    if (end >= unbroken - slack) return unbroken;
    // The count was reached before `from`: there is no work to speak of, but it must wait for staff.
    return this.openingFrom(from) + hours;
  }

  /** When a rig that stopped at `time` is loaded again. Even a changeover of 0 waits for staff. */
  changeoverEnd(time: number): number {
    return this.afterStaffedHours(time, this.changeover);
  }

  /** When a rig that starts at `from` has run for `age`. */
  runEnd(from: number, age: number): number {
    const hours = age / this.rate;
    return this.pauses && hours > 0 ? this.afterStaffedHours(from, hours) : from + hours;
  }

  /** The age that a rig gains between two times; 0 if `to` is the earlier. */
  ageBetween(from: number, to: number): number {
    if (!(to > from)) return 0;
    const hours = this.pauses ? this.countAt(to) - this.countAt(from) : to - from;
    return hours > 0 ? hours * this.rate : 0;
  }

  /** Whether a load that is ready at `from` runs for some time before `deadline`. One that ties with it does not. */
  runsBefore(from: number, deadline: number): boolean {
    return !isAtOrBefore(deadline, this.pauses && from < Infinity ? this.openingFrom(from) : from);
  }

  /** The first moment from `time` on that has staffed time after it: at closing time, that is the next opening. */
  private openingFrom(time: number): number {
    const count = this.countAt(time);
    return Math.max(time, this.staffed.timeAt(count, count + slackAt(time)) - this.startTime);
  }

  private countAt(time: number): number {
    return this.staffed.countAt(this.startTime + time);
  }
}
