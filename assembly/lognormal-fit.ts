// AssemblyScript. The lognormal fit at one stress, with a trial in each lane. Its residuals are u = b·y − θ, where y is z
// less the failures' mean. The failures reduce to their sum of squares. Each pass replaces the survivors' hazards by
// their tangents, and the likelihood equations then have a closed form.

import { Result, Setting } from "../src/core/simulation/kernel/layout";
import { setResult, setting, setVerdicts } from "./batch";
import { add, all, choose, div, mul, negated, ROW, sub } from "./lanes";
import { normalHazard } from "./normal";
import { cellEnd, FAILED, HAZARDS, STRIDE, WEIGHTS, Z } from "./sample";

/**
 * The last move of the residuals, times the root of the failures. The variances are of the point before that move, so
 * it must be short. In a large test it cannot be shorter than rounding.
 */
const LAST_MOVE = 4e-5;
const ROUNDING = 4e-6;
const MOST_PASSES = 16;
/** A steeper fit rests on failures so close together that their differences have few digits. */
const STEEPEST = 50;
/** A sum of squares that is a smaller share of the one that it was centred from has lost too many digits. */
const LEAST_SHARE = 2e-3;
/** Squares are summed in parts. Many are tiny, and one long sum would drop them and come out low. */
const ROWS_IN_PART = 64;

/** Of the rows that have survivors in some trial: y, and how many. */
const SURVIVOR_Y = memory.data(STRIDE, 16);
const SURVIVORS = memory.data(STRIDE, 16);

export function fitLognormal(): void {
  const end = cellEnd(0);
  const held = setting(Setting.heldSpread) > 0;
  let failures = all(0);
  let total = all(0);
  for (let at = 0; at < end; at += ROW) {
    failures = add(failures, v128.load(at, FAILED));
    total = add(total, mul(v128.load(at, FAILED), v128.load(at, Z)));
  }
  setResult(Result.failures, failures);
  const mean = div(total, failures);
  let scatter = all(0);
  let listEnd = 0;
  for (let at = 0; at < end;) {
    let part = all(0);
    for (const partEnd = min(end, at + ROWS_IN_PART * ROW); at < partEnd; at += ROW) {
      const y = sub(v128.load(at, Z), mean);
      const survivors = sub(v128.load(at, WEIGHTS), v128.load(at, FAILED));
      part = add(part, mul(mul(v128.load(at, FAILED), y), y));
      v128.store(listEnd, y, SURVIVOR_Y);
      v128.store(listEnd, survivors, SURVIVORS);
      listEnd += i32(v128.any_true(survivors)) * ROW;
    }
    scatter = add(scatter, part);
  }

  const lastMove = f32x4.pmax(div(all(LAST_MOVE), f32x4.sqrt(failures)), all(ROUNDING));
  let b = all(held ? 1 / setting(Setting.heldSpread) : 1);
  let theta = negated(mul(mean, b));
  let open = f32x4.gt(failures, all(0));
  let fitted = all(0);
  // A trial that has settled stands still, so that each further pass gives it the same last move.
  for (let pass = 1; ; pass++) {
    for (let at = 0; at < listEnd; at += ROW)
      v128.store(at, normalHazard(sub(mul(b, v128.load(at, SURVIVOR_Y)), theta)), HAZARDS);
    let weight = failures;
    let moment = all(0);
    let secondMoment = scatter;
    let pull = all(0);
    let pullMoment = all(0);
    for (let at = 0; at < listEnd; at += ROW) {
      const y = v128.load(at, SURVIVOR_Y);
      const hazards = mul(v128.load(at, SURVIVORS), v128.load(at, HAZARDS));
      const slope = mul(hazards, sub(v128.load(at, HAZARDS), sub(mul(b, y), theta)));
      weight = add(weight, slope);
      moment = add(moment, mul(slope, y));
      secondMoment = add(secondMoment, mul(mul(slope, y), y));
      pull = add(pull, hazards);
      pullMoment = add(pullMoment, mul(hazards, y));
    }
    // With θ eliminated, the next b solves square·b² + linear·b = failures.
    const centre = div(moment, weight);
    const square = sub(secondMoment, mul(centre, moment));
    const thetaSlope = sub(pull, mul(theta, failures));
    const linear = sub(sub(pullMoment, mul(centre, thetaSlope)), mul(b, sub(square, scatter)));
    const root = f32x4.sqrt(add(mul(linear, linear), mul(all(4), mul(square, failures))));
    const nextB = held ? b : div(add(failures, failures), add(linear, root));
    const nextTheta = add(theta, add(div(thetaSlope, weight), mul(centre, sub(nextB, b))));
    const stretch = mul(f32x4.abs(sub(nextB, b)), add(all(1), f32x4.abs(centre)));
    const isSettled = f32x4.lt(add(f32x4.abs(sub(nextTheta, theta)), stretch), lastMove);
    const isSound = f32x4.ge(square, mul(all(held ? -1 : LEAST_SHARE), secondMoment));
    open = v128.and(open, f32x4.lt(nextB, all(STEEPEST)));
    fitted = v128.or(fitted, v128.and(open, v128.and(isSettled, isSound)));
    open = v128.andnot(open, isSettled);
    b = choose(open, nextB, b);
    theta = choose(open, nextTheta, theta);
    if (pass < MOST_PASSES && v128.any_true(open)) continue;

    const spread = div(all(1), nextB);
    const variance = mul(spread, spread);
    const bVariance = held ? all(0) : div(all(1), add(mul(failures, variance), square));
    const lean = sub(mul(nextTheta, variance), mul(spread, centre));
    setResult(Result.location, add(mean, mul(nextTheta, spread)));
    setResult(Result.spread, spread);
    setResult(Result.locationVariance, add(div(variance, weight), mul(mul(lean, lean), bVariance)));
    setResult(Result.covariance, mul(mul(variance, lean), bVariance));
    setResult(Result.spreadVariance, mul(mul(variance, variance), bVariance));
    setVerdicts(fitted, f32x4.eq(failures, all(0)));
    return;
  }
}
