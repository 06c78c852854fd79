const MOST_LISTED = 6;

/** "A", "A and B", or the first few and how many more. */
export function listed(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  const shown = more > 1 ? [...items.slice(0, MOST_LISTED), `${more.toLocaleString("en-US")} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** "row 3", or "rows 3 and 7–9", from indexes that start at 0. */
export function rowsNamed(rows: Iterable<number>): string {
  const runs: [first: number, last: number][] = [];
  for (const row of Uint32Array.from(rows).sort()) {
    const run = runs.at(-1);
    if (run && row <= run[1] + 1) run[1] = row;
    else runs.push([row, row]);
  }
  const names = runs.map(([first, last]) => (first === last ? `${first + 1}` : `${first + 1}–${last + 1}`));
  return `${runs.length === 1 && runs[0][0] === runs[0][1] ? "row" : "rows"} ${listed(names)}`;
}

/** The sentence about these rows, or none if there are none. */
export const noteOn = (rows: readonly number[], sentence: (named: string) => string): string[] =>
  rows.length > 0 ? [sentence(rowsNamed(rows))] : [];
