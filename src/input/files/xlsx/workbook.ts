import type { Pausing } from "../../../core/task";
import { quoteCell } from "../../cells";
import { blockAt } from "../address";
import { fillMerged, leaveOutStrays, leaveOutSummaries, leaveOutTotals } from "../as-shown";
import { Grid } from "../grid";
import { listed, noteOn } from "../notes";
import { type Block, CellBudget, type Sheet } from "../sheet";
import type { Package } from "./package";
import { SharedStrings } from "./strings";
import { Styles } from "./styles";
import { UNCALCULATED, type Workbook, WorksheetReader } from "./worksheet";
import { isSet, type Tag } from "./xml";
import { Damaged } from "./zip";

/** The worksheets that hold anything, in their order. A chart's own sheet holds no cells. */
export async function readWorkbook(file: Package, task: Pausing): Promise<Sheet[]> {
  const path = (await file.linksOf("")).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const entries: { name: string; id?: string; isHidden: boolean }[] = [];
  const settings = { is1904: false, awaitsCalculation: false };
  await file.scan(path, {
    open(name, tag) {
      if (name === "workbookPr") settings.is1904 ||= isSet(tag, "date1904");
      if (name === "calcPr") settings.awaitsCalculation = isSet(tag, "fullCalcOnLoad");
      if (name !== "sheet") return;
      const isHidden = /hidden/i.test(tag.attribute("state") ?? "");
      entries.push({ name: tag.attribute("name") ?? "", id: tag.attribute("id"), isHidden });
    },
  });
  if (entries.length === 0) throw new Damaged("It lists no sheet.");

  const links = await file.linksOf(path);
  const budget = new CellBudget();
  const [strings, styles] = [new SharedStrings(budget), new Styles()];
  for (const [type, listener] of [["sharedStrings", strings] as const, ["styles", styles] as const]) {
    // Some programs write these parts under their usual names and no link to them.
    const partPath = links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
    if (file.has(partPath)) await file.scan(partPath, listener);
    // With no styles, 36:00 would pass for 1.5. A missing text shows when a cell refers to it.
    else if (type === "styles" && links.some((link) => link.type === type)) throw new Damaged("It has no styles.");
  }
  const workbook: Workbook = { ...settings, texts: strings.texts, styles: styles.styles };

  const sheets: Sheet[] = [];
  for (const { name, id, isHidden } of entries) {
    const link = links.find((each) => each.id === id);
    // A module of macros is listed as a sheet with no part.
    if (id && !link) throw new Damaged("A sheet is missing.");
    if (link?.type !== "worksheet") continue;
    const grid = new Grid(budget);
    const notes = await readCells(file, link.path, grid, workbook, task);
    const range = await grid.toRows(task);
    if (range.length > 0) sheets.push({ name, range, notes, isHidden });
  }
  return sheets;
}

/** Fills the grid, and returns the notes. */
async function readCells(
  file: Package,
  path: string,
  grid: Grid,
  workbook: Workbook,
  task: Pausing,
): Promise<string[]> {
  const sheet = new WorksheetReader(grid, workbook);
  await file.scan(path, sheet);
  const stillUncalculated = (row: number): boolean => grid.cellsOf(row).includes(UNCALCULATED);
  return [
    ...leaveOutTotals(grid, await totalsOf(file, path)),
    ...leaveOutSummaries(grid, sheet.summaries),
    ...leaveOutStrays(grid),
    ...(await fillMerged(grid, sheet.merges, task)),
    ...noteOn(
      sheet.uncalculatedRows.filter(stillUncalculated),
      (rows) =>
        `Formulas were saved with no values, in ${rows}. If the fit needs them, save the file again from Excel.`,
    ),
    ...noteOn(sheet.hiddenRows, (rows) => `Hidden or filtered rows were read with the rest: ${rows}.`),
    ...hiddenColumnsNote(grid, sheet.hiddenColumns),
    ...noteOn(sheet.struckRows, (rows) => `Cells that are struck through were read with the rest, in ${rows}.`),
  ];
}

/** The rows of totals of the sheet's tables. */
async function totalsOf(file: Package, sheetPath: string): Promise<Block[]> {
  const totals: Block[] = [];
  function open(name: string, tag: Tag): void {
    const table =
      name === "table" && Number(tag.attribute("totalsRowCount")) > 0 && blockAt(tag.attribute("ref") ?? "");
    if (table) totals.push({ ...table, row: table.row + table.rows - 1, rows: 1 });
  }
  for (const { type, path } of await file.linksOf(sheetPath)) if (type === "table") await file.scan(path, { open });
  return totals;
}

/** A hidden column's first cell is looked for this far down. */
const TOP_ROWS = 100;

function hiddenColumnsNote(grid: Grid, hidden: readonly (readonly [number, number])[]): string[] {
  const columns = grid.columns.filter((column) => hidden.some(([first, last]) => column >= first && column <= last));
  const nameOf = (column: number): string => {
    for (let row = 0; row < TOP_ROWS; row++) if (grid.at(row, column) !== null) return quoteCell(grid.at(row, column));
    return `column ${column + 1}`;
  };
  return columns.length > 0 ? [`Hidden columns were read with the rest: ${listed(columns.map(nameOf))}.`] : [];
}
