// The inputs and results stand beside the chart, so that one screen shows them all. The working is below, unprinted.
import { evaluator } from "../formulas/evaluate";
import { guarded, guardedAnswer, problemCells } from "../formulas/guards";
import { formulaOf } from "../formulas/print";
import { type Cell, cell, type Column, cellsReadBy, type Term } from "../formulas/terms";
import type { Report } from "../report";
import { WHAT_IF_NAME, type WhatIfSheet } from "../what-if";
import { absolute } from "./address";
import { gap, headingRows, heightOf, lineOf, stacked, titleRows } from "./rows";
import type { Area, CellValue, SheetLayout } from "./sheet";
import { chartCells, placeLiveChart } from "./what-if-chart";
import { CHART_COLUMN, PRINTED, WhatIfRows, WIDTHS } from "./what-if-rows";

const CHART_HEIGHT = { least: 300, most: 420 };
const HOW_TO_USE = "Change a yellow cell, and the answer and the chart follow. This sheet needs no add-in.";

export function layOutWhatIf(report: Report, sheet: WhatIfSheet): SheetLayout {
  const { inputs, results, chart, notes } = sheet;
  const declared = new Set<Cell>([...inputs, ...results]);
  const points = chart.series.flatMap((series) => series.points.flat());
  const working = cellsReadBy([...results, sheet.answer, sheet.caution, ...points]).filter(
    (each) => !declared.has(each),
  );
  // The results read the check of the working, so a check of a cell that reads a result would be circular.
  const isChecked = (each: Cell): boolean => !cellsReadBy([each]).some((read) => results.includes(read));
  const { ofEach, ofInputs, problem } = problemCells(sheet, working.filter(isChecked));
  const answer = cell("Answer", guardedAnswer(sheet.answer, problem));
  const caution = cell("Caution", guarded(sheet.caution, problem, ""));
  const plotted = chartCells(chart, problem);
  const contents = new Map<Cell, Term>([
    ...working.map((each) => [each, guarded(each.content, ofInputs)] as const),
    ...results.map((each) => [each, guarded(each.content, problem)] as const),
  ]);
  const valueOf = evaluator(contents);

  const placer = new WhatIfRows();
  const { rows, areas } = placer;
  rows.push(...titleRows(PRINTED, `What if? ${report.label || report.title}`, HOW_TO_USE));
  placer.addSentence(answer, "answer");
  placer.addSentence(caution, "caution");
  const top = rows.length;
  for (const [heading, cells, style] of [
    ["Change", inputs, "entry"],
    ["Result", results, "result"],
  ] as const) {
    if (style === "result") rows.push(gap(10));
    placer.addHeader(heading, "Now", "As planned");
    for (const each of cells) {
      const now = placer.entry(each, 1, style);
      placer.add([{ value: each.label, style: "cell" }, now, { ...now, value: valueOf(each), style: "remark" }]);
    }
  }
  rows.push(gap(Math.max(4, CHART_HEIGHT.least - heightOf(rows.slice(top)))));
  const beside = rows.slice(top).filter((_, row, all) => heightOf(all.slice(0, row)) < CHART_HEIGHT.most);
  const chartArea = { row: top, column: CHART_COLUMN, rows: beside.length, columns: PRINTED.length - CHART_COLUMN };
  if (report.warnings.length > 0) rows.push(...headingRows(PRINTED, "Warnings about the test as planned"));
  rows.push(...report.warnings.map((warning) => lineOf(PRINTED, warning, "warning")));
  rows.push(...headingRows(PRINTED, "About these figures"), ...notes.map((note) => lineOf(PRINTED, note, "text")));
  const printArea = { row: 0, column: 0, rows: rows.length, columns: PRINTED.length };

  rows.push(gap(20), ...headingRows(PRINTED, "Working: leave these cells as they are"));
  for (const each of [...ofEach, ofInputs, problem])
    placer.add([
      { value: each.label, style: "cell" },
      { ...placer.entry(each, 1, "chartData"), align: "left" },
    ]);
  for (const each of working) placer.add([{ value: each.label, style: "cell" }, placer.entry(each, 1, "cell")]);
  for (const table of sheet.tables) placer.addColumns(table);
  chart.series.forEach(({ name, points: { length } }, index) => {
    const columns = Object.values(plotted[index]).map((cells: readonly Cell[]) => ({
      label: cells[0].label,
      entryAt: (row: number, column: number) => placer.entry(cells[row], column, "cell"),
    }));
    placer.addTable(`Chart: ${name}`, columns, length);
  });

  const areaOf = (each: Cell | Column): Area => areas.get(each) as Area;
  const addresses = new Map([...areas].map(([each, area]) => [each, absolute(area)]));
  const formulas = new Map<string, { formula: string; value: CellValue }>();
  for (const [each, { row, column }] of areas) {
    if (each.kind === "column" || typeof (contents.get(each) ?? each.content) !== "object") continue;
    const formula = formulaOf(contents.get(each) ?? each.content, addresses);
    formulas.set(`${row} ${column}`, { formula, value: valueOf(each) });
  }
  const layout = stacked(WHAT_IF_NAME, WIDTHS, rows);
  return {
    ...layout,
    printArea,
    cells: layout.cells.map((each) => ({ ...each, ...formulas.get(`${each.row} ${each.column}`) })),
    charts: [placeLiveChart(chart, chartArea, plotted, areaOf)],
    lists: inputs.flatMap((each) => (each.choices ? [{ cell: areaOf(each), choices: areaOf(each.choices) }] : [])),
  };
}
