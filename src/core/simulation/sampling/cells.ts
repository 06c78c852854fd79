import { sum } from "../../numerics/sequences";
import type { AcceleratedPlan, SingleStressPlan } from "../job";
import { type Censoring, censoringAt, fractionBy, lifeInCell, type TrueLife } from "../model";
import { exp } from "../portable-math";
import { Draws } from "../random";
import { INVERSIONS } from "./lives";
import { Sample, type Sampler } from "./sample";

export interface Cell {
  /** Each cell has its own draws, so that moving a unit between cells leaves the other units alone. */
  readonly stream: number;
  readonly units: number;
  readonly mu: number;
  readonly censoring: Censoring;
  readonly fractionFailing: number;
}

type CellPlan = Omit<AcceleratedPlan, "kind">;

/** For single units that all start together. */
export const asOneCell = ({ loads, censorTime }: SingleStressPlan): CellPlan => ({
  cells: [{ x: [], units: loads, censorTime }],
  slopes: [],
});

export const occupiedCells = ({ cells, slopes }: CellPlan, life: TrueLife): Cell[] =>
  cells.flatMap((cell, stream) => {
    const { units, censorTime } = cell;
    const stressed = lifeInCell(life, cell, slopes);
    const fractionFailing = fractionBy(stressed, censorTime);
    if (units === 0) return [];
    return { stream, units, mu: stressed.mu, censoring: censoringAt(stressed, censorTime), fractionFailing };
  });

/** All units start together, in one or more stress cells. Cells with no units are left out of the sample. */
export class CellSampler implements Sampler {
  readonly sample: Sample;
  private readonly cells: readonly Cell[];
  /** Of the units that fail: where each life lies in its distribution. */
  private readonly fractions: Float64Array;
  private readonly draws: Draws;

  constructor(
    plan: CellPlan,
    private readonly life: TrueLife,
    seed: number,
  ) {
    this.cells = occupiedCells(plan, life);
    const units = sum(this.cells.map((cell) => cell.units));
    this.sample = new Sample(units, this.cells.length);
    this.sample.units = units;
    this.fractions = new Float64Array(units);
    this.draws = new Draws(seed);
  }

  draw(trial: number): void {
    const { sample, draws, cells, fractions } = this;
    const { z, failed, survivors } = sample;
    const invert = INVERSIONS[this.life.family];
    sample.rows = 0;
    sample.failures = 0;
    let length = 0;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      const { units, censoring, fractionFailing } = cell;
      const first = sample.rows;
      let end = first;
      draws.select(trial, cell.stream);
      for (let unit = 0; unit < units; unit++) {
        const fraction = draws.uniform(unit);
        fractions[end] = fraction;
        end += Number(fraction < fractionFailing);
      }
      invert(fractions, z, first, end);
      let last = -Infinity;
      for (let row = first; row < end; row++) {
        failed[row] = 1;
        survivors[row] = 0;
        if (z[row] > last) last = z[row];
      }
      sample.rows = end;
      sample.failures += end - first;
      const unfailed = units - (end - first);
      sample.addRunouts(censoring, unfailed);
      length = Math.max(length, unfailed > 0 ? censoring.time : exp(cell.mu + this.life.sigma * last));
      sample.cellEnds[index] = sample.rows;
    }
    sample.length = length;
  }
}
