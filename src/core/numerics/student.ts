import betainc from "@stdlib/math-base-special-betainc";
import { normalCdf, normalQuantile } from "./normal";
import { findRoot } from "./solve";

/** Past this many degrees of freedom the normal is within 1e-4 of any usual quantile. */
const AS_GOOD_AS_NORMAL = 1e5;

/** The chance that Student's t is above a t of 0 or more. */
export const studentTail = (t: number, freedom: number): number =>
  freedom > AS_GOOD_AS_NORMAL ? normalCdf(-t) : betainc(freedom / (freedom + t * t), freedom / 2, 0.5) / 2;

/** The t with this chance above it, for a chance up to a half and at least one degree of freedom. */
export function studentCritical(chance: number, freedom: number): number {
  const normal = -normalQuantile(chance);
  if (freedom > AS_GOOD_AS_NORMAL || normal === 0) return normal;
  // It lies between the normal's and that of one degree of freedom, which is below 1/chance.
  return findRoot((t) => Math.log(studentTail(t, freedom) / chance), normal, 1 / chance, 1e-10);
}
