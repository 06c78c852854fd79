import { isBusy } from "../../../writers/excel/calculation";
import { onNewSheet, type Written } from "../../../writers/excel/new-sheet";
import { inExcel } from "../../../writers/excel/session";
import { CheckFailed } from "./check";

const PATIENCE_MS = 30_000;
const POLL_MS = 200;

/** Rows left for each entry to spill into. */
const SPACING = 6;

export type Values = unknown[][];

/** The self-test's sheets. It touches no other. */
export class Scratch {
  private readonly made: string[] = [];
  sheetName = "";
  /** Where the next entry will start, counted from 0. */
  nextRow = 0;

  private constructor(private readonly activeBefore: string) {}

  static async open(): Promise<Scratch> {
    const activeBefore = await inExcel("No sheet was added", async (context) => {
      const active = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      return active.name;
    });
    const scratch = new Scratch(activeBefore);
    scratch.sheetName = scratch.adopt(await onNewSheet("LifePlan self-test", async () => undefined));
    return scratch;
  }

  /** Notes a sheet that a check has written, to be removed with the rest. */
  adopt({ sheetName }: Written): string {
    this.made.push(sheetName);
    return sheetName;
  }

  /**
   * Enters rows below the last, and reads back `height` × `width` cells from there once they are calculated.
   * In a formula, "@" stands for the number of the first row.
   */
  async enter(rows: Values, height = rows.length, width = rows[0].length): Promise<Values> {
    const top = this.nextRow;
    this.nextRow += height + SPACING;
    const formulas = rows.map((row) =>
      row.map((cell) => (typeof cell === "string" ? cell.replaceAll("@", String(top + 1)) : cell)),
    );
    return this.on(this.sheetName, async (sheet, context) => {
      sheet.getRangeByIndexes(top, 0, rows.length, rows[0].length).formulas = formulas;
      await context.sync();
      for (const giveUp = Date.now() + PATIENCE_MS; Date.now() < giveUp;) {
        const application = context.workbook.application.load("calculationState");
        const range = sheet.getRangeByIndexes(top, 0, height, width).load("values");
        await context.sync();
        if (application.calculationState !== "Calculating" && !range.values.flat().some(isBusy)) return range.values;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      throw new CheckFailed(`The cells were still calculating after ${PATIENCE_MS / 1000} seconds.`);
    });
  }

  /** Works on one of the self-test's sheets. */
  on<T>(name: string, work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<T>): Promise<T> {
    return inExcel("The check did not end", (context) => work(context.workbook.worksheets.getItem(name), context));
  }

  /** The values and the formulas of all that a sheet holds. */
  read(name = this.sheetName): Promise<{ values: Values; formulas: Values }> {
    return this.on(name, async (sheet, context) => {
      const used = sheet.getUsedRangeOrNullObject(true).load(["values", "formulas"]);
      await context.sync();
      return used.isNullObject ? { values: [], formulas: [] } : { values: used.values, formulas: used.formulas };
    });
  }

  remove(): Promise<void> {
    return inExcel(`Delete the sheets ${this.made.join(", ")} by hand`, async (context) => {
      for (const name of this.made) context.workbook.worksheets.getItem(name).delete();
      await context.sync();
      context.workbook.worksheets.getItem(this.activeBefore).activate();
    });
  }
}
