import type { ReportChart, Series } from "../../../report/report";

interface Plainer {
  readonly note: string;
  readonly title?: string;
  readonly xTitle?: string;
  readonly yTitle?: string;
  /** Plainer names for series, keyed by the report's. */
  readonly names?: Readonly<Record<string, string>>;
  readonly series?: readonly Series[];
}

/** The report's chart in plainer words, and with only the series that a decision needs. */
export function plainChart(chart: ReportChart, plainer: Plainer): ReportChart {
  const { xTitle = chart.x.title, yTitle = chart.y.title, series = chart.series, names = {}, ...rest } = plainer;
  const renamed = new Map(Object.entries(names));
  return {
    ...chart,
    ...rest,
    x: { ...chart.x, title: xTitle },
    y: { ...chart.y, title: yTitle },
    series: series.map((each) => ({ ...each, name: renamed.get(each.name) ?? each.name })),
  };
}

/** One poor plan beyond this would squash all the good ones together. */
const WIDEST_ON_A_PLAIN_AXIS = 30;

/** A chart of precision factors, as the ratio of a range's ends, which a reader can check against the range in words. */
export function rangeChart(chart: ReportChart, series: readonly Series[], title: string, note: string): ReportChart {
  const squared = series.map((each): Series => ({
    ...each,
    name: each.name === "Wanted" ? "Asked for" : each.name,
    points: each.points.map((point) => (point && point[1] ** 2 < Infinity ? [point[0], point[1] ** 2] : null)),
  }));
  const log = squared.some(({ points }) => points.some((point) => point && point[1] > WIDEST_ON_A_PLAIN_AXIS));
  return { ...chart, title, note, y: { title: "High end ÷ low end", min: 1, log }, series: squared };
}
