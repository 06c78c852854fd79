import { DISTRIBUTIONS, type DistributionName } from "../distributions/distributions";
import { unlessRefused } from "../errors";
import { logQuantile } from "../fitting/estimates";
import { type Fit, fitLife } from "../fitting/fit";
import type { Observation } from "../fitting/observation";
import { likelihoodBound, quantileProfile } from "../fitting/profile";
import { EvenSamples } from "../numerics/even-samples";
import { normalQuantile } from "../numerics/normal";
import { logLikelihoodAt } from "../posterior/likelihood";
import { rowCount, type Sample, sampleOf } from "../posterior/sample";
import { chooseMethod } from "./method";

// The calibrated bounds on one quantile, for any distribution and any censoring, with the shape estimated. The general
// posterior is laid out to answer any question, which takes ten thousand values of the likelihood. One quantile takes
// some hundreds: with x its log and b = 1/σ, the flat prior is flat in (x, log b), so the density of x is the likelihood
// summed over an even lattice in log b. Both sums check their own error, and the general way takes over if one fails.

/** With more, the general way bins them, and pauses as it goes. */
const MOST_ROWS = 600;
const LEAST_TAIL = 1e-3;
/** The likelihood is cut off where its log has fallen this far. */
const FALL = 17;
/** The first steps in log b and in x, in standard errors. A step is halved while its sum is too rough. */
const FIRST_STEPS = { steepness: 0.62, quantile: 0.42 };
/** What every other node in log b may miss the sum by. With all of them the error is its square or less. */
const COARSE_ERROR = 1e-3;
/** Of the density of x, as a share of the tail. */
const ROUGHNESS = 1e-3;
const MOST_HALVINGS = 4;
/** On one side of the peak, in either variable. */
const MOST_NODES = 300;
/** A parabola through the lattice gives the top of a line to well within this. */
const HEIGHT_MARGIN = 0.05;

interface Sum {
  readonly total: number;
  /** The difference between the odd nodes and the even. */
  readonly mismatch: number;
  /** The highest node. */
  readonly top: number;
}

export class LatticeShortcut {
  /** The maximum-likelihood estimate of the quantile. */
  readonly value: number;
  private readonly logEstimate: number;
  private readonly error: number;
  private readonly peak: number;
  /** How fast the steps in x lengthen. With few failures its tails fall only as a power. */
  private readonly stretch: number;
  private steepnessStep: number;
  private quantileStep = FIRST_STEPS.quantile;
  private halvings = 0;
  /** The log-likelihood at each node of log b, as a function of x. Node n is at 2n, and −n at 2n − 1. */
  private lines: ((x: number) => number)[] = [];
  /** The node that was highest at the last x. */
  private top = 0;
  /** By the distance from the estimate, so that a halved step in x uses them again. */
  private sums = new Map<number, Sum>();
  private density: { readonly first: number; readonly samples: EvenSamples } | undefined;

  /** Undefined for rows that it does not suit. `z` is the standardised value of the quantile. */
  static of(rows: readonly Observation[], dist: DistributionName, z: number): LatticeShortcut | undefined {
    const { method } = chooseMethod(rows, {
      distribution: DISTRIBUTIONS[dist],
      shapeHeld: false,
      stoppedByTime: false,
    });
    if (method !== "conditional" && method !== "safer") return undefined;
    const sample = sampleOf(rows);
    const fit = rowCount(sample) <= MOST_ROWS ? unlessRefused(() => fitLife(rows, { dist })) : undefined;
    return fit && new LatticeShortcut(sample, fit, z, method === "conditional");
  }

  private constructor(
    private readonly sample: Sample,
    private readonly fit: Fit,
    private readonly z: number,
    private readonly isExact: boolean,
  ) {
    const { value, variance } = logQuantile(fit, z);
    this.value = Math.exp(value);
    this.logEstimate = value;
    this.error = Math.sqrt(variance);
    this.stretch = 1 / Math.sqrt(sample.exact.units + sample.between.units);
    const nudge = this.stretch / 100;
    const [below, peak, above] = [-nudge, 0, nudge].map((shift) => this.lineAt(shift)(value));
    this.peak = peak;
    this.steepnessStep = (FIRST_STEPS.steepness * nudge) / Math.sqrt(2 * peak - below - above);
  }

  /** The bound that leaves this chance beyond it, below for a side of −1 and above for 1. NaN if it was not found. */
  bound(tail: number, side: -1 | 1): number {
    if (!(tail >= LEAST_TAIL && tail < 0.5 && this.steepnessStep > 0)) return NaN;
    const conditional = this.conditionalBound(tail, side);
    return Math.exp(this.isExact || Number.isNaN(conditional) ? conditional : this.widened(conditional, tail, side));
  }

