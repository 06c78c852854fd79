import { logSpaced } from "../../core/numerics/sequences";
import { bestPlan, largeSamplePlan } from "../../core/small-sample/best-plan";
import { largeSampleVariance } from "../../core/small-sample/plan";
import { exactSampleSize, largeSampleSize, MOST_UNITS } from "../../core/small-sample/sample-size";
import { exactVariance } from "../../core/small-sample/variance";
import type { Task } from "../../core/task";
import { bLife, percent } from "../../report/format";
import type { Point, ReportChart, ReportTable, ReportValue, Section, Series } from "../../report/report";
import { finitePoints } from "../shared/axes";
import type { Setting } from "./chosen";
import { ANALYSIS, type Case } from "./exact";

/** Sizes for a curve: the planned one, smaller and larger ones, and within reason the one `needed`. */
function sizesAround(units: number, { fewest }: Case, needed = 0): number[] {
  const spread = logSpaced(
    Math.max(fewest, Math.min(10, units / 3)),
    Math.max(50, 2 * units, Math.min(1.2 * needed, 10 * units)),
    10,
  ).map(Math.round);
  return [...new Set([...spread, units])].filter((size) => size >= fewest).sort((a, b) => a - b);
}

/** Past this the curves only squash the part that matters. */
const LARGEST_RATIO_SHOWN = 5;

export async function ratioSection(cases: readonly Case[], { values }: Setting, task: Task): Promise<Section> {
  const series: Series[] = [];
  for (const each of cases) {
    const points: Point[] = [];
    for (const size of sizesAround(values.units, each)) {
      await task.pause();
      const plan = await largeSamplePlan(size, each);
      const ratio = exactVariance(plan, each.estimand) / largeSampleVariance(plan, each.estimand);
      if (ratio <= LARGEST_RATIO_SHOWN) points.push([size, ratio]);
    }
    if (points.length > 0) series.push({ name: each.label, style: "line-points", points });
  }
  const sizes = sizesAround(values.units, cases[0]);
  const chart: ReportChart = {
    kind: "chart",
    title: "Variance ratio against sample size",
    x: { title: "Specimens", format: "integer" },
    y: { title: "Exact over large-sample variance" },
    series: [...series, { name: "The formula is right", style: "dashed", points: sizes.map((size) => [size, 1]) }],
    note: `For the large-sample plan of each size, with every specimen run to failure. Ratios above ${LARGEST_RATIO_SHOWN} are left out; with the fewest specimens they can be infinite.`,
  };
  return { title: "When the large-sample formula can be trusted", blocks: [chart] };
}

export interface Fewest {
  /** For the analysis asked for; undefined if past MOST_UNITS. */
  readonly needed: number | undefined;
  readonly table: ReportTable;
  readonly chart: ReportChart;
}

export async function fewestUnitsFor(
  cases: readonly Case[],
  cv: number,
  setting: Setting,
  task: Task,
): Promise<Fewest> {
  const { q } = setting;
  const sizes: (number | undefined)[] = [];
  const rows: ReportValue[][] = [];
  for (const each of cases) {
    const [size, byFormula] = [await exactSampleSize(cv, each, task), await largeSampleSize(cv, each)];
    const split = size === undefined ? "" : (await bestPlan(size, each, task)).units.join(" + ");
    sizes.push(size);
    rows.push([each.label, size ?? "Over a billion", split, byFormula <= MOST_UNITS ? byFormula : "Over a billion"]);
  }
  const asked = cases.findIndex((each) => each.asked);
  const table: ReportTable = {
    kind: "table",
    title: `Fewest specimens for a standard deviation of ${percent(cv)} of ${bLife(q)}`,
    columns: [
      ANALYSIS,
      { label: "Specimens needed", format: "integer" },
      { label: "Their best split" },
      { label: "By the large-sample formula", format: "integer" },
    ],
    rows,
    highlight: asked,
    note: "With every specimen run to failure. A test that stops sooner needs more.",
  };
  return { needed: sizes[asked], table, chart: await deviationChart(cases[asked], sizes[asked], cv, setting, task) };
}

async function deviationChart(
  asked: Case,
  needed: number | undefined,
  cv: number,
  { values }: Setting,
  task: Task,
): Promise<ReportChart> {
  const { units, q } = values;
  const sizes = sizesAround(units, asked, needed);
  const [exact, formula]: Point[][] = [[], []];
  for (const size of sizes) {
    exact.push([size, Math.sqrt((await bestPlan(size, asked, task)).score)]);
    formula.push([size, Math.sqrt(largeSampleVariance(await largeSamplePlan(size, asked), asked.estimand))]);
  }
  const planned = finitePoints([exact[sizes.indexOf(units)]]);
  const highestShown = 4 * Math.max(cv, formula[0][1], ...planned.map(([, deviation]) => deviation));
  const series: Series[] = [
    { name: "Exact", style: "line", points: finitePoints(exact).filter(([, deviation]) => deviation <= highestShown) },
    { name: "Large-sample formula", style: "line", points: finitePoints(formula) },
    { name: "Wanted", style: "dashed", points: sizes.map((size) => [size, cv]) },
    { name: "Your specimens", style: "points", points: planned },
  ];
  return {
    kind: "chart",
    title: "Standard deviation against the number of specimens",
    x: { title: "Specimens", format: "integer" },
    y: { title: `Standard deviation, as a share of ${bLife(q)}`, format: "percent", min: 0 },
    series: series.filter(({ points }) => points.length > 0),
    note: `The best plan of each size (${asked.label.toLowerCase()}), with every specimen run to failure.`,
  };
}
