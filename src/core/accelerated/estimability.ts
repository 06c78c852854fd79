import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";

/** What is left of a column, relative to its size, below which it counts as a combination of the others. */
const DEPENDENT = 1e-9;

type Rows = readonly (readonly number[])[];

interface Span {
  /** The columns of x that do not follow from those before them. */
  readonly independent: readonly number[];
  /** The first column that follows from the others in the cells but not at use. Life at use then has no estimate. */
  readonly unreachable?: number;
}

const largestIn = (rows: Rows, column: number): number => Math.max(...rows.map((x) => Math.abs(x[column])));

/** Gram–Schmidt on the columns of the rows (1, …x), carrying along each column's value at use. */
function spanOf(rows: Rows): Span {
  const basis = [{ values: rows.map(() => 1), atUse: 1, squares: rows.length }];
  const independent: number[] = [];
  for (let column = 0; column < rows[0].length; column++) {
    const size = largestIn(rows, column) || 1;
    let values = rows.map((x) => x[column] / size);
    let atUse = 0;
    for (const other of basis) {
      const overlap = sum(values.map((value, row) => value * other.values[row])) / other.squares;
      values = values.map((value, row) => value - overlap * other.values[row]);
      atUse -= overlap * other.atUse;
    }
    const squares = sum(values.map((value) => value * value));
    if (squares > DEPENDENT ** 2) {
      basis.push({ values, atUse, squares });
      independent.push(column);
    } else if (!(Math.abs(atUse) < 100 * DEPENDENT)) return { independent, unreachable: column };
  }
  return { independent };
}

export const separatesSlopes = (rows: Rows): boolean => spanOf(rows).independent.length === rows[0].length;

/** Whether one more column is no combination of a constant and the columns of these rows. */
export const addsDirection = (rows: Rows, column: readonly number[]): boolean =>
  spanOf(rows.map((x, row) => [...x, column[row]])).independent.includes(rows[0].length);

/**
 * The cells with only the columns of x that they can tell apart, each scaled to at most 1. Neither changes the
 * variance at use. Undefined if life at use has no estimate.
 */
export function inOwnSpan<Cell extends { readonly x: readonly number[] }>(cells: readonly Cell[]): Cell[] | undefined {
  if (cells.length === 0) return undefined;
  const rows = cells.map(({ x }) => x);
  const { independent, unreachable } = spanOf(rows);
  if (unreachable !== undefined) return undefined;
  const sizes = independent.map((column) => largestIn(rows, column));
  return cells.map((cell) => ({ ...cell, x: independent.map((column, index) => cell.x[column] / sizes[index]) }));
}

/** Refuses, with the reason, cells from which life at use cannot be estimated. `numbers` are those of the columns' stresses. */
export function requireEstimable(rows: Rows, argument: string, numbers?: readonly number[]): void {
  if (rows.length === 0)
    throw new LifePlanError(argument, "no test cell has any specimens", "put specimens in some cells");
  const { unreachable: column } = spanOf(rows);
  if (column === undefined) return;
  const refusal = (reason: string, remedy: string): LifePlanError =>
    new LifePlanError(argument, `life at use cannot be estimated, since ${reason}`, remedy);
  const number = numbers?.[column] ?? column + 1;
  const stress = rows[0].length === 1 && number === 1 ? "the stress" : `stress ${number}`;
  if (spanOf(rows.map((x) => [x[column]])).unreachable !== undefined) {
    throw refusal(
      `every specimen has ${stress} at one level, away from use`,
      `test at a second level of ${stress}, or take its slope as known`,
    );
  }
  throw refusal(
    `${stress} moves only together with the others, along a line or plane that misses the use levels`,
    `add a cell that changes ${stress} alone`,
  );
}
