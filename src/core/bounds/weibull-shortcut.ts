import { hasFailed, isInService, isInspected, type Observation } from "../fitting/observation";
import { normalQuantile } from "../numerics/normal";
import { isStoppedByFailures } from "./method";

// The calibrated bounds on one quantile of a Weibull with exact and running rows, some twenty times as fast as the general
// way, for the hundreds of simulated tests that confirm a plan. Tests hold it to the general way, which also takes over
// wherever a search here does not settle.
//
// With y the log times, b the shape, and r failures whose y have the mean 0, the data enter only through the exposure
// T(b) = Σ count·exp(b·y). If the quantile with the standardised value z is at the log time x, then g = T·exp(z − b·x)
// failures are expected. The log-likelihood is r·log(b·g/T) − g. Under the flat prior, log b has the density
// b^(r−1)/T^r, and at each b the variable g has the gamma distribution of shape r (Lawless).

/** Past this many failures, exp(−g) underflows where it matters. */
const MOST_FAILURES = 400;
const RECIPROCALS = Float64Array.from({ length: MOST_FAILURES }, (_, count) => 1 / count);
const TAILS = { least: 1e-4, most: 0.3 };
/** The density of log b is cut off where its log has fallen this far below that of the tail. */
const FALL = 12;
/** The error allowed with every other node, as a share of the tail. That with all of them is its square or less. */
const COARSE_ERROR = 3e-3;
const MOST_NODES = 1500;
const MOST_STEPS = 40;
/** Newton's method ends on a step below this many standard errors, which leaves an error of about its square. */
const LAST_STEP = 1.5e-3;

/** Log T, with the mean and variance of y among the terms of T: its first two derivatives in b. */
interface Exposure {
  readonly log: number;
  readonly mean: number;
  readonly variance: number;
}

interface Node {
  readonly b: number;
  readonly logExposure: number;
  readonly weight: number;
}

export class WeibullShortcut {
  /** The maximum-likelihood estimate of the quantile. */
  readonly value: number;
  private readonly y: number[] = [];
  private readonly counts: number[] = [];
  private readonly origin: number;
  private readonly latest: number;
  private readonly shape: number;
  private readonly atPeak: Exposure;
  private readonly logEstimate: number;
  private readonly error: number;
  private readonly isExact: boolean;
  /** Evenly spaced in log b. */
  private grid: { step: number; fall: number; nodes: readonly Node[] } | undefined;

  /** Undefined for rows that it does not suit. `z` is the standardised value of the quantile. */
  static of(rows: readonly Observation[], z: number): WeibullShortcut | undefined {
    let failures = 0;
    for (const row of rows) if (hasFailed(row)) failures += row.count;
    if (failures < 2 || failures > MOST_FAILURES || !Number.isInteger(failures) || rows.some(isInspected))
      return undefined;
    const shortcut = new WeibullShortcut(rows, failures, z);
    return shortcut.value > 0 && shortcut.value < Infinity ? shortcut : undefined;
  }

  private constructor(
    rows: readonly Observation[],
    private readonly failures: number,
    private readonly z: number,
  ) {
    const { y, counts } = this;
    let [total, latest] = [0, -Infinity];
    for (const row of rows) {
      if (!isInService(row)) continue;
      const log = Math.log(row.start);
      y.push(log);
      counts.push(row.count);
      if (hasFailed(row)) total += row.count * log;
      if (log > latest) latest = log;
    }
    this.origin = total / failures;
    this.latest = latest - this.origin;
    for (let row = 0; row < y.length; row++) y[row] -= this.origin;
    this.isExact = isStoppedByFailures(rows);
    const b = (this.shape = this.fittedShape());
    const { log, mean, variance } = (this.atPeak = this.exposureAt(b));
    this.logEstimate = (log + z - Math.log(failures)) / b;
    const lever = b * (mean - this.logEstimate);
    this.error = Math.sqrt((1 + (lever * lever) / (1 + b * b * variance)) / failures) / b;
    this.value = Math.exp(this.origin + this.logEstimate);
  }

  /** The bound that leaves this chance beyond it, below for a side of −1 and above for 1. NaN if it was not found. */
  bound(tail: number, side: -1 | 1): number {
    if (!(tail >= TAILS.least && tail <= TAILS.most)) return NaN;
    const conditional = this.conditionalBound(tail, side);
    return Math.exp(this.origin + (this.isExact ? conditional : this.widened(conditional, tail, side)));
  }

  private exposureAt(b: number): Exposure {
    const { y, counts, latest } = this;
    let total = 0;
    let first = 0;
    let second = 0;
    for (let row = 0; row < y.length; row++) {
      const gap = y[row] - latest;
      const term = counts[row] * Math.exp(b * gap);
      total += term;
      first += term * gap;
      second += term * gap * gap;
    }
    const lag = first / total;
    return { log: b * latest + Math.log(total), mean: latest + lag, variance: second / total - lag * lag };
  }

