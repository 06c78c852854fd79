import type { Axis, Point, ReportChart, Series } from "../report";
import { placeAxis } from "./axis";
import { COLOURS, SERIES_COLOURS } from "./palette";
import { printable } from "./rows";
import type { Area, CellValue, PlacedAxis, PlacedCell, PlacedChart, PlacedSeries } from "./sheet";

type Look = Pick<PlacedSeries, "line" | "markerSize">;
type Points = readonly (Point | null)[];
type Drawn = Omit<PlacedSeries, "x" | "y"> & { readonly points: Points };

const solid = (width: number, opacity = 1): Look => ({ line: { width, dashed: false, opacity } });

export const LOOKS: Readonly<Record<Series["style"], Look>> = {
  line: solid(2),
  points: { markerSize: 6 },
  "line-points": { ...solid(2), markerSize: 6 },
  dashed: { line: { width: 1, dashed: true, opacity: 1 } },
  faint: solid(1, 0.2),
  thick: solid(6),
};

/** Twice the size, so that it stands out in black and white too. */
const stressed = ({ line, markerSize }: Look): Look => ({
  ...(line && { line: { ...line, width: 2 * line.width } }),
  ...(markerSize && { markerSize: 2 * markerSize + 1 }),
});

/** In a lower chart, a legend below the plot would squash it. */
const ROWS_FOR_LEGEND_BELOW = 16;

/** A label needs about this share of the axis to itself. */
const TICK_SPACING = 1 / 15;

/** In a chart, Excel takes text that starts with "=" for a link to a cell, and refuses more than 255 characters. */
export const chartText = (text: string): string => printable(text.replace(/^(?=[='])/, " ").slice(0, 255)) || " ";

const drawable = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

function drawnSeries({ x, y, series }: ReportChart): Drawn[] {
  // A later series is drawn over an earlier one.
  return series
    .map((each, index) => ({ ...each, colour: each.colour ?? index }))
    .sort((a, b) => Number(a.recommended ?? false) - Number(b.recommended ?? false))
    .map((each): Drawn => {
      return {
        name: chartText(each.name),
        points: each.points.map((point) => (point && drawable(point[0], x) && drawable(point[1], y) ? point : null)),
        colour: SERIES_COLOURS[each.colour % SERIES_COLOURS.length],
        ...(each.recommended ? stressed(LOOKS[each.style]) : LOOKS[each.style]),
        listed: !each.unlisted,
        isTick: false,
      };
    })
    .filter(({ points }) => points.some(Boolean));
}

/** An axis cannot have labels of our choosing, so each tick is a series: a gridline that shows its own name. */
function tickSeries({ y: { ticks = [] }, series }: ReportChart, x: PlacedAxis, y: PlacedAxis): Drawn[] {
  // The bars of a timeline lie on its ticks, and LibreOffice would draw the gridlines over them.
  const look = series.some(({ style }) => style === "thick") ? {} : solid(1, 0.25);
  const along = y.logBase ? Math.log : Number;
  const share = (at: number): number => (along(at) - along(y.min)) / (along(y.max) - along(y.min));
  let last = -Infinity;
  return [...ticks]
    .sort((a, b) => a.at - b.at)
    .filter(({ at }) => {
      const shown = at >= y.min && at <= y.max && share(at) - last >= TICK_SPACING;
      if (shown) last = share(at);
      return shown;
    })
    .map(({ at, label }) => ({
      name: chartText(label),
      points: [
        [x.min, at],
        [x.max, at],
      ],
      colour: COLOURS.muted,
      ...look,
      listed: false,
      isTick: true,
    }));
}

/** Draws a chart over `area`, from data that it places in two columns, from the cell `data` downwards. */
export function placeChart(
  chart: ReportChart,
  area: Area,
  data: { row: number; column: number },
): { chart: PlacedChart; cells: PlacedCell[] } {
  const drawn = drawnSeries(chart);
  const points = drawn.flatMap((each) => each.points.filter((point) => point !== null));
  const x = placeAxis(
    { ...chart.x, title: chartText(chart.x.title), ticks: undefined },
    points.map(([across]) => across),
  );
  // A point on the top edge looks cut off, so each asks for a little more room; but nothing is above 100%.
  const heights = points.flatMap(([, up]) => (chart.y.format === "percent" && up > 0.999 ? up : [up, up * (1 + 1e-6)]));
  const y = placeAxis({ ...chart.y, title: chartText(chart.y.title) }, heights);

  const cells: PlacedCell[] = [];
  let { row } = data;
  const addRow = (...values: CellValue[]): void => {
    values.forEach((value, offset) =>
      cells.push({ row, column: data.column + offset, span: 1, value, style: "chartData", align: "left" }),
    );
    row++;
  };
  addRow(`Chart data: ${printable(chart.title)}`);
  addRow(x.title, y.title);
  const series = [...tickSeries(chart, x, y), ...drawn].map(({ points: own, ...look }): PlacedSeries => {
    addRow(look.name);
    const column = { row, rows: own.length, columns: 1 };
    for (const point of own) addRow(...(point ?? ["", ""]));
    return { ...look, x: { ...column, column: data.column }, y: { ...column, column: data.column + 1 } };
  });
  const listed = drawn.filter((each) => each.listed).length;
  const title = chartText(chart.title);
  const description = printable(chart.note ?? `${chart.y.title} against ${chart.x.title}`).slice(0, 255);
  const legend = { hasLegend: listed > 0 && drawn.length > 1, isLegendAtSide: area.rows < ROWS_FOR_LEGEND_BELOW };
  return { chart: { title, description, area, x, y, series, ...legend }, cells };
}
