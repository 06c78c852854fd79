import { type Condition, conditionAt } from "../../core/accelerated/stress";
import { unlessRefused } from "../../core/errors";
import { locationAt, quantileEstimate } from "../../core/fitting/estimates";
import { fitLife } from "../../core/fitting/fit";
import { countUnits, hasFailed, isInspected } from "../../core/fitting/observation";
import { evenlySpaced } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { bLife, finiteOrBlank } from "../../report/format";
import type { Block, Point, ReportChart, ReportTable, Section, Series } from "../../report/report";
import type { Analysis } from "./analysis";
import { plotAtUse } from "./probability-plots";
import { largestCells, levelsInWords, stressName, useInWords } from "./stresses";
import { boundsName } from "../shared/estimate-words";

const MOST_CELLS_LISTED = 30;
const MOST_MARKS = 300;

function thinned<T>(items: readonly T[]): T[] {
  const stride = Math.ceil(items.length / MOST_MARKS);
  return items.filter((_, index) => index % stride === 0);
}

/** Life against one stress, with any others at their use levels. */
function lifeStressPlot({ fit, values, stresses, cells, timeUnit }: Analysis, index: number): ReportChart {
  const stress = stresses[index];
  const at = (level: number): Condition =>
    conditionAt(
      stresses,
      stresses.map((each) => (each === stress ? level : each.use)),
    );
  const marks = (failed: boolean): Point[] =>
    thinned(cells.flatMap(({ rows }) => rows.filter((row) => hasFailed(row) === failed))).map((row) => {
      const level = row.levels[index];
      return [level, (failed ? row.end : row.start) * Math.exp(locationAt(fit, at(level)) - locationAt(fit, row))];
    });
  const levels = evenlySpaced(Math.min(stress.use, stress.tested[0]), Math.max(stress.use, stress.tested[1]), 25);
  const curve = (q: number, part: "value" | "lower" | "upper"): Point[] =>
    levels.map((level) => [
      level,
      quantileEstimate(fit, q, { confidence: values.confidence, sides: values.sides }, at(level))[part] ?? NaN,
    ]);
  const inspected = cells.some(({ rows }) => rows.some(isInspected));
  const series: Series[] = [
    { name: bLife(values.q), style: "line", points: curve(values.q, "value"), colour: 0 },
    {
      name: boundsName(values),
      style: "dashed",
      points: [...curve(values.q, "lower"), ...(values.sides === 2 ? [null, ...curve(values.q, "upper")] : [])],
      colour: 0,
    },
    { name: "Median", style: "line", points: values.q === 0.5 ? [] : curve(0.5, "value"), colour: 3 },
    { name: inspected ? "Failed by" : "Failed", style: "points", points: marks(true), colour: 1 },
    { name: "Still running", style: "points", points: marks(false), colour: 2 },
  ];
  const others = stresses.filter((each) => each !== stress);
  return {
    kind: "chart",
    title: `Life against ${stressName(stress)}`,
    x: { title: stressName(stress) },
    y: { title: `Life (${timeUnit})`, log: true },
    series: series
      .map((each) => ({
        ...each,
        points: each.points.filter((point) => !point || (point[1] > 1e-300 && point[1] < 1e300)),
      }))
      .filter(({ points }) => points.some(Boolean)),
    note: `Use is at ${useInWords([stress])}.${others.length > 0 ? ` Lines and points are scaled to ${useInWords(others)}.` : ""}`,
  };
}

async function cellsTable({ fit, values, stresses, cells, timeUnit }: Analysis, task: Task): Promise<ReportTable> {
  const shown = largestCells(cells, MOST_CELLS_LISTED);
  const lifeAt = (mu: number, sigma: number): number =>
    Math.exp(mu + sigma * fit.distribution.family.quantile(values.q));
  const rows = [];
  for (const cell of shown) {
    const { levels, rows: units } = cell;
    await task.pause();
    const own = unlessRefused(() =>
      fitLife(
        units.map(({ start, end, count }) => ({ start, end, count })),
        values,
      ),
    );
    const mu = locationAt(fit, cell);
    const figures = [Math.exp(fit.mu - mu), lifeAt(mu, fit.sigma), own && lifeAt(own.mu, own.sigma), own?.shape];
    rows.push([
      levelsInWords(stresses, levels),
      countUnits(units),
      countUnits(units, hasFailed),
      ...figures.map(finiteOrBlank),
    ]);
  }
  const life = bLife(values.q);
  const omitted =
    shown.length < cells.length ? ` Of ${cells.length} cells, the ${shown.length} with most failures are listed.` : "";
  return {
    kind: "table",
    title: "Test cells",
    columns: [
      { label: "Cell" },
      { label: "Specimens", format: "integer" },
      { label: "Failures", format: "integer" },
      { label: "Acceleration factor" },
      { label: `${life}, model (${timeUnit})` },
      { label: `${life}, cell alone (${timeUnit})` },
      { label: "Shape, cell alone" },
    ],
    rows,
    note: `A cell fitted alone checks the model, if it has several failures; with too few it has no fit.${omitted}`,
  };
}

export async function stressSection(analysis: Analysis, checks: readonly Block[], task: Task): Promise<Section> {
  return {
    title: "Life against stress",
    blocks: [
      ...analysis.stresses.flatMap(({ groups, isFactor }, index) =>
        groups || isFactor ? [] : lifeStressPlot(analysis, index),
      ),
      await cellsTable(analysis, task),
      ...checks,
      await plotAtUse(analysis, task),
    ],
  };
}
