// Excel.Range and what hangs from it. A member that is left out is one that the stand-in refuses.
import { areaName, checkedArea, contains, invalid, mapArea, overlap, parseArea, Refusal, SHEET_SIZE } from "./areas";
import { parseFormula } from "./formula-parser";
import { recorder } from "./recorder";
import { asTyped, type Sheet } from "./workbook";

const MOST_CELLS_READ = 5_000_000;
const MOST_MERGED_AREAS = 512;
const TALLEST_ROW = 409.5;

/** Where a range's format is kept in each of its cells. */
const FONT_KEYS = { name: "font", size: "size", color: "colour", bold: "bold" };
const FORMAT_KEYS = {
  horizontalAlignment: "align",
  verticalAlignment: "vertical",
  wrapText: "wrap",
  indentLevel: "indent",
};

export function requireEditable(sheet: Sheet): void {
  if (sheet.protected) throw new Refusal("AccessDenied", "The cell or chart is on a protected sheet.");
}

/** An argument that may be a range or its address. */
export const areaIn = (range) => (typeof range === "string" ? parseArea(range) : range.area);

/** True if all of them are hidden, false if none is, and otherwise null. */
function areHidden(hidden: Set<number>, first: number, count: number) {
  const { length } = [...hidden].filter((index) => index >= first && index < first + count);
  return length === 0 ? false : length === count || null;
}

export const tableObjects = (sheet: Sheet, sheetObject) =>
  sheet.tables.map(({ area, showTotals }, index) => ({
    id: `${sheet.id} table ${index}`,
    area,
    showTotals,
    getTotalRowRange: () => rangeObject(sheet, { ...area, row: area.row + area.rows - 1, rows: 1 }, sheetObject),
  }));

