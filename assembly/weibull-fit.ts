// AssemblyScript. The Weibull fit at one stress, with a trial in each lane. The location has a closed form for any
// b = 1/spread, so Halley's method solves for b alone. A lane keeps its first converged result.

import { Family, Result, Setting } from "../src/core/simulation/kernel/layout";
import { setResult, setResultWhere, setting, setVerdicts, wholeSetting } from "./batch";
import { add, all, choose, div, log, mul, negated, PER_LN2, read, ROW, sub, twoTo } from "./lanes";
import { cellEnd, EMPTY_Z, FAILED, HAZARDS, WEIGHTS, Z } from "./sample";

/**
 * The last step, relative to b and times the root of the failures: about a sixteenth of a standard error. Halley's method
 * triples the digits, so what is then left is as small as rounding.
 */
const LAST_STEP = 0.06;
const LONGEST_LAST_STEP = 0.015;
const MOST_STEPS = 16;
/** A steeper fit rests on failures so close together that their differences have few digits. */
const STEEPEST = 50;
const LEAST_POWER = memory.data<f32>([-72]);

/** Sets the hazards of these rows to e^(b(z − top)). Measured from the longest time, no power can overflow. */
export function raise(b: v128, top: v128, from: i32, to: i32): void {
  const scaling = mul(b, read(PER_LN2));
  for (let at = from; at < to; at += ROW) {
    v128.store(at, twoTo(f32x4.pmax(mul(sub(v128.load(at, Z), top), scaling), read(LEAST_POWER))), HAZARDS);
  }
}

export function fitWeibull(): void {
  const end = cellEnd(0);
  const held = setting(Setting.heldSpread) > 0;
  const start = held ? 1 / setting(Setting.heldSpread) : 1;
  let top = read(EMPTY_Z);
  let failures = all(0);
  let failureSum = all(0);
  for (let at = 0; at < end; at += ROW) {
    top = f32x4.pmax(top, v128.load(at, Z));
    failures = add(failures, v128.load(at, FAILED));
    failureSum = add(failureSum, mul(v128.load(at, FAILED), v128.load(at, Z)));
  }
  setResult(Result.failures, failures);
  const perFailure = div(all(1), failures);
  const failureMean = div(failureSum, failures);
  const endsOnOnlyFailure = v128.and(f32x4.eq(failures, all(held ? -1 : 1)), f32x4.eq(failureSum, top));
  const noEstimate = v128.or(f32x4.eq(failures, all(0)), endsOnOnlyFailure);
  let open = v128.not(noEstimate);
  let fitted = all(0);
  const lastStep = f32x4.pmin(mul(all(LAST_STEP), f32x4.sqrt(perFailure)), all(LONGEST_LAST_STEP));

  let b = all(start);
  for (let steps = 0; steps < MOST_STEPS && v128.any_true(open); steps++) {
    // A Weibull life gives the powers at b = 1 for nothing.
    const given = steps === 0 && start === 1 && wholeSetting(Setting.family) === Family.sev;
    const origin = given ? all(0) : top;
    if (!given) raise(b, top, 0, end);
    let sum0 = all(0);
    let sum1 = all(0);
    let sum2 = all(0);
    let sum3 = all(0);
    for (let at = 0; at < end; at += ROW) {
      const y = sub(v128.load(at, Z), origin);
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
    const shortfall = sub(add(sub(failureMean, origin), c), mean);
    const slope = add(variance, mul(c, c));
    const bend = sub(skew, mul(mul(add(c, c), c), c));
    const newton = mul(slope, slope);
    const halley = add(newton, mul(mul(all(0.5), shortfall), bend));
    const divisor = choose(f32x4.gt(halley, mul(all(0.25), newton)), halley, newton);
    const step = held ? all(0) : f32x4.pmax(div(mul(shortfall, slope), divisor), mul(all(-0.5), b));
    b = add(b, step);
    open = v128.and(open, f32x4.lt(b, all(STEEPEST)));
    // Sums about 0 lose digits where every time is early, so they only point the way.
    if (given && !held) continue;
    const closing = v128.and(open, f32x4.le(f32x4.abs(step), mul(lastStep, b)));
    if (!v128.any_true(closing)) continue;
    open = v128.andnot(open, closing);
    fitted = v128.or(fitted, closing);

    // The sums at the new b follow from their derivatives, with no further pass.
    const logSum = log(div(sum0, failures));
    const second = add(mul(all(0.5), variance), mul(mul(step, skew), all(1.0 / 6)));
    const logMean = add(logSum, mul(step, add(mean, mul(step, second))));
    const centre = sub(mul(b, add(mean, mul(step, add(variance, mul(mul(all(0.5), step), skew))))), logMean);
    const spread = div(all(1), b);
    const heldVariance = div(mul(spread, spread), failures);
    const information = add(all(1), mul(mul(b, b), add(variance, mul(step, skew))));
    const spreadVariance = held ? all(0) : div(heldVariance, information);
    setResultWhere(closing, Result.location, add(origin, mul(logMean, spread)));
    setResultWhere(closing, Result.spread, spread);
    setResultWhere(closing, Result.locationVariance, add(heldVariance, mul(mul(centre, centre), spreadVariance)));
    setResultWhere(closing, Result.covariance, mul(negated(centre), spreadVariance));
    setResultWhere(closing, Result.spreadVariance, spreadVariance);
  }
  setVerdicts(fitted, noEstimate);
}
