import { reportToXlsx } from "../../../src/writers/xlsx";
import { readXlsx, xmlParts } from "../../support/excel-host/xlsx";
import { HOSTILE, reportSaying, sampleReport } from "../sample-report";

/** The order of children, from sml.xsd and dml-chart.xsd of ISO/IEC 29500-4, for the elements that we write. */
const SCHEMA_ORDER = {
  worksheet:
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells pageMargins pageSetup headerFooter rowBreaks ignoredErrors drawing",
  chartSpace: "roundedCorners chart spPr",
  chart: "title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs",
  plotArea: "layout scatterChart valAx",
  scatterChart: "scatterStyle varyColors ser axId",
  ser: "idx order tx spPr marker dLbls xVal yVal smooth",
  dLbl: "idx txPr dLblPos showLegendKey showVal showCatName showSerName showPercent showBubbleSize",
  valAx:
    "axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr crossAx crosses crossBetween majorUnit",
  scaling: "logBase orientation max min",
  legend: "legendPos legendEntry overlay txPr",
};

const descendants = (node) => [node, ...node.children.flatMap(descendants)];

test("elements are in the schema's order, without which Excel calls the file damaged", async () => {
  const elements = Object.values(xmlParts(await reportToXlsx(sampleReport))).flatMap(descendants);
  for (const [name, order] of Object.entries(SCHEMA_ORDER)) {
    const found = elements.filter((element) => element.name === name);
    expect(found).not.toEqual([]);
    for (const { children } of found) {
      const names = [...new Set(children.map((child) => child.name))];
      expect(names).toEqual(order.split(" ").filter((each) => names.includes(each)));
    }
  }
});

test("it holds the report and the run sheet, with no formula and nothing to recalculate", async () => {
  const bytes = await reportToXlsx(sampleReport);
  const sheets = readXlsx(bytes);
  expect(sheets.map(({ name }) => name)).toEqual(["Sample study", "Run sheet"]);
  expect(sheets.flatMap(({ cells }) => Object.values(cells)).filter(({ formula }) => formula)).toEqual([]);
  expect(JSON.stringify(xmlParts(bytes)["xl/workbook.xml"])).not.toContain("fullCalcOnLoad");
});

test("a chart has its log axis, limits, gaps, styles, tick labels and only the listed series in its legend", async () => {
  const [chart] = readXlsx(await reportToXlsx(sampleReport))[0].charts;
  const series = Object.fromEntries(chart.series.map((each) => [each.name, each]));
  expect(chart.x).toMatchObject({ title: "Hours", logBase: 10, min: 10, max: 10_000 });
  // The tick at 0.1% is below the axis.
  expect(chart.series.filter(({ labelled }) => labelled).map(({ name }) => name)).toEqual(["1%", "10%", "50%", "90%"]);
  expect(series["50%"].y[0]).toBeCloseTo(Math.log(Math.LN2), 12);
  expect(chart.series.filter(({ inLegend }) => inLegend).map(({ name }) => name)).toEqual([
    "Guess",
    "Failures",
    "Test ends",
  ]);
  expect(series.Fits.x).toEqual([10, 5000, "", 20, 3000]);
  // A log axis has no place for 0.
  expect(series.Guess.x).toEqual(["", 15, 4000]);
  expect(series.Failures).toMatchObject({ line: undefined, marker: { size: 6 } });
  expect(series["Test ends"]).toMatchObject({ line: { dashed: true }, marker: undefined });
});

test("text stays text, and characters that XML cannot hold become spaces", async () => {
  const texts = [...HOSTILE, "_x0041_", "$& $1"];
  const [sheet] = readXlsx(await reportToXlsx(reportSaying([...texts, "a\u0000b\ud800c"])));
  const values = Object.values(sheet.cells).map(({ value }) => value);
  // A file marks "_x0041_" so that it is not read as "A".
  expect(values).toEqual(expect.arrayContaining([...HOSTILE, "_x005F_x0041_", "$& $1", "a b c"]));
  expect(sheet.charts[1].series.map(({ name }) => name.trim())).toEqual(expect.arrayContaining([...HOSTILE, "$& $1"]));
});
