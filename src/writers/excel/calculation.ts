// When are a sheet's values up to date? Excel cannot say. A cell that waits for the add-in may keep its old value in
// place of #BUSY!, and `calculationState` can stay Pending for ever. So we also watch our own functions.
import { cellCalls } from "../../core/cell-calls";
import type { CellValue } from "../../report/layout/sheet";
import { WriteError } from "./session";

const PATIENCE_MS = 120_000;
const POLL_MS = 250;

/**
 * Office.js holds a result back for half a second, or for twice its last round trip to Excel, and the result may then
 * start the calls that depend on it. So calculation has ended only after a longer silence than that.
 */
const quietNeeded = (roundTripMs: number): number => 1000 + 3 * roundTripMs;

export const isBusy = (value: CellValue): boolean => value === "#BUSY!" || value === "#GETTING_DATA";

/**
 * Calls `read` once calculation has ended, and again if a function ran meanwhile. `read` gives undefined if it met a
 * cell that is still busy. A refusal starts with `outcome`.
 */
export async function whenCalculated<T>(
  context: Excel.RequestContext,
  outcome: string,
  read: () => Promise<T | undefined>,
  { afterOwnChanges = false } = {},
): Promise<T> {
  let firstLook: number | undefined;
  let quickestTrip = Infinity;
  do {
    const asked = Date.now();
    const application = context.workbook.application.load(["calculationState", "calculationMode"]);
    await context.sync();
    const now = Date.now();
    firstLook ??= now;
    // The quickest, since one trip may have waited for the user to finish editing a cell.
    quickestTrip = Math.min(quickestTrip, now - asked);
    const { calculationState: state, calculationMode: mode } = application;
    // Under manual calculation our own changes leave it Pending, which says nothing of the user's cells.
    if (state === "Pending" && mode === "Manual" && !afterOwnChanges) {
      throw new WriteError(
        `${outcome}: calculation is manual, and some cells are out of date; press F9, or choose Formulas > Calculation Options > Automatic, and try again.`,
      );
    }
    const { running, events, lastEventAt } = cellCalls;
    // Pending may be true and brief, so it gets the same time to start its calls.
    const quietSince = state === "Pending" ? Math.max(firstLook, lastEventAt) : lastEventAt;
    if (state !== "Calculating" && running === 0 && now - quietSince >= quietNeeded(quickestTrip)) {
      const found = await read();
      if (found !== undefined && cellCalls.events === events) return found;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  } while (Date.now() < firstLook + PATIENCE_MS);
  throw new WriteError(`${outcome}: Excel is still calculating; try again when it has finished.`);
}
