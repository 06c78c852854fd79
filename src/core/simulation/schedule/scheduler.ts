import { TIE } from "../../lab/clock";
import type { SingleStressPlan } from "../job";
import { RigHeap } from "./rig-heap";
import { RunningTime } from "./running-time";

/** A rig as a test resumes: its load has `runsFor` still to run, or it is empty and its next load can start at `readyAt`. */
export type RigState = { readonly runsFor: number } | { readonly readyAt: number };

/** `loads` counts those that are still to start. */
export type Schedule = Pick<SingleStressPlan, "rigs" | "loads" | "deadline" | "lab">;

/**
 * The one rule of every single-stress test: the rig that is ready first takes the next load, until the loads or the time
 * run out. It knows nothing of lives. Its user asks for a rig with `next`, and says with `run` how long that load would
 * take if there were no deadline:
 *
 *     scheduler.restart();
 *     while (scheduler.next()) scheduler.run(durationOf(scheduler.started));
 *
 * The deadline and `length` are on the lab's clock. Every other time is a running time, in life units.
 */
export class Scheduler {
  /** The loads that have been run since `restart` or `resume`, and so the number of the next, from 0. */
  started = 0;
  /** When the load that `next` has placed starts, and how long it may run before the deadline. */
  start = NaN;
  timeLeft = NaN;
  /** When the load that was last run ended, and when its rig can start another. */
  end = NaN;
  readyAt = NaN;
  /** Whether the deadline has stopped a load. */
  hasCutShort = false;
  readonly deadline: number;
  /** The deadline, in running time. */
  readonly horizon: number = NaN;
  /** Times that tie with the horizon count as it: no load starts from `lastStart` on, and one may end by `lastEnd`. */
  readonly lastStart: number = NaN;
  readonly lastEnd: number = NaN;
  readonly time: RunningTime;
  private latestEnd = NaN;
  private readonly rigs: RigHeap;
  private readonly loads: number;
  private readonly hasLab: boolean;

  constructor({ rigs, loads, deadline, lab }: Schedule) {
    this.time = RunningTime.of(lab);
    this.horizon = this.time.by(deadline);
    this.lastStart = this.horizon * (1 - TIE);
    this.lastEnd = this.horizon * (1 + TIE);
    this.rigs = new RigHeap(rigs);
    this.loads = loads;
    this.deadline = deadline;
    this.hasLab = lab !== undefined;
  }

  /** Begins a test with every rig ready. */
  restart(): void {
    this.rigs.reset();
    this.started = 0;
    this.latestEnd = 0;
    this.hasCutShort = false;
  }

  /**
   * Begins the rest of a test, with time counted from now. The first rigs are as given, and any others are ready.
   * A load that is under way is cut short if it `runsFor` longer than the horizon.
   */
  resume(states: readonly RigState[]): void {
    this.restart();
    this.start = 0;
    this.timeLeft = this.horizon;
    for (const state of states) {
      if ("runsFor" in state) this.run(state.runsFor);
      else this.rigs.occupy(state);
    }
    this.started = 0;
  }

  /** Places the next load, or returns false if no more may start. */
  next(): boolean {
    this.start = this.rigs.firstReadyAt;
    this.timeLeft = this.horizon - this.start;
    return this.started < this.loads && this.start < this.lastStart;
  }

  /** The rig of the load that `next` has placed, counted from 0. Read it before `run`. */
  get rig(): number {
    return this.rigs.first;
  }

  /** Runs that load for `duration`, or until the deadline, and then changes its rig over. */
  run(duration: number): void {
    const end = this.start + duration;
    this.end = this.readyAt = end;
    if (duration > this.timeLeft) this.cutShort();
    // Not a branch, which would often be mispredicted.
    this.latestEnd = Math.max(this.latestEnd, this.end);
    if (this.hasLab) this.changeOver();
    this.started++;
    this.rigs.occupy(this);
  }

  // These two are apart so that `run` stays small enough for V8 to inline.

  private cutShort(): void {
    if (this.end > this.lastEnd) this.hasCutShort = true;
    this.end = this.readyAt = this.horizon;
  }

  private changeOver(): void {
    this.readyAt = this.time.readyAfter(this.end);
  }

  /** Whether every load has run, and ended by its own rule. */
  get finished(): boolean {
    return this.started === this.loads && !this.hasCutShort;
  }

  /** Of the test, once `next` has returned false. No changeover follows the last load. */
  get length(): number {
    return this.finished ? this.lengthEndingAt(this.latestEnd) : this.deadline;
  }

  /** The length of a test that finished at this running time. */
  lengthEndingAt(end: number): number {
    const length = this.hasLab ? this.time.onClock(end < this.lastStart ? end : this.horizon) : end;
    return length < this.deadline * (1 - TIE) ? length : this.deadline;
  }
}
