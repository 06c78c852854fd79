import * as Plot from "@observablehq/plot";
import type { Axis, Point, ReportChart, Series } from "../../report/report";
import type { Locale } from "../locale/locale";
import { inLocale } from "../locale/shown";
import { type AxisScale, axisScale, readingOf, type Tick } from "./axis-scale";
import { chartHeight, colourOf, emphasisOf, strokeOf, symbolOf } from "./series-style";

const FONT_SIZE = 11;
const MARGIN = { top: 8, bottom: 22 };
/** Past this many points they are drawn small, so that they do not merge into a blot. */
const MANY_POINTS = 150;

const textWidth = (label: string): number => label.length * FONT_SIZE * 0.6;

const fits = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

const isWithin = (value: number, { domain: [low, high] }: AxisScale): boolean => value >= low && value <= high;

export function drawChart(chart: ReportChart, width: number, locale: Locale): Element {
  const ticks = { text: ({ label }: Tick) => inLocale(label, locale), label: null, tickSize: 3 };
  const height = chartHeight(width);
  const series = chart.series.map((each) => ({
    ...each,
    points: each.points.map((point) => (point && fits(point[0], chart.x) && fits(point[1], chart.y) ? point : null)),
  }));
  const points = series.flatMap(pointsOf);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const y = axisScale(chart.y, ys, height - MARGIN.top - MARGIN.bottom, () => FONT_SIZE + 3);
  const marginLeft = Math.min(width / 2, 12 + Math.max(0, ...y.ticks.map(({ label }) => textWidth(label))));
  const x = axisScale(chart.x, xs, width - marginLeft - 20, (label) => textWidth(label) + 10);
  const isShown = (point: Point): boolean => isWithin(point[0], x) && isWithin(point[1], y);

  const drawing = Plot.plot({
    width,
    height,
    marginLeft,
    marginRight: Math.max(8, textWidth(x.ticks.at(-1)?.label ?? "") / 2),
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    style: { fontSize: `${FONT_SIZE}px`, fontFamily: "inherit" },
    x: { type: chart.x.log ? "log" : "linear", domain: x.domain },
    y: { type: chart.y.log ? "log" : "linear", domain: y.domain },
    marks: [
      Plot.gridX(x.ticks, { x: "at" }),
      Plot.gridY(y.ticks, { y: "at" }),
      Plot.axisX(x.ticks, { x: "at", ...ticks }),
      Plot.axisY(y.ticks, { y: "at", ...ticks }),
      Plot.frame({ strokeOpacity: 0.3 }),
      series.map(lineMark),
      series.map((each, index) => dotMark(each, index, pointsOf(each).filter(isShown))),
      tipMark(chart, series, isShown, width, locale),
    ],
  });
  drawing.setAttribute("aria-hidden", "true");
  return drawing;
}

const pointsOf = ({ points }: Series): Point[] => points.filter((point) => point !== null);

function lineMark(series: Series, index: number): Plot.Markish {
  const stroke = strokeOf(series);
  const broken = series.points.map((point) => point ?? [NaN, NaN]);
  return stroke && Plot.line(broken, { ...stroke, stroke: colourOf(series, index), strokeLinecap: "butt", clip: true });
}

function dotMark(series: Series, index: number, shown: Point[]): Plot.Markish {
  const symbol = symbolOf(series, index);
  const r = shown.length > MANY_POINTS ? 2 : series.style === "points" ? 3.5 : 3;
  return symbol && Plot.dot(shown, { symbol: symbol.name, fill: colourOf(series, index), r: r * emphasisOf(series) });
}

function tipMark(
  { x, y }: ReportChart,
  series: readonly Series[],
  isShown: (point: Point) => boolean,
  width: number,
  locale: Locale,
): Plot.Markish {
  const named = series
    .filter(({ style }) => style !== "faint")
    .flatMap((each) => pointsOf(each).flatMap((point) => (isShown(point) ? [{ point, name: each.name }] : [])));
  type Named = (typeof named)[number];
  return Plot.tip(
    named,
    Plot.pointer({
      x: ({ point }: Named) => point[0],
      y: ({ point }: Named) => point[1],
      title: ({ point, name }: Named) =>
        inLocale([name, ...readingOf(point[0], x), ...readingOf(point[1], y)].join("\n"), locale),
      fill: "var(--colorNeutralBackground1)",
      lineWidth: Math.min(24, width / 2 / FONT_SIZE),
    }),
  );
}
