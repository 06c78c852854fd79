// The function finder's two requests: where the selection is, and a formula into the active cell.
import { relative } from "../../report/layout/address";
import { areaOf, inExcel, POSITION, WriteError } from "./session";

const ROWS_IN_A_SHEET = 1_048_576;

/** The selection as a reference. Whole columns are cut to their filled part, since Excel on the web cannot pass them. */
export const selectedReference = (): Promise<string> =>
  inExcel("The selection was not read", async (context) => {
    const selected = context.workbook.getSelectedRange().load(POSITION);
    const sheet = selected.worksheet.load("name");
    const filled = selected.getUsedRangeOrNullObject(true).load(POSITION);
    await context.sync();
    const area = areaOf(selected.rowCount === ROWS_IN_A_SHEET && !filled.isNullObject ? filled : selected);
    return `'${sheet.name.replaceAll("'", "''")}'!${relative(area)}`;
  });

export interface Inserted {
  readonly cell: string;
  /** As Excel shows it, in the user's language. */
  readonly formula: string;
}

/** Takes the formula in English notation. Only an empty cell is written to; a spill that has no room shows #SPILL!. */
export const insertFormula = (formula: string): Promise<Inserted> =>
  inExcel("The formula was not inserted", async (context) => {
    const active = context.workbook.getActiveCell().load([...POSITION, "formulas", "numberFormat"]);
    const spill = active.getSpillParentOrNullObject().load(POSITION);
    await context.sync();
    const cell = relative(areaOf(active));
    if (active.formulas[0][0] !== "" || !spill.isNullObject) {
      throw new WriteError(`The formula was not inserted: ${cell} is in use; select an empty cell and try again.`);
    }
    // A cell formatted as text would show the formula instead of its result.
    if (active.numberFormat[0][0] === "@") active.numberFormat = [["General"]];
    active.formulas = [[formula]];
    active.load("formulasLocal");
    await context.sync();
    return { cell, formula: String(active.formulasLocal[0][0]) };
  });
