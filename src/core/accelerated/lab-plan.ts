import { ignoreRefusal, LifePlanError } from "../errors";
import { leastBy, sum } from "../numerics/sequences";
import type { Pausing } from "../task";
import { assignChambers, cellCount, type Chambers, placesInLab, sizesOf, slopesIn } from "./chambers";
import { designPlan, type Setting } from "./designs";
import { separatesSlopes } from "./estimability";
import {
  allocatedRows,
  allocatedShares,
  type LevelsRow,
  logFactorOf,
  type PlanRow,
  planVariance,
  transformedLevels,
  withUnits,
} from "./plans";
import { settableLevels } from "./round-levels";
import { isEstimated, transformed } from "./stress";
import { highestLevels } from "./totals";

// A plan that a lab can run. With k slopes to estimate it has the top cell and k mild ones, and, if a chamber is left,
// one more halfway between, which can show that the relationship is wrong. The mild cells start at the settable levels
// nearest to the best design's, and then move a step at a time while that lowers the variance.

/** With a spare cell, every cell has this part of an equal share: the compromise's 20% for three cells. */
const PART_WITH_SPARE = 0.6;
/** Without one, a cell needs only enough units to give its slope. */
const PART_WITHOUT = 0.15;
/** A move must gain this share of the variance. Cells would otherwise drift together for nothing, and blur the slopes. */
const LEAST_GAIN = 0.002;

/** Each mild cell's place in the settable levels of each stress. */
type Places = readonly (readonly number[])[];

/** The set points that can be tried, and the steps between them. */
class Layouts {
  private readonly grids: readonly (readonly number[])[];
  readonly hasSpare: boolean;

  constructor(
    private readonly setting: Setting,
    cells: number,
    isRound: boolean,
  ) {
    const tops = highestLevels(setting.factors);
    this.grids = setting.factors.map((factor, j) =>
      isEstimated(factor) ? settableLevels(factor, tops[j], isRound) : [tops[j]],
    );
    this.hasSpare = cells > slopesIn(setting) + 1;
  }

  private nearest(x: number, stress: number): number {
    const grid = this.grids[stress];
    return leastBy([...grid.keys()], (place) => Math.abs(transformed(this.setting.factors[stress], grid[place]) - x));
  }

  /** A design whose mild level is use itself has one cell there. The others then raise one stress each. */
  start(): Places {
    const { setting, grids } = this;
    const slopes = slopesIn(setting);
    const mild = designPlan(this.hasSpare ? "compromise" : "optimum", setting).cells.slice(0, slopes);
    const places = mild.map(({ levels }) =>
      setting.factors.map((factor, j) => this.nearest(transformed(factor, levels[j]), j)),
    );
    if (slopes === 0 || places[0].some((place) => place > 0)) return places;
    const varied = [...grids.keys()].filter((stress) => grids[stress].length > 1);
    return places.map((_, cell) => grids.map((grid, stress) => (stress === varied[cell - 1] ? grid.length - 1 : 0)));
  }

  neighbours(places: Places): Places[] {
    const moves = places.flatMap((_, cell) =>
      this.grids.flatMap((_, stress) => [-1, 1].map((step) => ({ cell, stress, step }))),
    );
    return moves.flatMap(({ cell, stress, step }) => {
      const place = places[cell][stress] + step;
      if (this.grids[stress][place] === undefined) return [];
      return [places.map((row, index) => (index === cell ? row.map((old, j) => (j === stress ? place : old)) : row))];
    });
  }

  /** By rising acceleration; undefined if two cells are the same, or the slopes cannot be told apart. */
  rows(places: Places): LevelsRow[] | undefined {
    const { setting, grids } = this;
    const top = grids.map((grid) => grid.length - 1);
    const halfway = (): number[] =>
      setting.factors.map((factor, j) => {
        const xAt = (place: number): number => transformed(factor, grids[j][place]);
        return this.nearest((sum(places.map((row) => xAt(row[j]))) / places.length + xAt(top[j])) / 2, j);
      });
    const all = [...places, ...(this.hasSpare ? [halfway()] : []), top];
    const rows = all.map((row) => ({ levels: row.map((place, j) => grids[j][place]) }));
    const isSound =
      new Set(all.map(String)).size === all.length &&
      separatesSlopes(rows.map((row) => transformedLevels(row, setting)));
    return isSound ? rows.sort((a, b) => logFactorOf(a, setting) - logFactorOf(b, setting)) : undefined;
  }
}

export async function labPlan(units: number, chambers: Chambers, setting: Setting, task: Pausing): Promise<PlanRow[]> {
  const cells = cellCount(chambers, setting);
  const sizes = sizesOf(chambers, setting);
  if (units > placesInLab(chambers, setting)) {
    const problem = `your chambers have ${sum(sizes)} slots in all, which cannot hold ${units}`;
    throw new LifePlanError(
      "units",
      problem,
      `use at most ${sum(sizes)} specimens, or add chambers or slots`,
      "cannot be laid out",
    );
  }
  const layouts = new Layouts(setting, cells, chambers.isRound);
  const allocation = { units, minShare: (layouts.hasSpare ? PART_WITH_SPARE : PART_WITHOUT) / cells };

  async function evaluate(places: Places): Promise<{ places: Places; rows?: LevelsRow[]; variance: number }> {
    let rows = layouts.rows(places);
    let shares = rows && (await allocatedShares(rows, allocation, setting, task).catch(ignoreRefusal));
    if (rows && shares && sizes.length > 0) {
      const given = assignChambers(
        shares.map((share) => share * units),
        sizes,
      );
      rows = rows.map((row, cell) => ({ ...row, maxUnits: sum(given[cell]) }));
      shares = await allocatedShares(rows, allocation, setting, task);
    }
    await task.pause();
    return { places, rows, variance: rows && shares ? planVariance(withUnits(rows, shares), setting) : Infinity };
  }

  let best = await evaluate(layouts.start());
  const tried = new Set([String(best.places)]);
  for (let before; before !== best;) {
    before = best;
    for (const places of layouts.neighbours(before.places).filter((each) => !tried.has(String(each)))) {
      tried.add(String(places));
      const next = await evaluate(places);
      if (next.variance < Math.min(best.variance, before.variance * (1 - LEAST_GAIN))) best = next;
    }
  }
  if (best.rows && best.variance < Infinity) return allocatedRows(best.rows, allocation, setting, task);
  // Only levels close to the highest have failures, and round ones lie too far apart for that.
  if (chambers.isRound) return labPlan(units, { ...chambers, isRound: false }, setting, task);
  throw new LifePlanError(
    "censorTime",
    "almost no failures are expected below the highest levels",
    "test for longer",
    "too few failures",
  );
}
