import { absolute, cellArea, relative } from "../../report/layout/address";
import type { Area, CellValue } from "../../report/layout/sheet";
import { blocksOf } from "./blocks";
import { isBusy, whenCalculated } from "./calculation";
import { onCopyOf } from "./copied-sheet";
import { withFixedSpills } from "./formula-text";
import { type FormulaCell, readFormulas, surveyWorkbook } from "./live-formulas";
import type { Written } from "./new-sheet";
import {
  areaOf,
  asEntered,
  bandsOf,
  inBatches,
  inExcel,
  POSITION,
  rangeAt,
  shareOfValues,
  WriteError,
} from "./session";

export interface SharedCopy extends Written {
  /** The sheet that was copied. */
  readonly source: string;
  /** How many formulas became values. */
  readonly formulas: number;
  /** The sheets that would still show #NAME? without the add-in, the source among them. */
  readonly stillLive: readonly string[];
}

const OUTCOME = "No copy was made";

const isError = (value: CellValue): boolean => /^#(N\/A|[A-Z/0]+[!?])$/.test(String(value));

const changed = (source: string): WriteError =>
  new WriteError(
    `${OUTCOME}: "${source}" changed while it was being copied; try again, with a value in place of any NOW or RAND that feeds a LIFEPLAN formula.`,
  );

interface Frozen {
  readonly area: Area;
  readonly values: CellValue[][];
}

/** The cells that each formula fills. */
async function filledAreas(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  formulas: readonly FormulaCell[],
): Promise<Area[]> {
  const spills = await inBatches(context, formulas, ({ row, column }) =>
    sheet.getCell(row, column).getSpillingToRangeOrNullObject().load(POSITION),
  );
  return formulas.map(({ row, column }, index) =>
    spills[index].isNullObject ? cellArea(row, column) : areaOf(spills[index]),
  );
}

function valuesOf(context: Excel.RequestContext, sheet: Excel.Worksheet, areas: readonly Area[]): Promise<Frozen[]> {
  const isSingle = ({ rows, columns }: Area): boolean => rows * columns === 1;
  const joined = blocksOf(areas.filter(isSingle), () => "").map(({ area }) => area);
  const bands = [...joined, ...areas.filter((area) => !isSingle(area))].flatMap((area) => bandsOf(area));
  return readAreas(context, sheet, bands);
}

async function readAreas(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  bands: readonly Area[],
): Promise<Frozen[]> {
  const ranges = await inBatches(context, bands, (area) => rangeAt(sheet, area).load("values"), shareOfValues);
  return bands.map((area, index) => ({ area, values: ranges[index].values }));
}

interface Plan {
  readonly outcome: Omit<SharedCopy, "sheetName">;
  readonly frozen: readonly Frozen[];
  readonly rewritten: readonly FormulaCell[];
}

const hasBusyCell = (blocks: readonly Frozen[]): boolean => blocks.some(({ values }) => values.flat().some(isBusy));

/** Decides what changes on a sheet's copy. Undefined if a cell is still busy. */
async function planFor(context: Excel.RequestContext, sheet: Excel.Worksheet): Promise<Plan | undefined> {
  const source = sheet.name;
  const formulas = await readFormulas(context, sheet);
  if (formulas.some(({ value }) => isBusy(value))) return undefined;
  const { liveSheets, isLive } = await surveyWorkbook(context);
  const live = formulas.filter((cell) => isLive(cell, source));
  const areas = await filledAreas(context, sheet, live);
  const spillRanges = new Map(areas.map((area) => [relative(cellArea(area.row, area.column)), absolute(area)]));
  const rewritten = formulas.flatMap((cell) => {
    const formula = withFixedSpills(cell.formula, source, spillRanges);
    return formula === cell.formula || isLive(cell, source) ? [] : [{ ...cell, formula }];
  });
  const frozen = await valuesOf(context, sheet, areas);
  if (hasBusyCell(frozen)) return undefined;
  return { outcome: { source, formulas: live.length, stillLive: liveSheets }, frozen, rewritten };
}

async function planForActiveSheet(context: Excel.RequestContext): Promise<Plan> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const protection = sheet.protection.load("protected");
  await context.sync();
  if (protection.protected)
    throw new WriteError(
      `${OUTCOME}: "${sheet.name}" is protected; unprotect it (Review > Unprotect Sheet) and try again.`,
    );
  return whenCalculated(context, OUTCOME, () => planFor(context, sheet));
}

/** An input that changed after the sheet was read is on the copy, beside results that it did not give. */
async function requireUnchanged(context: Excel.RequestContext, { outcome: { source }, frozen }: Plan): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(source);
  const readAgain = async (): Promise<Frozen[] | undefined> => {
    const found = await readAreas(
      context,
      sheet,
      frozen.map(({ area }) => area),
    );
    return hasBusyCell(found) ? undefined : found;
  };
  const latest = await whenCalculated(context, OUTCOME, readAgain, { afterOwnChanges: true });
  if (JSON.stringify(latest) !== JSON.stringify(frozen)) throw changed(source);
}

/** Copies the active sheet, with values in place of all that needs the add-in. Other formulas and charts are kept. */
export async function copyForSharing(): Promise<SharedCopy> {
  const plan = await inExcel(OUTCOME, planForActiveSheet);
  const { outcome, frozen, rewritten } = plan;
  const { source } = outcome;
  const written = await onCopyOf(source, " (shared)", async (context, copy) => {
    const freeze = ({ area, values }: Frozen): void => {
      rangeAt(copy, area).values = values.map((row) => row.map((value) => (isError(value) ? value : asEntered(value))));
    };
    await inBatches(context, frozen, freeze, ({ area }) => shareOfValues(area));
    await inBatches(
      context,
      rewritten,
      ({ row, column, formula }) => (copy.getCell(row, column).formulas = [[formula]]),
    );
    // An edit since the sheet was read may have added or moved a formula.
    if ((await readFormulas(context, copy)).some(({ callsAddIn }) => callsAddIn)) throw changed(source);
    await requireUnchanged(context, plan);
  });
  return { ...written, ...outcome };
}
