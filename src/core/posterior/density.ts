import type { Steps } from "../fitting/steps";
import { areaOf, areaSeries, errorOf, halvesOf, pointOf, POINTS, seriesAt, type Span } from "../numerics/chebyshev";
import { sum } from "../numerics/sequences";
import { findRoot } from "../numerics/solve";
import { climb, descend, type Guess, type LogDensity, type Peak, roundingOf } from "./peak";

// A density of one variable, as a polynomial on each of a few panels. The first panels run from its peak to where it
// has all but vanished on either side, and a panel is halved while its polynomial fits poorly.

/** The density is cut off where its log has fallen this far, which leaves out about 1e-10 of it. */
const FALL = 23;
/** The error allowed in the area of a panel, as a share of the whole. */
export const TOLERANCE = 1e-7;
export const MOST_HALVINGS = 20;
/** A density has only a few cliffs and peaks. If more panels than this fit poorly at once, the cause is rounding. */
export const MOST_ROUGH = 7;

export interface DensityPanel extends Span {
  /** The density at the panel's Chebyshev points. */
  readonly values: Float64Array;
}

export interface Panel extends DensityPanel {
  /** The chance of the panels before this one. */
  readonly before: number;
  /** The chance from the panel's start, as a Chebyshev series. */
  readonly series: readonly number[];
}

/** Plain data, so that it can go to a worker. */
export interface Density {
  readonly peak: Peak;
  /** The log of the area under the density as it was given. The panels are scaled to an area of 1. */
  readonly logArea: number;
  /** In rising order. */
  readonly panels: readonly Panel[];
}

/** The ends of the first panels, about each peak that matters. The highest peak comes first. */
function* edgesAbout(logDensity: LogDensity, peaks: readonly Peak[]): Steps<number[]> {
  const floor = peaks[0].height - FALL - roundingOf(peaks[0].height);
  const edges: number[] = [];
  for (const [index, peak] of peaks.entries()) {
    const isKnown = peaks.slice(0, index).some((higher) => Math.abs(peak.at - higher.at) < 2 * higher.width);
    if (isKnown || peak.height < floor) continue;
    edges.push(yield* descend(logDensity, peak, -1, floor), peak.at, yield* descend(logDensity, peak, 1, floor));
  }
  return edges.sort((a, b) => a - b);
}

/** The density on a panel, as a share of its height at the peak. */
function* sampled(logDensity: LogDensity, { height }: Peak, { from, to }: Span): Steps<DensityPanel> {
  const panel = { from, to, values: new Float64Array(POINTS) };
  for (let point = 0; point < POINTS; point++) {
    const pending = logDensity(pointOf(panel, point));
    const value = typeof pending === "number" ? pending : yield* pending;
    // Only rounding can put a value far above the peak, and it must not overflow.
    panel.values[point] = Math.exp(Math.min(value - height, FALL));
  }
  return panel;
}

/** Climbs from each guess, since there may be several peaks. Undefined where the density is out of a number's range. */
export function* tabulate(logDensity: LogDensity, guesses: readonly Guess[]): Steps<Density | undefined> {
  const peaks: Peak[] = [];
  for (const guess of guesses) peaks.push(yield* climb(logDensity, guess));
  const [peak] = peaks.sort((a, b) => b.height - a.height || 0);
  if (!Number.isFinite(peak.height)) return undefined;
  const edges = yield* edgesAbout(logDensity, peaks);
  if (!edges.every(Number.isFinite)) return undefined;

  let pieces: DensityPanel[] = [];
  for (let edge = 1; edge < edges.length; edge++) {
    if (edges[edge] > edges[edge - 1])
      pieces.push(yield* sampled(logDensity, peak, { from: edges[edge - 1], to: edges[edge] }));
  }
  // Halving cannot smooth away rounding, of the log density or of its variable.
  const tolerance = TOLERANCE + roundingOf(peak.height) + roundingOf(peak.at / peak.width);
  const totalArea = (): number => sum(pieces.map((piece) => areaOf(piece, piece.values)));
  let area = totalArea();
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const rough = pieces.filter((piece) => errorOf(piece, piece.values) > tolerance * area);
    if (rough.length === 0 || rough.length > MOST_ROUGH) break;
    const finer: DensityPanel[] = [];
    for (const piece of pieces) {
      if (!rough.includes(piece)) finer.push(piece);
      else for (const half of halvesOf(piece)) finer.push(yield* sampled(logDensity, peak, half));
    }
    pieces = finer;
    area = totalArea();
  }
  if (!(area > 0 && area < Infinity)) return undefined;
  let before = 0;
  const panels = pieces.map(({ from, to, values }): Panel => {
    for (let point = 0; point < POINTS; point++) values[point] /= area;
    const panel = { from, to, values, before, series: areaSeries({ from, to }, values) };
    before += areaOf(panel, values);
    return panel;
  });
  return { peak, logArea: peak.height + Math.log(area), panels };
}

/** The distribution function. */
export function chanceBelow({ panels }: Density, x: number): number {
  if (x <= panels[0].from) return 0;
  for (let index = 0; index < panels.length; index++) {
    const panel = panels[index];
    if (x < panel.to) return panel.before + seriesAt(panel, panel.series, x);
  }
  return 1;
}

export function quantileOf({ panels }: Density, p: number): number {
  const panel = panels.reduce((found, each) => (each.before <= p ? each : found));
  const excess = (x: number): number => panel.before + seriesAt(panel, panel.series, x) - p;
  return findRoot(excess, panel.from, panel.to, 1e-12 * (panel.to - panel.from));
}
