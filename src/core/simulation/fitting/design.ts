import { LifePlanError } from "../../errors";
import { dot, plusMultiple, type Vector } from "../../numerics/vectors";
import type { AcceleratedPlan } from "../job";

/** The regression that a trial fits, in orthonormal coordinates that the plan's occupied cells can all estimate. */
export interface TrialRegression {
  /** A cell's location is its row times the coefficients. */
  readonly rows: readonly Vector[];
  readonly atUse: Vector;
  /** Empty where the cells cannot tell the slopes apart. */
  readonly slopes: readonly Vector[];
}

export const ONE_STRESS: TrialRegression = { rows: [[1]], atUse: [1], slopes: [] };

/** What is left of a vector of size 1 below this is rounding. */
export const NEGLIGIBLE = 1e-9;

/**
 * Gram–Schmidt on the columns (1, x₁…x_k) over the cells. Each column carries on with its share in the life at use and
 * in each slope. A column that vanishes on the cells is dropped, and what it has not vanished in cannot be estimated.
 */
export function stressDesign({ cells, slopes }: Omit<AcceleratedPlan, "kind">): TrialRegression {
  const points = cells.filter((cell) => cell.units > 0).map(({ x }) => [1, ...x]);
  const terms = Array.from({ length: slopes.length + 1 }, (_, term) => term);
  const sizes = terms.map((term) => points.reduce((most, point) => Math.max(most, Math.abs(point[term])), 0) || 1);
  const estimable = terms.map(() => points.length > 0);
  const onCells = (column: Vector): Vector => column.slice(0, points.length);
  const basis: Vector[] = [];
  for (const term of terms) {
    let column = [...points.map((point) => point[term] / sizes[term]), ...terms.map((each) => Number(each === term))];
    // Twice over, to remove what rounding leaves the first time.
    for (const earlier of [...basis, ...basis]) column = plusMultiple(column, -dot(onCells(column), earlier), earlier);
    const norm = Math.sqrt(dot(onCells(column), column));
    if (norm > NEGLIGIBLE) basis.push(column.map((value) => value / norm));
    else for (const each of terms) estimable[each] &&= Math.abs(column[points.length + each]) < 1e-6;
  }
  if (!estimable[0]) {
    throw new LifePlanError(
      "plan",
      "its cells cannot estimate the life at use",
      "put specimens at more stress levels",
      "too few levels",
    );
  }
  const [atUse, ...slopeRows] = terms.map((term) => basis.map((column) => column[points.length + term] / sizes[term]));
  return {
    rows: points.map((_, cell) => basis.map((column) => column[cell])),
    atUse,
    slopes: estimable.every(Boolean) ? slopeRows : [],
  };
}
