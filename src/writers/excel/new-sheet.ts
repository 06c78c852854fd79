// A sheet is added visible and under its final name, since hiding or renaming one clears the user's Undo list on
// Windows and Mac. After a failure it is deleted.
import { freeSheetName } from "../sheet-name";
import { Finishing } from "./finishing";
import { causeOf, inExcel, WriteError } from "./session";

export interface Written {
  readonly sheetName: string;
  /** The looks and charts that Excel refused, if any, in words for the user. */
  readonly leftOut?: readonly string[];
}

/** A sheet that is being filled. */
export interface NewSheet {
  readonly context: Excel.RequestContext;
  readonly sheet: Excel.Worksheet;
  readonly name: string;
  readonly finishing: Finishing;
}

const OUTCOME = "No sheet was written";

let lastInLine: Promise<unknown> = Promise.resolve();

/** One write at a time, so that two cannot choose one name. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const turn = lastInLine.then(work);
  lastInLine = turn.catch(() => undefined);
  return turn;
}

export async function loadSheets(context: Excel.RequestContext): Promise<Excel.Worksheet[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  return sheets.items;
}

export async function freeName(context: Excel.RequestContext, wanted: string, ending?: string): Promise<string> {
  const taken = (await loadSheets(context)).map(({ name }) => name);
  return freeSheetName(wanted, taken, ending);
}

export async function requireUnprotected(context: Excel.RequestContext): Promise<void> {
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  if (!protection.protected) return;
  throw new WriteError(
    `${OUTCOME}: the workbook's structure is protected; unprotect it (Review > Protect Workbook) and try again.`,
  );
}

/** Excel refuses this while another workbook is in front. The sheet is whole by then, so that is no failure. */
export async function showIfAllowed(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<void> {
  sheet.activate();
  await context.sync().catch(() => undefined);
}

async function addSheet(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  // Alone in its batch: if the batch fails there is no sheet of ours, and one of that name is the user's.
  const sheet = context.workbook.worksheets.add(name);
  await context.sync().catch((error: unknown) => {
    const remedy = "if another workbook is in front, click in this one, and try again";
    throw new WriteError(`${OUTCOME}: ${causeOf(error, remedy)}.`, { cause: error });
  });
  return sheet;
}

export function onNewSheet(wanted: string, fill: (target: NewSheet) => Promise<void>): Promise<Written> {
  async function write(context: Excel.RequestContext): Promise<Written> {
    await requireUnprotected(context);
    const name = await freeName(context, wanted);
    const sheet = await addSheet(context, name);
    const finishing = new Finishing(context);
    try {
      await fill({ context, sheet, name, finishing });
    } catch (error) {
      sheet.delete();
      await context.sync().catch(() => {
        throw new WriteError(`The sheet "${name}" is unfinished, so delete it: ${causeOf(error)}.`, { cause: error });
      });
      throw error;
    }
    await showIfAllowed(context, sheet);
    const { leftOut } = finishing;
    return leftOut.length > 0 ? { sheetName: name, leftOut } : { sheetName: name };
  }
  return inTurn(() => inExcel(OUTCOME, write));
}
