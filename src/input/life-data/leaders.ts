/** The candidates with the highest rank, which is compared from its first number on. */
export function leaders<T>(candidates: readonly T[], rankOf: (candidate: T) => readonly (number | boolean)[]): T[] {
  const ranks = new Map(candidates.map((candidate) => [candidate, rankOf(candidate).map(Number)]));
  let best = [...candidates];
  for (let place = 0; best.length > 1 && place < (ranks.get(best[0])?.length ?? 0); place++) {
    const highest = best.reduce((most, candidate) => Math.max(most, ranks.get(candidate)?.[place] ?? 0), 0);
    best = best.filter((candidate) => ranks.get(candidate)?.[place] === highest);
  }
  return best;
}
