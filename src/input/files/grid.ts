import type { Pausing } from "../../core/task";
import { type Cell, isBlank } from "../cells";
import { type CellBudget, EMPTY_ROW } from "./sheet";
import { SharedTexts } from "./shared-texts";

/** A wider gap of empty columns is closed up to one column. */
const WIDEST_GAP = 10;
const ROWS_IN_A_STEP = 10_000;

/**
 * The cells of a sheet while it is read, in memory that follows the filled ones. A column gets its place in the rows
 * when its first cell arrives, so a note in the last of 16,384 columns lengthens its row by one cell. The columns are
 * put in order at the end.
 */
export class Grid {
  private readonly rows: Cell[][] = [];
  private readonly places: (number | undefined)[] = [];
  /** The sheet's column at each place. */
  readonly columns: number[] = [];
  private readonly texts = new SharedTexts();
  /** The row being filled is built here and then copied, since an array that grows keeps spare room. */
  private readonly draft: Cell[] = [];
  private draftRow = -1;
  private draftLength = 0;

  constructor(private readonly budget: CellBudget) {}

  get height(): number {
    this.keepDraft();
    return this.rows.length;
  }

  /** Fastest when a row's cells come together. */
  set(row: number, column: number, cell: Cell): void {
    if (row !== this.draftRow) {
      this.keepDraft();
      this.draftRow = row;
      for (const kept of this.rows[row] ?? EMPTY_ROW) this.draft[this.draftLength++] = kept;
    }
    const place = (this.places[column] ??= this.columns.push(column) - 1);
    while (this.draftLength <= place) this.draft[this.draftLength++] = null;
    this.draft[place] = typeof cell === "string" ? this.texts.of(place, cell) : cell;
  }

  at(row: number, column: number): Cell {
    return this.cellsOf(row)[this.places[column] ?? -1] ?? null;
  }

  /** In the order of `columns`. */
  cellsOf(row: number): readonly Cell[] {
    this.keepDraft();
    return this.rows[row] ?? EMPTY_ROW;
  }

  isFilled(row: number): boolean {
    return !this.cellsOf(row).every(isBlank);
  }

  dropRowsFrom(row: number): void {
    this.keepDraft();
    this.rows.length = row;
  }

  private keepDraft(): void {
    const { rows, draft, draftRow } = this;
    if (draftRow < 0) return;
    let length = this.draftLength;
    while (length > 0 && draft[length - 1] === null) length--;
    while (rows.length < draftRow) rows.push(EMPTY_ROW);
    if (length > (rows[draftRow]?.length ?? 0)) this.budget.spendOnRow(length);
    rows[draftRow] = length > 0 ? draft.slice(0, length) : EMPTY_ROW;
    this.draftRow = -1;
    this.draftLength = 0;
  }

  /** The rows up to the last filled one, with the columns in the sheet's order. The grid is spent afterwards. */
  async toRows(task: Pausing): Promise<Cell[][]> {
    const { rows } = this;
    while (this.height > 0 && !this.isFilled(rows.length - 1)) rows.pop();
    const positions = this.positions();
    if (positions.every((position, place) => position === place)) return rows;
    for (let row = 0; row < rows.length; row++) {
      const cells = rows[row];
      for (let place = 0; place < cells.length; place++) {
        if (cells[place] === null) continue;
        while (this.draftLength <= positions[place]) this.draft[this.draftLength++] = null;
        this.draft[positions[place]] = cells[place];
      }
      this.draftRow = row;
      this.keepDraft();
      if (row % ROWS_IN_A_STEP === 0) await task.pause();
    }
    return rows;
  }

  /** Where the column at each place will stand. */
  private positions(): number[] {
    const positions = this.columns.map(() => 0);
    let [lastColumn, position] = [-1, -1];
    for (const column of [...this.columns].sort((a, b) => a - b)) {
      const gap = column - lastColumn - 1;
      position += 1 + (gap > WIDEST_GAP ? 1 : gap);
      positions[this.places[column] as number] = position;
      lastColumn = column;
    }
    return positions;
  }
}
