import { hasCommonDirection } from "../../fitting/cone";
import type { Analysis } from "../model";
import type { Interval, Sample } from "../sampling/sample";
import { Curvature } from "./curvature";
import type { TrialRegression } from "./design";
import { Estimate, type Fitter } from "./estimate";
import { CONVERGED, IntervalTerms, MOST_EVALUATIONS, ROUNDING } from "./interval-terms";

/** Below this, 1/σ is 0 to rounding: the share failed does not rise with age. */
const FLAT = 1e-7;
const MOST_PATTERNS_REMEMBERED = 20_000;

const survivorsIn = ({ cellEnds, survivors }: Sample, cell: number): number =>
  cellEnds[cell] > (cell === 0 ? 0 : cellEnds[cell - 1]) ? survivors[cellEnds[cell] - 1] : 0;

/**
 * The fit of readouts in several stress cells. A cell's residuals are u = b·z − row·a, and the log-likelihood is
 * concave in (a, b), so Newton's method, halving any step that goes downhill, climbs from the truth to the one maximum.
 */
export class CellIntervalFitter implements Fitter {
  readonly estimate: Estimate;
  private readonly heldSpread: number | undefined;
  private readonly terms: IntervalTerms;
  private readonly curvature: Curvature;
  /** The coefficients a, then b. */
  private readonly point: Float64Array;
  private readonly gradient: Float64Array;
  private readonly step: Float64Array;
  private readonly inCell = { a: NaN, b: NaN };
  private readonly knownToExist = new Map<string, boolean>();
  private cells: readonly (readonly Interval[])[] = [];
  private grouped: Sample | undefined;

  constructor(
    { family, heldSpread }: Analysis,
    private readonly design: TrialRegression,
  ) {
    const size = design.atUse.length + 1;
    this.estimate = new Estimate(design.slopes.length);
    this.heldSpread = heldSpread;
    this.terms = new IntervalTerms(family);
    this.curvature = new Curvature(size);
    [this.point, this.gradient, this.step] = [0, 1, 2].map(() => new Float64Array(size));
  }

  fit(sample: Sample): boolean {
    if (sample !== this.grouped) {
      this.cells = this.design.rows.map((_, index) => sample.intervals.filter(({ cell }) => cell === index));
      this.grouped = sample;
    }
    if (!this.hasMaximum(sample)) return false;
    const { point, gradient, step, curvature } = this;
    const last = point.length - 1;
    point.fill(0)[last] = 1 / (this.heldSpread ?? 1);
    step.fill(0);
    let best = -Infinity;
    for (let evaluations = 0; evaluations < 3 * MOST_EVALUATIONS; evaluations++) {
      const value = this.evaluate(sample);
      if (!(value > best * (1 + ROUNDING))) {
        for (let term = 0; term <= last; term++) point[term] -= step[term] /= 2;
        continue;
      }
      best = value;
      curvature.factor();
      curvature.solve(gradient, step);
      let rise = 0;
      for (let term = 0; term <= last; term++) {
        point[term] += step[term];
        rise += step[term] * gradient[term];
      }
      if (rise > CONVERGED) continue;
      // With no failure between two looks, b can pass through 0, and the maximum is then not one of a life model.
      if (!(point[last] > FLAT)) return false;
      this.report();
      return true;
    }
    return false;
  }

  /** Returns the log-likelihood, and sets its gradient and curvature. A held b gets no slope, so that it stays. */
  private evaluate(sample: Sample): number {
    const { point, gradient, terms, inCell } = this;
    const { entries } = this.curvature;
    const size = point.length;
    const last = size - 1;
    const isFree = Number(this.heldSpread === undefined);
    gradient.fill(0);
    entries.fill(0)[last * size + last] = 1 - isFree;
    let value = 0;
    for (let cell = 0; cell < this.cells.length; cell++) {
      const row = this.design.rows[cell];
      inCell.a = 0;
      inCell.b = point[last];
      for (let term = 0; term < last; term++) inCell.a += row[term] * point[term];
      terms.evaluate(this.cells[cell], survivorsIn(sample, cell), inCell);
      value += terms.value;
      for (let term = 0; term < last; term++) {
        gradient[term] += row[term] * terms.a;
        entries[last * size + term] += isFree * row[term] * terms.ab;
        for (let other = 0; other <= term; other++) entries[term * size + other] += row[term] * row[other] * terms.aa;
      }
      gradient[last] += isFree * terms.b;
      entries[last * size + last] += isFree * terms.bb;
    }
    return value;
  }

  private report(): void {
    const { estimate, point, curvature, gradient: weights, step: solution } = this;
    const last = point.length - 1;
    const spread = 1 / point[last];
    const isFree = Number(this.heldSpread === undefined);
    // The delta method for combination·a / b. It leaves that ratio's covariance with b in the solution's last entry.
    const ratioOf = (combination: readonly number[]): [value: number, variance: number] => {
      const value = combination.reduce((total, weight, term) => total + weight * point[term], 0) * spread;
      weights.set(combination);
      weights[last] = -isFree * value;
      curvature.solve(weights, solution);
      return [value, spread * spread * weights.reduce((total, weight, term) => total + weight * solution[term], 0)];
    };
    [estimate.location, estimate.locationVariance] = ratioOf(this.design.atUse);
    estimate.covariance = -spread * spread * spread * solution[last];
    estimate.spread = spread;
    // The last pivot of a factored matrix is kept inverted, which is the last entry of the inverse.
    estimate.spreadVariance = isFree * (spread * spread) * (spread * spread) * curvature.entries[last * (last + 2)];
    this.design.slopes.forEach((slope, stress) => {
      [estimate.slopes[stress], estimate.slopeVariances[stress]] = ratioOf(slope);
    });
  }

  /**
   * There is none if the parameters can move for ever without raising u at any look that a unit passed, or lowering it
   * at any that found one failed. Only each cell's latest look passed and earliest failure matter, and those repeat.
   */
  private hasMaximum(sample: Sample): boolean {
    if (sample.failures === 0) return false;
    const ends = this.cells.map((intervals, cell) => {
      let passed = intervals.length - 1;
      if (survivorsIn(sample, cell) === 0) while (intervals[passed--].count === 0);
      return [passed, intervals.findIndex(({ count }) => count > 0)];
    });
    // A failure before a look that another unit passed pins both the cell's scale and the shape.
    if (ends.every(([passed, failed]) => failed >= 0 && failed < passed)) return true;
    const pattern = ends.join();
    const exists = this.knownToExist.get(pattern) ?? !(this.canRunAway(ends, false) || this.canRunAway(ends, true));
    if (this.knownToExist.size < MOST_PATTERNS_REMEMBERED) this.knownToExist.set(pattern, exists);
    return exists;
  }

  private canRunAway(ends: readonly number[][], withShape: boolean): boolean {
    if (withShape && this.heldSpread !== undefined) return false;
    const { rows, atUse } = this.design;
    const constraints = ends.flatMap((looks, cell) =>
      looks.flatMap((look, isFailure) => {
        const vector = look < 0 ? [] : [...rows[cell], ...(withShape ? [this.cells[cell][look].toZ] : [])];
        return isFailure ? vector : vector.map((each) => -each);
      }),
    );
    // 1/σ can run away upwards only.
    if (withShape) constraints.push(...atUse.map(() => 0), 1);
    return hasCommonDirection(Float64Array.from(constraints), atUse.length + Number(withShape));
  }
}
