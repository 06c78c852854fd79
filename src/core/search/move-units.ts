export interface Scored {
  readonly units: readonly number[];
  readonly score: number;
}

/** Units go from the level with the first index to the level with the second. */
export type Move = readonly [from: number, to: number];

export interface MoveRules {
  /** The moves worth trying, in order. By default, all of them. */
  readonly moves?: (units: readonly number[]) => readonly Move[];
  /** No move leaves a level with fewer units. Default 1. */
  readonly least?: number;
  /** Takes the first move that pays and not the best, which suits moves that come most promising first. */
  readonly takeFirst?: boolean;
  /** A move must lower the score by more than this share, so that rounding error decides nothing. Default 0. */
  readonly leastGain?: number;
  /** Moves lengthen while they pay, for a start that may be far off. */
  readonly stride?: boolean;
}

export const everyMove = (units: readonly number[]): Move[] =>
  units.flatMap((_, from) => units.flatMap((_, to): Move[] => (to === from ? [] : [[from, to]])));

/** Moves units between levels until no move of a single unit lowers the score. No allocation is scored twice. */
export async function moveUnits<T extends Scored>(
  start: readonly number[],
  evaluate: (units: readonly number[]) => Promise<T>,
  { moves = everyMove, least = 1, takeFirst = false, leastGain = 0, stride = false }: MoveRules = {},
): Promise<T> {
  let best = await evaluate(start);
  const tried = new Set([start.join()]);
  for (let size = 1; size >= 1;) {
    const before = best;
    for (const [from, to] of moves(before.units)) {
      if (before.units[from] - size < least) continue;
      const units = before.units.map((each, level) => each + (level === to ? size : level === from ? -size : 0));
      if (tried.has(units.join())) continue;
      tried.add(units.join());
      const candidate = await evaluate(units);
      if (!(candidate.score < best.score * (1 - leastGain))) continue;
      best = candidate;
      if (takeFirst) break;
    }
    if (best === before) size /= 2;
    else if (stride) size *= 2;
  }
  return best;
}
