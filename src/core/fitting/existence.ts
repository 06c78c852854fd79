import { Matrix } from "ml-matrix";
import { LifePlanError } from "../errors";
import { hasCommonDirection } from "./cone";
import type { Design } from "./design";
import { solvePositive } from "./newton";
import { hasFailed, type Observation } from "./observation";

// An optimiser "converges" on most data that has no maximum, so such data is ruled out before it starts.

export const noMaximum = (name: string, cause: string, remedy: string): LifePlanError =>
  new LifePlanError(name, `${cause}, so the likelihood has no maximum`, remedy, "no fit");

/** Refuses a sample that cannot give a scale, even with the shape known. */
export function requireScale(rows: readonly Observation[], name: string): void {
  if (!rows.some(hasFailed)) {
    const remedy = "assume a shape, and use WEIBAYES for a lower bound on the scale";
    throw new LifePlanError(name, "no specimen has failed, so there is nothing to fit", remedy, "no fit");
  }
  if (rows.every(({ start }) => start === 0)) {
    throw noMaximum(name, "every specimen had failed by its first inspection", "add specimens that were seen running");
  }
}

/** Refuses data whose likelihood keeps rising as a slope or the shape grows. */
export function requireMaximum(
  design: Design,
  shapeHeld: boolean,
  name: string,
  stressNumbers?: readonly number[],
): void {
  if (design.x.length > 0) {
    requireSeparateStresses(design, name, stressNumbers);
    if (canRunAway(design, false)) {
      const cause = "the failures do not show how life changes with stress (as when all are at the highest level)";
      throw noMaximum(name, cause, "add failures at another level");
    }
  }
  if (shapeHeld) return;
  const remedy = "give a fixed shape, or add failures at other times";
  if (design.x.length > 0) {
    if (canRunAway(design, true)) throw noMaximum(name, "the model can pass through every row with no scatter", remedy);
  } else if (design.start.reduce((a, b) => Math.max(a, b)) <= design.end.reduce((a, b) => Math.min(a, b))) {
    const cause = "one failure time fits every row (as when the only failure is the longest time)";
    throw noMaximum(name, cause, "assume a shape (a fixed shape, or WEIBAYES), or add failures at other times");
  }
}

function requireSeparateStresses({ x }: Design, name: string, stressNumbers?: readonly number[]): void {
  const flat = x.findIndex((levels) => levels.every((level) => level === levels[0]));
  if (flat >= 0) {
    const problem = `stress ${stressNumbers?.[flat] ?? flat + 1} has one level only, so its slope cannot be estimated`;
    throw new LifePlanError(
      name,
      problem,
      "add rows at another level, take its slope as known, or leave that stress out",
      "no fit",
    );
  }
  const offsets = x.map((levels) => levels.map((level) => level - levels[0]));
  const products = offsets.map((u) => offsets.map((v) => u.reduce((total, each, row) => total + each * v[row], 0)));
  const inverse = solvePositive(products, Matrix.eye(x.length));
  // Each product is a variance inflation factor.
  if (inverse && products.every((row, index) => row[index] * inverse.get(index, index) < 1e10)) return;
  const problem = "the stresses move together, so their slopes cannot be told apart";
  throw new LifePlanError(
    name,
    problem,
    "add rows in which one stress changes alone, or fit one stress only",
    "no fit",
  );
}

/** Whether the parameters can move for ever in a direction that raises z at no Start and lowers it at no End. */
function canRunAway({ start, end, x }: Design, withShape: boolean): boolean {
  const size = 1 + x.length + Number(withShape);
  const packed = new Float64Array((2 * start.length + 1) * size);
  let offset = 0;
  const add = (sign: number, y: number, row: number): void => {
    if (!Number.isFinite(y)) return;
    packed[offset++] = sign;
    for (const levels of x) packed[offset++] = sign * levels[row];
    if (withShape) packed[offset++] = sign * y;
  };
  for (let row = 0; row < start.length; row++) {
    add(-1, start[row], row);
    add(1, end[row], row);
  }
  // 1/σ can run away upwards only.
  if (withShape) packed[(offset += size) - 1] = 1;
  return hasCommonDirection(packed.subarray(0, offset), size);
}
