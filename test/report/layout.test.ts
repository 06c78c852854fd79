import { planOnSheet } from "../../src/input/life-data/run-sheet";
import fc from "fast-check";
import { placeAxis } from "../../src/report/layout/axis";
import { formulaText } from "../../src/report/layout/formula";
import { widthNeeded } from "../../src/report/layout/measure";
import { PAGE_HEIGHT } from "../../src/report/layout/pages";
import { layOutReport } from "../../src/report/layout/report-sheet";
import { formatCode } from "../../src/report/layout/rows";
import { layOutRunSheet } from "../../src/report/layout/run-sheet";
import { total } from "../../src/report/layout/sheet";
import { STYLES } from "../../src/report/layout/styles";
import { numberedTable, paperChart, sampleReport } from "../writers/sample-report";

const withBlocks = (blocks) => layOutReport({ ...sampleReport, sections: [{ title: "Details", blocks }] });
const rowOf = (layout, value) => layout.cells.find((cell) => cell.value === value).row;
const pageOf = (layout, row) => layout.pageBreaks.filter((start) => start <= row).length;

test("the page to sign is followed by the engineer's summary, the details and the appendix", () => {
  const layout = layOutReport(sampleReport);
  const rows = [
    rowOf(layout, "Approved by"),
    layout.pageBreaks[0],
    rowOf(layout, sampleReport.answer),
    rowOf(layout, 0.9312),
    layout.charts[1].area.row,
    rowOf(layout, "Life is Weibull."),
    layout.cells.findLast(({ value }) => value === `Warning: ${sampleReport.warnings[0]}`).row,
    rowOf(layout, "The shape may be lower."),
    ...["Details", "Appendix", "Method", "Seed"].map((text) => rowOf(layout, text)),
    layout.cells.find(({ value }) => String(value).includes("Made with LifePlan 1.0.0")).row,
  ];
  expect(rows).toEqual([...new Set(rows)].sort((a, b) => a - b));
});

const isPrinted = (layout, { column }) => column < layout.printArea.columns;

test("standard errors are printed only in the appendix, each after its figure", () => {
  const columns = ["Plan", "Factor", "Standard error", "Failures"].map((label) => ({ label }));
  const layout = withBlocks([{ kind: "table", title: "Plans", columns, rows: [["Ours", 1.5, 0.0123, 17]] }]);
  const printed = layout.cells.filter((cell) => isPrinted(layout, cell));
  const lines = printed.filter(({ value }) => value === "Ours").map(({ row }) => row);
  expect(lines.map((line) => printed.filter(({ row }) => row === line).map(({ value }) => value))).toEqual([
    ["Ours", 1.5, 17],
    ["Ours", 1.5, 0.0123],
  ]);
  expect(lines.map((line) => line > rowOf(layout, "Appendix"))).toEqual([false, true]);
});

test("so is what a table's note says of them", () => {
  const note = "The first row is yours. Standard errors are at most 0.02.";
  const layout = withBlocks([{ ...numberedTable(2), title: "Plans", note }]);
  const appendix = rowOf(layout, "Appendix");
  expect(rowOf(layout, "The first row is yours.")).toBeLessThan(appendix);
  expect(rowOf(layout, "“Plans”: Standard errors are at most 0.02.")).toBeGreaterThan(appendix);
});

test("a table stands again beside the page as one unbroken block of unmerged cells, even if it is printed in parts", () => {
  const table = numberedTable(90);
  const layout = withBlocks([table]);
  const beside = layout.cells.filter((cell) => !isPrinted(layout, cell));
  const corner = beside.find(({ value }) => value === table.columns[0].label);
  const at = (down, across) =>
    beside.find(({ row, column }) => row === corner.row + down && column === corner.column + across).value;
  expect(table.rows.map((row, down) => row.map((_, across) => at(down + 1, across)))).toEqual(table.rows);
  expect(beside.filter(({ span }) => span > 1)).toEqual([]);
  expect(new Set(layout.cells.map(({ row, column }) => `${row} ${column}`)).size).toBe(layout.cells.length);
});

test("the recommended plan is drawn last, and at least twice as large", () => {
  const series = ["points", "line"].flatMap((style) =>
    [false, true].map((recommended) => ({ name: "Plan", style, recommended, points: [[1, 1]] })),
  );
  const chart = { kind: "chart", title: "Plans", x: { title: "x" }, y: { title: "y" }, series };
  const [point, line, bestPoint, bestLine] = withBlocks([chart]).charts[2].series;
  expect(bestPoint.markerSize).toBeGreaterThanOrEqual(2 * point.markerSize);
  expect(bestLine.line.width).toBeGreaterThanOrEqual(2 * line.line.width);
});

