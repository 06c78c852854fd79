// AssemblyScript. Arithmetic on four single-precision lanes, from operations whose results IEEE 754 fixes.

/** The bytes of one vector, and so of one row of a column. Rows are counted in bytes throughout. */
export const ROW = 16;

// Short names, so that the formulas stay legible. Each compiles to one instruction.
export function all(value: f64): v128 {
  return f32x4.splat(f32(value));
}
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}
export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}
export function choose(mask: v128, whereSet: v128, elsewhere: v128): v128 {
  return v128.bitselect(whereSet, elsewhere, mask);
}

/** The inner loops read their constants from memory: V8 rebuilds a literal vector at each use, in several instructions. */
export function read(constant: usize): v128 {
  return v128.load32_splat(constant);
}

export const ONE = memory.data<f32>([1]);
const TWO = memory.data<f32>([2]);
const LN2 = memory.data<f32>([0.6931471805599453]);
/** log 2 in two parts, of which the first has so few bits that its multiples are exact. */
const LN2_PARTS = memory.data<f32>([0.693359375, -2.1219444e-4]);
const PER_LN2 = memory.data<f32>([1.4426950408889634]);
const ROOT_HALF = memory.data<f32>([0.7071067811865476]);
/** 1.5 × 2^23 + 127. Added to a number, it rounds that and leaves the exponent of such a power of two in the low bits. */
const ROUNDER = memory.data<f32>([12583039]);
const EXPONENT_RANGE = memory.data<f32>([-60, 60]);
/** (e^r − 1 − r)/r², with the coefficients of Moshier's Cephes. */
const EXP_SERIES = memory.data<f32>([
  0.50000001201, 0.16666665459, 0.041665795894, 0.0083334519073, 0.0013981999507, 0.00019875691,
]);
/** 2·atanh(s)/s, in s². */
const LOG_SERIES = memory.data<f32>([2, 0.6666666667, 0.4, 0.2857142857, 0.2222222222]);

/** Two terms of a polynomial, and then x² times the `rest` of it. */
export function twoTerms(x: v128, terms: usize, rest: v128): v128 {
  return add(add(read(terms), mul(x, read(terms + 4))), mul(mul(x, x), rest));
}

export function fourTerms(x: v128, terms: usize, rest: v128): v128 {
  return twoTerms(x, terms, twoTerms(x, terms + 8, rest));
}

export function lastTwoTerms(x: v128, terms: usize): v128 {
  return add(read(terms), mul(x, read(terms + 4)));
}

/** e^x − `less`, which keeps its digits near x = 0 if `less` is 1. For x within ±87. */
export function expLess(x: v128, less: v128): v128 {
  const shifted = add(mul(x, read(PER_LN2)), read(ROUNDER));
  const halvings = sub(shifted, read(ROUNDER));
  const r = sub(sub(x, mul(halvings, read(LN2_PARTS))), mul(halvings, read(LN2_PARTS + 4)));
  const series = add(r, mul(mul(r, r), fourTerms(r, EXP_SERIES, lastTwoTerms(r, EXP_SERIES + 16))));
  const power = i32x4.shl(shifted, 23);
  return add(mul(power, series), sub(power, less));
}

export function exp(x: v128): v128 {
  return expLess(x, all(0));
}

/** Capped so that products neither overflow nor become subnormal, which is slow. */
export function cappedExp(x: v128): v128 {
  return exp(f32x4.pmin(f32x4.pmax(x, read(EXPONENT_RANGE)), read(EXPONENT_RANGE + 4)));
}

/** The power of two that is nearest to x by ratio, as a whole number. */
function exponentOf(x: v128): v128 {
  return i32x4.shr_s(i32x4.sub(x, read(ROOT_HALF)), 23);
}

/** log((1 + f) × 2^exponent). */
function logOfParts(f: v128, exponent: v128): v128 {
  const s = div(f, add(read(TWO), f));
  const series = fourTerms(mul(s, s), LOG_SERIES, read(LOG_SERIES + 16));
  return add(mul(f32x4.convert_i32x4_s(exponent), read(LN2)), mul(s, series));
}

export function log(x: v128): v128 {
  const exponent = exponentOf(x);
  return logOfParts(sub(i32x4.sub(x, i32x4.shl(exponent, 23)), read(ONE)), exponent);
}

/** 1 in the lanes of a mask, and 0 in the others. */
export function oneWhere(mask: v128): v128 {
  return v128.and(mask, read(ONE));
}

/** The log of the fraction that has this tail. A fraction u has the tail u below a half, and u − 1 above. */
export function logOfFraction(tail: v128): v128 {
  const whole = oneWhere(i32x4.shr_s(tail, 31));
  const exponent = exponentOf(add(tail, whole));
  const scaling = i32x4.sub(read(ONE), i32x4.shl(exponent, 23));
  return logOfParts(add(mul(tail, scaling), sub(mul(whole, scaling), read(ONE))), exponent);
}

/** Lanes 0 and 1, or 2 and 3, as doubles. */
export function lowHalf(x: v128): v128 {
  return f64x2.promote_low_f32x4(x);
}
export function highHalf(x: v128): v128 {
  return f64x2.promote_low_f32x4(v128.shuffle<i64>(x, x, 1, 1));
}

export function joinHalves(low: v128, high: v128): v128 {
  return v128.shuffle<i64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

/** The masks of two halves in double precision, as one. */
export function joinMasks(low: v128, high: v128): v128 {
  return v128.shuffle<i32>(low, high, 0, 2, 4, 6);
}
