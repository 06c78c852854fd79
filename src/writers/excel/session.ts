import type { Area, CellValue } from "../../report/layout/sheet";

/** Its message is ready to show. */
export class WriteError extends Error {
  override name = "WriteError";
}

const TOO_LARGE = "it is too large for Excel on the web; use desktop Excel, or a smaller range";

const CAUSES: Readonly<Record<string, string>> = {
  AccessDenied: "the workbook is protected or read-only; unprotect it (Review > Protect Workbook) and try again",
  InvalidOperationInCellEditMode: "a cell is being edited; press Enter or Esc in it and try again",
  InvalidSelection:
    "the selection is not one block of cells, or another workbook is in front; select one block in this workbook and try again",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
};

const codeOf = (error: unknown): string => (error as Partial<OfficeExtension.Error>).code ?? "";

export const hasKnownCause = (error: unknown): boolean => codeOf(error) in CAUSES;

/** Why Excel refused and what to do, as clauses with no full stop. */
export function causeOf(error: unknown, remedy = "try again"): string {
  const { message } = error as Partial<Error>;
  return CAUSES[codeOf(error)] ?? `Excel reported "${message ?? String(error)}"; ${remedy}`;
}

/** Runs `work`, and turns whatever Excel throws into a sentence that starts with `outcome`. */
export async function explained<T>(outcome: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof WriteError) throw error;
    throw new WriteError(`${outcome}: ${causeOf(error)}.`, { cause: error });
  }
}

/** While a cell is being edited Excel refuses every call, unless it is asked to wait. */
export const inExcel = <T>(outcome: string, work: (context: Excel.RequestContext) => Promise<T>): Promise<T> =>
  explained(outcome, () => Excel.run({ delayForCellEdit: true }, work));

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

/** Load these for `areaOf`. */
export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export const areaOf = (range: Excel.Range): Area => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

/** Excel on the web takes 5 MB in a request or a response; these keep well within that. */
const CELLS_IN_A_READ = 50_000;
const CHANGES_IN_A_BATCH = 250;

/** The area as bands of whole rows, each small enough to read at once. */
export function bandsOf(area: Area, cellsInABand = CELLS_IN_A_READ): Area[] {
  const height = Math.max(1, Math.floor(cellsInABand / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}

/** The share of a batch that the values of an area take. */
export const shareOfValues = ({ rows, columns }: Area): number => (rows * columns) / CELLS_IN_A_READ;

/** Queues a few calls for each item, and sends them in batches of a safe size. */
export async function inBatches<Item, Queued>(
  context: Excel.RequestContext,
  items: readonly Item[],
  queue: (item: Item) => Queued,
  shareOfBatch: (item: Item) => number = () => 0,
): Promise<Queued[]> {
  const queued: Queued[] = [];
  let full = 0;
  for (const item of items) {
    queued.push(queue(item));
    full += shareOfBatch(item) + 1 / CHANGES_IN_A_BATCH;
    if (full < 1 && queued.length < items.length) continue;
    await context.sync();
    full = 0;
  }
  return queued;
}

/** Excel reads text as if it were typed, so "=1+1" and "1/2" stay text only after an apostrophe, which it drops. */
export const asEntered = (value: CellValue): CellValue =>
  typeof value === "string" && value !== "" ? `'${value}` : value;
