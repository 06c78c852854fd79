import type { CellUnderWay } from "../../core/running/remainder";
import type { Entry } from "../../input/life-data/rows";
import type { TimeRun } from "./calendar";

/** A cell as the results and the plan give it. */
export interface CellProgress {
  readonly cell: CellUnderWay;
  readonly entries: readonly Entry[];
  /** Of its stresses; empty at one stress. */
  readonly levels: readonly number[];
}

export interface Progress {
  readonly cells: readonly CellProgress[];
  /** The entries that are on test now. */
  readonly goingOn: ReadonlySet<Entry>;
  readonly timeRun: TimeRun;
  readonly warnings: readonly string[];
}

export const ageOf = ({ start, end }: Entry): number => (end < Infinity ? end : start);

export const oldestOf = (entries: readonly Entry[]): number =>
  entries.reduce((most, entry) => Math.max(most, ageOf(entry)), 0);

/** Of specimens that take turns on single stands. */
export function timeRunOn(stands: number, entries: readonly Entry[]): TimeRun {
  const total = (of: (entry: Entry) => number): number =>
    entries.reduce((sum, entry) => sum + entry.count * of(entry), 0);
  return {
    oldest: oldestOf(entries),
    running: total(ageOf) / stands,
    changeovers: Math.max(0, total(() => 1) / stands - 1),
  };
}
