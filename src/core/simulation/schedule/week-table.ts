import { LabClock, TIE } from "../../lab/clock";
import { clockTimeOf, startIntoWeek } from "../../lab/dates";
import { HOURS_A_WEEK, isDated, type Lab } from "../../lab/lab";
import { CELLS_A_WEEK, MOST_PAGES, WEEKS } from "../kernel/layout";

const CELL_HOURS = HOURS_A_WEEK / CELLS_A_WEEK;
/** The first page is of an ordinary week. The second is blank, for the weeks that are left to the calendar. */
const BLANK_PAGE = 1;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-9;

/**
 * A shortcut for the end of a changeover, which a trial needs once for each load. A week is cut into cells. In most,
 * the changeover ends at one fixed time (nobody is there when the rig stops) or a fixed time later (somebody is).
 * The table holds those two kinds, and leaves other cells to the calendar. Ordinary weeks share one page of cells, and
 * each week whose changeovers a holiday can delay has its own.
 *
 * Cells end on the round times of day at which shifts do, and a stop that ties with a cell's end is in that cell. So the
 * table also answers for runouts whose changeover ends just at closing time, as those of a good plan do.
 * All times are running times, in a lab whose rigs run unattended.
 */
export class WeekTable {
  /** The page of each week from the start. */
  readonly pages = new Uint8Array(WEEKS).fill(BLANK_PAGE, WEEKS - 1);
  /** The wait, where it is fixed. Where the end is, minus the time to it from (index − 1) × width. Otherwise NaN. */
  readonly cells: Float64Array;
  readonly width: number;
  /** A time is in the cell whose index is the whole part of time × perWidth + firstIndex. */
  readonly perWidth: number;
  readonly firstIndex: number;
  /** How long before the start the first cell begins, in cells. */
  private readonly lead: number;

  constructor(private readonly lab: Lab) {
    this.width = lab.rate * CELL_HOURS;
    this.perWidth = (1 - TIE) / this.width;
    const start = startIntoWeek(lab) / CELL_HOURS;
    this.lead = start + 1 - Math.ceil(start - 1e-6);
    this.firstIndex = this.lead - 1e-10;
    const ordinary = new LabClock({ ...lab, holidays: [] });
    for (const { from, to } of holidayWeeks(lab, ordinary)) this.pages.fill(BLANK_PAGE, from, to);
    const weeks: number[] = [];
    for (let week = 0; weeks.length < MOST_PAGES - 2;) {
      week = this.pages.indexOf(BLANK_PAGE, week);
      if (week === WEEKS - 1) break;
      this.pages[week] = BLANK_PAGE + weeks.push(week);
    }
    this.cells = new Float64Array(CELLS_A_WEEK * (weeks.length + 2)).fill(NaN);
    // From the second week, since the first cell reaches back before the start.
    this.fill(ordinary, 1, 0, 0, CELLS_A_WEEK);
    const clock = new LabClock(lab);
    for (const week of weeks) this.fill(clock, week, this.pages[week], 0, CELLS_A_WEEK);
  }

  /** NaN where the table cannot tell. */
  readyAfter(time: number): number {
    const place = time * this.perWidth + this.firstIndex;
    if (!(place < WEEKS * CELLS_A_WEEK)) return NaN;
    const index = place | 0;
    const week = (index / CELLS_A_WEEK) | 0;
    const cell = this.cells[index + (this.pages[week] - week) * CELLS_A_WEEK];
    return Math.max(time + cell, (index - 1) * this.width - cell);
  }

  /** Fills a run of cells at once if all are of one kind, and otherwise each half in turn. */
  private fill(clock: LabClock, week: number, page: number, first: number, end: number): void {
    const hourOf = (cell: number): number => Math.max(0, week * HOURS_A_WEEK + (cell - this.lead) * CELL_HOURS);
    const to = hourOf(end);
    const ready = clock.changeoverEnd(to);
    // The run begins just past the times that tie with the end of the cell before.
    const from = hourOf(first) > 0 ? Math.min(to, hourOf(first) + 2 * TIE * ready) : 0;
    const rise = ready - clock.changeoverEnd(from);
    const isFixed = isNear(rise, 0);
    if (isFixed || (isNear(rise, to - from) && isNear(clock.staffedHoursBy(to) - clock.staffedHoursBy(from), rise))) {
      for (let cell = first; cell < end; cell++) {
        const hours = isFixed ? week * HOURS_A_WEEK + (cell - 1) * CELL_HOURS - ready : ready - to;
        this.cells[page * CELLS_A_WEEK + cell] = hours * this.lab.rate;
      }
    } else if (end - first > 1) {
      this.fill(clock, week, page, first, (first + end) >> 1);
      this.fill(clock, week, page, (first + end) >> 1, end);
    }
  }
}

/** For each holiday, the weeks in which a rig can stop and still be waiting when it begins. `to` is not one of them. */
function holidayWeeks(lab: Lab, ordinary: LabClock): { from: number; to: number }[] {
  if (!isDated(lab)) return [];
  return lab.holidays.flatMap((day) => {
    const begins = clockTimeOf(lab, day) - CELL_HOURS;
    const to = Math.min(WEEKS, Math.ceil((clockTimeOf(lab, day + 1) + 2 * CELL_HOURS) / HOURS_A_WEEK));
    let from = to;
    while (from > 0 && ordinary.changeoverEnd(from * HOURS_A_WEEK) >= begins) from--;
    return to > 0 ? { from, to } : [];
  });
}
