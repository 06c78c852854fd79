import { TIE } from "../../lab/clock";
import type { SingleStressPlan } from "../job";
import { RigHeap } from "./rig-heap";

/** No load starts at the deadline itself. */
export const lastStartBefore = (deadline: number): number => deadline * (1 - TIE);

/** A rig as a test resumes: its load has `runsFor` still to run, or it is empty and can be loaded at `readyAt`. */
export type RigState = { readonly runsFor: number } | { readonly readyAt: number };

/** `loads` counts those that are still to start. */
export type Schedule = Pick<SingleStressPlan, "rigs" | "loads" | "deadline">;

/**
 * The one rule of every single-stress test: the rig that is ready first takes the next load, until the loads or the time
 * run out. It knows nothing of lives. Its user asks for a rig with `next`, and says with `run` how long that load would
 * take if there were no deadline:
 *
 *     scheduler.restart();
 *     while (scheduler.next()) scheduler.run(durationOf(scheduler.started));
 */
export class Scheduler {
  /** The loads that have been run since `restart`, and so the number of the next, from 0. */
  started = 0;
  /** When the load that `next` has placed starts, and how long it may run before the deadline. */
  start = NaN;
  timeLeft = NaN;
  /** When the load that was last run ended. */
  end = NaN;
  /** Whether the deadline has stopped a load. */
  hasCutShort = false;
  private lastEnd = NaN;
  private readonly rigs: RigHeap;
  private readonly loads: number;
  private readonly deadline: number;
  private readonly lastStart: number;

  constructor({ rigs, loads, deadline }: Schedule) {
    this.rigs = new RigHeap(rigs);
    this.loads = loads;
    this.deadline = deadline;
    this.lastStart = lastStartBefore(deadline);
  }

  /** Begins a test with every rig ready. */
  restart(): void {
    this.rigs.reset();
    this.started = 0;
    this.lastEnd = 0;
    this.hasCutShort = false;
  }

  /** Begins the rest of a test, with time counted from now. The first rigs are as given, and any others are ready. */
  resume(states: readonly RigState[]): void {
    this.restart();
    this.start = 0;
    this.timeLeft = this.deadline;
    for (const state of states) {
      if ("runsFor" in state) this.run(state.runsFor);
      else this.rigs.occupy(state.readyAt);
    }
    this.started = 0;
  }

  /** Places the next load, or returns false if no more may start. */
  next(): boolean {
    this.start = this.rigs.firstReadyAt;
    this.timeLeft = this.deadline - this.start;
    return this.started < this.loads && this.start < this.lastStart;
  }

  /** The rig of the load that `next` has placed, counted from 0. Read it before `run`. */
  get rig(): number {
    return this.rigs.first;
  }

  /** Runs that load for `duration`, or until the deadline. */
  run(duration: number): void {
    let end = this.start + duration;
    if (duration > this.timeLeft) {
      if (end * (1 - TIE) > this.deadline) this.hasCutShort = true;
      end = this.deadline;
    }
    this.end = end;
    this.lastEnd = Math.max(this.lastEnd, end);
    this.started++;
    this.rigs.occupy(end);
  }

  /** Whether every load has run, and ended by its own rule. */
  get finished(): boolean {
    return this.started === this.loads && !this.hasCutShort;
  }

  /** Of the test, once `next` has returned false. */
  get length(): number {
    return this.finished && this.lastEnd < this.lastStart ? this.lastEnd : this.deadline;
  }
}
