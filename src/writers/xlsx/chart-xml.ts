// A scatter chart in DrawingML (ECMA-376 part 1, 21.2). Excel refuses a file whose elements are out of the schema's order.
import { absolute } from "../../report/layout/address";
import { COLOURS } from "../../report/layout/palette";
import type { Area, PlacedAxis, PlacedChart, PlacedSeries, SheetLayout } from "../../report/layout/sheet";
import { CHART_FONT_SIZES, FONT } from "../../report/layout/styles";

const SCHEMAS = "http://schemas.openxmlformats.org/drawingml/2006";
const EMU_PER_POINT = 12_700;
const AXIS_IDS = { x: 50010001, y: 50010002 };

export const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

type Child = string | false | undefined;

const element = (name: string, ...children: Child[]): string =>
  `<c:${name}>${children.filter(Boolean).join("")}</c:${name}>`;

/** A run of elements that each hold one value, in the order given. */
const settings = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : `<c:${name} val="${value}"/>`))
    .join("");

const fill = (colour: string, opacity = 1): string =>
  `<a:solidFill><a:srgbClr val="${colour.slice(1)}"><a:alpha val="${opacity * 100_000}"/></a:srgbClr></a:solidFill>`;
const NO_LINE = "<a:ln><a:noFill/></a:ln>";

const HAIRLINE = { width: 0.75, dashed: false, opacity: 1 };

/** Flat ends, so that a thick bar of a timeline is no longer than its time. */
const line = (colour: string, { width, dashed, opacity } = HAIRLINE): string =>
  `<a:ln w="${Math.round(width * EMU_PER_POINT)}" cap="flat">${fill(colour, opacity)}${dashed ? '<a:prstDash val="dash"/>' : ""}<a:round/></a:ln>`;

function font(tag: string, isTitle: boolean): string {
  const size = isTitle ? CHART_FONT_SIZES.title : CHART_FONT_SIZES.text;
  return `<a:${tag} sz="${size * 100}" b="${Number(isTitle)}">${fill(COLOURS.ink)}<a:latin typeface="${FONT}"/></a:${tag}>`;
}

const TEXT_STYLE = element(
  "txPr",
  `<a:bodyPr/><a:lstStyle/><a:p><a:pPr>${font("defRPr", false)}</a:pPr><a:endParaRPr lang="en-US"/></a:p>`,
);

function title(text: string, place: "chart" | "x" | "y"): string {
  const body = place === "y" ? '<a:bodyPr rot="-5400000" vert="horz"/>' : "<a:bodyPr/>";
  const run = `<a:r>${font("rPr", place === "chart")}<a:t>${escaped(text)}</a:t></a:r>`;
  const paragraph = `<a:p><a:pPr>${font("defRPr", place === "chart")}</a:pPr>${run}</a:p>`;
  return element("title", element("tx", element("rich", body, "<a:lstStyle/>", paragraph)), settings({ overlay: 0 }));
}

const shown = (seriesName: 0 | 1): string =>
  settings({
    showLegendKey: 0,
    showVal: 0,
    showCatName: 0,
    showSerName: seriesName,
    showPercent: 0,
    showBubbleSize: 0,
  });

const TICK_LABEL = element(
  "dLbls",
  element("dLbl", settings({ idx: 0 }), TEXT_STYLE, settings({ dLblPos: "l" }), shown(1)),
  shown(0),
);

function seriesXml(series: PlacedSeries, index: number, reference: (area: Area) => string): string {
  const { colour, markerSize } = series;
  const marker = markerSize
    ? settings({ symbol: "circle", size: markerSize }) + element("spPr", fill(colour), line(colour))
    : settings({ symbol: "none" });
  return element(
    "ser",
    settings({ idx: index, order: index }),
    element("tx", element("v", escaped(series.name))),
    element("spPr", series.line ? line(colour, series.line) : NO_LINE),
    element("marker", marker),
    series.isTick && TICK_LABEL,
    element("xVal", reference(series.x)),
    element("yVal", reference(series.y)),
    settings({ smooth: 0 }),
  );
}

function axisXml(axis: PlacedAxis, side: "x" | "y"): string {
  const rule = element("spPr", line(COLOURS.rule));
  return element(
    "valAx",
    settings({ axId: AXIS_IDS[side] }),
    element(
      "scaling",
      settings({
        logBase: axis.logBase,
        orientation: "minMax",
        max: axis.isOpenEnded ? undefined : axis.max,
        min: axis.min,
      }),
    ),
    settings({ delete: 0, axPos: side === "x" ? "b" : "l" }),
    axis.gridlines && element("majorGridlines", rule),
    title(axis.title, side),
    `<c:numFmt formatCode="${escaped(axis.numberFormat)}" sourceLinked="0"/>`,
    settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos: "low" }),
    rule,
    TEXT_STYLE,
    settings({ crossAx: AXIS_IDS[side === "x" ? "y" : "x"], crosses: "min", crossBetween: "midCat" }),
    settings({ majorUnit: axis.step }),
  );
}

function legendXml({ series, isLegendAtSide }: PlacedChart): string {
  const hidden = series.map(({ listed }, idx) => !listed && element("legendEntry", settings({ idx, delete: 1 })));
  return element(
    "legend",
    settings({ legendPos: isLegendAtSide ? "r" : "b" }),
    ...hidden,
    settings({ overlay: 0 }),
    TEXT_STYLE,
  );
}

/** A column of cells with a copy of its numbers, which previewers and Protected View draw from. */
function numberReference({ name, cells }: SheetLayout, area: Area): string {
  const points = cells
    .filter(({ row, column }) => column === area.column && row >= area.row && row < area.row + area.rows)
    .map(({ row, value }) => (value === "" ? "" : `<c:pt idx="${row - area.row}"><c:v>${value}</c:v></c:pt>`));
  return element(
    "numRef",
    element("f", escaped(`'${name.replaceAll("'", "''")}'!${absolute(area)}`)),
    element("numCache", element("formatCode", "General"), settings({ ptCount: area.rows }), points.join("")),
  );
}

export function chartXml(chart: PlacedChart, sheet: SheetLayout): string {
  const scatter = element(
    "scatterChart",
    settings({ scatterStyle: "lineMarker", varyColors: 0 }),
    ...chart.series.map((series, index) => seriesXml(series, index, (area) => numberReference(sheet, area))),
    settings({ axId: AXIS_IDS.x }),
    settings({ axId: AXIS_IDS.y }),
  );
  const content = element(
    "chart",
    title(chart.title, "chart"),
    settings({ autoTitleDeleted: 0 }),
    element("plotArea", "<c:layout/>", scatter, axisXml(chart.x, "x"), axisXml(chart.y, "y")),
    chart.hasLegend && legendXml(chart),
    settings({ plotVisOnly: 0, dispBlanksAs: "gap" }),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n',
    `<c:chartSpace xmlns:c="${SCHEMAS}/chart" xmlns:a="${SCHEMAS}/main">`,
    settings({ roundedCorners: 0 }),
    content,
    element("spPr", fill(COLOURS.white), NO_LINE),
    "</c:chartSpace>",
  ].join("");
}