test("whatever the blocks, no page overflows, no chart is split or covers a cell, and a short table stays whole", () => {
  const block = fc.oneof(
    fc.constant(paperChart),
    fc.integer({ min: 2, max: 130 }).map(numberedTable),
    fc.integer({ min: 1, max: 300 }).map((words) => ({ kind: "text", text: "word ".repeat(words) })),
  );
  const property = fc.property(fc.array(block, { maxLength: 7 }), (blocks) => {
    const layout = withBlocks(blocks);
    const { pageBreaks, rowHeights, printArea } = layout;
    const cells = layout.cells.filter((cell) => isPrinted(layout, cell));
    const pages = [0, ...pageBreaks].map((start, index) => total(rowHeights.slice(start, pageBreaks[index])));
    expect(Math.max(...pages)).toBeLessThanOrEqual(PAGE_HEIGHT);
    for (const { area, series } of layout.charts) {
      expect(pageOf(layout, area.row + area.rows - 1)).toBe(pageOf(layout, area.row));
      expect(cells.filter(({ row }) => row >= area.row && row < area.row + area.rows)).toEqual([]);
      expect(series.filter(({ x }) => x.column < printArea.columns)).toEqual([]);
    }
    const headed = new Set(cells.filter(({ value }) => value === "Variance").map(({ row }) => pageOf(layout, row)));
    expect(cells.filter(({ value, row }) => /^r=/.test(String(value)) && !headed.has(pageOf(layout, row)))).toEqual([]);
    const continued = cells.filter(({ value }) => String(value).endsWith("(continued)"));
    expect(continued.filter(({ value }) => parseInt(String(value)) < 28)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("text is taken to be a little wider than Calibri sets it", () => {
  // The sum of the advance widths in Carlito, which has Calibri's metrics, in 2,048ths of an em.
  const pixels = (45568 / 2048) * 14;
  const measured = widthNeeded("The quick brown fox jumps over 1,250 lazy dogs (95%).", STYLES.text);
  expect(measured / pixels).toBeGreaterThan(1.03);
  expect(measured / pixels).toBeLessThan(1.15);
});

test("a wide number gets more columns, or an exponent where there are none to spare", () => {
  const table = (count) => ({
    kind: "table",
    title: "Wide",
    columns: new Array(count).fill({ label: "n" }),
    rows: [new Array(count).fill(123_456_789_012)],
  });
  const shown = (count) =>
    withBlocks([table(count)]).cells.flatMap(({ value, span, numberFormat }) =>
      value === 123_456_789_012 && span > 1 ? `${span} ${numberFormat}` : [],
    );
  expect(new Set(shown(6))).toEqual(new Set(["4 #,##0"]));
  expect(new Set(shown(7))).toEqual(new Set(["4 #,##0", "3 0.0E+0"]));
});

test.each([
  [1234.5, "number", "#,##0"],
  [0.07824, "number", "#,##0.0000"],
  [0.9312, "percent", "#,##0.0%"],
  [0.9999, "percent", "#,##0.00%"],
  [3e-9, "number", "0.00E+00"],
] as const)("%p as %s has the format %s", (value, format, code) => expect(formatCode(value, format)).toBe(code));

test("an axis holds its values, between finite limits that differ", () => {
  const values = fc.array(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), { maxLength: 3 });
  const property = fc.property(values, fc.boolean(), fc.boolean(), (sizes, log, negated) => {
    const shown = sizes.map((size) => (negated && !log ? -size : size));
    const { min, max, step } = placeAxis({ title: "x", log }, shown);
    const slack = (max - min) * 1e-6;
    expect([Number.isFinite(max - min), max > min, log ? min > 0 : (max - min) / step < 12]).not.toContain(false);
    expect(shown.filter((value) => value < min - slack || value > max + slack)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(placeAxis({ title: "x", format: "percent" }, [0.03, 0.97])).toMatchObject({
    min: 0,
    max: 1,
    step: 0.2,
    numberFormat: "#,##0%",
  });
});

test("a formula quotes its text, and keeps an omitted argument only between others", () => {
  const call = { call: "F", args: [{ ref: "a" }, null, null, 'x, , "y"', true, 1e-7, null] };
  expect(formulaText(call, new Map([["a", "$B$2"]]))).toBe('=LIFEPLAN.F($B$2,,, "x, , ""y""", TRUE, 1E-7)');
});

describe("a run sheet", () => {
  const valuesOf = (changes) => {
    const { cells, rowHeights, repeatedRow } = layOutRunSheet(sampleReport, { ...sampleReport.runSheet, ...changes });
    const rows = rowHeights.map((_, at) => cells.filter(({ row }) => row === at).map(({ value }) => value));
    return { rows, rowHeights, header: rows[repeatedRow] };
  };

  test("has columns for the results", () => {
    expect(valuesOf({}).header).toEqual(["Specimen", "Stop when", "Time (hours)", "Status", "Mode"]);
    expect(valuesOf({ inspected: true }).header.slice(2, 4)).toEqual(["Last inspected (hours)", "Time (hours)"]);
  });

  test("carries its plan back to the reader, however long and in whatever script", () => {
    const inputs = { label: '軸受 "A" | °C\n', plan: Array.from({ length: 9000 }, (_, row) => [row, " "]) };
    const analysis = { dist: "lognormal", factors: [["arrhenius", 0.7, 40]] };
    const { rows, rowHeights } = valuesOf({
      analysis,
      plan: { units: 4 },
      origin: { version: 2, study: "accelerated", inputs },
    });
    expect(planOnSheet(rows)).toMatchObject({ ...analysis, plan: { units: 4 }, study: "accelerated", inputs });
    expect(Math.max(...rowHeights)).toBeLessThan(60);
  });
});
