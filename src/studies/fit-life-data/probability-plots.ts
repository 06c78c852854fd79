import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { type Estimate, locationAt } from "../../core/fitting/estimates";
import type { Fit } from "../../core/fitting/fit";
import { hasFailed, type Observation } from "../../core/fitting/observation";
import type { PlotPoint } from "../../core/fitting/plot-point";
import { plottingPositions, type RankKind } from "../../core/fitting/plotting-positions";
import { evenlySpaced, wholeNumbers } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { capitalised } from "../../report/format";
import type { Point, ReportChart, Series } from "../../report/report";
import { probabilityPaper } from "../shared/probability-paper";
import type { Analysis } from "./analysis";
import { type Estimator, largeSampleEstimator, lifeAt } from "./estimator";
import type { Samples } from "./samples";
import { largestCells, levelsInWords, useInWords } from "./stresses";
import { boundsName } from "../shared/estimate-words";

const MOST_POINTS = 200;
const BAND_POINTS = 17;
/** With this many failures all kinds of bounds coincide on a chart, and Wald's cost no pass over the data. */
const AMPLE_FAILURES = 2000;
/** With the line at use, one for each colour. */
const MOST_CELLS_DRAWN = 7;

/** A sample and its fitted line, in one colour. Either may be missing. */
export interface Trace {
  readonly name: string;
  readonly rows: readonly Observation[];
  readonly line?: { readonly mu: number; readonly sigma: number };
}

/** The bounds on each B-life; or with `isEstimate`, the B-lives themselves, which need not lie on a line. */
export interface Band {
  readonly name: string;
  readonly livesAt: (q: number) => Promise<Estimate>;
  readonly colour: number;
  readonly isEstimate?: boolean;
}

interface Plot {
  readonly title: string;
  readonly note: string;
  readonly traces: readonly Trace[];
  readonly bands?: readonly Band[];
}

/** Thinned where there are many, more gently in the tails, where the paper spreads them out. */
async function pointsOf(rows: readonly Observation[], ranks: RankKind | undefined, task: Task): Promise<PlotPoint[]> {
  const positions = await plottingPositions(rows, task, ranks);
  const last = positions.length - 1;
  const spread = evenlySpaced(0, 1, MOST_POINTS).map((u) => Math.round((last * u ** 3) / (u ** 3 + (1 - u) ** 3)));
  return (last < MOST_POINTS ? wholeNumbers(0, last) : [...new Set(spread)]).map((index) => positions.at(index));
}

const isDrawable = (time: number | undefined): time is number => time !== undefined && time > 1e-300 && time < 1e300;

export async function paperChart(
  samples: Samples,
  { title, note, traces, bands = [] }: Plot,
  task: Task,
): Promise<ReportChart> {
  const { values, timeUnit } = samples;
  const distribution = DISTRIBUTIONS[values.dist];
  const { family } = distribution;
  const points: PlotPoint[][] = [];
  for (const { rows } of traces) points.push(await pointsOf(rows, values.ranks, task));
  const fractions = [...points.flat().map(({ fraction }) => fraction), values.q];
  const bottom = Math.max(1e-16, Math.min(0.01, Math.min(...fractions) / 1.5));
  const top = Math.min(1 - 1e-12, Math.max(0.5, 1 - (1 - Math.max(...fractions)) / 2));
  const heights = evenlySpaced(family.quantile(bottom), family.quantile(top), BAND_POINTS);
  const curves: (Point | null)[][] = [];
  for (const band of bands) curves.push(await curveOf(band, heights, samples));
  const ownLives = traces.map(({ line }) => line && Math.exp(line.mu + line.sigma * family.quantile(values.q)));
  // Bounds can be far wider than the data, so they set the width of the paper only where there is no line.
  const reach = ownLives.some(Boolean) ? ownLives : curves.flat().map((point) => point?.[0]);
  const times = [...points.flat().map(({ time }) => time), ...reach].filter(isDrawable);
  const span: [number, number] = times.length > 0 ? [Math.min(...times), Math.max(...times)] : [1, 10];
  const paper = probabilityPaper(distribution, { times: span, fractions: [bottom, top] }, timeUnit);
  const series = traces.flatMap(({ name, line }, colour): Series[] => {
    const marks = points[colour].map(({ time, fraction }) => paper.point(time, fraction));
    const isAlone = traces.length === 1;
    const listing = { name: isAlone ? "Fit" : name, unlisted: !isAlone && marks.length > 0 };
    return [
      { name, style: "points", points: marks, colour },
      { ...listing, style: "line", points: line ? paper.line(line) : [], colour },
    ];
  });
  bands.forEach(({ name, colour }, index) => series.push({ name, colour, style: "dashed", points: curves[index] }));
  return {
    kind: "chart",
    title,
    note,
    x: paper.x,
    y: paper.y,
    series: series.filter((each) => each.points.some(Boolean)),
  };
}

