import { jStat } from "jstat";
import { normalCdf } from "./normal";

// jstat, since @stdlib's incomplete gamma is up to 4% wrong for a shape of 1,000 or more.

/** Past this shape jstat's inverse loses digits. */
export const LARGEST_GAMMA_SHAPE = 1_000_000;

/** The p quantile of the standard gamma distribution: half that of a chi-square on 2 × `shape` degrees of freedom. */
export const gammaQuantile = (p: number, shape: number): number =>
  shape === 1 ? -Math.log1p(-p) : jStat.gammapinv(p, shape);

export const gammaCdf = (x: number, shape: number): number => (x > 1e15 ? 1 : jStat.lowRegGamma(shape, x));

/**
 * The chance that a chi-square on whole degrees of freedom exceeds a value. It is a finite sum of positive terms, which
 * keeps the digits of a tiny p-value where 1 − `gammaCdf` would lose them.
 */
export function chiSquareTail(value: number, degrees: number): number {
  const half = value / 2;
  const isOdd = degrees % 2 === 1;
  let tail = isOdd ? 2 * normalCdf(-Math.sqrt(value)) : 0;
  // Each term is half^power · e^−half / Γ(power + 1), and Γ(3/2) is √π / 2.
  let logTerm = isOdd ? Math.log((2 * Math.sqrt(half)) / Math.sqrt(Math.PI)) - half : -half;
  for (let power = isOdd ? 0.5 : 0; power < degrees / 2; power++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(half / (power + 1));
  }
  return Math.min(1, tail);
}
