import type { SingleStressPlan } from "../job";
import { type Censoring, censoringAt, type TrueLife } from "../model";
import { rigsInUse } from "../plans";
import { Scheduler } from "../schedule/scheduler";
import { LifeStream } from "./lives";
import { type Observer, Sample, type Sampler } from "./sample";

/** Loads of one unit each, which take turns on the stands. */
export class UnitSampler implements Sampler {
  readonly sample = new Sample(64);
  private readonly lives: LifeStream;
  private readonly scheduler: Scheduler;
  private readonly censoring: Censoring;

  constructor(
    plan: SingleStressPlan,
    private readonly life: TrueLife,
    seed: number,
    private readonly observer?: Observer,
  ) {
    this.lives = new LifeStream(life, seed);
    this.scheduler = new Scheduler({ ...plan, rigs: rigsInUse(plan) });
    this.censoring = censoringAt(life, plan.censorTime);
  }

  draw(trial: number, stream = 0): void {
    const { sample, scheduler } = this;
    this.lives.select(trial, stream);
    sample.rows = 0;
    scheduler.restart();
    sample.addRunouts(this.censoring, this.runUnits());
    sample.cellEnds[0] = sample.rows;
    sample.endTest(scheduler, 1);
  }

  /** Returns the units that reached the censoring time. */
  private runUnits(): number {
    const { sample, lives, scheduler, censoring, observer } = this;
    // The plus tells V8 that this is a number, which keeps the durations below from being boxed.
    const censorTime = +censoring.time;
    let failures = 0;
    let runouts = 0;
    while (scheduler.next()) {
      const place = lives.next();
      const time = lives.time[place];
      const wouldFail = lives.z[place] < censoring.z;
      const failed = wouldFail && time < scheduler.timeLeft;
      if (failed) {
        sample.addFailure(lives.z, place);
        failures++;
      } else if (censorTime <= scheduler.timeLeft) runouts++;
      else sample.addCutShort(scheduler, this.life, 1);
      const rig = observer ? scheduler.rig : 0;
      scheduler.run(wouldFail ? time : censorTime);
      observer?.load({ rig, start: scheduler.start, end: scheduler.end, failureAges: failed ? [time] : [] });
    }
    sample.failures = failures;
    return runouts;
  }
}
