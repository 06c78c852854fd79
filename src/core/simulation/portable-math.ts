// Math.exp and Math.log differ in their last bits between JavaScript engines, and a shared workbook must show the same
// figures everywhere. These use only +, −, × and ÷, which IEEE 754 fixes, and are also about twice as fast.
// Both are good to a relative 1e-13.

const STEPS = 256;
const float = new Float64Array(1);
/** Word 1 is the high one: every JavaScript engine runs little-endian. */
const words = new Int32Array(float.buffer);

/** 2^(index − 1023). */
const POWERS = new Float64Array(2047);
POWERS[1023] = 1;
for (let power = 1; power <= 1023; power++) {
  POWERS[1023 + power] = POWERS[1022 + power] * 2;
  POWERS[1023 - power] = POWERS[1024 - power] / 2;
}

/** 2^(step/256). */
const EXP_TABLE = new Float64Array(STEPS);
/** The pairs 1/c, log c for c = 1 + step/256. */
const LOG_TABLE = new Float64Array(2 * STEPS);
for (let step = 0; step < STEPS; step++) {
  const ratio = step / (2 * STEPS + step);
  let exponential = 1;
  let atanh = 0;
  for (let term = 20; term >= 1; term--) {
    exponential = 1 + (exponential * step * Math.LN2) / (STEPS * term);
    atanh = 1 / (2 * term - 1) + ratio * ratio * atanh;
  }
  EXP_TABLE[step] = exponential;
  LOG_TABLE[2 * step] = STEPS / (STEPS + step);
  LOG_TABLE[2 * step + 1] = 2 * ratio * atanh;
}

/** For x within ±708. */
export function expInRange(x: number): number {
  // Adding and removing 1.5 × 2^52 rounds to a whole number of steps of (log 2)/256.
  const steps = x * 369.3299304675746 + 6755399441055744 - 6755399441055744;
  const r = x - steps * 0.0027076061740622863;
  const square = r * r;
  const series = 1 + r + square * (0.5 + r * 0.16666666666666666 + square * 0.041666666666666664);
  const whole = steps | 0;
  return EXP_TABLE[whole & 255] * POWERS[(whole >> 8) + 1023] * series;
}

/** For x from 1e-307 to 1e307. */
export function logInRange(x: number): number {
  float[0] = x;
  const rounded = words[1] + 0x800;
  const exponent = rounded >> 20;
  const step = (rounded >> 12) & 255;
  const r = (x * POWERS[2046 - exponent] - (1 + step * 0.00390625)) * LOG_TABLE[2 * step];
  const square = r * r;
  const series = r + square * (r * 0.3333333333333333 - 0.5 + square * (r * 0.2 - 0.25));
  return (exponent - 1023) * 0.6931471805599453 + LOG_TABLE[2 * step + 1] + series;
}

export function exp(x: number): number {
  if (x >= -708 && x <= 708) return expInRange(x);
  const root = expInRange(Math.max(-708, Math.min(x / 2, 708)));
  return root * root;
}

export function log(x: number): number {
  if (x >= 1e-307 && x <= 1e307) return logInRange(x);
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  const power = x < 1 ? 100 : -100;
  return logInRange(x * POWERS[1023 + power]) - power * Math.LN2;
}

/** log(1 + x). The quotient cancels the rounding of 1 + x. */
export function log1p(x: number): number {
  const sum = 1 + x;
  return sum === 1 ? x : log(sum) * (x / (sum - 1));
}

/** 1 − e^−x, for x of 0 or more. */
export const oneMinusExp = (x: number): number =>
  x < 1e-3 ? x * (1 - x * (0.5 - x * (1 / 6 - x / 24))) : 1 - expInRange(x < 708 ? -x : -708);

/** A power of two near x: dividing by it changes no digit. */
export const powerOfTwoNear = (x: number): number =>
  POWERS[1023 + Math.max(-1000, Math.min(Math.round(log(x) / Math.LN2), 1000))];
