import type { Area, CellValue } from "../../report/layout/sheet";
import { areaOf, bandsOf, POSITION, rangeAt } from "./session";

// What bears on the meaning of selected cells, beyond their values. `input/files/selection.ts` applies it, by the same
// rules as to a file. Places are counted on the sheet.

export interface SelectionDetails {
  /** Stretches of a column whose numbers have one format, other than General. */
  readonly formats: (Area & { readonly code: string })[];
  readonly is1904: boolean;
  /** The formulas of the last rows, where sums and averages stand. */
  readonly formulas: { readonly row: number; readonly column: number; readonly formula: string }[];
  /** The rows of totals of Excel tables. */
  readonly totals: Area[];
  /** Undefined if Excel cannot list them. */
  readonly merges?: Area[];
  readonly hasHiddenRows: boolean;
  readonly hasHiddenColumns: boolean;
}

const ROWS_OF_FORMULAS = 50;
/** The number of 1 January 2000 in the usual date system. The API has no other sign of the 1904 system. */
const DAY_OF_2000 = 36_526;
/** A format can be 100 characters long, so fewer fit in a response than values do. */
const FORMATS_IN_A_READ = 25_000;

export async function detailsOf(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  area: Area,
  values: readonly CellValue[][],
): Promise<SelectionDetails> {
  const range = rangeAt(sheet, area).load(["rowHidden", "columnHidden"]);
  const tables = range.getTables(false).load("items/showTotals");
  const day = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  const totals = tables.items
    .filter(({ showTotals }) => showTotals)
    .map((table) => table.getTotalRowRange().load(POSITION));
  await context.sync();
  return {
    totals: totals.map(areaOf),
    is1904: day.value < DAY_OF_2000,
    // Each is null if only some are hidden.
    hasHiddenRows: range.rowHidden !== false,
    hasHiddenColumns: range.columnHidden !== false,
    formats: await formatsOf(context, sheet, area, values),
    formulas: await lastFormulasOf(context, sheet, area),
    merges: await mergesOf(context, range),
  };
}

async function formatsOf(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  area: Area,
  values: readonly CellValue[][],
): Promise<SelectionDetails["formats"]> {
  const stretches: { row: number; column: number; rows: number; columns: 1; code: string }[] = [];
  const lastInColumn: typeof stretches = [];
  for (const band of bandsOf(area, FORMATS_IN_A_READ)) {
    const range = rangeAt(sheet, band).load("numberFormat");
    await context.sync();
    range.numberFormat.forEach((codes: string[], down) => {
      const row = band.row + down;
      codes.forEach((code, across) => {
        if (typeof values[row - area.row][across] !== "number") return;
        const last = lastInColumn[across];
        if (last?.code === code) last.rows = row - last.row + 1;
        else stretches.push((lastInColumn[across] = { row, column: area.column + across, rows: 1, columns: 1, code }));
      });
    });
  }
  return stretches.filter(({ code }) => code !== "General");
}

async function lastFormulasOf(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  area: Area,
): Promise<SelectionDetails["formulas"]> {
  const rows = Math.min(ROWS_OF_FORMULAS, bandsOf(area, FORMATS_IN_A_READ)[0].rows);
  const top = area.row + area.rows - rows;
  const range = rangeAt(sheet, { ...area, row: top, rows }).load("formulas");
  await context.sync();
  return range.formulas.flatMap((cells, down) =>
    cells.flatMap((formula, across) =>
      String(formula).startsWith("=") ? [{ row: top + down, column: area.column + across, formula }] : [],
    ),
  );
}

/** Excel lists merged cells from ExcelApi 1.13 on, and fails when there are more than 512. */
async function mergesOf(context: Excel.RequestContext, range: Excel.Range): Promise<Area[] | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  try {
    const merged = range.getMergedAreasOrNullObject().load("areaCount");
    await context.sync();
    if (merged.isNullObject) return [];
    const areas = merged.areas.load(POSITION.map((name) => `items/${name}`));
    await context.sync();
    return areas.items.map(areaOf);
  } catch {
    return undefined;
  }
}
