import { cellArea } from "../../report/layout/address";
import type { Area, CellValue, PlacedCell } from "../../report/layout/sheet";
import type { NewSheet } from "./new-sheet";
import { asEntered, rangeAt } from "./session";

/** Characters of cells in one request. Each may take several bytes, of the 5 MB that Excel on the web allows. */
const CHARACTERS_IN_A_BATCH = 600_000;
/** What a cell takes besides its text: a number at its longest, a format and punctuation. */
const CHARACTERS_PER_CELL = 40;

/** Writes values and their number formats to an empty sheet. */
export async function writeValues({ context, sheet, finishing }: NewSheet, cells: readonly ValueCell[]): Promise<void> {
  for (const band of valueBands(cells)) {
    rangeAt(sheet, band.area).values = matrixOf<CellValue>(band, "", ({ value }) => asEntered(value));
    await context.sync();
    if (!band.cells.some(({ numberFormat }) => numberFormat)) continue;
    await finishing.attempt("the formats of numbers and dates", () => {
      rangeAt(sheet, band.area).numberFormat = matrixOf(band, "General", (cell) => cell.numberFormat ?? "General");
    });
  }
}

type ValueCell = Pick<PlacedCell, "row" | "column" | "value" | "numberFormat">;

interface Band {
  area: Area;
  characters: number;
  readonly cells: ValueCell[];
}

function grown({ row, column, columns }: Area, cell: ValueCell): Area {
  const left = Math.min(column, cell.column);
  return { row, column: left, rows: cell.row - row + 1, columns: Math.max(column + columns, cell.column + 1) - left };
}

/** The cells that hold something, in bands of whole rows that each fit in a request. */
function valueBands(cells: readonly ValueCell[]): Band[] {
  const filled = cells.filter(({ value, numberFormat }) => value !== "" || numberFormat).sort((a, b) => a.row - b.row);
  const endsBefore = ({ area, characters }: Band, { row }: ValueCell): boolean =>
    row >= area.row + area.rows &&
    characters + (row - area.row) * area.columns * CHARACTERS_PER_CELL > CHARACTERS_IN_A_BATCH;
  const bands: Band[] = [];
  for (const cell of filled) {
    let band = bands.at(-1);
    if (!band || endsBefore(band, cell)) {
      band = { area: cellArea(cell.row, cell.column), characters: 0, cells: [] };
      bands.push(band);
    }
    band.area = grown(band.area, cell);
    band.characters += typeof cell.value === "string" ? cell.value.length : 0;
    band.cells.push(cell);
  }
  return bands;
}

function matrixOf<T>({ area, cells }: Band, empty: T, of: (cell: ValueCell) => T): T[][] {
  const rows = Array.from({ length: area.rows }, () => new Array<T>(area.columns).fill(empty));
  for (const cell of cells) rows[cell.row - area.row][cell.column - area.column] = of(cell);
  return rows;
}
