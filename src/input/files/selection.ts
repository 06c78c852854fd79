import type { Pausing } from "../../core/task";
import type { Range } from "../cells";
import { fillMerged, leaveOutSummaries, leaveOutTotals, summaryAt } from "./as-shown";
import { Grid } from "./grid";
import { formatted, kindOfFormat } from "./number-format";
import { type Block, CellBudget, type Sheet } from "./sheet";

/** What Excel tells of the selected cells. Places are counted on the sheet. */
export interface SelectedCells {
  readonly address: string;
  readonly area: Block;
  readonly range: Range;
  /** Stretches of a column whose numbers have one format, other than General. */
  readonly formats: readonly (Block & { readonly code: string })[];
  readonly is1904: boolean;
  /** The formulas of the last rows, where sums and averages stand. */
  readonly formulas: readonly { readonly row: number; readonly column: number; readonly formula: string }[];
  /** The rows of totals of Excel tables. */
  readonly totals: readonly Block[];
  /** Undefined if Excel cannot list them. */
  readonly merges?: readonly Block[];
  readonly hasHiddenRows: boolean;
  readonly hasHiddenColumns: boolean;
}

const ROWS_IN_A_STEP = 2000;

/** The selection by the same rules as a sheet of a file. Its rows are counted from its own top. */
export async function sheetOfSelection(selected: SelectedCells, task: Pausing): Promise<Sheet> {
  const { area, range, merges } = selected;
  const within = <B extends Block>(block: B): B => ({
    ...block,
    row: block.row - area.row,
    column: block.column - area.column,
  });
  const grid = new Grid(new CellBudget());
  for (let row = 0; row < range.length; row++) {
    range[row].forEach((cell, column) => cell === "" || grid.set(row, column, cell));
    if (row % ROWS_IN_A_STEP === 0) await task.pause();
  }
  for (const { row: top, column, rows, code } of selected.formats.map(within)) {
    const kind = kindOfFormat(code);
    for (let row = Math.max(top, 0); kind !== "number" && row < Math.min(top + rows, range.length); row++) {
      const value = range[row][column];
      if (typeof value === "number") grid.set(row, column, formatted(value, kind, selected.is1904));
      if (row % ROWS_IN_A_STEP === 0) await task.pause();
    }
  }
  const summaries = selected.formulas.flatMap(({ row, column, formula }) => summaryAt(row, column, formula) ?? []);
  const notes = [
    ...leaveOutTotals(grid, selected.totals.map(within)),
    ...leaveOutSummaries(grid, summaries.map(within)),
    ...(await fillMerged(grid, merges?.map(within) ?? [], task)),
  ];
  if (!merges && mayBeMerged(range)) {
    notes.push("Excel could not say which cells are merged. If any of the data's are, unmerge them and fill each row.");
  }
  if (selected.hasHiddenRows) notes.push("Hidden or filtered rows were read with the rest.");
  if (selected.hasHiddenColumns) notes.push("Hidden columns were read with the rest.");
  return { name: selected.address, range: await grid.toRows(task), notes };
}

/** Whether a row of numbers has an empty cell under a filled one, as the lower part of a merged cell is. */
const mayBeMerged = (range: Range): boolean =>
  range.some(
    (cells, row) =>
      row > 0 &&
      cells.some((cell, column) => cell === "" && range[row - 1][column] !== "") &&
      [cells, range[row - 1]].every((each) => each.some((cell) => typeof cell === "number")),
  );
