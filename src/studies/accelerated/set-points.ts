import type { Column } from "../../report/report";
import { type NamedFactor, stressHeading } from "../shared/stress-table";
import type { Setting } from "../../core/accelerated/designs";
import { type PlanRow, planVariance } from "../../core/accelerated/plans";
import { unlessRefused } from "../../core/errors";

export interface ShownRow extends PlanRow {
  /** The levels as the lab is to set them, where those are rounded. */
  readonly setPoints?: readonly number[];
}

export const setPointsOf = (row: ShownRow): readonly number[] => row.setPoints ?? row.levels;

/** Levels that a lab can set, such as 87.6 for 87.596: as few digits as leave the plan what it was. */
function rounded(rows: readonly PlanRow[], setting: Setting): readonly PlanRow[] {
  const allowed = 1.005 * planVariance(rows, setting);
  for (const digits of [3, 4, 5]) {
    const shorter = rows.map((row) => ({
      ...row,
      levels: setting.factors.map(({ use, highest = use }, index) => {
        const level = row.levels[index];
        const short = Number(level.toPrecision(digits));
        const isNear = Math.abs(short - level) < Math.abs(highest - use) / 100;
        const isInside = (short - use) * (highest - short) >= 0;
        return level !== use && level !== highest && isNear && isInside ? short : level;
      }),
    }));
    if ((unlessRefused(() => planVariance(shorter, setting)) ?? Infinity) < allowed) return shorter;
  }
  return rows;
}

/**
 * A design with levels that a lab can set. With several stresses the figures stay those of the exact levels: some of
 * those cells lie in a line, and rounding them off it turns a simulated test with no estimate into one with a wild one.
 */
export function withSetPoints(rows: readonly PlanRow[], setting: Setting): readonly ShownRow[] {
  const short = rounded(rows, setting);
  return setting.factors.length === 1 ? short : rows.map((row, cell) => ({ ...row, setPoints: short[cell].levels }));
}

/** A column of levels for each stress, with digits enough to show them as they are to be set. */
export const levelColumns = (rows: readonly ShownRow[], stresses: readonly NamedFactor[]): Column[] =>
  stresses.map(({ unit }, index) => {
    const levels = rows.map((row) => setPointsOf(row)[index]);
    const isShort = levels.every((level) => Number(level.toPrecision(3)) === level);
    const format = levels.every(Number.isInteger) ? "integer" : isShort ? "number" : "precise";
    return { label: stressHeading(unit, index), format };
  });
