import { LIMITS } from "../limits";
import type { Draws } from "../simulation/random";
import { tooManyStandbys } from "../simulation/sampling/standbys";
import { Scheduler } from "../simulation/schedule/scheduler";
import { busyRigs, type CellUnderWay, type Remainder, type StandbysUnderWay } from "./remainder";
import type { ResidualLife } from "./residual-life";

/** Is told how each specimen that was running, or yet to start, ends. */
export interface Recorder {
  failure(logAge: number): void;
  failureBetween(from: number, to: number): void;
  survivors(logAge: number, count: number): void;
}

/** A life drawn from a vague posterior can be too long for a number. */
export const LONGEST_LENGTH = 1e100;

/** A cell's loads under way, its new loads and its standbys draw apart, so that options share the draws that they can. */
export const STREAMS_IN_CELL = 3;

/**
 * Runs the rest of one cell, a trial at a time. A load's failures are drawn in order: in cumulative hazard, the gap to
 * the next of n running units is an exponential over n, whatever their common age.
 */
export class CellRun {
  readonly scheduler: Scheduler;
  /** Of the last trial: the specimens that it started. */
  started = 0;
  private readonly states: { runsFor: number }[];
  /** The time for which each rig's standby slots are open. Slot j is open from a group's failure j + 1 to its end. */
  private readonly slotTimes: Float64Array;
  private readonly slots: number;
  private drawn = 0;

  constructor(
    private readonly cell: CellUnderWay,
    { deadline, lab }: Remainder,
    private readonly life: ResidualLife,
    private readonly draws: Draws,
    private readonly recorder: Recorder,
  ) {
    const rigs = Math.max(1, Math.min(cell.rigs, busyRigs(cell) + cell.loads));
    this.scheduler = new Scheduler({ rigs, loads: cell.loads, deadline, lab });
    this.states = Array.from({ length: busyRigs(cell) }, () => ({ runsFor: 0 }));
    this.slots = cell.standbys ? cell.stopAt - 1 : 0;
    this.slotTimes = new Float64Array(rigs * this.slots);
  }

  run(trial: number, firstStream: number): void {
    const { cell, life, draws, scheduler, states } = this;
    const { censorTime, rigSize, stopAt } = cell;
    const { horizon, lastEnd } = scheduler;
    this.slotTimes.fill(0);
    draws.select(trial, firstStream);
    let rig = 0;
    for (const { age, running, failuresLeft, copies } of cell.underWay) {
      const [reached, limit] = [life.hazardAt(age), life.hazardAt(Math.min(censorTime, age + lastEnd))];
      for (let copy = 0; copy < copies; copy++, rig++) {
        this.drawn = rig * rigSize;
        states[rig].runsFor = this.runLoad(rig, age, running, failuresLeft, horizon, reached, limit);
      }
    }
    scheduler.resume(states);
    draws.select(trial, firstStream + 1);
    const limit = life.hazardAt(censorTime);
    while (scheduler.next()) {
      this.drawn = scheduler.started * rigSize;
      scheduler.run(this.runLoad(scheduler.rig, 0, rigSize, stopAt, scheduler.timeLeft, 0, limit));
    }
    this.started = scheduler.started * rigSize;
    if (!cell.standbys) return;
    draws.select(trial, firstStream + 2);
    this.runStandbys(cell.standbys);
  }

  private exponential(): number {
    return -Math.log(this.draws.uniform(this.drawn++));
  }

  /**
   * Records a load, and returns how much longer it would run with no deadline. `reached` is the cumulative hazard at its
   * age, and `limit` one at which it has surely come off.
   */
  private runLoad(
    rig: number,
    age: number,
    running: number,
    failuresLeft: number,
    timeLeft: number,
    reached: number,
    limit: number,
  ): number {
    const { cell, recorder, slots, slotTimes } = this;
    const earlier = cell.stopAt - failuresLeft;
    let runsFor = cell.censorTime - age;
    let gained = 0;
    let failures = 0;
    let logAge = NaN;
    while (failures < failuresLeft && failures < running) {
      gained += this.exponential() / (running - failures);
      if (reached + gained > limit) break;
      logAge = Math.max(this.life.logAgeAfter(age, reached, gained), Math.log(age));
      const wait = Math.max(0, Math.exp(logAge) - age);
      if (wait >= timeLeft && timeLeft < Infinity) break;
      const seenAfter = cell.readouts ? this.foundAtLook(age, age + wait, cell.readouts) - age : wait;
      if (!cell.readouts) recorder.failure(logAge);
      if (earlier + failures < slots) slotTimes[rig * slots + earlier + failures] -= wait;
      if (++failures === failuresLeft || failures === running) runsFor = Math.min(seenAfter, LONGEST_LENGTH);
    }
    const isStopped = failures === failuresLeft;
    const runs = Math.min(runsFor, timeLeft);
    if (failures < running) {
      const lastAge = runsFor <= timeLeft ? cell.censorTime : age + timeLeft;
      if (isStopped || lastAge > 0) recorder.survivors(isStopped ? logAge : Math.log(lastAge), running - failures);
    }
    for (let slot = 0; slot < slots && slot < earlier + failures; slot++) slotTimes[rig * slots + slot] += runs;
    return runsFor;
  }

  /** Records a failure that is seen only at the next look, and returns the age at that look. */
  private foundAtLook(age: number, life: number, looks: readonly number[]): number {
    const found = looks.findIndex((look) => look > age && look >= life);
    const next = found < 0 ? looks.length - 1 : found;
    this.recorder.failureBetween(Math.max(age, looks[next - 1] ?? 0), looks[next]);
    return looks[next];
  }

  /** A paused standby keeps its age, so only the total time that a slot is open matters. */
  private runStandbys({ ages, censorTime }: StandbysUnderWay): void {
    const { life, recorder, slotTimes } = this;
    this.drawn = 0;
    // A rig's first slot is open the longest, so the standbys in hand go to the first slots of all the rigs.
    const rigs = slotTimes.length / this.slots;
    for (let place = 0; place < Math.max(slotTimes.length, ages.length); place++) {
      let left = place < slotTimes.length ? slotTimes[(place % rigs) * this.slots + Math.floor(place / rigs)] : 0;
      for (let isInHand = place < ages.length; isInHand || left > 0; isInHand = false) {
        if (!isInHand && ++this.started > LIMITS.unitsInOneTest) throw tooManyStandbys();
        const age = isInHand ? ages[place] : 0;
        const lastAge = Math.max(age, Math.min(censorTime, age + left));
        const logLife = life.logAgeAfter(age, life.hazardAt(age), this.exponential());
        const end = Math.min(Math.exp(logLife), lastAge);
        if (end < lastAge) recorder.failure(logLife);
        else if (lastAge > 0) recorder.survivors(Math.log(lastAge), 1);
        left = end < age + left ? left - (end - age) : 0;
      }
    }
  }
}
