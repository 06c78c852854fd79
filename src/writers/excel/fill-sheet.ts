import type { SheetLayout } from "../../report/layout/sheet";
import { writeValues } from "./cell-values";
import { addChart } from "./charts";
import type { NewSheet } from "./new-sheet";
import { asEntered, inBatches } from "./session";
import { styleCells, styleSheet } from "./sheet-looks";

/** Stands in the first cell until the very last call, so that a write which is cut off cannot pass for a whole one. */
const UNFINISHED = "Unfinished. If this stays, delete the sheet and write it again.";

/** Values and formulas must all arrive, or the write fails. Looks and charts go through `finishing`, and may not. */
export async function fillSheet(target: NewSheet, layout: SheetLayout): Promise<void> {
  const { context, sheet } = target;
  const first = layout.cells.find(({ row, column }) => row === 0 && column === 0);
  const others = layout.cells.filter((cell) => cell !== first);
  await writeValues(target, [{ ...first, row: 0, column: 0, value: UNFINISHED }, ...others]);
  await styleCells(target, layout);
  for (const chart of layout.charts) await addChart(target, chart);
  await styleSheet(target, layout);
  // Last, so that each is calculated once, on its final inputs.
  await inBatches(
    context,
    others.filter(({ formula }) => formula),
    ({ row, column, formula }) => (sheet.getCell(row, column).formulas = [[formula]]),
  );
  sheet.getCell(0, 0).formulas = [[first?.formula ?? asEntered(first?.value ?? "")]];
  await context.sync();
}
