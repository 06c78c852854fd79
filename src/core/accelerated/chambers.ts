import { LifePlanError } from "../errors";
import { leastBy, sum } from "../numerics/sequences";
import type { Setting } from "./designs";
import { occupied, type PlanRow } from "./plans";
import { isEstimated } from "./stress";

// What a lab's chambers can hold. A chamber runs one set point, and a set point may fill several chambers.

export interface Chambers {
  /** Undefined for as many as the plan needs. */
  readonly count?: number;
  /** The places in each chamber, or one number for all. Empty for no limit. */
  readonly slots: readonly number[];
  /** Whether levels go in steps such as 5 °C, or about a hundredth of their range. */
  readonly isRound: boolean;
}

export const slopesIn = ({ factors }: Setting): number => factors.filter(isEstimated).length;

/** The set points of a plan: one more than the slopes to estimate, and a spare if there is a chamber for it. */
export function cellCount({ count = Infinity }: Chambers, setting: Setting): number {
  const slopes = slopesIn(setting);
  if (count > slopes) return slopes === 0 ? 1 : Math.min(count, slopes + 2);
  const problem = `estimating ${slopes === 1 ? "a slope" : `${slopes} slopes`} takes ${slopes + 1} set points, and you have ${count}`;
  throw new LifePlanError(
    "chambers",
    problem,
    "mark a slope as known under Stresses, or count a chamber once for each run",
    "cannot be laid out",
  );
}

/** The places in every chamber, largest first; none if they are not limited. */
export function sizesOf(chambers: Chambers, setting: Setting): number[] {
  const { slots, count = cellCount(chambers, setting) } = chambers;
  return slots.length === 1 ? new Array<number>(count).fill(slots[0]) : [...slots].sort((a, b) => b - a);
}

export const placesInLab = (chambers: Chambers, setting: Setting): number =>
  sum(sizesOf(chambers, setting)) || Infinity;

/** The chambers of each cell. Each cell gets one; from the largest down, a chamber goes where most units lack a place. */
export function assignChambers(wanted: readonly number[], sizes: readonly number[]): number[][] {
  const given = wanted.map((): number[] => []);
  const cells = [...wanted.keys()];
  sizes.forEach((size, index) => {
    const without = cells.filter((cell) => given[cell].length === 0);
    const eligible = without.length < sizes.length - index ? cells : without;
    given[leastBy(eligible, (cell) => sum(given[cell]) - wanted[cell])].push(size);
  });
  return given;
}

/** Whether these cells can all run at once. */
export function fitsChambers(rows: readonly PlanRow[], { count = Infinity, slots }: Chambers): boolean {
  const atLevels = new Map<string, number>();
  for (const { levels, units } of occupied(rows))
    atLevels.set(levels.join(), units + (atLevels.get(levels.join()) ?? 0));
  const wanted = [...atLevels.values()];
  if (wanted.length > count) return false;
  if (slots.length === 0) return true;
  if (slots.length === 1)
    return sum(wanted.map((units) => Math.ceil(units / slots[0]))) <= (count < Infinity ? count : wanted.length);
  return assignChambers(
    wanted,
    [...slots].sort((a, b) => b - a),
  ).every((sizes, cell) => sum(sizes) >= wanted[cell]);
}
