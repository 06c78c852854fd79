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
    const { sample, lives, scheduler, censoring, observer } = this;
    lives.select(trial, stream);
    sample.rows = 0;
    let failures = 0;
    let runouts = 0;
    scheduler.restart();
    while (scheduler.next()) {
      const place = lives.next();
      const time = lives.time[place];
      const wouldFail = lives.z[place] < censoring.z;
      const failed = wouldFail && time < scheduler.timeLeft;
      if (failed) {
        sample.add(lives.z[place], lives.hazard[place], 1, 0);
        failures++;
      } else if (censoring.time <= scheduler.timeLeft) runouts++;
      else sample.addCutShort(scheduler, this.life, 1);
      const rig = observer ? scheduler.rig : 0;
      scheduler.run(wouldFail ? time : censoring.time);
      observer?.load({ rig, start: scheduler.start, end: scheduler.end, failureAges: failed ? [time] : [] });
    }
    sample.addRunouts(censoring, runouts);
    sample.cellEnds[0] = sample.rows;
    sample.failures = failures;
    sample.endTest(scheduler, 1);
  }
}
