// Finds the formulas of a workbook that need the add-in.
import type { CellValue } from "../../report/layout/sheet";
import { type Dependencies, dependenciesOf } from "./formula-text";
import { isUnfinished } from "./copied-sheet";
import { areaOf, bandsOf, POSITION, rangeAt } from "./session";

export interface FormulaCell extends Dependencies {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
  readonly value: CellValue;
}

export async function readFormulas(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<FormulaCell[]> {
  const used = sheet.getUsedRangeOrNullObject(true).load(POSITION);
  await context.sync();
  const found: FormulaCell[] = [];
  for (const band of used.isNullObject ? [] : bandsOf(areaOf(used))) {
    const range = rangeAt(sheet, band).load(["formulas", "values"]);
    await context.sync();
    range.formulas.forEach((row: unknown[], down) =>
      row.forEach((formula, across) => {
        const value: CellValue = range.values[down][across];
        // Text that starts with "=" is its own value.
        if (typeof formula !== "string" || !formula.startsWith("=") || formula === value) return;
        found.push({ row: band.row + down, column: band.column + across, formula, value, ...dependenciesOf(formula) });
      }),
    );
  }
  return found;
}

export interface Survey {
  /** The sheets that need the add-in, in the workbook's order. */
  readonly liveSheets: string[];
  /** Whether a formula on `sheet` calls the add-in, or reads a name or another sheet that does. */
  isLive(formula: Dependencies, sheet: string): boolean;
}

export async function surveyWorkbook(context: Excel.RequestContext): Promise<Survey> {
  const { worksheets, names } = context.workbook;
  worksheets.load("items/name");
  await context.sync();
  const sheets = worksheets.items.filter(({ name }) => !isUnfinished(name));
  const scopes = [names, ...sheets.map((sheet) => sheet.names)].map((scope) => scope.load("items/name,items/formula"));
  await context.sync();
  const defined = scopes.flatMap(({ items }) =>
    items.map(({ name, formula }) => ({ name: name.toLowerCase(), uses: dependenciesOf(String(formula)) })),
  );
  const formulas = new Map<string, FormulaCell[]>();
  for (const sheet of sheets) formulas.set(sheet.name.toLowerCase(), await readFormulas(context, sheet));

  const liveNames = new Set<string>();
  const liveSheets = new Set<string>();
  const isLive: Survey["isLive"] = ({ callsAddIn, sheets: read, words }, sheet) =>
    callsAddIn ||
    words.some((word) => liveNames.has(word)) ||
    read.some((other) => other !== sheet.toLowerCase() && liveSheets.has(other));
  for (let known = -1; known < liveNames.size + liveSheets.size;) {
    known = liveNames.size + liveSheets.size;
    for (const { name, uses } of defined) if (isLive(uses, "")) liveNames.add(name);
    for (const [sheet, cells] of formulas) if (cells.some((cell) => isLive(cell, sheet))) liveSheets.add(sheet);
  }
  return { liveSheets: sheets.map(({ name }) => name).filter((name) => liveSheets.has(name.toLowerCase())), isLive };
}
