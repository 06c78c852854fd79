import { LifePlanError } from "../../errors";
import { LIMITS } from "../../limits";
import type { SingleStressPlan } from "../job";
import { type Censoring, censoringAt, timeOfFraction, type TrueLife } from "../model";
import { rigsInUse, standbySlots } from "../plans";
import { exp } from "../portable-math";
import { type GroupStream, LifeStream } from "./lives";
import type { Observer, Sample } from "./sample";

export const STANDBY_STREAM = 1;

export const standbyCutOff = ({ standby }: SingleStressPlan, life: TrueLife): Censoring =>
  censoringAt(life, standby > 0 ? timeOfFraction(life, standby) : Infinity);

export const tooManyStandbys = (): LifePlanError =>
  new LifePlanError(
    "standby",
    "with its standbys, one test would use more than the limit of 1,000,000 specimens",
    "use a higher cut-off, fewer groups, or 0 for no standbys",
    "too many standbys",
  );

/**
 * The units that run on the stands which a group's early failures free. Slot j of a rig is open from each group's
 * failure j to the group's end. A paused standby keeps its age, so only the total time that a slot is open matters.
 */
export class Standbys {
  /** Of the slot that is being run. */
  timeLeft = NaN;
  private readonly slots: number;
  private readonly slotTimes: Float64Array;
  private readonly lives: LifeStream;
  private readonly cutOff: Censoring;

  constructor(
    plan: SingleStressPlan,
    private readonly life: TrueLife,
    seed: number,
    private readonly observer?: Observer,
  ) {
    this.slots = standbySlots(plan);
    this.slotTimes = new Float64Array(rigsInUse(plan) * this.slots);
    this.lives = new LifeStream(life, seed);
    this.cutOff = standbyCutOff(plan, life);
  }

  clear(): void {
    for (let slot = 0; slot < this.slotTimes.length; slot++) this.slotTimes[slot] = 0;
  }

  /** Adds the time for which the group at `place` leaves each of its rig's slots open. */
  open(rig: number, { z, lastTime }: GroupStream, place: number): void {
    const { slots, slotTimes } = this;
    const { mu, sigma } = this.life;
    for (let slot = 0; slot < slots; slot++) {
      slotTimes[rig * slots + slot] += lastTime[place] - exp(mu + sigma * z[place * (slots + 1) + slot]);
    }
  }

  /** Fills each slot's time with one standby after another, and adds them to the sample. */
  run(trial: number, sample: Sample): void {
    const { slots, slotTimes, observer, lives } = this;
    const cutOff = this.cutOff.time;
    let runouts = 0;
    lives.select(trial, STANDBY_STREAM);
    for (let slot = 0; slot < slotTimes.length; slot++) {
      for (let left = slotTimes[slot]; left > 0;) {
        if (++sample.units > LIMITS.unitsInOneTest) throw tooManyStandbys();
        const place = lives.next();
        const time = lives.time[place];
        const failed = time < cutOff && time < left;
        const age = failed ? time : Math.min(cutOff, left);
        if (failed) {
          sample.addFailure(lives.z, place);
          sample.failures++;
        } else if (cutOff <= left) runouts++;
        else {
          this.timeLeft = left;
          sample.addCutShort(this, this.life, 1);
        }
        observer?.standby(Math.floor(slot / slots), slot % slots, age, failed);
        left -= age;
      }
    }
    sample.addRunouts(this.cutOff, runouts);
  }
}
