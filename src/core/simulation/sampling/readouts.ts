import type { SingleStressPlan } from "../job";
import { type Censoring, censoringAt, fractionBy, type TrueLife } from "../model";
import { rigsInUse } from "../plans";
import { Draws } from "../random";
import { Scheduler } from "../schedule/scheduler";
import { type Interval, type Observer, Sample, type Sampler } from "./sample";

/**
 * Units that are only looked at, at set ages. A failure is known to lie between two looks, and a load ends at the look
 * that finds none of it running. Each unit has the draw that it would have if it were watched on a stand of its own, so
 * rigs change the length and nothing else. Its life is never worked out.
 */
export class ReadoutSampler implements Sampler {
  readonly sample = new Sample(1);
  private readonly intervals: readonly Interval[];
  private readonly ages: Float64Array;
  /** The fraction that has failed by each look. */
  private readonly fractions: Float64Array;
  private readonly lastLook: Censoring;
  private readonly draws: Draws;
  private readonly scheduler: Scheduler;
  private readonly rigSize: number;

  constructor(
    plan: SingleStressPlan,
    readouts: readonly number[],
    life: TrueLife,
    seed: number,
    private readonly observer?: Observer,
  ) {
    const looks = readouts.map((age) => censoringAt(life, age));
    this.intervals = looks.map(({ z }, look) => ({ fromZ: looks[look - 1]?.z ?? -Infinity, toZ: z, count: 0 }));
    this.sample.intervals = this.intervals;
    this.ages = Float64Array.from(readouts);
    this.fractions = this.ages.map((age) => fractionBy(life, age));
    this.lastLook = looks[looks.length - 1];
    this.draws = new Draws(seed);
    this.rigSize = plan.rigSize;
    this.scheduler = new Scheduler({ ...plan, rigs: rigsInUse(plan) });
  }

  draw(trial: number): void {
    const { sample, intervals, ages, fractions, draws, scheduler, observer, rigSize } = this;
    const last = ages.length - 1;
    for (const interval of intervals) interval.count = 0;
    draws.select(trial);
    let runouts = 0;
    scheduler.restart();
    while (scheduler.next()) {
      const failureAges: number[] | undefined = observer && [];
      let latest = 0;
      for (let unit = 0; unit < rigSize; unit++) {
        const fraction = draws.uniform(scheduler.started * rigSize + unit);
        const failed = fraction < fractions[last];
        // The first look by which this fraction has failed, by bisection; the last look for a survivor.
        let look = failed ? 0 : last;
        for (let high = last; look < high;) {
          const middle = (look + high) >> 1;
          if (fraction < fractions[middle]) high = middle;
          else look = middle + 1;
        }
        if (failed) {
          intervals[look].count++;
          failureAges?.push(ages[look]);
        } else runouts++;
        latest = Math.max(latest, look);
      }
      const rig = observer ? scheduler.rig : 0;
      scheduler.run(ages[latest]);
      failureAges?.sort((a, b) => a - b);
      observer?.load({ rig, start: scheduler.start, end: scheduler.end, failureAges: failureAges ?? [] });
    }
    sample.rows = 0;
    sample.addRunouts(this.lastLook, runouts);
    sample.cellEnds[0] = sample.rows;
    sample.failures = scheduler.started * rigSize - runouts;
    sample.endTest(scheduler, rigSize);
  }
}
