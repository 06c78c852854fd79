import { stressNumber } from "../../input/life-data/heading";
import { sizeOf } from "../../input/life-data/quantities";
import type { LifeData } from "../../input/life-data/read";
import { filledStressColumns, isPlainStress } from "../../input/life-data/stresses";
import { cellAt, type Column } from "../../input/life-data/table";
import { valuesIn } from "../shared/data/selection";

export const varies = (data: LifeData, column: Column): boolean => valuesIn(data, column, 1).length > 1;

/** A few levels under a heading that says nothing. It is fitted as a stress only if the user gives its use level. */
export const couldBeStress = ({ entries, table }: LifeData, column: Column): boolean =>
  column.role === "group" &&
  column.suggests === "nothing" &&
  !column.isChosen &&
  entries.every(({ row }) => sizeOf(cellAt(table, row, column)) !== undefined);

/**
 * The columns that `use1`, `use2` and `use3` speak of. "Stress n" goes by its number, and the other plain names from
 * left to right, which saved studies rely on. Columns that only vary come after those, or first if no plain one varies.
 */
function stressColumnsOf(data: LifeData): Column[] {
  const stresses = filledStressColumns(data);
  const plain = stresses
    .filter(isPlainStress)
    .sort((a, b) => (stressNumber(a.name) ?? 1e9) - (stressNumber(b.name) ?? 1e9));
  const varying = [
    ...stresses.filter((column) => !plain.includes(column) && varies(data, column)),
    ...data.columns.filter((column) => couldBeStress(data, column)),
  ];
  const steady = stresses.filter((column) => !plain.includes(column) && !varying.includes(column));
  return plain.some((column) => varies(data, column))
    ? [...plain, ...varying, ...steady]
    : [...varying, ...plain, ...steady];
}

/**
 * The column that use level `n` would be fitted against. The order is that of `all`, which no filter changes. It
 * must vary, unless its slope is known.
 */
export function columnOfUse(all: LifeData, kept: LifeData, n: number, isKnown = false): Column | undefined {
  const column = stressColumnsOf(all)[n - 1];
  return column && (isKnown || varies(kept, column)) ? column : undefined;
}
