import { LifePlanError } from "../errors";
import { isInspected, type Observation } from "../fitting/observation";

/** Estimates that rest on the order of the failures cannot use one that is known only to lie between two looks. */
export function requireExactTimes(rows: readonly Observation[], method: string): void {
  if (!rows.some(isInspected)) return;
  const problem = `${method} needs exact times, and some failures are known only to an interval`;
  throw new LifePlanError("data", problem, "fit them by maximum likelihood, as FIT does");
}
