import type { Pausing } from "../../core/task";
import { type Cell, isBlank, quoteCell } from "../cells";
import { isNumeric } from "../life-data/numbers";
import { blockAt } from "./address";
import type { Grid } from "./grid";
import { noteOn } from "./notes";
import type { Block } from "./sheet";

// What a person sees in a sheet differs from what its cells hold. These steps close that gap, for a file and for the
// selection alike, and each returns notes on what it did.

/** Only the first cell of a merged block holds its value, and an empty status or End has a meaning of its own. */
export async function fillMerged(grid: Grid, merges: readonly Block[], task: Pausing): Promise<string[]> {
  const filled: number[] = [];
  for (const merge of merges) {
    const value = grid.at(merge.row, merge.column);
    if (isBlank(value)) continue;
    // Text across columns is a title or a remark. Repeated, it would pass for a row of headings.
    const columns = isNumeric(value) ? columnsOf(grid, merge) : [merge.column];
    const end = Math.min(merge.row + merge.rows, grid.height);
    const rows: number[] = [];
    // A row with nothing of its own is only the lower half of a tall one.
    for (let row = merge.row; row < end; row++) if (grid.isFilled(row)) rows.push(row);
    if (rows.length * columns.length === 1) continue;
    for (const row of rows) {
      for (const column of columns) grid.set(row, column, value);
      if (grid.cellsOf(row).some(isNumeric)) filled.push(row);
    }
    await task.pause();
  }
  return noteOn(filled, (rows) => `The value of a merged cell was repeated in the cells that it covers, in ${rows}.`);
}

/** The block's columns that hold anything. */
const columnsOf = (grid: Grid, { column, columns }: Block): number[] =>
  grid.columns.filter((each) => each >= column && each < column + columns);

/** Empties these rows of totals or cells of summaries, and returns the rows in which anything stood. */
function clear(grid: Grid, blocks: readonly Block[]): number[] {
  const cleared: number[] = [];
  for (const block of blocks) {
    for (let row = block.row; row < Math.min(block.row + block.rows, grid.height); row++) {
      const filled = columnsOf(grid, block).filter((column) => !isBlank(grid.at(row, column)));
      for (const column of filled) grid.set(row, column, null);
      if (filled.length > 0) cleared.push(row);
    }
  }
  return cleared;
}

/** An Excel table's row of totals needs no label, so its sum would pass for one more life. */
export const leaveOutTotals = (grid: Grid, totals: readonly Block[]): string[] =>
  noteOn(clear(grid, totals), (rows) => `The table's totals, in ${rows}, were left out.`);

/** A formula that works on the cells above it in its own column. */
export interface Summary extends Block {
  /** The longest time may be how long the survivors ran, so a MAX or a MIN may be a unit's time after all. */
  readonly isExtreme: boolean;
}

const SUMMARY =
  /^=?(?:ROUND\()?(?:_xlfn\.)?(SUM|SUBTOTAL|AGGREGATE|AVERAGEA?|MEDIAN|GEOMEAN|COUNTA?|COUNTIF|STDEV[.A-Z]*|VAR[.A-Z]*|MAX|MIN)\((?:\d+,\s*){0,2}([$A-Z\d]+:[$A-Z\d]+)[,)]/i;

export function summaryAt(row: number, column: number, formula: string): Summary | undefined {
  const match = SUMMARY.exec(formula);
  const source = match && blockAt(match[2]);
  if (!match || !source || source.column !== column || source.columns > 1 || source.row + source.rows > row) {
    return undefined;
  }
  return { row, column, rows: 1, columns: 1, isExtreme: /^m(ax|in)$/i.test(match[1]) };
}

export function leaveOutSummaries(grid: Grid, summaries: readonly Summary[]): string[] {
  const cleared = clear(
    grid,
    summaries.filter(({ isExtreme }) => !isExtreme),
  );
  const kept = summaries.filter(({ isExtreme, row, column }) => isExtreme && grid.at(row, column) !== null);
  return [
    ...noteOn(cleared, (rows) => `Formulas that sum up the column above them were left out, in ${rows}.`),
    ...noteOn(
      kept.map(({ row }) => row),
      (rows) =>
        `A formula gives the largest or smallest value above it, in ${rows}. Delete it unless it is a specimen's time.`,
    ),
  ];
}

/** This many empty rows put a cell out of sight of the table, and so few cells are no table of their own. */
const [FAR_ROWS, MOST_STRAYS] = [1000, 10];

/** A remark far below the table would make it that many rows long. A number in one of the table's columns stays. */
export function leaveOutStrays(grid: Grid): string[] {
  const strays: { row: number; place: number; cell: Cell }[] = [];
  let far = { count: 0, lastRowKept: 0 };
  for (let row = grid.height - 1; row >= 0 && strays.length <= MOST_STRAYS; row--) {
    if (!grid.isFilled(row)) continue;
    if ((strays.at(-1)?.row ?? row) - row > FAR_ROWS) far = { count: strays.length, lastRowKept: row };
    grid.cellsOf(row).forEach((cell, place) => isBlank(cell) || strays.push({ row, place, cell }));
  }
  const left = strays.slice(0, far.count);
  const continuesColumn = ({ place, cell }: (typeof left)[number]): boolean =>
    isNumeric(cell) && !isBlank(grid.cellsOf(far.lastRowKept)[place]);
  if (left.length === 0 || left.some(continuesColumn)) return [];
  grid.dropRowsFrom(far.lastRowKept + 1);
  return noteOn(
    left.map(({ row }) => row),
    (rows) => `What stands far below the table, in ${rows}, was left out: ${quoteCell(left[0].cell)}.`,
  );
}
