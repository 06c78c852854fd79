import { sigmaOf } from "../distributions/distributions";
import { unlessRefused } from "../errors";
import { normalCdf } from "../numerics/normal";
import { logSpaced } from "../numerics/sequences";
import { findRoot } from "../numerics/solve";
import { shapeEstimate } from "./estimates";
import { type Fit, fitLife } from "./fit";
import type { Observation } from "./observation";
import type { Steps } from "./steps";

// Comparing a sample that has failures with one that has none, where the two share a shape.
//
// The unfailed sample's life has no estimate, since a longer one always fits better, but it has a lower bound. Its
// likelihood is simply the chance that no unit fails. So a life is ruled out when that chance, times the likelihood that
// the failed sample loses by any change of its own parameters, is at best `tail`. With a known Weibull shape this gives
// the Weibayes bound on the life, and the exact binomial bound on the ratio.

export interface AgainstUnfailed {
  /** The shortest life that the unfailed sample can have, at each of the shapes that the failed one allows. */
  readonly shortest: readonly { readonly mu: number; readonly sigma: number }[];
  /** Of the unfailed sample's life over the failed sample's. */
  readonly leastRatio: number | undefined;
  /** One-sided: small when the unfailed sample lives longer. */
  readonly pValue: number;
}

/** In log time. Further than this, times leave the range of a number. */
const FURTHEST = 300;
/** A bound is flat in the shape where it is least, so this many find it to about three digits. */
const SHAPES_TRIED = 33;

/** Where a rising function crosses 0, looking outwards from a guess in doubling steps. */
function crossing(rising: (x: number) => number, guess: number, stride: number): number | undefined {
  const side = rising(guess) > 0 ? -1 : 1;
  for (let [near, far] = [0, stride]; near < FURTHEST; [near, far] = [far, Math.min(FURTHEST, 2 * far)]) {
    if (side * rising(guess + side * far) > 0)
      return findRoot(rising, guess + side * near, guess + side * far, 1e-9 * stride);
  }
  return undefined;
}

/** `fit` is that of `failed`, and `survivors` are units in service. */
export function* compareWithUnfailed(
  { fit, failed, survivors }: { fit: Fit; failed: readonly Observation[]; survivors: readonly Observation[] },
  tail: number,
): Steps<AgainstUnfailed> {
  const { distribution } = fit;
  const { family, name: dist } = distribution;
  const logLongest = Math.log(survivors.reduce((longest, { start }) => Math.max(longest, start), 0));
  // A fit that cannot be made rules nothing out.
  const logLoss = (rows: readonly Observation[], fixedShape: number | undefined): number =>
    unlessRefused(() => fitLife(rows, { dist, fixedShape }).logLikelihood - fit.logLikelihood) ?? 0;

  // At a given ratio, the survivors' times divided by it belong to the failed sample's own distribution.
  const logChanceAt = (logRatio: number): number => {
    const scaled = survivors.map(({ start, count }) => ({ start: start / Math.exp(logRatio), end: Infinity, count }));
    return logLoss([...failed, ...scaled], fit.shapeHeld ? fit.shape : undefined);
  };
  const pValue = Math.min(1, Math.exp(logChanceAt(0)));
  yield;
  const logRatio = crossing((at) => logChanceAt(at) - Math.log(tail), logLongest - fit.mu, fit.sigma);
  yield;

  const shortest = [];
  for (const shape of shapesAllowed(fit, tail)) {
    yield;
    const sigma = sigmaOf(distribution, shape);
    const logChance = Math.log(tail) - (fit.shapeHeld ? 0 : logLoss(failed, shape));
    const excess = (mu: number): number =>
      survivors.reduce(
        (total, { start, count }) => total + count * family.logSurvival((Math.log(start) - mu) / sigma),
        -logChance,
      );
    if (logChance < 0) shortest.push({ sigma, mu: crossing(excess, logLongest, sigma) ?? -Infinity });
  }
  return { shortest, leastRatio: logRatio === undefined ? undefined : Math.exp(logRatio), pValue };
}

/** Across the shapes that cost the failed sample less likelihood than the whole of `tail`; none if those have no end. */
function shapesAllowed(fit: Fit, tail: number): number[] {
  if (fit.shapeHeld) return [fit.shape];
  const confidence = 1 - 2 * normalCdf(-Math.sqrt(-2 * Math.log(tail)));
  const { lower, upper } = shapeEstimate(fit, {
    confidence: Math.min(confidence, 1 - 1e-15),
    sides: 2,
    bounds: "likelihood",
  });
  return lower === undefined || upper === undefined ? [] : logSpaced(lower, upper, SHAPES_TRIED);
}
