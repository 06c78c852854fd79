import { guarded } from "../formulas/guards";
import { type Case, type Cell, cell, excel, firstOf, type Term } from "../formulas/terms";
import { SHOWN_AS, type WhatIfChart } from "../what-if";
import { chartText, LOOKS } from "./chart";
import { SERIES_COLOURS } from "./palette";
import type { Area, CellValue, PlacedChart } from "./sheet";

const { AND, IF, ISNUMBER } = excel;

export type SeriesCells = Readonly<Record<"x" | "y" | "drawnX" | "drawnY", readonly Cell[]>>;

/**
 * A chart draws text as 0, and skips only a cell with an error, which would look like a fault of the sheet. So a point with
 * no figure is drawn on top of the one before, and a series with none is drawn below the axis, out of sight.
 */
export function chartCells(chart: WhatIfChart, problem: Cell<string>): SeriesCells[] {
  return chart.series.map(({ points }) => {
    const x = points.map(([across]) => cell(chart.x.title, guarded(across, problem)));
    const y = points.map(([, up]) => cell(chart.y.title, guarded(up, problem), chart.y.numberFormat));
    const hasFigure = (point: number): Term<boolean> => AND(ISNUMBER(x[point]), ISNUMBER(y[point]));
    const drawn = (label: string, cells: readonly Cell[], unseen: number): Cell[] => {
      const first = firstOf(
        cells.map((each, point): Case<CellValue> => [hasFigure(point), each]),
        unseen,
      );
      const chain: Cell[] = [];
      for (const [point, each] of cells.entries())
        chain.push(cell(label, point === 0 ? first : IF(hasFigure(point), each, chain[point - 1]), each.numberFormat));
      return chain;
    };
    return { x, y, drawnX: drawn("Drawn across", x, 0), drawnY: drawn("Drawn up", y, chart.y.min - 1) };
  });
}

export function placeLiveChart(
  { title, x, y, series }: WhatIfChart,
  area: Area,
  cells: readonly SeriesCells[],
  areaOf: (cell: Cell) => Area,
): PlacedChart {
  const rangeOf = (column: readonly Cell[]): Area => ({ ...areaOf(column[0]), rows: column.length });
  return {
    title: chartText(title),
    description: chartText(`${y.title} against ${x.title}`),
    area,
    x: { title: chartText(x.title), min: 0, max: 1, isOpenEnded: true, numberFormat: SHOWN_AS.count, gridlines: true },
    y: { ...y, title: chartText(y.title), max: y.max ?? y.min + 1, isOpenEnded: y.max === undefined, gridlines: true },
    series: series.map(({ name, style, colour }, index) => ({
      name: chartText(name),
      x: rangeOf(cells[index].drawnX),
      y: rangeOf(cells[index].drawnY),
      colour: SERIES_COLOURS[(colour ?? index) % SERIES_COLOURS.length],
      ...LOOKS[style],
      // A lone point is the reader's own choice, which must stand out among the others.
      ...(style === "points" && { markerSize: 11 }),
      listed: true,
      isTick: false,
    })),
    hasLegend: true,
  };
}
