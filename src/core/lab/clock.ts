import { startIntoWeek } from "./dates";
import { isAlwaysStaffed, type Lab } from "./lab";
import { StaffedHours } from "./staffed-hours";
import { Moment } from "./week";

/** Times this close, relatively, are the same time: 0.1 + 0.2 hours must not miss a shift that ends at 0.3. */
export const TIE = 1e-9;

/** Near clock time 0 a relative tie is too narrow: the hours since Monday carry rounding errors of their own. */
const LEAST_SLACK = 1e-12;

const slackAt = (time: number): number => TIE * time + LEAST_SLACK;

/** Whether `time` is before `limit` or ties with it. */
export const isAtOrBefore = (time: number, limit: number): boolean => time <= limit * (1 + TIE);

/**
 * A lab's calendar arithmetic. Make one for a job and call it in the inner loop: no method makes an object, and none costs more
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
  private readonly moment = new Moment();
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
    this.startCount = this.countAt(0);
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
    if (this.alwaysStaffed || from + hours === Infinity) return from + hours;
    this.moment.time = from;
    this.moment.count = hours;
    this.work();
    return this.moment.time;
  }

  /** When a rig that stopped at `time` is loaded again. Even a changeover of 0 waits for staff. */
  changeoverEnd(time: number): number {
    return this.afterStaffedHours(time, this.changeover);
  }

  /**
   * The same in running time: the age of a rig that never stops, which is `ageBetween(0, time)`. A scheduler that keeps
   * this time needs no other call for each load. Rigs that pause keep the staff's hours, so that it is plain addition.
   */
  readyAfter(runningTime: number): number {
    const { rate, changeover } = this;
    if (this.pauses || this.alwaysStaffed) return runningTime + changeover * rate;
    return this.afterStaffedHours(runningTime / rate, changeover) * rate;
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
    this.moment.time = from;
    if (this.pauses && from < Infinity) this.waitForOpening();
    return !isAtOrBefore(deadline, this.moment.time);
  }

  /** Moves the moment's clock time on by the staffed hours in its count. */
  private work(): void {
    const { moment, staffed, startTime } = this;
    const { time: from, count: hours } = moment;
    const unbroken = from + hours;
    const slack = slackAt(unbroken);
    moment.time += startTime;
    staffed.findCount(moment);
    moment.count += hours;
    moment.lean = -slack;
    staffed.findTime(moment);
    moment.time -= startTime;
    if (moment.time > unbroken + slack) return;
    if (moment.time >= unbroken - slack) {
      moment.time = unbroken;
      return;
    }
    // The count was reached before `from`: there is no work to speak of, but it must wait for staff.
    moment.time = from;
    this.waitForOpening();
    moment.time += hours;
  }

  /** Moves the moment's clock time on until staffed time lies ahead: from closing time, that is the next opening. */
  private waitForOpening(): void {
    const { moment, staffed, startTime } = this;
    const { time } = moment;
    moment.time += startTime;
    staffed.findCount(moment);
    moment.lean = slackAt(time);
    staffed.findTime(moment);
    moment.time = Math.max(time, moment.time - startTime);
  }

  private countAt(time: number): number {
    this.moment.time = this.startTime + time;
    this.staffed.findCount(this.moment);
    return this.moment.count;
  }
}
