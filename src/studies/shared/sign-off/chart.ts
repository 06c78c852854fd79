import type { ReportChart, Series } from "../../../report/report";

interface Plainer {
  readonly note: string;
  readonly title?: string;
  readonly yTitle?: string;
  readonly series?: readonly Series[];
}

/** The report's chart in plainer words, and with only the series that a decision needs. */
export const plainChart = (chart: ReportChart, { yTitle = chart.y.title, ...rest }: Plainer): ReportChart => ({
  ...chart,
  ...rest,
  y: { ...chart.y, title: yTitle },
});

/** A chart of precision factors, as the ratio of a range's ends, in which the page's risks speak too. */
export function rangeChart(chart: ReportChart, series: readonly Series[], title: string, note: string): ReportChart {
  const squared = series.map((each): Series => ({
    ...each,
    name: each.name === "Wanted" ? "Asked for" : each.name,
    points: each.points.map((point) => point && [point[0], point[1] ** 2]),
  }));
  return { ...chart, title, note, y: { title: "High end ÷ low end", min: 1 }, series: squared };
}