  private lineAt(logRatio: number): (x: number) => number {
    const { sample, fit, z } = this;
    const b = Math.exp(logRatio) / fit.sigma;
    const at = logLikelihoodAt(sample, b, fit.distribution.family);
    return (x) => at(b * (x - sample.origin) - z);
  }

  /** The log-likelihood, less that of the fit. */
  private height(node: number, x: number): number {
    const line = (this.lines[node < 0 ? -2 * node - 1 : 2 * node] ??= this.lineAt(node * this.steepnessStep));
    return line(x) - this.peak;
  }

  /** The sum of the likelihood over the nodes, times `weight`, as far out as it matters. It has one peak among them. */
  private sumAt(x: number, weight: number): Sum {
    const floor = -FALL - Math.log(weight);
    const start = this.top;
    let top = start;
    const atStart = this.height(start, x);
    let highest = atStart;
    let total = Math.exp(atStart);
    let alternating = total;
    for (let side = -1; side <= 1; side += 2) {
      for (let steps = 1, last = atStart, rises = true; rises || last > floor; steps++) {
        const height = this.height(start + side * steps, x);
        if (steps > MOST_NODES || Number.isNaN(height)) return { total: NaN, mismatch: NaN, top };
        const term = Math.exp(height);
        total += term;
        alternating += steps % 2 === 0 ? term : -term;
        if (height > highest) {
          highest = height;
          top = start + side * steps;
        }
        rises = height > last;
        last = height;
      }
    }
    return { total: weight * total, mismatch: weight * Math.abs(alternating), top };
  }

  private quantileAt(place: number): number {
    return this.logEstimate + (this.error * Math.sinh(this.stretch * this.quantileStep * place)) / this.stretch;
  }

  /** The density of x, for each unit of place. */
  private sumAtPlace(place: number): Sum {
    const distance = this.quantileStep * place;
    const width = Math.cosh(this.stretch * distance);
    const sum = this.sums.get(distance) ?? this.sumAt(this.quantileAt(place), width);
    this.sums.set(distance, sum);
    this.top = sum.top;
    return sum;
  }

  /** The density of x at whole places, and how far every other node of log b misses it. Undefined if it does not end. */
  private sampled(): { first: number; values: number[]; coarseError: number } | undefined {
    const values: number[] = [];
    let [first, area, missed] = [0, 0, 0];
    for (const side of [-1, 1]) {
      values.reverse();
      first = 1 - values.length;
      this.top = 0;
      for (let place = Math.max(0, side), last = 1; last > Math.exp(-FALL); place += side) {
        const { total, mismatch } = this.sumAtPlace(place);
        if (Math.abs(place) > MOST_NODES || Number.isNaN(total)) return undefined;
        values.push((last = total));
        area += total;
        missed += mismatch;
      }
    }
    return { first, values, coarseError: missed / area };
  }

  private conditionalBound(tail: number, side: number): number {
    while (!(this.density && this.density.samples.roughness < ROUGHNESS * tail)) {
      if (this.density) this.quantileStep /= 2;
      this.density = undefined;
      const found = this.halvings++ <= MOST_HALVINGS ? this.sampled() : undefined;
      if (!found) return NaN;
      if (found.coarseError < COARSE_ERROR)
        this.density = { first: found.first, samples: new EvenSamples(found.values) };
      else [this.steepnessStep, this.lines, this.sums] = [this.steepnessStep / 2, [], new Map()];
    }
    const { first, samples } = this.density;
    return this.quantileAt(first + samples.placeOf(side < 0 ? tail : 1 - tail));
  }

  /** The likelihood bound if it lies beyond this conditional one, and otherwise that. */
  private widened(conditional: number, tail: number, side: number): number {
    const { fit, z, logEstimate: estimate, error } = this;
    const critical = -normalQuantile(tail);
    if (side * (conditional - estimate) > 0) {
      this.top = 0;
      // With no weight, the sum only climbs to the highest node.
      const node = this.sumAt(conditional, 0).top;
      const [below, middle, above] = [-1, 0, 1].map((step) => this.height(node + step, conditional));
      const top = middle + (above - below) ** 2 / (8 * (2 * middle - above - below));
      if (top + HEIGHT_MARGIN < -(critical ** 2) / 2) return conditional;
    }
    const wald = estimate + side * critical * error;
    const likelihood = likelihoodBound(fit, quantileProfile(fit, z), { estimate, wald, critical }) ?? NaN;
    return side * Math.max(side * likelihood, side * conditional);
  }
}