  /** The root of b·mean = 1, from below. NaN where the failures all lie at the longest time, to within rounding. */
  private fittedShape(): number {
    let b = this.latest > 1e-6 ? 1 / this.latest : NaN;
    for (let steps = 0; steps < MOST_STEPS && b > 0; steps++) {
      const { mean, variance } = this.exposureAt(b);
      const step = (1 / b - mean) / (1 / (b * b) + variance);
      b += step;
      if (Math.abs(step) < 1e-6 * b) return b;
    }
    return NaN;
  }

  /** Outwards from the fitted shape, until the density has fallen by `fall` on each side. Empty if that takes too many. */
  private nodesAt(step: number, fall: number): Node[] {
    const { failures, shape, atPeak } = this;
    const nodes: Node[] = [];
    for (const side of [-1, 1]) {
      nodes.reverse();
      for (let place = Math.max(0, side), height = 0; height > -fall; place += side) {
        if (nodes.length === MOST_NODES) return [];
        const b = shape * Math.exp(place * step);
        const logExposure = this.exposureAt(b).log;
        height = (failures - 1) * place * step - failures * (logExposure - atPeak.log);
        nodes.push({ b, logExposure, weight: Math.exp(height) });
      }
    }
    return nodes;
  }

  /** The posterior chance that the log quantile is below x, its density there, and the chance by every other node. */
  private posteriorAt(x: number, nodes: readonly Node[]): { below: number; density: number; coarse: number } {
    const { failures, z } = this;
    let [total, below, density, coarseTotal, coarse] = [0, 0, 0, 0, 0];
    for (let index = 0; index < nodes.length; index++) {
      const { b, logExposure, weight } = nodes[index];
      const g = Math.exp(Math.min(logExposure + z - b * x, 700));
      // A gamma variable exceeds g as often as a Poisson count with that mean is under r.
      let term = weight * Math.exp(-g);
      let chance = term;
      for (let count = 1; count < failures; count++) chance += term *= g * RECIPROCALS[count];
      total += weight;
      below += chance;
      density += term * g * b;
      if (index % 2 === 1) continue;
      coarseTotal += weight;
      coarse += chance;
    }
    return { below: below / total, density: density / total, coarse: coarse / coarseTotal };
  }

  /** By Newton's method on the probit of the chance, which is nearly straight. */
  private conditionalBound(tail: number, side: number): number {
    const { error, shape, failures, atPeak } = this;
    const wanted = -side * normalQuantile(tail);
    // The integrand is as narrow as the scatter of log b once the quantile is known.
    const first = 0.8 / (shape * error * failures * Math.sqrt(1 + shape * shape * atPeak.variance));
    const fall = FALL - Math.log(tail);
    let { step = first } = this.grid ?? {};
    let x = this.logEstimate + wanted * error;
    for (let steps = 0; steps < MOST_STEPS && Number.isFinite(x); steps++) {
      if (this.grid?.step !== step || this.grid.fall < fall)
        this.grid = { step, fall, nodes: this.nodesAt(step, fall) };
      const { below, density, coarse } = this.posteriorAt(x, this.grid.nodes);
      if (this.grid.nodes.length === 0) break;
      const probit = normalQuantile(Math.min(Math.max(below, 1e-12), 1 - 1e-12));
      const move = ((wanted - probit) * Math.exp((-probit * probit) / 2)) / (Math.sqrt(2 * Math.PI) * density);
      const reach = error + Math.abs(x - this.logEstimate);
      x += Math.max(-2 * reach, Math.min(move, 2 * reach));
      if (!(Math.abs(move) < LAST_STEP * error)) continue;
      if (Math.abs(coarse - below) < COARSE_ERROR * tail) return x;
      step /= 2;
    }
    return NaN;
  }

  /** The likelihood bound if it lies beyond this conditional one, and otherwise that. */
  private widened(conditional: number, tail: number, side: number): number {
    const { failures, z, logEstimate, error } = this;
    const critical = -normalQuantile(tail);
    const peak = failures * (Math.log(this.shape * failures) - this.atPeak.log - 1);
    let x = side * (conditional - logEstimate) < error / 10 ? logEstimate + side * critical * error : conditional;
    let b = this.shape;
    for (let steps = 0; steps < 3 * MOST_STEPS && Number.isFinite(x); steps++) {
      const { log, mean, variance } = this.exposureAt(b);
      const g = Math.exp(log + z - b * x);
      const slope = failures * (1 / b - x) - g * (mean - x);
      const step = slope / (failures / (b * b) + g * (variance + (mean - x) ** 2));
      const height = failures * (Math.log(b) + z - b * x) - g + (slope * step) / 2;
      const rise = b * (g - failures);
      b = Math.max(b / 2, Math.min(b + step, 2 * b));
      // Climb to the top of this x's line before x moves.
      if (!(slope * step < 1e-8)) continue;
      const root = Math.sqrt(2 * (peak - height));
      if (x === conditional && root >= critical) return x;
      const move = ((root - critical) * root) / rise;
      x += move;
      if (side * (x - logEstimate) <= 0) break;
      if (Math.abs(move) < LAST_STEP * error) return side * Math.max(side * x, side * conditional);
    }
    return NaN;
  }
}
