import * as xlsx from "wasm-xlsxwriter";
import { FOOTER, MARGINS, type PlacedCell, type PlacedChart, type SheetLayout, total } from "../../report/layout/sheet";
import { aligned, FONT, STYLES } from "../../report/layout/styles";

const { FormatAlign } = xlsx;
const ALIGNMENTS = {
  left: FormatAlign.Left,
  center: FormatAlign.Center,
  right: FormatAlign.Right,
  top: FormatAlign.Top,
  middle: FormatAlign.VerticalCenter,
  bottom: FormatAlign.Bottom,
};

let started: Promise<unknown> | undefined;

/** The library's build for browsers fetches its WebAssembly when asked; the build for Node has done so on loading. */
async function start(): Promise<void> {
  const { default: initialise } = { ...xlsx } as { default?: unknown };
  if (typeof initialise !== "function") return;
  try {
    await (started ??= initialise());
  } catch (error) {
    started = undefined;
    throw new Error("The workbook writer could not be loaded; check the connection and try again.", { cause: error });
  }
}

/** Excel would read such text as a formula once the cell was edited, unless it is marked as text. */
const needsQuote = ({ value, formula }: PlacedCell): boolean =>
  !formula && typeof value === "string" && /^[=+\-@']/.test(value);

function newFormat(cell: PlacedCell): xlsx.Format {
  const style = aligned(STYLES[cell.style], cell.align);
  let format = new xlsx.Format()
    .setFontName(FONT)
    .setFontSize(style.size)
    .setFontColor(xlsx.Color.parse(style.colour))
    .setAlign(ALIGNMENTS[cell.align])
    .setAlign(ALIGNMENTS[style.vertical ?? "middle"]);
  if (style.bold) format = format.setBold();
  if (style.fill) format = format.setBackgroundColor(xlsx.Color.parse(style.fill));
  if (style.rule)
    format = format.setBorderBottom(xlsx.FormatBorder.Thin).setBorderBottomColor(xlsx.Color.parse(style.rule));
  if (style.divider)
    format = format.setBorderLeft(xlsx.FormatBorder.Thin).setBorderLeftColor(xlsx.Color.parse(style.divider));
  if (style.indented) format = format.setIndent(1);
  if (!style.unwrapped) format = format.setTextWrap();
  if (cell.numberFormat) format = format.setNumFormat(cell.numberFormat);
  return needsQuote(cell) ? format.setQuotePrefix() : format;
}

function writeCells(sheet: xlsx.Worksheet, cells: readonly PlacedCell[]): void {
  const formats = new Map<string, xlsx.Format>();
  for (const cell of cells) {
    const { row, column, span, value, formula } = cell;
    const key = [cell.style, cell.align, cell.numberFormat, needsQuote(cell)].join();
    const format = formats.get(key) ?? newFormat(cell);
    formats.set(key, format);
    if (span > 1) sheet.mergeRange(row, column, row, column + span - 1, "", format).free();
    if (value === "" || formula) sheet.writeBlank(row, column, format).free();
    else sheet.writeWithFormat(row, column, value, format).free();
  }
}

/** A chart of the right size in the right place, whose content is replaced afterwards. */
function reserveChart(sheet: xlsx.Worksheet, layout: SheetLayout, { area, description }: PlacedChart): void {
  const series = new xlsx.ChartSeries()
    .setCategories(xlsx.ChartRange.newFromRange(layout.name, 0, 0, 0, 0))
    .setValues(xlsx.ChartRange.newFromRange(layout.name, 0, 0, 0, 0));
  const chart = xlsx.Chart.newScatter()
    .pushSeries(series)
    .setAltText(description)
    .setWidth(total(layout.columnWidths.slice(area.column, area.column + area.columns)))
    .setHeight(total(layout.rowHeights.slice(area.row, area.row + area.rows)));
  sheet.insertChart(area.row, area.column, chart);
}

function writeSheet(sheet: xlsx.Worksheet, layout: SheetLayout): void {
  const { printArea, repeatedRow } = layout;
  const { side, top, bottom, footer } = MARGINS;
  sheet
    .setName(layout.name)
    .setScreenGridlines(false)
    .setPrintArea(0, 0, printArea.rows - 1, printArea.columns - 1)
    .setPrintFitToPages(1, 0)
    .setMargins(side, side, top, bottom, footer, footer)
    .setFooter(`&C${FOOTER}`);
  if (repeatedRow !== undefined) sheet.setRepeatRows(repeatedRow, repeatedRow);
  layout.columnWidths.forEach((width, column) => sheet.setColumnWidthPixels(column, width).free());
  layout.rowHeights.forEach((height, row) => sheet.setRowHeightPixels(row, height).free());
  writeCells(sheet, layout.cells);
  for (const chart of layout.charts) reserveChart(sheet, layout, chart);
}

/** The zipped workbook, with its cells, styles and print set-up, but with blanks for formulas. The layouts' names must be valid and distinct. */
export async function writeWorkbook(layouts: readonly SheetLayout[], title: string): Promise<Uint8Array> {
  await start();
  const workbook = new xlsx.Workbook();
  try {
    workbook.setProperties(new xlsx.DocProperties().setTitle(title));
    for (const layout of layouts) writeSheet(workbook.addWorksheet(), layout);
    return workbook.saveToBufferSync();
  } finally {
    workbook.free();
  }
}
