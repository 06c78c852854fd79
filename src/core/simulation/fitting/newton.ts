import type { FamilyName } from "../../distributions/families";
import type { Sample } from "../sampling/sample";
import type { TrialRegression } from "./design";
import { Estimate, type Fitter } from "./estimate";
import { Existence } from "./existence";
import { Likelihood } from "./likelihood";

/** The squared last step, in standard errors. It leaves the estimate within about 1e-8 of one. */
const CONVERGED = 1e-8;
/** Where the likelihood is nearly flat, a step can be small in standard errors and yet too long to trust. */
const SHORT_MOVE = 1e-7;
const ROUNDING = 1e-20;
const MOST_STEPS = 200;
/** After this many steps a trial is a hard one, and a full step must land close to the top of its line. */
const EASY_STEPS = 10;

/** Its own copy, which sees only typed arrays and so compiles to a tight loop. */
function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** Newton's method from the truth, for any family and design. It needs no likelihood values, and so takes no logs. */
export class NewtonFitter implements Fitter {
  readonly estimate: Estimate;
  private readonly likelihood: Likelihood;
  private readonly existence: Existence;
  private readonly atUse: Float64Array;
  private readonly slopes: readonly Float64Array[];
  /** The coefficients, then the spread. */
  private readonly point: Float64Array;
  private readonly origin: Float64Array;
  /** Its last entry stays 0 where the spread is held. */
  private readonly move: Float64Array;

  constructor(
    family: FamilyName,
    design: TrialRegression,
    private readonly heldSpread: number | undefined,
  ) {
    this.estimate = new Estimate(design.slopes.length);
    this.likelihood = new Likelihood(family, design, heldSpread !== undefined);
    this.existence = new Existence(design, heldSpread !== undefined);
    this.atUse = Float64Array.from(design.atUse);
    this.slopes = design.slopes.map((slope) => Float64Array.from(slope));
    this.point = new Float64Array(design.atUse.length + 1);
    this.origin = this.point.slice();
    this.move = this.point.slice();
  }

  fit(sample: Sample): boolean {
    if (!this.existence.holdsFor(sample)) return false;
    const { likelihood, point, origin, move } = this;
    for (let term = 0; term < point.length; term++) point[term] = 0;
    point[point.length - 1] = this.heldSpread ?? 1;
    likelihood.evaluate(sample, point);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      likelihood.curvature.factor();
      likelihood.curvature.solve(likelihood.gradient, move);
      for (let term = 0; term < point.length; term++) origin[term] = point[term];
      const rise = dot(likelihood.gradient, move);
      if (rise < CONVERGED && (dot(move, move) < SHORT_MOVE || rise < ROUNDING)) {
        this.moveBy(1);
        this.report();
        return true;
      }
      const left = this.slopeAt(sample, 1) / rise;
      const isNearTop = steps < EASY_STEPS ? left > -0.9 && left < 0.35 : Math.abs(left) < 0.1;
      if (!isNearTop && !this.searchLine(sample, left > 0)) return false;
    }
    return false;
  }

  private moveBy(distance: number): void {
    const { point, origin, move } = this;
    const last = point.length - 1;
    const spread = origin[last] / (1 + distance * move[last]);
    for (let term = 0; term < last; term++) point[term] = origin[term] + spread * distance * move[term];
    point[last] = spread;
  }

  /** Goes to a point of the move's line, and gives the slope of the likelihood along it there. */
  private slopeAt(sample: Sample, distance: number): number {
    const stretch = 1 + distance * this.move[this.move.length - 1];
    if (!(stretch > 0)) return -Infinity;
    this.moveBy(distance);
    this.likelihood.evaluate(sample, this.point);
    return dot(this.likelihood.gradient, this.move) / stretch;
  }

  /** Brackets the top of the line and stops just short of it, which by concavity is uphill. */
  private searchLine(sample: Sample, topIsBeyond: boolean): boolean {
    let short = topIsBeyond ? 1 : 0;
    let long = topIsBeyond ? Infinity : 1;
    let distance = 1;
    for (let tries = 0; long > 1.5 * short; tries++) {
      if (tries === MOST_STEPS) return false;
      distance = long === Infinity ? 2 * short : (short + long) / 2;
      if (this.slopeAt(sample, distance) > 0) short = distance;
      else long = distance;
    }
    if (distance !== short) this.slopeAt(sample, short);
    return true;
  }

  private report(): void {
    const { estimate, point, atUse, slopes, move: solution } = this;
    const { curvature } = this.likelihood;
    const last = point.length - 1;
    const square = point[last] * point[last];
    curvature.solve(atUse, solution);
    estimate.location = dot(atUse, point);
    estimate.spread = point[last];
    estimate.locationVariance = square * dot(atUse, solution);
    estimate.covariance = -square * solution[last];
    // The last pivot of a factored matrix is kept inverted, which is the last entry of the inverse.
    estimate.spreadVariance = this.heldSpread === undefined ? square * curvature.entries[last * (last + 2)] : 0;
    for (let stress = 0; stress < slopes.length; stress++) {
      curvature.solve(slopes[stress], solution);
      estimate.slopes[stress] = dot(slopes[stress], point);
      estimate.slopeVariances[stress] = square * dot(slopes[stress], solution);
    }
  }
}
