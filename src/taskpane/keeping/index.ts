import { SESSIONS, sharedInputs } from "../study/sessions";
import { Keeper } from "./keeper";
import { BROWSER, seemsInOffice, WORKBOOK } from "./places";

export const keeper = new Keeper(SESSIONS, sharedInputs);

/** Resolves once earlier entries are back. A web page does not wait for Office.js, which may never arrive. */
export async function startKeeping(inExcel: Promise<boolean>): Promise<void> {
  addEventListener("pagehide", () => void keeper.flush());
  document.addEventListener("visibilitychange", () => void keeper.flush());
  const inWorkbook = inExcel.then(async (found) => {
    if (found) await keeper.attach(WORKBOOK);
    return found;
  });
  if (!seemsInOffice()) return keeper.attach(BROWSER);
  if (!(await inWorkbook)) keeper.giveUp("The pane has no connection to a workbook.");
}
