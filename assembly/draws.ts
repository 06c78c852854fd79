// AssemblyScript. The draws of random.ts, for four trials at once.

import { Setting } from "../src/core/simulation/kernel/layout";
import { wholeSetting } from "./batch";
import { add, mul, read, ROW } from "./lanes";

const MULTIPLIERS = memory.data<u32>([0xed5ad4bb, 0xac4c1b51, 0x31848bab]);
const SIGN = memory.data<u32>([0x80000000]);
const SPACING = memory.data<f32>([2.3283064365386963e-10]);
const HALF_SPACING = memory.data<f32>([1.1641532182693481e-10]);

/** The low and high words of the trials' numbers. */
const TRIALS = memory.data(2 * ROW, 16);
const KEYS = memory.data(2 * ROW, 16);

function hash(value: v128, key: v128): v128 {
  let x = i32x4.add(i32x4.mul(v128.xor(value, i32x4.shr_u(value, 17)), read(MULTIPLIERS)), key);
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 11)), read(MULTIPLIERS + 4));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 15)), read(MULTIPLIERS + 8));
  return v128.xor(x, i32x4.shr_u(x, 14));
}

export function selectTrials(first: i64): void {
  const low = i64x2.add(i64x2.splat(first), i64x2(0, 1));
  const high = i64x2.add(i64x2.splat(first), i64x2(2, 3));
  v128.store(TRIALS, v128.shuffle<i32>(low, high, 0, 2, 4, 6));
  v128.store(TRIALS + ROW, v128.shuffle<i32>(low, high, 1, 3, 5, 7));
}

export function selectStream(stream: i32): void {
  const seedKey = i32x4.splat(wholeSetting(Setting.firstSeedKey));
  const start = hash(i32x4.add(seedKey, v128.load(TRIALS)), i32x4.splat(wholeSetting(Setting.secondSeedKey)));
  const ofStream = hash(i32x4.splat(stream), v128.load(TRIALS + ROW));
  v128.store(KEYS, i32x4.add(start, ofStream));
  v128.store(KEYS + ROW, hash(v128.xor(start, ofStream), seedKey));
}

/** Of the selected stream. A draw's address is this plus its number. */
export function streamStart(): v128 {
  return v128.load(KEYS);
}

export function streamKey(): v128 {
  return v128.load(KEYS + ROW);
}

/** As a signed whole number, which rises with the fraction that it stands for. */
export function draw(address: v128, key: v128): v128 {
  return hash(address, key);
}

/** The highest draw that stands for less than this fraction. */
export function lastDrawBelow(fraction: f64): i32 {
  return i32(ceil((fraction - 0.5) * 4294967296 - 0.5) - 1);
}

/** A fraction u is kept as its tail: u below a half, and u − 1 above. Near 1, single precision would lose its digits. */
export function tailOf(drawn: v128): v128 {
  return add(mul(f32x4.convert_i32x4_s(v128.xor(drawn, read(SIGN))), read(SPACING)), read(HALF_SPACING));
}
