// What real Excel has been reported to do. docs/office-js.md gives the source of each.
import { Refusal } from "./areas";

export interface Faults {
  /** A cell that waits for the add-in keeps its last value, in place of #BUSY!. */
  staleWhileBusy?: boolean;
  /** `calculationState` never gets to Done. */
  pendingForEver?: boolean;
  /** The platform is the web, where results over 5 MB never reach their cells. */
  onTheWeb?: boolean;
  /** An empty cell reaches a function as 0. */
  blanksAsZero?: boolean;
  /** Setters and methods that throw, such as "ChartSeries.markerStyle". */
  refuses?: readonly string[];
  /** Another workbook has the focus. */
  anotherWorkbookInFront?: boolean;
}

/** Microsoft's list of what then fails, and with which code. */
const NEEDS_THE_FOCUS = {
  "Chart.activate": "GeneralException",
  "Range.select": "GeneralException",
  "Workbook.getActiveCell": "InvalidSelection",
  "Workbook.getSelectedRange": "InvalidSelection",
  "Worksheet.activate": "GeneralException",
  "Worksheet.delete": "InvalidSelection",
  "Worksheet.showGridlines": "GeneralException",
  "Worksheet.showHeadings": "GeneralException",
  "WorksheetCollection.add": "GeneralException",
  "WorksheetFreezePanes.freezeAt": "GeneralException",
  "WorksheetFreezePanes.freezeRows": "GeneralException",
};

/** Of Microsoft's list of what Undo does not support on Windows and Mac, the members of a worksheet. */
export const CLEARS_UNDO = [
  "Worksheet.copy",
  "Worksheet.delete",
  "Worksheet.name",
  "Worksheet.position",
  "Worksheet.visibility",
  "WorksheetProtection.protect",
];

export function requireAllowed(member: string, { refuses, anotherWorkbookInFront }: Faults): void {
  if (refuses?.includes(member))
    throw new Refusal("InvalidOperation", "This operation is not permitted for the current object.");
  if (anotherWorkbookInFront && member in NEEDS_THE_FOCUS)
    throw new Refusal(NEEDS_THE_FOCUS[member], "An internal error has occurred.");
}
