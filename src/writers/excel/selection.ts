import { LIMITS } from "../../core/limits";
import { relative } from "../../report/layout/address";
import type { Area, CellValue } from "../../report/layout/sheet";
import { RUN_SHEET_NAME } from "../../report/report";
import { detailsOf, type SelectionDetails } from "./selection-details";
import { areaOf, bandsOf, inExcel, POSITION, rangeAt, WriteError } from "./session";

export interface Selection extends SelectionDetails {
  /** Such as "Sheet1!A1:C20". */
  readonly address: string;
  readonly area: Area;
  /** An empty cell is "", and an error cell holds its text. */
  readonly range: CellValue[][];
}

const MOST_CELLS = 5_000_000;
/** Room for a title and a header above the most rows of data. */
const MOST_ROWS = LIMITS.dataRows + 100;

type Rows = CellValue[][];

async function readArea(context: Excel.RequestContext, sheet: Excel.Worksheet, area: Area): Promise<Rows> {
  if (area.rows > MOST_ROWS || area.rows * area.columns > MOST_CELLS) {
    throw new WriteError(
      `The selection was not read: ${relative(area)} is past the limit of 1 million rows or 5 million cells; select only the columns and rows of the data.`,
    );
  }
  const bands: Rows[] = [];
  for (const band of bandsOf(area)) {
    const range = rangeAt(sheet, band).load("values");
    await context.sync();
    bands.push(range.values);
  }
  return bands.flat();
}

const isEmpty = (row: readonly CellValue[]): boolean => row.every((value) => value === "");
const isTime = (value: CellValue): boolean => /^\s*[<>]?\s*[\d.,][\d\s.,e]*\+?\s*$/i.test(String(value));

/**
 * Excel's own region ends at an empty row, which would drop the data past it in silence. So the table goes on across
 * empty rows: upwards until it has a row with no numbers, its header, and downwards while numbers follow.
 */
function acrossEmptyRows(rows: Rows, first: number, last: number): [first: number, last: number] {
  const nextFilled = (from: number, step: number): number => {
    let row = from + step;
    while (rows[row] && isEmpty(rows[row])) row += step;
    return row;
  };
  while (rows[first].some(isTime) && rows[nextFilled(first, -1)]) first = nextFilled(first, -1);
  for (let next = nextFilled(last, 1); rows[next]; next = nextFilled(last, 1)) {
    if (next > last + 1 && !rows[next].some(isTime)) break;
    last = next;
  }
  return [first, last];
}

async function filledPart(context: Excel.RequestContext, range: Excel.Range | Excel.Worksheet): Promise<Area> {
  const used = range.getUsedRangeOrNullObject(true).load(POSITION);
  await context.sync();
  if (!used.isNullObject) return areaOf(used);
  throw new WriteError("The selection is empty; select the data, or one cell in it.");
}

/** The selected cells. Whole rows and columns are cut to their filled part, and one cell stands for its table. */
export const readSelection = (): Promise<Selection> =>
  inExcel("The selection was not read", async (context) => {
    const selected = context.workbook.getSelectedRange().load(POSITION);
    const sheet = selected.worksheet.load("name");
    await context.sync();
    const read = async (area: Area, range: Rows): Promise<Selection> => ({
      address: `${sheet.name}!${relative(area)}`,
      area,
      range,
      ...(await detailsOf(context, sheet, area, range)),
    });
    const isOneCell = selected.rowCount === 1 && selected.columnCount === 1;
    // A run sheet has its plan above its table.
    if (!isOneCell || sheet.name.startsWith(RUN_SHEET_NAME)) {
      const area = await filledPart(context, isOneCell ? sheet : selected);
      return read(area, await readArea(context, sheet, area));
    }
    const region = await filledPart(context, selected.getSurroundingRegion());
    const columns = await filledPart(context, rangeAt(sheet, region).getEntireColumn());
    const rows = await readArea(context, sheet, columns);
    const top = region.row - columns.row;
    const [first, last] = acrossEmptyRows(rows, top, top + region.rows - 1);
    return read({ ...columns, row: columns.row + first, rows: last - first + 1 }, rows.slice(first, last + 1));
  });
