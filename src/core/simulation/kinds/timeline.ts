import type { SingleStressPlan } from "../job";
import { isGrouped, standbySlots } from "../plans";
import type { LoadRecord, Observer } from "../sampling/sample";
import type { Spell } from "./kind";

/** Where and when a standby slot is open: from a group's failure to the group's end, on the failed unit's stand. */
type Opening = Pick<Spell, "stand" | "group" | "start" | "end">;

/** Watches a sampler run one trial, and keeps what happened on each stand. */
export class Timeline implements Observer {
  readonly loads: LoadRecord[] = [];
  readonly spells: Spell[] = [];
  private readonly openings = new Map<number, Opening[]>();
  private units = 0;

  constructor(private readonly plan: SingleStressPlan) {}

  load(record: LoadRecord): void {
    const { rig, start, end, failureAges } = record;
    const { rigSize, stopAt } = this.plan;
    const index = this.loads.push(record) - 1;
    const group = isGrouped(this.plan) ? index + 1 : 1;
    for (let order = 0; order < rigSize; order++) {
      // The engine draws failures in order and not by stand. Any stand is as likely, so they take turns.
      const stand = rig * rigSize + ((order + 2 * index) % rigSize) + 1;
      const failed = order < failureAges.length;
      const off = failed ? start + failureAges[order] : end;
      const outcome = failed ? "failed" : "removed";
      this.spells.push({ stand, group, unit: ++this.units, start, end: off, outcome, standby: false });
      if (order >= standbySlots(this.plan)) continue;
      const slot = rig * stopAt + order;
      if (!this.openings.has(slot)) this.openings.set(slot, []);
      this.openings.get(slot)?.push({ stand, group, start: off, end });
    }
  }

  /** Spreads a standby's time on test over its slot's next openings. */
  standby(rig: number, slot: number, age: number, failed: boolean): void {
    const open = this.openings.get(rig * this.plan.stopAt + slot) ?? [];
    const unit = ++this.units;
    for (let left = age; open.length > 0; open.shift()) {
      const { start, end } = open[0];
      if (open.length > 1 && left > end - start) {
        this.spells.push({ ...open[0], unit, outcome: "paused", standby: true });
        left -= end - start;
        continue;
      }
      const stop = Math.min(start + left, end);
      this.spells.push({ ...open[0], unit, end: stop, outcome: failed ? "failed" : "removed", standby: true });
      open[0] = { ...open[0], start: stop };
      return;
    }
  }
}
