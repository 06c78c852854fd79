import { betaMedian } from "../numerics/beta";
import { firstWholeNumber } from "../numerics/solve";
import type { Pausing } from "../task";
import { countUnits, hasFailed, isInService, isInspected, type Observation } from "./observation";
import type { PlotPoint } from "./plot-point";
import { turnbull } from "./turnbull";

export const RANK_KINDS = ["exact", "benard"] as const;
export type RankKind = (typeof RANK_KINDS)[number];

/** The median fraction failed at a rank, which need not be whole: exactly, or by Benard's approximation. */
const FRACTION_AT: Record<RankKind, (rank: number, units: number) => number> = {
  exact: (rank, units) => betaMedian(rank, Math.max(1, units - rank + 1)),
  benard: (rank, units) => (rank - 0.3) / (units + 0.4),
};

/** The points by rising time. They are made on demand, since one row may stand for millions of failures. */
export interface PlottingPositions {
  readonly length: number;
  at(index: number): PlotPoint;
}

export async function plottingPositions(
  observations: readonly Observation[],
  task: Pausing,
  ranks: RankKind = "benard",
): Promise<PlottingPositions> {
  const rows = observations.filter(isInService);
  if (!rows.some(isInspected)) return medianRanks(rows, ranks);
  const points = await turnbull(rows, task);
  return { length: points.length, at: (index) => points[index] };
}

/** Johnson's adjusted ranks, for exact and running rows. Within a row, each failure adds the same step to the rank. */
export function medianRanks(observations: readonly Observation[], ranks: RankKind): PlottingPositions {
  const rows = observations.filter(isInService);
  const units = countUnits(rows);
  const runs: { time: number; first: number; rank: number; step: number }[] = [];
  let [remaining, rank, length] = [units, 0, 0];
  for (const row of rows.sort((a, b) => a.start - b.start || Number(hasFailed(b)) - Number(hasFailed(a)))) {
    if (hasFailed(row)) {
      const step = (units + 1 - rank) / (1 + remaining);
      runs.push({ time: row.start, first: length, rank, step });
      rank += step * row.count;
      length += row.count;
    }
    remaining -= row.count;
  }
  return {
    length,
    at(index) {
      const next = firstWholeNumber((run) => run === runs.length || runs[run].first > index, 1, runs.length);
      const run = runs[(next ?? runs.length) - 1];
      return { time: run.time, fraction: FRACTION_AT[ranks](run.rank + run.step * (index - run.first + 1), units) };
    },
  };
}
