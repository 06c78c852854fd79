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

/**
 * Constants come from memory, since V8 rebuilds a literal vector at each use. The build moves these reads out of inner
 * loops (webpack/hoist-constants.js), so what is read must not change while a batch runs.
 */
export function read(constant: usize): v128 {
  return v128.load32_splat(constant);
}

export const ONE = memory.data<f32>([1]);
export const PER_LN2 = memory.data<f32>([1.4426950408889634]);
/** log 2 over 2^23, which is what one step of an exponent adds to the bits of a number. */
const LN2_A_BIT = memory.data<f32>([8.262958294867817e-8]);
/** Added to the bits of a number, it carries into the exponent where the mantissa is √2 or more. */
const TO_NEAREST_POWER = memory.data<u32>([0x004afb0d]);
const EXPONENT_BITS = memory.data<u32>([0x7f800000]);
/** 1.5 × 2^23 + 127. Added to a number, it rounds that and leaves the exponent of such a power of two in the low bits. */
const ROUNDER = memory.data<f32>([12583039]);
const EXPONENT_RANGE = memory.data<f32>([-60, 60]);

// Each series interpolates its function at the Chebyshev points of its range.
/** (2^r − 1)/r, to a relative 2e-8. */
const EXP_SERIES = memory.data<f32>([
  0.693147188, 0.240226508, 0.0555035711, 0.00961808256, 0.00133908634, 0.000154531629,
]);
/** 2·atanh(s)/s, in s². It leaves a log within 4e-8. */
const LOG_SERIES = memory.data<f32>([2.00000024, 0.666522667, 0.412949092]);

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

/** 2^x − `less`, which keeps its digits near x = 0 if `less` is 1. For x within ±126. */
export function twoToLess(x: v128, less: v128): v128 {
  const power = nearestPowerOfTwoTo(x);
  return add(mul(power, restOfPower(x)), sub(power, less));
}

/** 2^x, for x within ±126. */
export function twoTo(x: v128): v128 {
  return mul(nearestPowerOfTwoTo(x), add(restOfPower(x), read(ONE)));
}

/** 2^n, where n is x rounded. */
function nearestPowerOfTwoTo(x: v128): v128 {
  return i32x4.shl(add(x, read(ROUNDER)), 23);
}

/** 2^(x − n) − 1. */
function restOfPower(x: v128): v128 {
  const r = sub(x, sub(add(x, read(ROUNDER)), read(ROUNDER)));
  return mul(r, fourTerms(r, EXP_SERIES, lastTwoTerms(r, EXP_SERIES + 16)));
}

/** e^x − `less`. For x within ±87. */
export function expLess(x: v128, less: v128): v128 {
  return twoToLess(mul(x, read(PER_LN2)), less);
}

/** Capped so that products neither overflow nor become subnormal, which is slow. */
export function cappedExp(x: v128): v128 {
  return twoTo(mul(within(x, EXPONENT_RANGE), read(PER_LN2)));
}

/** `range` holds the least value and then the most. */
export function within(x: v128, range: usize): v128 {
  return f32x4.pmin(f32x4.pmax(x, read(range)), read(range + 4));
}

/** The power of two that is nearest to x by ratio. */
function powerNear(x: v128): v128 {
  return v128.and(i32x4.add(x, read(TO_NEAREST_POWER)), read(EXPONENT_BITS));
}

/** log(a/b × (1 + s)/(1 − s)), where a and b are powers of two. */
function logOfParts(a: v128, b: v128, s: v128): v128 {
  const square = mul(s, s);
  const series = add(read(LOG_SERIES), mul(square, lastTwoTerms(square, LOG_SERIES + 4)));
  return add(mul(f32x4.convert_i32x4_s(i32x4.sub(a, b)), read(LN2_A_BIT)), mul(s, series));
}

/** For x from 1e-37 to 1e37. */
export function log(x: v128): v128 {
  const power = powerNear(x);
  return logOfParts(power, read(ONE), div(sub(x, power), add(x, power)));
}

/** 1 in the lanes of a mask, and 0 in the others. */
export function oneWhere(mask: v128): v128 {
  return v128.and(mask, read(ONE));
}

/** −log u, where the fraction u has this tail: u below a half, and u − 1 above. */
export function minusLogOfFraction(tail: v128): v128 {
  const whole = oneWhere(i32x4.shr_s(tail, 31));
  const fraction = add(tail, whole);
  const power = powerNear(fraction);
  return logOfParts(read(ONE), power, div(sub(sub(power, whole), tail), add(power, fraction)));
}

/** One instruction, where V8 makes three of `f32x4.neg`. */
export function negated(x: v128): v128 {
  return sub(all(0), x);
}

/** From a column, each lane's value in the row that `rows` gives for it. */
export function gather(column: usize, rows: v128): v128 {
  let values = v128.load32_zero(column + i32x4.extract_lane(rows, 0));
  values = v128.load32_lane(column + i32x4.extract_lane(rows, 1), values, 1, 4);
  values = v128.load32_lane(column + i32x4.extract_lane(rows, 2), values, 2, 8);
  return v128.load32_lane(column + i32x4.extract_lane(rows, 3), values, 3, 12);
}

export function scatter(column: usize, rows: v128, values: v128): void {
  v128.store32_lane(column + i32x4.extract_lane(rows, 0), values, 0);
  v128.store32_lane(column + i32x4.extract_lane(rows, 1), values, 1, 4);
  v128.store32_lane(column + i32x4.extract_lane(rows, 2), values, 2, 8);
  v128.store32_lane(column + i32x4.extract_lane(rows, 3), values, 3, 12);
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

/** The low 32 bits of each double, as of a mask. */
export function joinLowWords(low: v128, high: v128): v128 {
  return v128.shuffle<i32>(low, high, 0, 2, 4, 6);
}
