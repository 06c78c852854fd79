import { betaMedian } from "../numerics/beta";
import type { Pausing } from "../task";
import { type ByAge, byAge } from "./by-age";
import { isInService, isInspected, type Observation } from "./observation";
import type { PlotPoint } from "./plot-point";
import { paced } from "./steps";
import { turnbull } from "./turnbull";

export const RANK_KINDS = ["exact", "benard"] as const;
export type RankKind = (typeof RANK_KINDS)[number];

/** The median fraction failed at a rank, which need not be whole: exactly, or by Benard's approximation. */
const FRACTION_AT: Record<RankKind, (rank: number, units: number) => number> = {
  exact: (rank, units) => betaMedian(rank, Math.max(1, units - rank + 1)),
  benard: (rank, units) => (rank - 0.3) / (units + 0.4),
};

/** The points by rising time. They are made on demand, since one row may stand for millions of failures, and fastest in order. */
export interface PlottingPositions {
  readonly length: number;
  at(index: number): PlotPoint;
}

export async function plottingPositions(
  observations: readonly Observation[],
  task: Pausing,
  ranks: RankKind = "benard",
): Promise<PlottingPositions> {
  if (!observations.some(isInspected)) return medianRanks(await paced(byAge(observations), task), ranks);
  const points = await turnbull(observations.filter(isInService), task);
  return { length: points.length, at: (index) => points[index] };
}

/** Johnson's adjusted ranks, for exact and running rows. Within a row, each failure adds the same step to the rank. */
export function medianRanks({ ages, counts }: ByAge, ranks: RankKind): PlottingPositions {
  const units = counts.reduce((total, count) => total + Math.abs(count), 0);
  // The row that was last asked for, with the failures before it, their last rank, and the units from it on.
  const start = { row: 0, failures: 0, rank: 0, remaining: units };
  const place = { ...start };
  const step = (): number => (units + 1 - place.rank) / (1 + place.remaining);
  return {
    length: counts.reduce((total, count) => total + Math.max(0, count), 0),
    at(index) {
      if (index < place.failures) Object.assign(place, start);
      while (counts[place.row] < 0 || place.failures + counts[place.row] <= index) {
        const count = counts[place.row++];
        place.rank += step() * Math.max(0, count);
        place.failures += Math.max(0, count);
        place.remaining -= Math.abs(count);
      }
      const rank = place.rank + step() * (index - place.failures + 1);
      return { time: ages[place.row], fraction: FRACTION_AT[ranks](rank, units) };
    },
  };
}
