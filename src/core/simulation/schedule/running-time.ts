import { LabClock } from "../../lab/clock";
import { IDEAL_LAB, type Lab } from "../../lab/lab";
import { WeekTable } from "./week-table";

const LABS_KEPT = 4;

/**
 * Running time is the age that a specimen would have if it had been on a rig since the start. Schedules are worked out
 * in it, because there a load that starts at s and lives for t ends at s + t, whatever the rate and the shifts. All that
 * a lab then adds is the wait between one load and the next. With no lab, running time is clock time.
 */
export class RunningTime {
  private static readonly made = new WeakMap<Lab, RunningTime>();
  private static latest: readonly { readonly key: string; readonly time: RunningTime }[] = [];
  /** The running time that a changeover takes, unless `waitsForStaff`. */
  readonly changeover: number;
  /** Whether running time passes while nobody is there to change a rig, so that the wait depends on when it stopped. */
  readonly waitsForStaff: boolean;
  readonly clock: LabClock;
  /** Only if `waitsForStaff`. */
  readonly week: WeekTable | undefined;

  private constructor(lab: Lab) {
    const clock = (this.clock = new LabClock(lab));
    this.changeover = clock.changeover * clock.rate;
    this.waitsForStaff = !clock.alwaysStaffed && !clock.pauses;
    this.week = this.waitsForStaff ? new WeekTable(lab) : undefined;
  }

  static of(lab: Lab = IDEAL_LAB): RunningTime {
    const time = RunningTime.made.get(lab) ?? RunningTime.ofEqual(lab);
    RunningTime.made.set(lab, time);
    return time;
  }

  /** A worker gets a new copy of the lab with each block, and a table of weeks can cost as much as the block's trials. */
  private static ofEqual(lab: Lab): RunningTime {
    const key = JSON.stringify(lab);
    const known = RunningTime.latest.find((each) => each.key === key) ?? { key, time: new RunningTime(lab) };
    RunningTime.latest = [known, ...RunningTime.latest.filter((each) => each !== known)].slice(0, LABS_KEPT);
    return known.time;
  }

  /** The running time at a clock time. */
  by(clockTime: number): number {
    return clockTime < Infinity ? this.clock.ageBetween(0, clockTime) : Infinity;
  }

  /** The earliest clock time with this running time. */
  onClock(time: number): number {
    return this.clock.runEnd(0, time);
  }

  /** When a rig that stopped at `time` can start its next load. */
  readyAfter(time: number): number {
    if (!this.week) return time + this.changeover;
    const ready = this.week.readyAfter(time);
    return Number.isNaN(ready) ? +this.askCalendar(time) : ready;
  }

  private askCalendar(time: number): number {
    return this.clock.changeoverEnd(time / this.clock.rate) * this.clock.rate;
  }
}
