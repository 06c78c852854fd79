import type { Censoring, TrueLife } from "../model";
import { expInRange, log } from "../portable-math";
import type { Scheduler } from "../schedule/scheduler";
import type { Lives } from "./lives";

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
  /** e^z, which a Weibull life gives for nothing and a Weibull fit starts from. Unset for other lives. */
  hazard: Float64Array;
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
    this.hazard = new Float64Array(capacity);
    this.failed = new Float64Array(capacity);
    this.survivors = new Float64Array(capacity);
    this.cellEnds = new Int32Array(cells);
  }

  /** A failure, with the life at `place`. */
  addFailure(lives: Lives, place: number): void {
    const row = this.rows++;
    if (row === this.z.length) this.grow();
    this.z[row] = lives.z[place];
    this.hazard[row] = lives.hazard[place];
    this.failed[row] = 1;
    this.survivors[row] = 0;
  }

  /** Failures with the lives from `first` on. The `unfailed` units of their rig come off at the last. */
  addGroup({ z: groupZ, hazard: groupHazard }: Lives, first: number, failures: number, unfailed: number): void {
    while (this.rows + failures > this.z.length) this.grow();
    const { z, hazard, failed, survivors } = this;
    let row = this.rows;
    for (let place = first; place < first + failures; place++, row++) {
      z[row] = groupZ[place];
      hazard[row] = groupHazard[place];
      failed[row] = 1;
      survivors[row] = 0;
    }
    survivors[row - 1] = unfailed;
    this.rows = row;
  }

  add(z: number, hazard: number, failed: number, survivors: number): void {
    const row = this.rows++;
    if (row === this.z.length) this.grow();
    this.z[row] = z;
    this.hazard[row] = hazard;
    this.failed[row] = failed;
    this.survivors[row] = survivors;
  }

  /** The units that reached a censoring time share one row. */
  addRunouts({ z, hazard }: Censoring, count: number): void {
    if (count > 0) this.add(z, hazard, 0, count);
  }

  /** Units that ran for all the time left. It comes in an object, since V8 boxes a number that crosses a call. */
  addCutShort({ timeLeft }: { readonly timeLeft: number }, { mu, sigma }: TrueLife, count: number): void {
    const z = (log(timeLeft) - mu) / sigma;
    this.add(z, expInRange(Math.max(z, -700)), 0, count);
  }

  /** Takes the figures of the whole test from the scheduler that has run it. */
  endTest(scheduler: Scheduler, rigSize: number): void {
    this.units = scheduler.started * rigSize;
    this.length = scheduler.length;
    this.finished = scheduler.finished;
  }

  private grow(): void {
    for (const column of ["z", "hazard", "failed", "survivors"] as const) {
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
