import { LifePlanError } from "../errors";
import { leastBy, sum } from "../numerics/sequences";
import { type Move, moveUnits } from "../search/move-units";
import type { Pausing } from "../task";
import { inOwnSpan } from "./estimability";
import type { InformedCell } from "./information";
import { gradientAtUse, marginalGains, type Target, varianceFactor } from "./variance";

/** Every move, for up to 20 cells; the most promising ones beyond that. */
const MOVES_TRIED = 400;

/** The units that every cell needs to honour `minShare`, as far as whole units can. */
export const unitsForShare = (total: number, minShare: number, cells: number): number =>
  Math.max(0, Math.min(Math.ceil(total * minShare - 1e-9), Math.floor(total / cells)));

/** The units that every cell needs, and the places in each. Its places come first. */
export interface UnitLimits {
  readonly least?: number;
  readonly most?: readonly number[];
}

/** Whole units by largest remainders. A cell with a share gets at least one. */
export function roundShares(shares: readonly number[], total: number, { least = 0, most }: UnitLimits = {}): number[] {
  const placesIn = (cell: number): number => most?.[cell] ?? Infinity;
  const used = shares.flatMap((share, cell) => (share > 0 ? [cell] : []));
  if (total < used.length) {
    const problem = `${total} cannot fill the ${used.length} test cells of this plan`;
    throw new LifePlanError("units", problem, `use at least ${used.length} specimens`, "cannot be laid out");
  }
  const units = shares.map((share, cell) => Math.min(placesIn(cell), Math.floor(total * share)));
  const fullest = (): number => leastBy(used, (cell) => -units[cell]);
  // Rounded, so that a tie goes to the earlier row and not to rounding error.
  const remainders = shares.map((share, cell) => Math.round((total * share - units[cell]) * 1e9));
  const byRemainder = used.filter((cell) => units[cell] < placesIn(cell)).sort((a, b) => remainders[b] - remainders[a]);
  for (const cell of byRemainder.slice(0, Math.max(0, total - sum(units)))) units[cell]++;
  // Near 1e15 units the products themselves are a unit or two out.
  const missing = total - sum(units);
  const roomy = used.filter((cell) => units[cell] + missing <= placesIn(cell));
  units[leastBy(roomy, (cell) => -units[cell])] += missing;
  for (const cell of used) {
    while (units[cell] < Math.min(placesIn(cell), Math.max(1, least))) {
      units[fullest()]--;
      units[cell]++;
    }
  }
  return units;
}

/** Moves single units between cells while that lowers the variance and keeps within the limits. */
export async function improveByMoves(
  start: readonly InformedCell[],
  target: Target,
  task: Pausing,
  limits: UnitLimits = {},
): Promise<number[]> {
  const cellsWith = (units: readonly number[]): InformedCell[] =>
    start.map((cell, index) => ({ ...cell, units: units[index] }));
  const best = await moveUnits(
    start.map(({ units }) => units),
    async (units) => {
      await task.pause();
      return { units, score: varianceFactor(cellsWith(units), target) };
    },
    { moves: (units) => promisingMoves(cellsWith(units), target, limits), least: 0, takeFirst: true, leastGain: 1e-12 },
  );
  return [...best.units];
}

/** The variance is convex, so only a move towards a cell with a larger marginal gain can lower it. */
function promisingMoves(cells: readonly InformedCell[], target: Target, { least = 0, most }: UnitLimits): Move[] {
  // A trace in every cell gives the empty ones a gain too.
  const traced = inOwnSpan(cells.map((cell) => ({ ...cell, units: cell.units + 1e-9 })));
  if (!traced) return [];
  const { gains } = marginalGains(traced, gradientAtUse(target, traced[0].x.length), target.shapeHeld);
  const hasRoom = cells.map(({ units }, cell) => units < (most?.[cell] ?? Infinity));
  const moves: Move[] = [];
  cells.forEach(({ units }, from) => {
    if (units > least) gains.forEach((gain, to) => gain > gains[from] && hasRoom[to] && moves.push([from, to]));
  });
  const promise = ([from, to]: Move): number => gains[to] - gains[from];
  return moves.sort((a, b) => promise(b) - promise(a)).slice(0, MOVES_TRIED);
}
