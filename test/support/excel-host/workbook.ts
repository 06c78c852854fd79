// What a workbook holds, with Excel's rules for names and for typed text.
import { contains, invalid, mapArea, Refusal, SHEET_SIZE } from "./areas";

const keyOf = (row, column) => row * SHEET_SIZE.columns + column;

/** What a cell holds once this is typed into it. */
export function asTyped(input): { value; formula?: string } {
  if (typeof input !== "string") return { value: input };
  if (input.length > 32_768) throw invalid("A cell holds at most 32,767 characters.");
  if (input.startsWith("'")) return { value: input.slice(1) };
  const text = input.trim();
  const number = /^([+-]?(?:\d{1,3}(?:,\d{3})+|\d+|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?)(%?)$/i.exec(text);
  if (number) return { value: Number(number[1].replaceAll(",", "")) / (number[2] ? 100 : 1) };
  if (/^[=+\-@]./s.test(input)) return { value: 0, formula: `=${input.replace(/^[=@]/, "")}` };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  const date = /^(\d{1,2})[/-](\d{1,2})$/.exec(text);
  if (date) return { value: Date.UTC(2025, Number(date[1]) - 1, Number(date[2])) / 86_400_000 + 25_569 };
  const time = /^(\d+):(\d+)(?::(\d+))?$/.exec(text);
  if (time) return { value: Number(time[1]) / 24 + Number(time[2]) / 1440 + Number(time[3] ?? 0) / 86_400 };
  return { value: input };
}

export class Sheet {
  id = "";
  visibility = "Visible";
  protected = false;
  showGridlines = true;
  /** Each has row, column, value and format; a formula's also has formula, and spill if it fills more cells. */
  cells = new Map();
  /** The values that formulas spill into other cells. */
  spilled = new Map();
  merges = [];
  /** Each has area and showTotals. */
  tables = [];
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  columnWidths = new Map();
  rowHeights = new Map();
  charts = [];
  pageBreaks = [];
  pageLayout = {};
  conditionalFormats = [];

  constructor(public name: string) {}

  find(row, column) {
    return this.cells.get(keyOf(row, column));
  }

  cell(row, column) {
    if (!this.find(row, column)) this.cells.set(keyOf(row, column), { row, column, value: "", format: {} });
    return this.find(row, column);
  }

  put(row, column, { value, formula = undefined }) {
    if (value !== "" || this.find(row, column))
      Object.assign(this.cell(row, column), { value, formula, spill: undefined });
  }

  valueAt(row, column) {
    return this.spilled.get(keyOf(row, column))?.value ?? this.find(row, column)?.value ?? "";
  }

  values(area) {
    return mapArea(area, (row, column) => this.valueAt(row, column));
  }

  spillInto(row, column, value) {
    this.spilled.set(keyOf(row, column), { row, column, value });
  }

  /** The smallest area that holds all the filled cells within `area`. */
  used(area = { row: 0, column: 0, ...SHEET_SIZE }) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const { row, column, value, formula } of [...this.cells.values(), ...this.spilled.values()]) {
      if ((value === "" && !formula) || !contains(area, row, column)) continue;
      [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
      [left, right] = [Math.min(left, column), Math.max(right, column)];
    }
    return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** The area grown until empty rows and columns surround it. */
  region({ row, column, rows, columns }) {
    for (;;) {
      const [top, left] = [Math.max(0, row - 1), Math.max(0, column - 1)];
      const near = this.used({
        row: top,
        column: left,
        rows: row + rows + 1 - top,
        columns: column + columns + 1 - left,
      });
      const before = rows * columns;
      if (near) {
        const bottom = Math.max(row + rows, near.row + near.rows);
        const right = Math.max(column + columns, near.column + near.columns);
        [row, column] = [Math.min(row, near.row), Math.min(column, near.column)];
        [rows, columns] = [bottom - row, right - column];
      }
      if (rows * columns === before) return { row, column, rows, columns };
    }
  }
}

export class Workbook {
  sheets: Sheet[] = [];
  /** Defined names, and their formulas. */
  names = new Map<string, string>();
  settings = new Map<string, unknown>();
  /** The files given to Excel.createWorkbook. */
  opened: Uint8Array[] = [];
  protected = false;
  is1904 = false;
  calculationMode = "Automatic";
  calculationState = "Done";
  locale = { decimal: ".", thousands: ",", shortDatePattern: "M/d/yyyy" };
  /** Each call so far that clears the Undo list on Windows and Mac. */
  undoClearedBy: string[] = [];
  private lastId = 0;
  active = this.add("Sheet1");
  selection = "A1";

  find(nameOrId: string) {
    return this.sheets.find(({ name, id }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  get(nameOrId: string) {
    const sheet = this.find(nameOrId);
    if (!sheet) throw new Refusal("ItemNotFound", `There is no sheet "${nameOrId}".`);
    return sheet;
  }

  requireUnprotected() {
    if (this.protected) throw new Refusal("AccessDenied", "You cannot perform the requested operation.");
  }

  rename(sheet: Sheet, name: string) {
    this.requireUnprotected();
    if (!/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(name) || /^history$/i.test(name))
      throw invalid(`"${name}" is not a valid name for a sheet.`);
    if ((this.find(name) ?? sheet) !== sheet) throw new Refusal("ItemAlreadyExists", `"${name}" is taken.`);
    sheet.name = name;
  }

  add(name: string, content = {}) {
    const sheet = Object.assign(new Sheet(""), content, { id: `{${++this.lastId}}` });
    this.rename(sheet, name);
    this.sheets.push(sheet);
    return sheet;
  }

  /** Saves, closes and opens the file in an Excel that forgets the names given to series (office-js issue 2941). */
  reopenLosingSeriesNames() {
    for (const { series } of this.sheets.flatMap(({ charts }) => charts))
      series.forEach((each, index) => (each.name = `Series${index + 1}`));
  }

  /** Before a sheet is hidden or deleted. */
  leave(sheet: Sheet) {
    this.requireUnprotected();
    const other = this.sheets.find((each) => each !== sheet && each.visibility === "Visible");
    if (!other) throw new Refusal("InvalidOperation", "A workbook must have a visible sheet.");
    if (this.active === sheet) this.active = other;
  }
}
