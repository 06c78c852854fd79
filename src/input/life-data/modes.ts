import { LifePlanError } from "../../core/errors";
import { hasFailed } from "../../core/fitting/observation";
import { valueKey } from "./choices";
import type { LifeData } from "./read";
import type { Entry } from "./rows";
import { namesNoMode } from "./status/of-mode-column";
import { cellAt, cellFault, onceForEach, titleOf } from "./table";

export interface ModedEntry extends Entry {
  /** An index into the names; undefined for a unit that has not failed. */
  readonly mode: number | undefined;
}

export interface Modes {
  /** In the order of their first failures, spelt as there. */
  readonly names: readonly string[];
  /** In the order of the data's entries. */
  readonly entries: readonly ModedEntry[];
}

/** The entries, each with how it failed. A failure with no mode is refused, unless it may go under the name `unnamed`. */
export function withModes({ columns, table, entries }: LifeData, unnamed?: string): Modes {
  const [column, rival] = columns.filter(({ role }) => role === "mode");
  if (!column) {
    throw new LifePlanError(
      table.name,
      "it has no column of failure modes",
      'add one headed "Mode", with a name for each failure',
    );
  }
  if (rival) {
    const problem = `both ${titleOf(column)} and ${titleOf(rival)} could be the failure mode`;
    throw new LifePlanError(table.name, problem, "rename one of them, or leave it out");
  }
  const names: string[] = [];
  const indexes = new Map<string, number>();
  const modeOf = onceForEach((cell) => {
    const name = namesNoMode(cell) ? unnamed : String(cell).replace(/\s+/g, " ").trim();
    if (name === undefined) return undefined;
    if (!indexes.has(valueKey(name))) indexes.set(valueKey(name), names.push(name) - 1);
    return indexes.get(valueKey(name));
  });
  const moded = entries.map((entry) => {
    const { start, end, count, row } = entry;
    if (!hasFailed(entry)) return { start, end, count, row, mode: undefined };
    const cell = cellAt(table, row, column);
    const mode = modeOf(cell);
    if (mode !== undefined) return { start, end, count, row, mode };
    throw cellFault(
      table,
      row,
      "failure mode",
      cell,
      "names no mode",
      'name how the specimen failed, or write "unknown"',
    );
  });
  return { names, entries: moded };
}
