import { isAtOrBefore } from "../../lab/clock";
import type { SingleStressPlan } from "../job";
import { isGrouped, standbySlots } from "../plans";
import type { LoadRecord, Observer } from "../sampling/sample";
import { RunningTime } from "../schedule/running-time";
import type { Spell } from "./kind";

/** Where and when a standby slot is open: from a group's failure to the group's end, on the failed unit's stand. */
type Opening = Pick<Spell, "stand" | "group" | "start" | "end"> & { readonly load: number };

/** A load of an example test. Rigs and loads count from 1, and times are on the clock. */
export interface ExampleLoad {
  readonly rig: number;
  readonly load: number;
  readonly start: number;
  readonly end: number;
  readonly failures: number;
  readonly endedBy: "failure" | "censorTime" | "deadline";
  /** The changeover that follows, from the first staffed moment to the next load's start. None follows a rig's last. */
  readonly changeover?: { readonly start: number; readonly end: number };
}

/** Putting rigs in order takes a pass over them for each load, and no picture shows more than a few. */
const MOST_RIGS_ORDERED = 200;

/** Watches a sampler run one trial, and keeps what happened on each rig and stand. */
export class Timeline implements Observer {
  readonly loads: ExampleLoad[] = [];
  /** In running time. */
  private readonly turns: (Spell & { readonly load: number })[] = [];
  private readonly openings = new Map<number, Opening[]>();
  /** The place in `loads` of each rig's latest. */
  private readonly latest = new Map<number, number>();
  /** The number under which each of the scheduler's rigs is shown. */
  private readonly numbers: number[] = [];
  /** The same loads, in running time. */
  private readonly records: LoadRecord[] = [];
  private readonly time: RunningTime;
  private units = 0;

  constructor(private readonly plan: SingleStressPlan) {
    this.time = RunningTime.of(plan.lab);
  }

  /** Where rigs pause, one running time spans a whole night, so a load's own clock times are kept at its two ends. */
  get spells(): Spell[] {
    return this.turns.map(({ load, ...spell }) => {
      const onClock = (time: number): number => {
        if (time === this.records[load].start) return this.loads[load].start;
        return time === this.records[load].end ? this.loads[load].end : this.time.onClock(time);
      };
      return { ...spell, start: onClock(spell.start), end: onClock(spell.end) };
    });
  }

  private addLoad({ rig, start, end, failureAges: { length: failures } }: LoadRecord): void {
    const { loads, time, plan } = this;
    const previous = this.latest.get(rig);
    let ready = 0;
    if (previous !== undefined) {
      const stopped = loads[previous].end;
      ready = time.clock.changeoverEnd(stopped);
      loads[previous] = { ...loads[previous], changeover: { start: time.clock.nextStaffed(stopped), end: ready } };
    }
    const ranOut = isAtOrBefore(start + plan.censorTime, end);
    const endedBy = failures === plan.stopAt ? "failure" : ranOut ? "censorTime" : "deadline";
    const stop = endedBy === "deadline" ? plan.deadline : time.onClock(end);
    this.latest.set(rig, loads.length);
    loads.push({ rig: rig + 1, load: loads.length + 1, start: ready, end: stop, failures, endedBy });
  }

  /**
   * Of rigs that stopped together, the scheduler reloads any first. They are alike, so they are renumbered here to go in
   * order, as on a run sheet. A standby belongs to its own rig, which must then keep its number.
   */
  private numberOf(rig: number): number {
    const { numbers, latest, loads } = this;
    const own = (numbers[rig] ??= rig);
    const stopOf = (number: number): number | undefined => loads[latest.get(number) ?? -1]?.end;
    if (stopOf(own) === undefined || standbySlots(this.plan) > 0 || this.plan.rigs > MOST_RIGS_ORDERED) return own;
    let first = 0;
    while (stopOf(first) !== stopOf(own)) first++;
    numbers[numbers.indexOf(first)] = own;
    return (numbers[rig] = first);
  }

  load(scheduled: LoadRecord): void {
    const record = { ...scheduled, rig: this.numberOf(scheduled.rig) };
    const { rig, start, end, failureAges } = record;
    const { rigSize, stopAt } = this.plan;
    const load = this.records.push(record) - 1;
    this.addLoad(record);
    const group = isGrouped(this.plan) ? load + 1 : 1;
    for (let order = 0; order < rigSize; order++) {
      // The engine draws failures in order and not by stand. Any stand is as likely, so they take turns.
      const stand = rig * rigSize + ((order + 2 * load) % rigSize) + 1;
      const failed = order < failureAges.length;
      const off = failed ? start + failureAges[order] : end;
      const outcome = failed ? "failed" : "removed";
      this.turns.push({ load, stand, group, unit: ++this.units, start, end: off, outcome, standby: false });
      if (order >= standbySlots(this.plan)) continue;
      const slot = rig * stopAt + order;
      if (!this.openings.has(slot)) this.openings.set(slot, []);
      this.openings.get(slot)?.push({ load, stand, group, start: off, end });
    }
  }

  /** Spreads a standby's time on test over its slot's next openings. */
  standby(rig: number, slot: number, age: number, failed: boolean): void {
    const open = this.openings.get(rig * this.plan.stopAt + slot) ?? [];
    const unit = ++this.units;
    for (let left = age; open.length > 0; open.shift()) {
      const { start, end } = open[0];
      if (open.length > 1 && left > end - start) {
        this.turns.push({ ...open[0], unit, outcome: "paused", standby: true });
        left -= end - start;
        continue;
      }
      const stop = Math.min(start + left, end);
      this.turns.push({ ...open[0], unit, end: stop, outcome: failed ? "failed" : "removed", standby: true });
      open[0] = { ...open[0], start: stop };
      return;
    }
  }
}
