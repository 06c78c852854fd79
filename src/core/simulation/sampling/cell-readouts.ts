import { sum } from "../../numerics/sequences";
import type { AcceleratedPlan } from "../job";
import { type Censoring, censoringAt, fractionBy, lifeInCell, type TrueLife } from "../model";
import { Draws } from "../random";
import { type Interval, Sample, type Sampler } from "./sample";

interface Cell {
  /** As for cells that are watched, so that each unit has the same draw either way. */
  readonly stream: number;
  readonly units: number;
  readonly looks: readonly Censoring[];
  /** The fraction that has failed by each look. */
  readonly fractions: Float64Array;
  readonly intervals: readonly Interval[];
}

/** Stress cells that start together and are only looked at, at set ages. Cells with no units are left out. */
export class CellReadoutSampler implements Sampler {
  readonly sample: Sample;
  private readonly cells: readonly Cell[];
  private readonly draws: Draws;

  constructor({ cells, slopes }: AcceleratedPlan, life: TrueLife, seed: number) {
    const occupied = [...cells.entries()].filter(([, { units }]) => units > 0);
    this.cells = occupied.map(([stream, given], cell) => {
      const { units, censorTime, readouts = [censorTime] } = given;
      const stressed = lifeInCell(life, given, slopes);
      const looks = readouts.map((age) => censoringAt(stressed, age));
      const fractions = Float64Array.from(readouts, (age) => fractionBy(stressed, age));
      const intervals = looks.map(({ z }, look) => ({
        fromZ: looks[look - 1]?.z ?? -Infinity,
        toZ: z,
        count: 0,
        cell,
      }));
      return { stream, units, looks, fractions, intervals };
    });
    this.sample = new Sample(occupied.length, occupied.length);
    this.sample.units = sum(cells.map(({ units }) => units));
    this.sample.intervals = this.cells.flatMap(({ intervals }) => intervals);
    this.draws = new Draws(seed);
  }

  draw(trial: number): void {
    const { sample, draws, cells } = this;
    sample.rows = sample.failures = sample.length = 0;
    for (let index = 0; index < cells.length; index++) {
      const { stream, units, looks, fractions, intervals } = cells[index];
      const last = looks.length - 1;
      for (const interval of intervals) interval.count = 0;
      draws.select(trial, stream);
      let runouts = 0;
      let lastNeeded = 0;
      for (let unit = 0; unit < units; unit++) {
        const fraction = draws.uniform(unit);
        const hasFailed = fraction < fractions[last];
        let look = hasFailed ? 0 : last;
        while (hasFailed && fraction >= fractions[look]) look++;
        if (hasFailed) intervals[look].count++;
        else runouts++;
        if (look > lastNeeded) lastNeeded = look;
      }
      sample.addRunouts(looks[last], runouts);
      sample.cellEnds[index] = sample.rows;
      sample.failures += units - runouts;
      sample.length = Math.max(sample.length, looks[lastNeeded].time);
    }
  }
}
