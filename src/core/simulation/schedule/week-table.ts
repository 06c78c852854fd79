import { LabClock } from "../../lab/clock";
import { clockTimeOf } from "../../lab/dates";
import { HOURS_A_WEEK, isDated, type Lab } from "../../lab/lab";

const CELLS_AN_HOUR = 8;
const CELLS_A_WEEK = CELLS_AN_HOUR * HOURS_A_WEEK;
/** In hours. A cell must be plain for this far beyond its ends, so that no tie is decided by the table. */
const MARGIN = 1e-3;
/** Past this many hours, a relative tie is wider than that margin. */
const LAST_HOUR = 1e6;

/**
 * A shortcut for the end of a changeover, which a trial needs once for each load. The week is cut into cells. In most,
 * the changeover ends at one fixed time (nobody is there when the rig stops) or a fixed time later (somebody is).
 * The table holds those two kinds; other cells, and times among the holidays, are left to the calendar.
 * All times are running times, in a lab whose rigs run unattended.
 */
export class WeekTable {
  /** For each cell: 0 or 1, the rise of the end with the stop; and the wait from the cell's start, or NaN. */
  readonly cells = new Float64Array(2 * CELLS_A_WEEK);
  readonly width: number;
  readonly perWidth: number;
  readonly holidaysFrom: number = Infinity;
  readonly holidaysTo: number = -Infinity;
  readonly lastTime: number;

  constructor(lab: Lab) {
    const { rate, holidays } = lab;
    this.width = rate / CELLS_AN_HOUR;
    this.perWidth = CELLS_AN_HOUR / rate;
    this.lastTime = LAST_HOUR * rate;
    if (isDated(lab))
      for (const day of holidays) {
        this.holidaysFrom = Math.min(this.holidaysFrom, (clockTimeOf(lab, day) - MARGIN) * rate);
        this.holidaysTo = Math.max(this.holidaysTo, (clockTimeOf(lab, day + 1) + MARGIN) * rate);
      }
    const clock = new LabClock({ ...lab, holidays: [] });
    const span = 1 / CELLS_AN_HOUR + 2 * MARGIN;
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;
    for (let cell = 0; cell < CELLS_A_WEEK; cell++) {
      // In the second week, since the margin reaches back before the start.
      const start = HOURS_A_WEEK + cell / CELLS_AN_HOUR;
      const from = start - MARGIN;
      const rise = clock.changeoverEnd(from + span) - clock.changeoverEnd(from);
      const follows =
        isNear(rise, span) && isNear(clock.staffedHoursBy(from + span) - clock.staffedHoursBy(from), span);
      this.cells[2 * cell] = Number(follows);
      this.cells[2 * cell + 1] = follows || isNear(rise, 0) ? (clock.changeoverEnd(start) - start) * rate : NaN;
    }
  }

  /** NaN where the table cannot tell. The WebAssembly kernel repeats this arithmetic. */
  readyAfter(time: number): number {
    if (!(time < this.lastTime)) return NaN;
    const index = (time * this.perWidth) | 0;
    const at = 2 * (index % CELLS_A_WEEK);
    const start = index * this.width;
    const ready = start + this.cells[at] * (time - start) + this.cells[at + 1];
    return ready < this.holidaysFrom || time > this.holidaysTo ? ready : NaN;
  }
}
