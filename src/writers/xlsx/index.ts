import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { layOutReport, type ReportOptions } from "../../report/layout/report-sheet";
import { printable } from "../../report/layout/rows";
import { layOutRunSheet, type RunSheetOptions } from "../../report/layout/run-sheet";
import type { SheetLayout } from "../../report/layout/sheet";
import { layOutWhatIf } from "../../report/layout/what-if-sheet";
import type { Report } from "../../report/report";
import type { WhatIfSheet } from "../../report/what-if";
import { freeSheetName } from "../sheet-name";
import { chartXml } from "./chart-xml";
import { listsXml, withFormulas } from "./formula-xml";
import { writeWorkbook } from "./workbook";

/** Fixed, so that the zip's bytes do not depend on the clock. */
const PART_DATE = new Date(2000, 0, 1);

export interface WorkbookOptions extends ReportOptions, RunSheetOptions {
  readonly whatIf?: WhatIfSheet;
}

/**
 * A workbook that needs no add-in: the report, and the run sheet if it has one. It holds only values and native charts,
 * unless the options ask for a status or a What if sheet.
 */
export async function reportToXlsx(report: Report, options: WorkbookOptions = {}): Promise<Uint8Array> {
  const { pageOnly, withStatus, whatIf } = options;
  const layouts = [layOutReport(report, { pageOnly })];
  if (report.runSheet && !pageOnly) layouts.push(layOutRunSheet(report, report.runSheet, { withStatus }));
  if (whatIf) layouts.push(layOutWhatIf(report, whatIf));
  return sheetsToXlsx(layouts, report.label || report.title);
}

export async function sheetsToXlsx(layouts: readonly SheetLayout[], title: string): Promise<Uint8Array> {
  const names: string[] = [];
  for (const { name } of layouts) names.push(freeSheetName(name, names));
  const sheets = layouts.map((layout, index) => ({ ...layout, name: names[index] }));
  const parts = unzipSync(await writeWorkbook(sheets, printable(title)));
  completeParts(parts, sheets);
  return zipSync(parts, { mtime: PART_DATE });
}

/** Adds what wasm-xlsxwriter has no call for: formulas, lists, page breaks, and charts with log axes, labels and a partial legend. */
function completeParts(parts: Record<string, Uint8Array>, sheets: readonly SheetLayout[]): void {
  const replace = (path: string, pattern: RegExp, text: string): void => {
    const xml = strFromU8(parts[path]);
    if (!pattern.test(xml)) throw new Error(`wasm-xlsxwriter wrote no ${pattern.source} in ${path}.`);
    parts[path] = strToU8(xml.replace(pattern, () => text));
  };
  let charts = 0;
  sheets.forEach((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    parts[path] = strToU8(withFormulas(strFromU8(parts[path]), sheet));
    replace(path, /(?=<pageMargins)/, listsXml(sheet));
    // The schema has both elements after the footer and before the drawing, in this order.
    replace(path, /(?<=<\/headerFooter>)/, rowBreaks(sheet) + NUMBERS_AS_TEXT);
    for (const chart of sheet.charts) replace(`xl/charts/chart${++charts}.xml`, /^.*$/s, chartXml(chart, sheet));
  });
  // Every formula has its result stored, so this would only make Excel ask to save on closing.
  replace("xl/workbook.xml", / fullCalcOnLoad="1"/, "");
}

/** Inputs are shown as they were typed, and Excel would flag each as a number stored as text. */
const NUMBERS_AS_TEXT = '<ignoredErrors><ignoredError sqref="A1:AZ1048576" numberStoredAsText="1"/></ignoredErrors>';

function rowBreaks({ pageBreaks }: SheetLayout): string {
  if (pageBreaks.length === 0) return "";
  const breaks = pageBreaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join("");
  return `<rowBreaks count="${pageBreaks.length}" manualBreakCount="${pageBreaks.length}">${breaks}</rowBreaks>`;
}
