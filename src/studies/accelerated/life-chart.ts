import { censorTimeOf, type LevelsRow, logFactorOf, occupied } from "../../core/accelerated/plans";
import { lifeQuantile } from "../../core/distributions/life-model";
import { evenlySpaced } from "../../core/numerics/sequences";
import { bLife } from "../../report/format";
import type { Point, ReportChart, Series } from "../../report/report";
import { secondQuantile } from "../shared/guess-range";
import { expectedBounds } from "../shared/judge";
import type { Plans } from "./candidates";
import { stressHeading } from "../shared/stress-table";

const isDrawable = (point: Point): boolean => Number.isFinite(point[0]) && point[1] > 0 && point[1] < Infinity;

/** Life against stress, with the cells and the long step back to use. Several stresses share an axis of acceleration. */
export function lifeChart({ chosen, setting, values }: Plans): ReportChart {
  const { life, q } = setting;
  const single = values.factors.length === 1;
  const use = { levels: values.factors.map((factor) => factor.use) };
  const cells = occupied(chosen.rows);
  const position = (row: LevelsRow): number => (single ? row.levels[0] : Math.exp(logFactorOf(row, setting)));
  const lifeAt = (row: LevelsRow, fraction: number): Point => [
    position(row),
    lifeQuantile(life, fraction) / Math.exp(logFactorOf(row, setting)),
  ];

  const ends = [use, ...chosen.rows].sort((a, b) => position(a) - position(b));
  const [first, last] = [ends[0], ends[ends.length - 1]];
  const path = single
    ? evenlySpaced(position(first), position(last), 25).map((at) => ({ levels: [at] }))
    : [first, last];
  const line = (fraction: number): Point[] => path.map((row) => lifeAt(row, fraction));
  const other = secondQuantile(q);
  const bounds = (expectedBounds(chosen.verdict) ?? []).map((bound): Point => [position(use), bound]);

  const series: (Omit<Series, "points"> & { points: Point[] })[] = [
    { name: bLife(q), style: "line", points: line(q), colour: 0 },
    { name: bLife(other), style: "dashed", points: line(other), colour: 0 },
    {
      name: "Test cells, at their stopping time",
      style: "points",
      recommended: true,
      points: cells.map((row): Point => [position(row), censorTimeOf(row, setting)]),
      colour: 1,
    },
    {
      name: "Test cells",
      style: "points",
      recommended: true,
      points: cells.filter((row) => censorTimeOf(row, setting) === Infinity).map((row) => lifeAt(row, q)),
      colour: 3,
    },
    {
      name: "Expected interval at use",
      style: "thick",
      points: bounds,
      colour: 2,
    },
  ];
  return {
    kind: "chart",
    title: "Life against stress, with the test cells",
    x: single ? { title: stressHeading(values.factors[0].unit, 0) } : { title: "Acceleration factor", log: true },
    y: { title: `Life (${values.timeUnit})`, log: true },
    series: series
      .map((each) => ({ ...each, points: each.points.filter(isDrawable) }))
      .filter(({ points }) => points.length > 0),
    note: "The higher a cell's stopping time stands above the lines, the more of its specimens fail. The fit carries their lives back to use.",
  };
}
