// Addresses, read here afresh so that the stand-in shares no mistake with the code under test.
export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 };

/** What Excel throws. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const invalid = (message: string) => new Refusal("InvalidArgument", message);

export function checkedArea(row, column, rows, columns) {
  const fits = row + rows <= SHEET_SIZE.rows && column + columns <= SHEET_SIZE.columns;
  if (![row, column, rows - 1, columns - 1].every((each) => Number.isInteger(each) && each >= 0) || !fits)
    throw invalid(`There is no range at row ${row}, column ${column}, of ${rows} by ${columns} cells.`);
  return { row, column, rows, columns };
}

const columnIndex = (letters) =>
  [...letters.toUpperCase()].reduce((sum, each) => sum * 26 + parseInt(each, 36) - 9, 0) - 1;

/** Reads "B2", "$A$1:C5", "A:C" or "3:3". */
export function parseArea(address: string) {
  const [start, end = start] = address.split(":").map((corner) => /^\$?([A-Z]*)\$?(\d*)$/i.exec(corner));
  if (!start || !end) throw invalid(`"${address}" is not an address.`);
  const [top, bottom] = start[2] ? [Number(start[2]) - 1, Number(end[2])] : [0, SHEET_SIZE.rows];
  const [left, right] = start[1] ? [columnIndex(start[1]), columnIndex(end[1]) + 1] : [0, SHEET_SIZE.columns];
  return checkedArea(top, left, bottom - top, right - left);
}

export function cellName(row: number, column: number): string {
  let letters = "";
  for (let left = column + 1; left > 0; left = Math.floor((left - 1) / 26))
    letters = String.fromCharCode(65 + ((left - 1) % 26)) + letters;
  return `${letters}${row + 1}`;
}

export const areaName = ({ row, column, rows, columns }) =>
  cellName(row, column) + (rows * columns > 1 ? `:${cellName(row + rows - 1, column + columns - 1)}` : "");

export const contains = (area, row, column) =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;

export const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

/** `visit(row, column, down, across)` for each cell, as rows. */
export const mapArea = ({ row, column, rows, columns }, visit) =>
  Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => visit(row + down, column + across, down, across)),
  );
