import betainc from "@stdlib/math-base-special-betainc";
import { gammaQuantile } from "./gamma";
import { findRoot } from "./solve";

/** Past this smaller parameter the closed form is within 3e-10, so a million medians need only 600 searches. */
const MOST_SEARCHED = 300;
/** Past this larger parameter betainc loses more digits, by rounding 1 − x, than the gamma limit does. */
const MOST_FOR_BETAINC = 1e7;

/** The median of the beta distribution, for a and b of at least 1. */
export function betaMedian(a: number, b: number): number {
  if (a > b) return 1 - betaMedian(b, a);
  // Peizer and Pratt's form, with the constant that makes it exact to this order in the gamma limit.
  const [n, c] = [a + b, 8 / 405];
  const close = (a - 1 / 3 + c / a + c / (2 * n)) / (n - 2 / 3 + c / a + c / b + c / n);
  if (a > MOST_SEARCHED) return close;
  if (b > MOST_FOR_BETAINC) return -Math.expm1(-gammaQuantile(0.5, a) / (b + (a - 1) / 2));
  return findRoot((x) => betainc(x, a, b) - 0.5, 0.98 * close, 1.02 * close, 1e-14 * close);
}
