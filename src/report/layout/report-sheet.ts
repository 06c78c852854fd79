import { formatNumber } from "../format";
import type { Block, KeyFigure, Report, ReportChart, ReportTable } from "../report";
import { placeChart } from "./chart";
import { widthNeeded } from "./measure";
import { PAGE_HEIGHT, Pages } from "./pages";
import {
  type Entry,
  formatCode,
  gap,
  headingRows,
  heightOf,
  lineOf,
  type Row,
  rowOf,
  stacked,
  titleRows,
} from "./rows";
import type { Area, SheetLayout } from "./sheet";
import { STYLES } from "./styles";
import { tableRows } from "./table";

/** Tables of up to ten columns share one sheet, so its columns are narrow and each cell is merged across a few. */
const WIDTHS: readonly number[] = new Array<number>(24).fill(36);

const CHART_ROW = 20;
const CHART_ROWS = { least: 12, usual: 19, most: 24 };

interface Sheet {
  readonly pages: Pages;
  readonly charts: { chart: ReportChart; area: Area }[];
}

const noteRows = (note: string | undefined): Row[] => (note ? [lineOf(WIDTHS, note, "note")] : []);
const bullet = (text: string): Row =>
  rowOf(WIDTHS, [
    { value: "•", style: "text", align: "center" },
    { value: text, style: "text", span: WIDTHS.length - 1 },
  ]);

function keyFigureRows(figures: readonly KeyFigure[]): Row[] {
  if (figures.length === 0) return [];
  if (figures.length > 4) return [...keyFigureRows(figures.slice(0, 3)), ...keyFigureRows(figures.slice(3))];
  const span = WIDTHS.length / figures.length;
  const line = (entry: (figure: KeyFigure) => Entry): Row =>
    rowOf(
      WIDTHS,
      figures.map((figure) => ({ ...entry(figure), span, align: "center" })),
    );
  return [
    line(({ label }) => ({ value: label, style: "figureLabel" })),
    line(({ value, format }) => {
      const text = typeof value === "number" ? formatNumber(value, format) : value;
      const fits = widthNeeded(text, STYLES.figure) <= span * WIDTHS[0];
      return { value, style: fits ? "figure" : "figureWords", numberFormat: formatCode(value, format) };
    }),
    line(({ note = "" }) => ({ value: note, style: "figureNote" })),
  ];
}

function addChart({ pages, charts }: Sheet, chart: ReportChart, rows: number): void {
  const row = pages.add([...new Array<Row>(rows).fill(gap(CHART_ROW)), ...noteRows(chart.note)]);
  charts.push({ chart, area: { row, column: 0, rows, columns: WIDTHS.length } });
}

function addTable({ pages }: Sheet, table: ReportTable, captioned = true): void {
  const { header, body } = tableRows(table, WIDTHS);
  const head = (title: string): Row[] => [lineOf(WIDTHS, title, "caption"), header];
  pages.addTable(
    captioned ? head(table.title) : [header],
    body,
    noteRows(table.note),
    head(`${table.title} (continued)`),
  );
}

function addBlock(sheet: Sheet, block: Block): void {
  if (block.kind === "table") addTable(sheet, block);
  else if (block.kind === "chart") addChart(sheet, block, CHART_ROWS.usual);
  else sheet.pages.add([lineOf(WIDTHS, block.text, "text")]);
}

/** A heading and its rows, as groups between which a page may break. */
const listUnder = (heading: string, [first, ...rest]: readonly Row[]): Row[][] =>
  first ? [[...headingRows(WIDTHS, heading), first], ...rest.map((row) => [row])] : [];

/** All that a manager needs. The chart takes whatever room the words leave. */
function addFirstPage(sheet: Sheet, report: Report): void {
  const top = [
    ...titleRows(WIDTHS, report.label || report.title, report.label ? report.title : "LifePlan report"),
    lineOf(WIDTHS, report.answer, "answer"),
    ...keyFigureRows(report.keyFigures),
    gap(8),
  ];
  const warnings = report.warnings.map((warning) => lineOf(WIDTHS, `Warning: ${warning}`, "warning"));
  const lists = [
    ...listUnder("Assumptions", report.assumptions.map(bullet)),
    ...listUnder("Risks", [...warnings, ...report.risks.map(bullet)]),
  ];
  const room = PAGE_HEIGHT - heightOf([...top, ...noteRows(report.chart.note), ...lists.flat()]);
  sheet.pages.add(top);
  addChart(sheet, report.chart, Math.max(CHART_ROWS.least, Math.min(CHART_ROWS.most, Math.floor(room / CHART_ROW))));
  for (const group of lists) sheet.pages.add(group);
}

function addSection(sheet: Sheet, title: string, blocks: readonly Block[]): void {
  blocks.forEach((block, index) => {
    sheet.pages.lead(index === 0 ? headingRows(WIDTHS, title) : [gap(10)]);
    // The sentence that opens a section stays with the table or chart that it introduces.
    if (index === 0 && block.kind === "text" && blocks.length > 1)
      sheet.pages.lead([lineOf(WIDTHS, block.text, "text")]);
    else if (block.kind === "table" && block.title === title) addTable(sheet, block, false);
    else addBlock(sheet, block);
  });
}

function addDetails(sheet: Sheet, report: Report): void {
  const { pages } = sheet;
  if (pages.breaks.length === 0) pages.newPage();
  for (const { title, blocks } of report.sections) addSection(sheet, title, blocks);
  pages.add(listUnder("Method", report.method.map(bullet)).flat());
  const version = `Made with LifePlan ${report.version}. The same inputs and seed give the same figures in that version.`;
  addSection(
    sheet,
    "Inputs",
    report.inputs.map((table, index) => (index === report.inputs.length - 1 ? { ...table, note: version } : table)),
  );
}

export interface ReportOptions {
  /** The page to sign, and nothing else. */
  readonly pageOnly?: boolean;
}

export function layOutReport(report: Report, { pageOnly }: ReportOptions = {}): SheetLayout {
  const sheet: Sheet = { pages: new Pages(), charts: [] };
  const { pages } = sheet;
  addFirstPage(sheet, report);
  if (!pageOnly) addDetails(sheet, report);

  const layout = stacked(report.title, WIDTHS, pages.rows);
  // The charts' data is below and beside the printed area, so that it is out of sight and shares no row or column.
  const placed = sheet.charts.map(({ chart, area }, index) =>
    placeChart(chart, area, { row: pages.rows.length + 1, column: WIDTHS.length + 1 + 3 * index }),
  );
  return {
    ...layout,
    cells: layout.cells.concat(...placed.map(({ cells }) => cells)),
    charts: placed.map(({ chart }) => chart),
    pageBreaks: pages.breaks,
  };
}