async function curveOf(
  { livesAt, isEstimate }: Band,
  heights: readonly number[],
  { values }: Samples,
): Promise<(Point | null)[]> {
  const { family } = DISTRIBUTIONS[values.dist];
  const [first, second]: Point[][] = [[], []];
  for (const z of heights) {
    const { value, lower, upper } = await livesAt(family.cdf(z));
    const time = isEstimate ? value : lower;
    if (isDrawable(time)) first.push([time, z]);
    if (isDrawable(upper) && !isEstimate && values.sides === 2) second.push([upper, z]);
  }
  return second.length > 0 ? [...first, null, ...second] : first;
}

export const bandOf = (estimator: Estimator, name: string, colour: number): Band => ({
  name,
  colour,
  livesAt: (q) => estimator.estimate(lifeAt(q)),
});

function ownBand({ fit, estimator, values }: Analysis, task: Task): Band {
  const drawn = fit.failures > AMPLE_FAILURES ? largeSampleEstimator(fit, "wald", values, task) : estimator;
  return bandOf(drawn, boundsName(values), 0);
}

const STRAIGHT = "Points that bend away from the line suggest another distribution, or more than one way of failing.";

/** `beside` is drawn with the fit's own bounds. */
export function probabilityPlot(analysis: Analysis, task: Task, beside?: Band): Promise<ReportChart> {
  const { fit, regression, rows, product } = analysis;
  const title = `${capitalised(fit.distribution.label)} probability plot${product.name && ` of ${product.name}`}`;
  const traces = [{ name: "Failures", rows, line: regression ?? fit }];
  const bands = [ownBand(analysis, task), ...(beside ? [beside] : [])];
  return paperChart(analysis, { title, note: STRAIGHT, traces, bands }, task);
}

export function plotByCell(analysis: Analysis, task: Task): Promise<ReportChart> {
  const { fit, cells, stresses } = analysis;
  const failing = cells.filter(({ rows }) => rows.some(hasFailed));
  const drawn = largestCells(failing, MOST_CELLS_DRAWN);
  const traces = [
    { name: `Use (${useInWords(stresses)})`, rows: [], line: fit },
    ...drawn.map((cell) => ({
      name: levelsInWords(stresses, cell.levels),
      rows: cell.rows,
      line: { mu: locationAt(fit, cell), sigma: fit.sigma },
    })),
  ];
  const omitted =
    drawn.length < failing.length
      ? ` Of ${failing.length} cells with failures, the ${drawn.length} with most are drawn.`
      : "";
  const note = `The model makes the lines parallel. A cell whose points lie off its line may fail in another way.${omitted}`;
  return paperChart(
    analysis,
    { title: "Probability plot by test cell", note, traces, bands: [ownBand(analysis, task)] },
    task,
  );
}

/** Every unit at the age that the model says it would have reached in use. */
export const scaledToUse = (fit: Fit, rows: readonly Observation[]): Observation[] =>
  rows.map(({ start, end, count, x, offset }) => {
    const factor = Math.exp(Math.max(-200, Math.min(200, fit.mu - locationAt(fit, { x, offset }))));
    return { start: start * factor, end: end * factor, count };
  });

export function plotAtUse(analysis: Analysis, task: Task): Promise<ReportChart> {
  const { fit, rows } = analysis;
  const traces = [{ name: "Failures, scaled to use", rows: scaledToUse(fit, rows), line: fit }];
  const note = `Each time is multiplied by its cell's acceleration factor. ${STRAIGHT}`;
  return paperChart(
    analysis,
    { title: "All cells scaled to use", note, traces, bands: [ownBand(analysis, task)] },
    task,
  );
}
