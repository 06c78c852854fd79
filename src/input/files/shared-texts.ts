/** A column with more texts than this holds times or serial numbers, and looking each one up would only cost time. */
const MOST_SHARED = 2000;
const MOST_COLUMNS = 200;

/** Keeps one copy of each text that a column repeats, such as "Failed" in a million rows. */
export class SharedTexts {
  private readonly columns: Map<string, string>[] = [];

  of(column: number, text: string): string {
    if (column >= MOST_COLUMNS) return text;
    const known = (this.columns[column] ??= new Map<string, string>());
    if (known.size >= MOST_SHARED) return text;
    const copy = known.get(text);
    if (copy === undefined) known.set(text, text);
    return copy ?? text;
  }
}
