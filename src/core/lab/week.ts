import { HOURS_A_WEEK, type Shift } from "./lab";

/**
 * A moment, as a time and as the count of staffed hours up to it. The calendar fills in one from the other, in place:
 * JavaScript engines allocate for each number that passes through a call which is too large to inline.
 */
export class Moment {
  time = NaN;
  count = NaN;
  /**
   * Between shifts the count stands still, so that a whole night has one count. This hair, added to the count, picks one
   * end of the night: if negative the closing time, and if positive the opening.
   */
  lean = NaN;
}

/**
 * Counts the hours of shifts that repeat every week, from a Monday 00:00, and finds when a count is reached. Whole weeks
 * are a division, and the shift within the week is looked up by the hour, so the cost is the same at any distance.
 */
export class WeeklyHours {
  readonly perWeek: number;
  /** Each shift's hours into the week. The last entry is the next week's first shift, so that every search ends. */
  private readonly opens: Float64Array;
  private readonly closes: Float64Array;
  /** The week's count when each shift opens, and so also when the one before it closes. */
  private readonly countAtOpening: Float64Array;
  /** The first shift that can hold a time in each whole hour of the week, or a count in each whole hour of counting. */
  private readonly shiftByHour: Int32Array;
  private readonly shiftByCount: Int32Array;

  constructor(shifts: readonly Shift[]) {
    const inHours = (minutes: number[]): Float64Array =>
      Float64Array.from([...minutes, minutes[0] + 60 * HOURS_A_WEEK], (each) => each / 60);
    this.opens = inHours(shifts.map(({ from }) => from));
    this.closes = inHours(shifts.map(({ to }) => to));
    const counts = [0];
    for (const { from, to } of shifts) counts.push(counts[counts.length - 1] + to - from);
    this.perWeek = counts[shifts.length] / 60;
    this.countAtOpening = Float64Array.from([...counts, Infinity], (minutes) => minutes / 60);
    this.shiftByHour = firstToReach(this.closes, HOURS_A_WEEK);
    this.shiftByCount = firstToReach(this.countAtOpening.subarray(1), this.perWeek);
  }

  findCount(moment: Moment): void {
    const { time } = moment;
    const weeks = Math.floor(time / HOURS_A_WEEK);
    const hour = within(time - weeks * HOURS_A_WEEK, HOURS_A_WEEK);
    let shift = this.shiftByHour[hour | 0];
    while (this.closes[shift] < hour) shift++;
    const worked = hour - this.opens[shift];
    moment.count = weeks * this.perWeek + this.countAtOpening[shift] + (worked > 0 ? worked : 0);
  }

  findTime(moment: Moment): void {
    const { count } = moment;
    const near = count + moment.lean;
    const weeks = Math.floor(near / this.perWeek);
    const ofWholeWeeks = weeks * this.perWeek;
    const rest = within(near - ofWholeWeeks, this.perWeek);
    let shift = this.shiftByCount[rest | 0];
    while (this.countAtOpening[shift + 1] < rest) shift++;
    const opens = this.opens[shift];
    const worked = within(count - ofWholeWeeks - this.countAtOpening[shift], this.closes[shift] - opens);
    moment.time = weeks * HOURS_A_WEEK + opens + worked;
  }
}

/** The nearest value from 0 to `most`. */
const within = (value: number, most: number): number => (value > 0 ? (value < most ? value : most) : 0);

/** For each whole number up to `most`, the index of the first of the rising `ends` that reaches it. */
function firstToReach(ends: Float64Array, most: number): Int32Array {
  const indexes = new Int32Array(Math.floor(most) + 1);
  for (let whole = 0, index = 0; whole < indexes.length; whole++) {
    while (ends[index] < whole) index++;
    indexes[whole] = index;
  }
  return indexes;
}
