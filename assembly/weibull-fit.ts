// AssemblyScript. The Weibull fit at one stress, with a trial in each lane. The location has a closed form for any
// b = 1/spread, so Halley's method solves for b alone. A lane keeps its first converged result.

import { Family, Result, Setting } from "../src/core/simulation/kernel/layout";
import { setResult, setResultWhere, setting, setVerdicts, wholeSetting } from "./batch";
import { add, all, choose, div, exp, log, mul, read, ROW, sub } from "./lanes";
import { cellEnd, FAILED, HAZARDS, WEIGHTS, Z } from "./sample";

/**
 * The last step, relative to b and times the root of the failures: about a sixteenth of a standard error. Halley's method
 * triples the digits, so what is then left is as small as rounding.
 */
const LAST_STEP = 0.06;
const LONGEST_LAST_STEP = 0.015;
const MOST_STEPS = 16;
/** A steeper fit rests on failures so close together that their differences have few digits. */
const STEEPEST = 50;
const LEAST_EXPONENT = memory.data<f32>([-50]);

function longestTime(end: i32): v128 {
  let top = v128.load(0, Z);
  for (let at = ROW; at < end; at += ROW) top = f32x4.pmax(top, v128.load(at, Z));
  return top;
}

/** The hazards have served by then, so the powers take their place. */
function raise(b: v128, end: i32): void {
  for (let at = 0; at < end; at += ROW) {
    v128.store(at, exp(f32x4.pmax(mul(b, v128.load(at, Z)), read(LEAST_EXPONENT))), HAZARDS);
  }
}

export function fitWeibull(): void {
  const end = cellEnd(0);
  const held = setting(Setting.heldSpread) > 0;
  const start = held ? 1 / setting(Setting.heldSpread) : 1;
  // Measured from the longest time, no power can overflow.
  const top = longestTime(end);
  let failures = all(0);
  let failureSum = all(0);
  for (let at = 0; at < end; at += ROW) {
    const y = sub(v128.load(at, Z), top);
    v128.store(at, y, Z);
    failures = add(failures, v128.load(at, FAILED));
    failureSum = add(failureSum, mul(v128.load(at, FAILED), y));
  }
  setResult(Result.failures, failures);
  const failureMean = div(failureSum, failures);
  const noEstimate = held
    ? f32x4.eq(failures, all(0))
    : v128.and(f32x4.le(failures, all(1)), f32x4.eq(failureSum, all(0)));
  let open = v128.not(noEstimate);
  let fitted = all(0);
  const lastStep = f32x4.pmin(div(all(LAST_STEP), f32x4.sqrt(failures)), all(LONGEST_LAST_STEP));

  let b = all(start);
  for (let steps = 0; steps < MOST_STEPS && v128.any_true(open); steps++) {
    const given = steps === 0 && start === 1 && wholeSetting(Setting.family) === Family.sev;
    if (!given) raise(b, end);
    let sum0 = all(0);
    let sum1 = all(0);
    let sum2 = all(0);
    let sum3 = all(0);
    for (let at = 0; at < end; at += ROW) {
      const y = v128.load(at, Z);
      let term = mul(v128.load(at, WEIGHTS), v128.load(at, HAZARDS));
      sum0 = add(sum0, term);
      sum1 = add(sum1, (term = mul(term, y)));
      sum2 = add(sum2, (term = mul(term, y)));
      sum3 = add(sum3, mul(term, y));
    }
    const mean = div(sum1, sum0);
    const variance = sub(div(sum2, sum0), mul(mean, mean));
    const skew = sub(div(sum3, sum0), mul(mean, add(mul(all(3), variance), mul(mean, mean))));
    const c = div(all(1), b);
    const score = sub(sub(mean, c), failureMean);
    const slope = add(variance, mul(c, c));
    const bend = sub(skew, mul(mul(add(c, c), c), c));
    const halley = sub(slope, div(mul(mul(all(0.5), score), bend), slope));
    const divisor = choose(f32x4.gt(halley, mul(all(0.25), slope)), halley, slope);
    const step = held ? all(0) : f32x4.pmax(div(f32x4.neg(score), divisor), mul(all(-0.5), b));
    b = add(b, step);
    open = v128.and(open, f32x4.lt(b, all(STEEPEST)));
    const closing = v128.and(open, f32x4.le(f32x4.abs(step), mul(lastStep, b)));
    if (!v128.any_true(closing)) continue;
    open = v128.andnot(open, closing);
    fitted = v128.or(fitted, closing);

    // The sums at the new b follow from their derivatives, with no further pass.
    const logSum = sub(log(div(sum0, failures)), given ? top : all(0));
    const second = add(mul(all(0.5), variance), div(mul(step, skew), all(6)));
    const logMean = add(logSum, mul(step, add(mean, mul(step, second))));
    const centre = sub(mul(b, add(mean, mul(step, add(variance, mul(mul(all(0.5), step), skew))))), logMean);
    const spread = div(all(1), b);
    const heldVariance = div(mul(spread, spread), failures);
    const information = add(all(1), mul(mul(b, b), add(variance, mul(step, skew))));
    const spreadVariance = held ? all(0) : div(heldVariance, information);
    setResultWhere(closing, Result.location, add(top, mul(logMean, spread)));
    setResultWhere(closing, Result.spread, spread);
    setResultWhere(closing, Result.locationVariance, add(heldVariance, mul(mul(centre, centre), spreadVariance)));
    setResultWhere(closing, Result.covariance, mul(f32x4.neg(centre), spreadVariance));
    setResultWhere(closing, Result.spreadVariance, spreadVariance);
  }
  setVerdicts(fitted, noEstimate);
}
