// AssemblyScript. Lives by inversion, a column at a time: short loops of independent steps are what a processor runs fastest.

import { Family, MOST_ROWS, Setting } from "../src/core/simulation/kernel/layout";
import { setting, wholeSetting } from "./batch";
import { draw, streamKey, streamStart, tailOf } from "./draws";
import {
  add,
  all,
  div,
  expLess,
  log,
  minusLogOfFraction,
  mul,
  negated,
  ONE,
  oneWhere,
  read,
  ROW,
  sub,
  twoTo,
} from "./lanes";
import { lowerQuantile, quantileArgument } from "./normal";
import { AGES, HAZARDS, STRIDE, Z } from "./sample";

const LEAST_POWER = memory.data<f32>([-122]);
/** A cumulative hazard beyond any draw's. The normal quantile reaches this far. */
const MOST_HAZARD = memory.data<f32>([36]);
const LN2 = memory.data<f32>([0.6931471805599453]);
const SIGN = memory.data<u32>([0x80000000]);
const ONE_DRAW = memory.data<i32>([1]);
/** σ/log 2. */
const AGE_POWER = memory.data(4, 4);

/** What is the same in every trial about each row of a group. The three words of a row are these. */
const GROUP_ROWS = memory.data(STRIDE, 16);
const DRAW_NUMBER = GROUP_ROWS;
const UNITS_RUNNING = GROUP_ROWS + 4;
/** A mask, which is clear at the first failure of a group. */
const FOLLOWS_A_FAILURE = GROUP_ROWS + 8;

export function prepareLives(): void {
  store<f32>(AGE_POWER, f32(setting(Setting.sigma) * Math.LOG2E));
  const rigSize = wholeSetting(Setting.rigSize);
  const stopAt = wholeSetting(Setting.stopAt);
  const rows = rigSize > 1 ? min(wholeSetting(Setting.loads) * stopAt, MOST_ROWS) : 0;
  for (let row = 0; row < rows; row++) {
    const failures = row % stopAt;
    store<i32>(DRAW_NUMBER + row * ROW, (row / stopAt) * rigSize + failures);
    store<f32>(UNITS_RUNNING + row * ROW, f32(rigSize - failures));
    store<i32>(FOLLOWS_A_FAILURE + row * ROW, failures > 0 ? -1 : 0);
  }
}

/** Turns the quantile of a tail's size into that of its fraction, in a symmetric distribution. */
function mirrored(z: v128, tail: v128): v128 {
  return v128.xor(z, v128.and(tail, read(SIGN)));
}

function sizeOf(tail: v128): v128 {
  return mirrored(tail, tail);
}

function logHazards(from: i32, to: i32): void {
  for (let at = from; at < to; at += ROW) v128.store(at, log(v128.load(at, HAZARDS)), Z);
}

/** Replaces the tails in Z by the lives at which those fractions have failed. */
export function invertTails(from: i32, to: i32): void {
  const family = wholeSetting(Setting.family);
  if (family === Family.sev) {
    for (let at = from; at < to; at += ROW) v128.store(at, minusLogOfFraction(negated(v128.load(at, Z))), HAZARDS);
    logHazards(from, to);
  } else if (family === Family.normal) {
    for (let at = from; at < to; at += ROW) v128.store(at, quantileArgument(sizeOf(v128.load(at, Z))), HAZARDS);
    for (let at = from; at < to; at += ROW) {
      const tail = v128.load(at, Z);
      v128.store(at, mirrored(lowerQuantile(sizeOf(tail), v128.load(at, HAZARDS)), tail), Z);
    }
  } else if (family === Family.logistic) {
    for (let at = from; at < to; at += ROW) {
      const tail = v128.load(at, Z);
      v128.store(at, mirrored(log(div(sizeOf(tail), sub(read(ONE), sizeOf(tail)))), tail), Z);
    }
  } else {
    for (let at = from; at < to; at += ROW) v128.store(at, minusLogOfFraction(v128.load(at, Z)), Z);
    for (let at = from; at < to; at += ROW) v128.store(at, negated(log(v128.load(at, Z))), Z);
  }
}

/** As a multiple of the scale. */
export function ageAt(z: v128): v128 {
  return twoTo(f32x4.pmax(mul(z, read(AGE_POWER)), read(LEAST_POWER)));
}

function findAges(from: i32, to: i32, loadRows: i32): void {
  for (let at = from + loadRows - ROW; at < to; at += loadRows) v128.store(at, ageAt(v128.load(at, Z)), AGES);
}

/** Fills the rows with the lives of single units, from number `first` on. */
export function drawUnits(from: i32, to: i32, first: i32): void {
  const key = streamKey();
  let address = i32x4.add(streamStart(), i32x4.splat(first));
  for (let at = from; at < to; at += ROW, address = i32x4.add(address, read(ONE_DRAW)))
    v128.store(at, tailOf(draw(address, key)), Z);
  invertTails(from, to);
  findAges(from, to, ROW);
}

/**
 * Fills the rows with each group's failures, up to the one that stops it. In cumulative hazard, the gap to the next of n
 * running units is an exponential over n: nothing needs sorting.
 */
export function drawGroups(from: i32, to: i32, loadRows: i32): void {
  const start = streamStart();
  const key = streamKey();
  for (let at = from; at < to; at += ROW)
    v128.store(at, tailOf(draw(i32x4.add(start, v128.load32_splat(at, DRAW_NUMBER)), key)), Z);
  for (let at = from; at < to; at += ROW) v128.store(at, minusLogOfFraction(v128.load(at, Z)), Z);
  for (let at = from, total = all(0); at < to; at += ROW) {
    const gap = div(v128.load(at, Z), v128.load32_splat(at, UNITS_RUNNING));
    total = add(v128.and(total, v128.load32_splat(at, FOLLOWS_A_FAILURE)), gap);
    v128.store(at, total, HAZARDS);
  }
  if (wholeSetting(Setting.family) === Family.sev) logHazards(from, to);
  else {
    for (let at = from; at < to; at += ROW) {
      const hazard = f32x4.pmin(v128.load(at, HAZARDS), read(MOST_HAZARD));
      v128.store(at, negated(expLess(negated(hazard), oneWhere(f32x4.lt(hazard, read(LN2))))), Z);
    }
    invertTails(from, to);
  }
  findAges(from, to, loadRows);
}
