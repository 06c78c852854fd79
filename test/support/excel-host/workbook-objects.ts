// Excel.Workbook and Excel.Worksheet. A member that is left out is one that the stand-in refuses.
import { checkedArea, parseArea, Refusal } from "./areas";
import { chartCollection } from "./chart-objects";
import { areaIn, rangeObject, tableObjects } from "./range-objects";
import { recorder } from "./recorder";
import type { Sheet, Workbook } from "./workbook";

const MOST_SETTINGS_BYTES = 1_000_000;

function sheetObject(workbook: Workbook, sheet: Sheet) {
  const range = (area) => (area ? rangeObject(sheet, area, object) : null);
  const object = {
    id: sheet.id,
    get name() {
      return sheet.name;
    },
    set name(name) {
      workbook.rename(sheet, name);
    },
    get visibility() {
      return sheet.visibility;
    },
    set visibility(visibility) {
      workbook.requireUnprotected();
      if (visibility !== "Visible") workbook.leave(sheet);
      sheet.visibility = visibility;
    },
    set showGridlines(shown) {
      sheet.showGridlines = shown;
    },
    protection: { protected: sheet.protected },
    names: { items: [] },
    charts: chartCollection(sheet),
    horizontalPageBreaks: { add: (below) => recorder({ count: sheet.pageBreaks.push(areaIn(below).row) }) },
    pageLayout: recorder(sheet.pageLayout, {
      setPrintArea: (printed) => void Object.assign(sheet.pageLayout, { printArea: areaIn(printed) }),
      setPrintTitleRows: (rows) => void Object.assign(sheet.pageLayout, { repeatedRow: areaIn(rows).row }),
    }),
    getRange: (address) => range(parseArea(address)),
    getRangeByIndexes: (row, column, rows, columns) => range(checkedArea(row, column, rows, columns)),
    getCell: (row, column) => range(checkedArea(row, column, 1, 1)),
    getUsedRangeOrNullObject: () => range(sheet.used()),
    activate() {
      if (sheet.visibility !== "Visible") throw new Refusal("InvalidOperation", "A hidden sheet cannot be activated.");
      Object.assign(workbook, { active: sheet, selection: "A1" });
    },
    selectCells: (selection) => void Object.assign(workbook, { active: sheet, selection }),
    copy() {
      let number = 2;
      const name = () => `${sheet.name.slice(0, 26)} (${number})`;
      while (workbook.find(name())) number++;
      return sheetObject(workbook, workbook.add(name(), structuredClone({ ...sheet })));
    },
    delete() {
      if (sheet.visibility === "VeryHidden")
        throw new Refusal("InvalidOperation", "A very hidden sheet cannot be deleted.");
      workbook.leave(sheet);
      workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1);
    },
  };
  return object;
}

function settingCollection({ settings }: Workbook) {
  const setting = (key) =>
    settings.has(key) ? { id: key, key, value: settings.get(key), delete: () => void settings.delete(key) } : null;
  return {
    get items() {
      return [...settings.keys()].map(setting);
    },
    getItem: setting,
    getItemOrNullObject: setting,
    add(key, value) {
      if (Buffer.byteLength(JSON.stringify([...new Map(settings).set(key, value)])) > MOST_SETTINGS_BYTES)
        throw new Refusal("GeneralException", "The settings are too large.");
      settings.set(key, value);
      return setting(key);
    },
  };
}

export function workbookObject(workbook: Workbook) {
  const wrap = (sheet) => (sheet ? sheetObject(workbook, sheet) : null);
  return {
    protection: { protected: workbook.protected },
    settings: settingCollection(workbook),
    names: { items: [...workbook.names].map(([name, formula]) => ({ name, formula })) },
    application: {
      calculationMode: workbook.calculationMode,
      calculationState: workbook.calculationState,
      decimalSeparator: workbook.locale.decimal,
      thousandsSeparator: workbook.locale.thousands,
      cultureInfo: { datetimeFormat: { shortDatePattern: workbook.locale.shortDatePattern } },
      createWorkbook: (base64) => ({
        id: "created",
        open: () => void workbook.opened.push(new Uint8Array(Buffer.from(base64, "base64"))),
      }),
    },
    // Office.js finds a table again by its id.
    tables: {
      getItem: (id) =>
        workbook.sheets.flatMap((sheet) => tableObjects(sheet, wrap(sheet))).find((table) => table.id === id),
    },
    functions: {
      date: (year, month, day) => ({
        value: Date.UTC(year, month - 1, day) / 86_400_000 + (workbook.is1904 ? 24_107 : 25_569),
      }),
    },
    worksheets: {
      get items() {
        return workbook.sheets.map(wrap);
      },
      add: (name = `Sheet${workbook.sheets.length + 1}`) => wrap(workbook.add(name)),
      getItem: (name) => wrap(workbook.get(name)),
      getItemOrNullObject: (name) => wrap(workbook.find(name)),
      getActiveWorksheet: () => wrap(workbook.active),
    },
    getActiveCell: () => wrap(workbook.active).getRange(workbook.selection.split(",")[0]).getCell(0, 0),
    getSelectedRange() {
      if (workbook.selection.includes(",")) throw new Refusal("InvalidSelection", "The current selection is invalid.");
      return wrap(workbook.active).getRange(workbook.selection);
    },
  };
}
