import { LifePlanError } from "../../core/errors";
import type { Cell, Range } from "../cells";

/** A table as it came from a file, the clipboard or the selection. */
export interface Sheet {
  readonly name: string;
  /** Its rows are in their places, and each ends at its last filled cell. */
  readonly range: Range;
  /** What was left out, filled in or read unseen on the way, and could change the answer: a sentence each. */
  readonly notes: readonly string[];
  readonly isHidden?: boolean;
}

/** A rectangle of cells, counted from 0. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** Every empty row is this one, so that they take no memory. */
export const EMPTY_ROW = Object.freeze([]) as unknown as Cell[];

/** Ten times the table of a million rows and five columns. */
const MOST_CELLS = 50_000_000;
/** What a row takes in memory besides its cells, counted in cells. */
const ROW_OVERHEAD = 6;

export const tooManyCells = (): LifePlanError =>
  new LifePlanError("data", "it has too many cells", "keep only the sheet and the columns of the life data");

/** Refuses a file before it exhausts the memory. */
export class CellBudget {
  private left = MOST_CELLS;

  spendOnRow(cells: number): void {
    this.spend(cells + ROW_OVERHEAD);
  }

  spend(cells: number): void {
    if ((this.left -= cells) < 0) throw tooManyCells();
  }
}
