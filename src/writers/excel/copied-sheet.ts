// A copy of a sheet looks finished from the start, so it is changed while hidden under a reserved name, and then
// renamed. After a failure it is deleted; if the add-in stops first, it stays hidden until the next sweep. Copying a
// sheet clears Excel's Undo list in any case.
import { freeName, inTurn, loadSheets, requireUnprotected, showIfAllowed, type Written } from "./new-sheet";
import { inExcel } from "./session";

export const isUnfinished = (name: string): boolean => /^~LifePlan draft \d{9}$/.test(name);

const draftName = (): string => `~LifePlan draft ${String(Math.floor(Math.random() * 1e9)).padStart(9, "0")}`;

async function sweep(): Promise<void> {
  try {
    await inExcel("No draft was removed", async (context) => {
      for (const sheet of await loadSheets(context)) if (isUnfinished(sheet.name)) sheet.delete();
    });
  } catch {
    // A draft is hidden and harmless, and the next sweep tries again.
  }
}

/** Deletes the drafts of copies that never ended. */
export const sweepUnfinished = (): Promise<void> => inTurn(sweep);

/** The copy takes the source's name and `ending`, which is kept when a long name is cut. */
export function onCopyOf(
  source: string,
  ending: string,
  change: (context: Excel.RequestContext, copy: Excel.Worksheet) => Promise<void>,
): Promise<Written> {
  async function write(context: Excel.RequestContext): Promise<Written> {
    await requireUnprotected(context);
    const { worksheets } = context.workbook;
    const draft = draftName();
    worksheets.getItem(source).copy("End").name = draft;
    const copy = worksheets.getItem(draft);
    copy.visibility = "Hidden";
    await context.sync();

    await change(context, copy);

    const sheetName = await freeName(context, source, ending);
    copy.visibility = "Visible";
    copy.name = sheetName;
    await context.sync();
    await showIfAllowed(context, copy);
    return { sheetName };
  }
  return inTurn(() => inExcel("No copy was made", write).finally(sweep));
}
