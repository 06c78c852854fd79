import { sum } from "../numerics/sequences";

/** A start for `moveUnits`: whole units close to these proportions, at least one each. */
export function nearProportions(total: number, proportions: readonly number[]): number[] {
  const spare = total - proportions.length;
  const whole = sum(proportions);
  const units = proportions.map((each) => 1 + Math.floor((spare * each) / whole));
  units[0] += total - sum(units);
  return units;
}
