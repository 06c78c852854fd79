// All that LifePlan asks of Excel. docs/office-js.md lists each member of Office.js used here.
import { type GridSpec, layOutGrid } from "../../report/layout/grid-sheet";
import { layOutLiveSheet } from "../../report/layout/live-sheet";
import { layOutReport, type ReportOptions } from "../../report/layout/report-sheet";
import { layOutRunSheet, type RunSheetOptions } from "../../report/layout/run-sheet";
import type { SheetLayout } from "../../report/layout/sheet";
import { layOutWhatIf } from "../../report/layout/what-if-sheet";
import type { Report } from "../../report/report";
import type { WhatIfSheet } from "../../report/what-if";
import { fillSheet } from "./fill-sheet";
import { onNewSheet, type Written } from "./new-sheet";
import { explained, WriteError } from "./session";

export type { GridAxis, GridSpec } from "../../report/layout/grid-sheet";
export { sweepUnfinished } from "./copied-sheet";
export type { Written } from "./new-sheet";
export { type Locale, readLocale } from "./locale";
export { insertFormula, selectedReference } from "./insert-formula";
export { deleteSaved, listSaved, loadText, saveText } from "./saved-texts";
export { readSelection, type Selection } from "./selection";
export { WriteError } from "./session";
export { copyForSharing, type SharedCopy } from "./sharing";

const writeLayout = (layout: SheetLayout): Promise<Written> =>
  onNewSheet(layout.name, (target) => fillSheet(target, layout));

export const writeReport = async (report: Report, options?: ReportOptions): Promise<Written> =>
  writeLayout(layOutReport(report, options));

export async function writeLiveSheet(report: Report): Promise<Written> {
  if (!report.liveSheet) throw new WriteError("This study has no live sheet.");
  return writeLayout(layOutLiveSheet(report, report.liveSheet));
}

export async function writeRunSheet(report: Report, options?: RunSheetOptions): Promise<Written> {
  if (!report.runSheet) throw new WriteError("This study has no run sheet.");
  return writeLayout(layOutRunSheet(report, report.runSheet, options));
}

export const writeWhatIf = async (report: Report, sheet: WhatIfSheet): Promise<Written> =>
  writeLayout(layOutWhatIf(report, sheet));

const LONGEST_AXIS = 500;

export async function writeGrid(spec: GridSpec): Promise<Written> {
  if (spec.down.argument === spec.across.argument) throw new WriteError("Choose two different arguments to vary.");
  for (const { argument, values } of [spec.down, spec.across]) {
    if (!spec.args.some(({ name }) => name === argument))
      throw new WriteError(`${spec.functionName} has no argument ${argument}.`);
    if (values.length === 0 || values.length > LONGEST_AXIS)
      throw new WriteError(`Give from 1 to ${LONGEST_AXIS} values of ${argument}.`);
  }
  return writeLayout(layOutGrid(spec));
}

/** Opens an .xlsx file as a new workbook, in a window or tab of its own. */
export function openAsWorkbook(bytes: Uint8Array): Promise<void> {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return explained("The workbook was not opened", async () => {
    await Excel.createWorkbook(base64);
  });
}
