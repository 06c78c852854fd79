// AssemblyScript. Lives by inversion, a column at a time: short loops of independent steps are what a processor runs fastest.

import { Family, Setting } from "../src/core/simulation/kernel/layout";
import { setting, wholeSetting } from "./batch";
import { draw, tailOf } from "./draws";
import { all, div, exp, expLess, log, logOfFraction, mul, ONE, oneWhere, read, ROW, sub } from "./lanes";
import { lowerQuantile } from "./normal";
import { AGES, HAZARDS, Z } from "./sample";

const LEAST_LOG_AGE = memory.data<f32>([-85]);
/** A cumulative hazard beyond any draw's. The normal quantile reaches this far. */
const MOST_HAZARD = memory.data<f32>([36]);
const LN2 = memory.data<f32>([0.6931471805599453]);

/** Turns the quantile of a tail's size into that of its fraction, in a symmetric distribution. */
function mirrored(z: v128, tail: v128): v128 {
  return v128.xor(z, v128.xor(tail, f32x4.abs(tail)));
}

function logHazards(from: i32, to: i32): void {
  for (let at = from; at < to; at += ROW) v128.store(at, log(v128.load(at, HAZARDS)), Z);
}

/** Replaces the tails in Z by the lives at which those fractions have failed. */
export function invertTails(from: i32, to: i32): void {
  const family = wholeSetting(Setting.family);
  if (family === Family.sev) {
    for (let at = from; at < to; at += ROW)
      v128.store(at, f32x4.neg(logOfFraction(f32x4.neg(v128.load(at, Z)))), HAZARDS);
    logHazards(from, to);
  } else if (family === Family.lev) {
    for (let at = from; at < to; at += ROW) v128.store(at, f32x4.neg(logOfFraction(v128.load(at, Z))), Z);
    for (let at = from; at < to; at += ROW) v128.store(at, f32x4.neg(log(v128.load(at, Z))), Z);
  } else {
    for (let at = from; at < to; at += ROW) {
      const tail = v128.load(at, Z);
      const size = f32x4.abs(tail);
      const z = family === Family.normal ? lowerQuantile(size) : log(div(size, sub(read(ONE), size)));
      v128.store(at, mirrored(z, tail), Z);
    }
  }
}

/** In cumulative hazard, the gap to the next of n running units is an exponential over n: nothing needs sorting. */
function invertInOrder(from: i32, to: i32, rigSize: i32, stopAt: i32): void {
  for (let at = from; at < to; at += ROW) v128.store(at, logOfFraction(v128.load(at, Z)), Z);
  const units = all(rigSize);
  for (let at = from; at < to;) {
    let total = all(0);
    let running = units;
    for (const end = at + stopAt * ROW; at < end; at += ROW, running = sub(running, read(ONE))) {
      total = sub(total, div(v128.load(at, Z), running));
      v128.store(at, total, HAZARDS);
    }
  }
  if (wholeSetting(Setting.family) === Family.sev) return logHazards(from, to);
  for (let at = from; at < to; at += ROW) {
    const hazard = f32x4.pmin(v128.load(at, HAZARDS), read(MOST_HAZARD));
    v128.store(at, f32x4.neg(expLess(f32x4.neg(hazard), oneWhere(f32x4.lt(hazard, read(LN2))))), Z);
  }
  invertTails(from, to);
}

/** As a multiple of the scale. */
export function ageAt(z: v128, sigma: v128): v128 {
  return exp(f32x4.pmax(mul(sigma, z), read(LEAST_LOG_AGE)));
}

/** Fills the rows with the failures of the loads from number `load` on, up to the one that stops each. */
export function drawLoads(from: i32, to: i32, load: i32, rigSize: i32, stopAt: i32): void {
  for (let at = from, unit = load * rigSize, failures = 0; at < to; at += ROW) {
    v128.store(at, tailOf(draw(unit + failures)), Z);
    if (++failures < stopAt) continue;
    failures = 0;
    unit += rigSize;
  }
  if (rigSize === 1) invertTails(from, to);
  else invertInOrder(from, to, rigSize, stopAt);
  const sigma = all(setting(Setting.sigma));
  for (let at = from + (stopAt - 1) * ROW; at < to; at += stopAt * ROW)
    v128.store(at, ageAt(v128.load(at, Z), sigma), AGES);
}