export function rangeObject(sheet: Sheet, area, sheetObject) {
  const another = (other) => (other ? rangeObject(sheet, other, sheetObject) : null);
  const cellAt = (down, across) => another(checkedArea(area.row + down, area.column + across, 1, 1));

  function read(valueAt) {
    if (area.rows * area.columns > MOST_CELLS_READ) throw new Refusal("RangeExceedsLimit", "The range is too large.");
    return mapArea(area, valueAt);
  }

  function requireSize(rows, columns) {
    if (rows !== area.rows || columns !== area.columns) throw invalid("The array is not the size of the range.");
  }

  function write(rows, put) {
    requireEditable(sheet);
    if (Array.isArray(rows)) for (const row of rows) requireSize(rows.length, row?.length);
    mapArea(area, (row, column, down, across) => {
      const given = Array.isArray(rows) ? rows[down][across] : rows;
      if (given !== null) put(row, column, given);
    });
  }

  function enter(row, column, given) {
    const content = asTyped(given);
    if (content.formula) parseFormula(content.formula);
    sheet.put(row, column, content);
  }

  return {
    area,
    sheet,
    rowIndex: area.row,
    columnIndex: area.column,
    rowCount: area.rows,
    columnCount: area.columns,
    address: `${sheet.name}!${areaName(area)}`,
    worksheet: sheetObject,
    get rowHidden() {
      return areHidden(sheet.hiddenRows, area.row, area.rows);
    },
    set rowHidden(hidden) {
      for (let row = area.row; row < area.row + area.rows; row++) sheet.hiddenRows[hidden ? "add" : "delete"](row);
    },
    select: () => sheetObject.selectCells(areaName(area)),
    columnHidden: areHidden(sheet.hiddenColumns, area.column, area.columns),
    get values() {
      return read((row, column) => sheet.valueAt(row, column));
    },
    set values(rows) {
      write(rows, enter);
    },
    get formulas() {
      return read((row, column) => sheet.find(row, column)?.formula ?? sheet.find(row, column)?.value ?? "");
    },
    set formulas(rows) {
      write(rows, enter);
    },
    get formulasLocal() {
      return this.formulas;
    },
    get numberFormat() {
      return read((row, column) => sheet.find(row, column)?.format.numberFormat ?? "General");
    },
    set numberFormat(rows) {
      write(rows, (row, column, code) => {
        if (code !== "General" || sheet.find(row, column)) sheet.cell(row, column).format.numberFormat = code;
      });
    },
    get format() {
      return formatObject(sheet, area);
    },
    conditionalFormats: {
      add(type) {
        const format = { type, area, colorScale: {} };
        sheet.conditionalFormats.push(format);
        return recorder(format);
      },
    },
    get dataValidation() {
      requireEditable(sheet);
      return recorder((sheet.cell(area.row, area.column).validation ??= {}));
    },
    _ValidateArraySize: requireSize,
    getRow: (down) => another({ ...area, row: area.row + down, rows: 1 }),
    getBoundingRect: (last) => another({ ...area, rows: last.rowIndex + last.rowCount - area.row }),
    getCell: cellAt,
    getLastCell: () => cellAt(area.rows - 1, area.columns - 1),
    getEntireColumn: () => another({ ...area, row: 0, rows: SHEET_SIZE.rows }),
    getSurroundingRegion: () => another(sheet.region({ ...area, rows: 1, columns: 1 })),
    getUsedRangeOrNullObject: () => another(sheet.used(area)),
    getSpillingToRangeOrNullObject: () => another(sheet.find(area.row, area.column)?.spill),
    getSpillParentOrNullObject() {
      const parent = [...sheet.cells.values()].find(({ spill }) => spill && contains(spill, area.row, area.column));
      return another(parent && { row: parent.row, column: parent.column, rows: 1, columns: 1 });
    },
    getTables: () => ({ items: tableObjects(sheet, sheetObject).filter((table) => overlap(table.area, area)) }),
    getMergedAreasOrNullObject() {
      // Like Excel, it misses a merged cell that starts outside the range.
      const merged = sheet.merges.filter(({ row, column }) => contains(area, row, column));
      if (merged.length > MOST_MERGED_AREAS) throw new Refusal("GeneralException", "There are too many merged areas.");
      return merged.length > 0 ? { areaCount: merged.length, areas: { items: merged.map(another) } } : null;
    },
    merge(across) {
      requireEditable(sheet);
      const parts = across ? mapArea({ ...area, columns: 1 }, (row) => ({ ...area, row, rows: 1 })).flat() : [area];
      for (const part of parts) {
        // Only the first cell's value survives.
        mapArea(part, (row, column, down, right) => down + right > 0 && sheet.put(row, column, { value: "" }));
        sheet.merges = [...sheet.merges.filter((merge) => !overlap(merge, part)), part];
      }
    },
  };
}

function formatObject(sheet: Sheet, area) {
  function setFormat(key, value, within = area) {
    requireEditable(sheet);
    mapArea(within, (row, column) => (sheet.cell(row, column).format[key] = value));
  }
  const withSetters = (object, keys, within = area) => {
    for (const [name, key] of Object.entries(keys))
      Object.defineProperty(object, name, { set: (value) => setFormat(key, value, within) });
    return object;
  };
  const rule = (within) => withSetters({}, { color: "rule", style: "ruleStyle" }, within);
  const divider = (within) => withSetters({}, { color: "divider", style: "dividerStyle" }, within);
  const borders = {
    EdgeBottom: () => rule({ ...area, row: area.row + area.rows - 1, rows: 1 }),
    InsideHorizontal: () => rule({ ...area, rows: area.rows - 1 }),
    EdgeLeft: () => divider({ ...area, columns: 1 }),
    InsideVertical: () => divider({ ...area, column: area.column + 1, columns: area.columns - 1 }),
  };
  const format = {
    font: withSetters({}, FONT_KEYS),
    fill: withSetters({}, { color: "fill" }),
    borders: { getItem: (side) => borders[side]() },
    set columnWidth(points) {
      for (let index = 0; index < area.columns; index++) sheet.columnWidths.set(area.column + index, points);
    },
    set rowHeight(points) {
      if (points > TALLEST_ROW) throw invalid(`A row cannot be ${points} points tall.`);
      for (let index = 0; index < area.rows; index++) sheet.rowHeights.set(area.row + index, points);
    },
  };
  return withSetters(format, FORMAT_KEYS);
}
