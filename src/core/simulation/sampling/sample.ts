import type { Censoring, TrueLife } from "../model";
import { log } from "../portable-math";
import type { Scheduler } from "../schedule/scheduler";

/** Units that were running at one look and had failed by the next. `fromZ` is −Infinity before the first look. */
export interface Interval {
  readonly fromZ: number;
  readonly toZ: number;
  /** The cell of the sample whose life its two z are of, and whose stresses it has. */
  readonly cell?: number;
  count: number;
  /** Without a cell: its stresses, if it has any. The two z are of the life at use even then. */
  readonly x?: readonly number[];
  readonly offset?: number;
}

/** The censored data of one trial. A row is a time at which a unit failed, units came off unfailed, or both. */
export class Sample {
  /** The log time, standardised by the true life in the row's cell. */
  z: Float64Array;
  /** 1 or 0. */
  failed: Float64Array;
  survivors: Float64Array;
  rows = 0;
  /** Where the rows of each stress cell end. A test at one stress is one cell. */
  readonly cellEnds: Int32Array;
  /** The failures whose times are not known exactly. They have no rows. */
  intervals: readonly Interval[] = [];
  units = 0;
  failures = 0;
  /** The length of the test, on the clock. */
  length = NaN;
  /** Whether the deadline cut nothing short. */
  finished = true;

  constructor(capacity: number, cells = 1) {
    this.z = new Float64Array(capacity);
    this.failed = new Float64Array(capacity);
    this.survivors = new Float64Array(capacity);
    this.cellEnds = new Int32Array(cells);
  }

  /** A failure at the z that is at `place`, with the `unfailed` units that come off with it. */
  addFailure(lives: Float64Array, place: number, unfailed = 0): void {
    const row = this.rows++;
    if (row === this.z.length) this.grow();
    this.z[row] = lives[place];
    this.failed[row] = 1;
    this.survivors[row] = unfailed;
  }

  add(z: number, failed: number, survivors: number): void {
    const row = this.rows++;
    if (row === this.z.length) this.grow();
    this.z[row] = z;
    this.failed[row] = failed;
    this.survivors[row] = survivors;
  }

  /** The units that reached a censoring time share one row. */
  addRunouts({ z }: Pick<Censoring, "z">, count: number): void {
    if (count > 0) this.add(z, 0, count);
  }

  /** Units that ran for all the time left. It comes in an object, since V8 boxes a number that crosses a call. */
  addCutShort({ timeLeft }: { readonly timeLeft: number }, { mu, sigma }: TrueLife, count: number): void {
    this.add((log(timeLeft) - mu) / sigma, 0, count);
  }

  /** Takes the figures of the whole test from the scheduler that has run it. */
  endTest(scheduler: Scheduler, rigSize: number): void {
    this.units = scheduler.started * rigSize;
    this.length = scheduler.length;
    this.finished = scheduler.finished;
  }

  private grow(): void {
    for (const column of ["z", "failed", "survivors"] as const) {
      const larger = new Float64Array(2 * this[column].length + 1);
      larger.set(this[column]);
      this[column] = larger;
    }
  }
}

/** A plan, as a way to produce censored data. */
export interface Sampler {
  readonly sample: Sample;
  /** Where each trial draws a life of its own: that life, on the scale of z. */
  readonly truth?: { readonly location: number; readonly spread: number };
  /** Fills `sample` with this trial's data. */
  draw(trial: number): void;
}

/** A load as it ran, in running time. Its specimens failed at `failureAges`, in order, and the others came off at its end. */
export interface LoadRecord {
  /** From 0. */
  readonly rig: number;
  readonly start: number;
  readonly end: number;
  readonly failureAges: readonly number[];
}

/** For pictures of one trial. It is told of each load as it starts, and then of each standby, slot by slot. */
export interface Observer {
  load(record: LoadRecord): void;
  standby(rig: number, slot: number, age: number, failed: boolean): void;
}
