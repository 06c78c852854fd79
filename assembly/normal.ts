// AssemblyScript. The normal quantile and hazard. Each polynomial interpolates its function at the Chebyshev points of
// its range, and is good to a relative 3e-8.

import { add, all, choose, div, fourTerms, lastTwoTerms, log, mul, ONE, read, sub, twoTo } from "./lanes";

/** As in Giles's "Approximating the erfinv function": the quantile over 2u − 1, in w = −log(4u(1 − u)) less 2.5, up to w = 5. */
const CENTRE = memory.data<f32>([
  2.12331348, 0.348802028, -0.00590772566, -0.00177162265, 0.000308792663, -7.03206336e-6, -4.89881495e-6,
  6.62037701e-7, 3.30020414e-8, -1.26316508e-8,
]);
/** The same in √w − 4, from there to √w = 6.2. */
const TAILS = memory.data<f32>([
  5.43027432, 1.42763887, 0.00178158495, -0.00122734718, 0.000454750442, -0.000171187787, 7.71141829e-5, -4.00365986e-5,
  2.73015751e-5, -1.67839696e-5, 4.52616034e-6, 9.46625245e-7, -8.09597507e-7, 1.27837959e-7,
]);
/** Mills's ratio at a over t, in t − 1/2, where t = 3/(3 + a). */
const MILLS = memory.data<f32>([
  0.609180602, 0.851137298, 0.768757246, 0.315922121, -0.139812302, -0.18642527, 0.0538447616, 0.111802907,
  -0.0457540016, -0.0660859648, 0.030204413, 0.0264021344,
]);
const MIDDLE_W = memory.data<f32>([2.5, -2.5]);
const TWO = memory.data<f32>([2]);
const HALF = memory.data<f32>([0.5]);
const HALF_PER_LN2 = memory.data<f32>([0.7213475204444817]);
const MOST_POWER = memory.data<f32>([60]);
const THREE = memory.data<f32>([3]);
const ROOT_TWO_PI = memory.data<f32>([2.5066282746310002]);

function eightTerms(x: v128, terms: usize, rest: v128): v128 {
  return fourTerms(x, terms, fourTerms(x, terms + 16, rest));
}

/** The first step of `lowerQuantile`, which is long enough to be quicker in a loop of its own. */
export function quantileArgument(fraction: v128): v128 {
  const twice = add(fraction, fraction);
  return sub(read(MIDDLE_W + 4), log(mul(twice, sub(read(TWO), twice))));
}

/** For a fraction of at most a half, and its `quantileArgument`. */
export function lowerQuantile(fraction: v128, x: v128): v128 {
  let ratio = eightTerms(x, CENTRE, lastTwoTerms(x, CENTRE + 32));
  const isFar = f32x4.gt(x, read(MIDDLE_W));
  if (v128.any_true(isFar)) {
    const root = sub(f32x4.sqrt(add(x, read(MIDDLE_W))), all(4));
    ratio = choose(isFar, eightTerms(root, TAILS, fourTerms(root, TAILS + 32, lastTwoTerms(root, TAILS + 48))), ratio);
  }
  return mul(sub(add(fraction, fraction), read(ONE)), ratio);
}

export function normalHazard(u: v128): v128 {
  const t = div(read(THREE), add(read(THREE), f32x4.abs(u)));
  const x = sub(t, read(HALF));
  const last = add(lastTwoTerms(x, MILLS + 32), mul(mul(x, x), lastTwoTerms(x, MILLS + 40)));
  const mills = mul(t, eightTerms(x, MILLS, last));
  // The ratios at u and at −u add up to one over the density.
  const perDensity = mul(read(ROOT_TWO_PI), twoTo(f32x4.pmin(mul(mul(u, u), read(HALF_PER_LN2)), read(MOST_POWER))));
  return div(read(ONE), choose(i32x4.shr_s(u, 31), sub(perDensity, mills), mills));
}
