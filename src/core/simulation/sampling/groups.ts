import type { SingleStressPlan } from "../job";
import { type Censoring, censoringAt, type TrueLife } from "../model";
import { rigsInUse, standbySlots } from "../plans";
import { exp } from "../portable-math";
import { Scheduler } from "../schedule/scheduler";
import { GroupStream } from "./lives";
import { type Observer, Sample, type Sampler } from "./sample";
import { Standbys } from "./standbys";

/** Loads of several units each. Only the failures up to the one that stops a load are drawn. */
export class GroupSampler implements Sampler {
  readonly sample = new Sample(64);
  private readonly groups: GroupStream;
  private readonly scheduler: Scheduler;
  private readonly censoring: Censoring;
  private readonly standbys: Standbys | undefined;
  private runouts = 0;

  constructor(
    private readonly plan: SingleStressPlan,
    private readonly life: TrueLife,
    seed: number,
    private readonly observer?: Observer,
  ) {
    this.groups = new GroupStream(plan, life, seed);
    this.scheduler = new Scheduler({ ...plan, rigs: rigsInUse(plan) });
    this.censoring = censoringAt(life, plan.censorTime);
    this.standbys = standbySlots(plan) > 0 ? new Standbys(plan, life, seed, observer) : undefined;
  }

  draw(trial: number): void {
    const { sample, scheduler, standbys } = this;
    this.groups.select(trial);
    standbys?.clear();
    sample.rows = sample.failures = this.runouts = 0;
    scheduler.restart();
    this.runGroups();
    sample.addRunouts(this.censoring, this.runouts);
    sample.endTest(scheduler, this.plan.rigSize);
    standbys?.run(trial, sample);
    sample.cellEnds[0] = sample.rows;
  }

  private runGroups(): void {
    const { sample, groups, scheduler, censoring, standbys, observer } = this;
    const { rigSize, stopAt } = this.plan;
    const { z, lastTime } = groups;
    // The plus tells V8 that this is a number, which keeps the durations below from being boxed.
    const censorTime = +censoring.time;
    while (scheduler.next()) {
      const place = groups.next();
      const first = place * stopAt;
      const last = first + stopAt - 1;
      const wouldStop = z[last] < censoring.z;
      let failures = stopAt;
      if (wouldStop && lastTime[place] < scheduler.timeLeft) {
        for (let row = first; row <= last; row++) sample.addFailure(z, row, row < last ? 0 : rigSize - stopAt);
      } else failures = this.addTimedOut(first);
      sample.failures += failures;
      const rig = standbys || observer ? scheduler.rig : 0;
      standbys?.open(rig, groups, place);
      scheduler.run(wouldStop ? lastTime[place] : censorTime);
      observer?.load({ rig, start: scheduler.start, end: scheduler.end, failureAges: this.ages(first, failures) });
    }
  }

  /** Adds a load that reached its censoring time or the deadline before its stopping failure, and counts its failures. */
  private addTimedOut(first: number): number {
    const { sample, scheduler, censoring, life } = this;
    const { z } = this.groups;
    const ranOut = censoring.time <= scheduler.timeLeft;
    let failures = 0;
    for (let row = first; failures < this.plan.stopAt - 1; row++, failures++) {
      if (ranOut ? z[row] >= censoring.z : exp(life.mu + life.sigma * z[row]) >= scheduler.timeLeft) break;
      sample.addFailure(z, row);
    }
    if (ranOut) this.runouts += this.plan.rigSize - failures;
    else sample.addCutShort(scheduler, life, this.plan.rigSize - failures);
    return failures;
  }

  private ages(first: number, failures: number): number[] {
    return Array.from(this.groups.z.subarray(first, first + failures), (z) => exp(this.life.mu + this.life.sigma * z));
  }
}
