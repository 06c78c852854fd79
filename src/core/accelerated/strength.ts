import { type Estimate, logQuantile } from "../fitting/estimates";
import type { Fit } from "../fitting/fit";
import { type ConfidenceLevel, criticalValue } from "../numerics/confidence";
import { LAWS, levelAt, type Stress } from "./stress";

/**
 * The level of a fit's one estimated stress at which the q quantile is `life`, for a law with no offset. Its bounds are
 * the levels at which the Wald bounds on the quantile are that life. The log quantile is straight in x and its variance
 * is quadratic, so they are the roots of a quadratic, which exist only if the slope's interval excludes 0.
 * Undefined if the level is not one that the law takes.
 */
export function strengthAt(
  fit: Fit,
  stress: Stress,
  q: number,
  life: number,
  level: ConfidenceLevel,
): Estimate | undefined {
  const z = fit.distribution.family.quantile(q);
  const [slope] = fit.slopes;
  const x = (logQuantile(fit, z).value - Math.log(life)) / slope;
  const levelOf = (at: number): number | undefined => {
    const found = levelAt(stress, at);
    return found > LAWS[stress.relationship].floor && found < Infinity ? found : undefined;
  };
  const value = levelOf(x);
  if (value === undefined) return undefined;
  // At a distance d from x, the variance is here + 2·tilt·d + curve·d², and the log quantile is slope·d from the life.
  const [behind, here, ahead] = [-1, 0, 1].map((step) => logQuantile(fit, z, { x: [x + step] }).variance);
  const [tilt, curve] = [(ahead - behind) / 4, fit.variance([0, 1, 0])];
  const square = criticalValue(level) ** 2;
  const leading = slope * slope - square * curve;
  if (!(leading > 0)) return { value };
  const root = Math.sqrt((square * tilt) ** 2 + leading * square * here);
  const [lower, upper] = [-root, root].map((each) => levelOf(x + (square * tilt + each) / leading));
  return { value, lower, upper };
}
