import { formatNumber } from "../format";
import type { Block, KeyFigure, Report, ReportChart, ReportTable } from "../report";
import { placeChart } from "./chart";
import { widthNeeded } from "./measure";
import { pageToSign } from "./page-to-sign";
import { Pages, REPORT_WIDTHS as WIDTHS } from "./pages";
import {
  blankRows,
  bulletOf,
  type Entry,
  formatCode,
  gap,
  headingRows,
  lineOf,
  type Row,
  rowOf,
  stacked,
} from "./rows";
import type { Area, PlacedCell, SheetLayout } from "./sheet";
import { errorsOf, withoutErrors } from "./standard-errors";
import { STYLES } from "./styles";
import { tableRows, tableToCopy } from "./table";

const CHART_ROWS = 16;

/** Beside the printed area: a margin, and then the columns of the tables to copy. */
const SIDE_WIDTHS: readonly number[] = [60, 240, ...new Array<number>(9).fill(130)];
const SIDE_COLUMN = WIDTHS.length + 1;

interface Sheet {
  readonly pages: Pages;
  readonly charts: { chart: ReportChart; area: Area }[];
  readonly copies: PlacedCell[][];
}

const noteRows = (note: string | undefined): Row[] => (note ? [lineOf(WIDTHS, note, "note")] : []);
const bullet = (text: string): Row => bulletOf(WIDTHS, text);
const FULL_WIDTH = { column: 0, columns: WIDTHS.length };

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

function addChart({ pages, charts }: Sheet, chart: ReportChart): void {
  const row = pages.add([...blankRows(CHART_ROWS), ...noteRows(chart.note)]);
  charts.push({ chart, area: { ...FULL_WIDTH, row, rows: CHART_ROWS } });
}

/** Prints `shown`, and puts all of `table` beside it to be copied. */
function addTable({ pages, copies }: Sheet, table: ReportTable, shown: ReportTable, captioned: boolean): void {
  const { header, body } = tableRows(shown, WIDTHS);
  const head = (title: string): Row[] => [lineOf(WIDTHS, title, "caption"), header];
  const row = pages.addTable(
    captioned ? head(table.title) : [header],
    body,
    noteRows(shown.note),
    head(`${table.title} (continued)`),
  );
  // With no caption, a thin gap lies between the header and the section's heading.
  const above = { row: row - (captioned ? 1 : 2), column: SIDE_COLUMN };
  copies.push([
    { ...above, span: 1, value: "The same table, to copy", style: "copy", align: "left" },
    ...tableToCopy(table, { row, column: SIDE_COLUMN }),
  ]);
}

/** A heading and its rows, as groups between which a page may break. */
const listUnder = (heading: string, [first, ...rest]: readonly Row[]): Row[][] =>
  first ? [[...headingRows(WIDTHS, heading), first], ...rest.map((row) => [row])] : [];

function addPageToSign({ pages, charts }: Sheet, report: Report): void {
  const { rows, chart } = pageToSign(report);
  pages.add(rows);
  if (chart) charts.push({ chart: report.signOff.chart, area: { ...FULL_WIDTH, ...chart } });
}

function addPart({ pages }: Sheet, title: string): void {
  pages.newPage();
  pages.lead([lineOf(WIDTHS, title, "title")]);
}

/** What the page to sign says, in the engineer's terms and with nothing left out. */
function addSummary(sheet: Sheet, report: Report): void {
  const { pages } = sheet;
  addPart(sheet, "For the engineer");
  pages.add([gap(6), lineOf(WIDTHS, report.answer, "answer"), ...keyFigureRows(report.keyFigures), gap(8)]);
  addChart(sheet, report.chart);
  const warnings = report.warnings.map((warning) => lineOf(WIDTHS, `Warning: ${warning}`, "warning"));
  const lists = [
    ...listUnder("Assumptions", report.assumptions.map(bullet)),
    ...listUnder("Risks", [...warnings, ...report.risks.map(bullet)]),
  ];
  for (const group of lists) pages.add(group);
}

function addSection(sheet: Sheet, title: string, blocks: readonly Block[], shown = withoutErrors): void {
  const { pages } = sheet;
  blocks.forEach((block, index) => {
    pages.lead(index === 0 ? headingRows(WIDTHS, title) : [gap(10)]);
    if (block.kind === "table") addTable(sheet, block, shown(block), index > 0 || block.title !== title);
    else if (block.kind === "chart") addChart(sheet, block);
    // The sentence that opens a section stays with the table or chart that it introduces.
    else if (index === 0 && blocks.length > 1) pages.lead([lineOf(WIDTHS, block.text, "text")]);
    else pages.add([lineOf(WIDTHS, block.text, "text")]);
  });
}

function addAppendix(sheet: Sheet, { sections, method, inputs, version }: Report): void {
  const blocks = sections.flatMap((section) => section.blocks);
  const errors = blocks.flatMap((block) => (block.kind === "table" ? errorsOf(block) : []));
  const note = `Made with LifePlan ${version}. The same inputs and seed give the same figures in that version.`;
  addPart(sheet, "Appendix");
  for (const group of listUnder("Method", method.map(bullet))) sheet.pages.add(group);
  addSection(sheet, "Standard errors", errors, (table) => table);
  addSection(
    sheet,
    "Inputs",
    inputs.map((table, index) => (index === inputs.length - 1 ? { ...table, note } : table)),
  );
}

export interface ReportOptions {
  /** The page to sign, and nothing else. */
  readonly pageOnly?: boolean;
}

export function layOutReport(report: Report, { pageOnly }: ReportOptions = {}): SheetLayout {
  const sheet: Sheet = { pages: new Pages(), charts: [], copies: [] };
  const { pages, copies } = sheet;
  addPageToSign(sheet, report);
  if (!pageOnly) {
    addSummary(sheet, report);
    for (const { title, blocks } of report.sections) addSection(sheet, title, blocks);
    addAppendix(sheet, report);
  }

  const layout = stacked(report.title, WIDTHS, pages.rows);
  // The charts' data is below and beside the printed area, so that it is out of sight and shares no row or column.
  const placed = sheet.charts.map(({ chart, area }, index) =>
    placeChart(chart, area, { row: pages.rows.length + 1, column: SIDE_COLUMN + 3 * index }),
  );
  return {
    ...layout,
    columnWidths: [...WIDTHS, ...SIDE_WIDTHS],
    cells: layout.cells.concat(...copies, ...placed.map(({ cells }) => cells)),
    charts: placed.map(({ chart }) => chart),
    pageBreaks: pages.breaks,
  };
}
