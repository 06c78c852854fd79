import { absolute, cellArea } from "../../report/layout/address";
import { COLOURS, tint } from "../../report/layout/palette";
import type { PlacedAxis, PlacedChart, PlacedSeries } from "../../report/layout/sheet";
import { CHART_FONT_SIZES, FONT } from "../../report/layout/styles";
import type { Finishing, Looks } from "./finishing";
import type { NewSheet } from "./new-sheet";
import { asEntered, inBatches, rangeAt } from "./session";

export async function addChart({ sheet, name, finishing }: NewSheet, placed: PlacedChart): Promise<void> {
  const chart = await plot(finishing, sheet, placed);
  if (!chart) {
    const excuse = `Excel could not draw the chart "${placed.title}". New workbook, in LifePlan's pane, has it.`;
    sheet.getCell(placed.area.row, placed.area.column).values = [[asEntered(excuse)]];
    return finishing.context.sync();
  }
  await finishing.apply(
    [...placed.series.entries()],
    ([index, wanted]) => ({ series: chart.series.getItemAt(index), wanted, sheetName: name }),
    SERIES_LOOKS,
  );
  // A chart with nothing to draw has no axes.
  await finishing.apply(
    placed.series.length > 0 ? (["x", "y"] as const) : [],
    (side) => ({ axis: side === "x" ? chart.axes.categoryAxis : chart.axes.valueAxis, wanted: placed[side] }),
    AXIS_LOOKS,
  );
  await finishing.apply([placed], (wanted) => ({ chart, wanted }), CHART_LOOKS);
  await finishing.attempt("the legends of charts", () => setLegend(chart.legend, placed));
}

/** A chart with its series, in Excel's own style. If Excel refuses any of that, no chart is left. */
async function plot(
  finishing: Finishing,
  sheet: Excel.Worksheet,
  { area, series, title }: PlacedChart,
): Promise<Excel.Chart | undefined> {
  const { context } = finishing;
  let chart: Excel.Chart | undefined;
  const isDrawn = await finishing.attempt(`the chart “${title}”`, async () => {
    const added = sheet.charts.add("XYScatterLines", rangeAt(sheet, series[0]?.y ?? area).getCell(0, 0), "Columns");
    await context.sync();
    chart = added;
    added.setPosition(rangeAt(sheet, area).getCell(0, 0), rangeAt(sheet, area).getLastCell());
    // A chart cannot be made without data, and Excel guesses some series from it. Ours take their place.
    const guessed = added.series.getCount();
    await inBatches(context, series, ({ name, x, y }) => {
      const one = added.series.add(name);
      one.setValues(rangeAt(sheet, y));
      one.setXAxisValues(rangeAt(sheet, x));
    });
    await context.sync();
    for (let index = guessed.value - 1; index >= 0; index--) added.series.getItemAt(index).delete();
  });
  if (isDrawn) return chart;
  if (chart) await finishing.attempt(`removing the unfinished chart “${title}”`, () => chart?.delete());
  return undefined;
}

function setFont(font: Excel.ChartFont, isTitle = false): void {
  font.name = FONT;
  font.size = isTitle ? CHART_FONT_SIZES.title : CHART_FONT_SIZES.text;
  font.bold = isTitle;
  font.color = COLOURS.ink;
}

const SERIES_LOOKS: Looks<{ series: Excel.ChartSeries; wanted: PlacedSeries; sheetName: string }> = {
  "the colours of chart lines"({ series, wanted: { line, colour } }) {
    if (!line) return;
    // Office.js cannot make a line transparent.
    series.format.line.color = tint(colour, line.opacity);
    series.format.line.weight = line.width;
  },
  "the styles of chart lines"({ series, wanted: { line } }) {
    series.format.line.lineStyle = line ? (line.dashed ? "Dash" : "Continuous") : "None";
  },
  "the styles of chart markers"({ series, wanted: { markerSize } }) {
    series.markerStyle = markerSize ? "Circle" : "None";
  },
  "the colours of chart markers"({ series, wanted: { markerSize, colour } }) {
    if (!markerSize) return;
    series.markerSize = markerSize;
    series.markerBackgroundColor = colour;
    series.markerForegroundColor = colour;
  },
  "the labels of a chart's vertical axis"({ series, wanted }) {
    if (!wanted.isTick) return;
    const point = series.points.getItemAt(0);
    point.hasDataLabel = true;
    const label = point.dataLabel;
    // In this order: Excel removes a label that shows nothing.
    label.showSeriesName = true;
    label.showValue = false;
    label.position = "Left";
    setFont(label.format.font);
  },
  // A series has been seen to lose its name when the workbook is reopened. The cell above its points has the same text.
  "the links from axis labels to their cells"({ series, wanted: { isTick, x }, sheetName }) {
    if (!isTick) return;
    const cell = absolute(cellArea(x.row - 1, x.column));
    series.points.getItemAt(0).dataLabel.formula = `='${sheetName.replaceAll("'", "''")}'!${cell}`;
  },
};

const AXIS_LOOKS: Looks<{ axis: Excel.ChartAxis; wanted: PlacedAxis }> = {
  // The limits come first, or a logarithmic axis would object to the 0 that Excel chose.
  "the limits of chart axes"({ axis, wanted }) {
    axis.minimum = wanted.min;
    if (!wanted.isOpenEnded) axis.maximum = wanted.max;
  },
  "the logarithmic scales of chart axes"({ axis, wanted: { logBase, step } }) {
    if (!logBase) return;
    axis.scaleType = "Logarithmic";
    if (logBase !== 10) axis.logBase = logBase;
    // This step is a ratio, so it must not reach an axis that stayed linear.
    if (step) axis.majorUnit = step;
  },
  "the steps of chart axes"({ axis, wanted: { logBase, step } }) {
    if (step && !logBase) axis.majorUnit = step;
  },
  "the places of chart axes"({ axis }) {
    axis.tickLabelPosition = "Low";
    axis.position = "Minimum";
  },
  "the number formats of chart axes"({ axis, wanted }) {
    axis.numberFormat = wanted.numberFormat;
  },
  "the titles of chart axes"({ axis, wanted }) {
    axis.title.text = wanted.title;
  },
  "the gridlines and fonts of chart axes"({ axis, wanted }) {
    axis.majorGridlines.visible = wanted.gridlines;
    if (wanted.gridlines) axis.majorGridlines.format.line.color = COLOURS.rule;
    axis.format.line.color = COLOURS.rule;
    setFont(axis.format.font);
    setFont(axis.title.format.font);
  },
};

const CHART_LOOKS: Looks<{ chart: Excel.Chart; wanted: PlacedChart }> = {
  "the gaps in chart lines"({ chart }) {
    chart.displayBlanksAs = "NotPlotted";
    chart.plotVisibleOnly = false;
  },
  "the borders of charts"({ chart }) {
    chart.format.border.lineStyle = "None";
  },
  "the titles of charts"({ chart, wanted }) {
    chart.title.text = wanted.title;
    setFont(chart.title.format.font, true);
  },
};

function setLegend(legend: Excel.ChartLegend, { hasLegend, isLegendAtSide, series }: PlacedChart): void {
  legend.visible = hasLegend;
  if (!hasLegend) return;
  legend.position = isLegendAtSide ? "Right" : "Bottom";
  setFont(legend.format.font);
  // From the end, so that no index moves, whether or not a hidden entry still counts.
  for (let index = series.length - 1; index >= 0; index--) {
    if (!series[index].listed) legend.legendEntries.getItemAt(index).visible = false;
  }
}
