import { LifePlanError } from "../errors";
import { sum } from "../numerics/sequences";
import type { AcceleratedPlan } from "../simulation/job";
import type { Pausing } from "../task";
import { designModel, designPlan, type Setting } from "./designs";
import type { DesignName } from "./diagonal";
import { requireEstimable } from "./estimability";
import { cellZeta, type InformedCell, informedCells, type Watch } from "./information";
import { blamingReadouts, requireLooksForShape, watchOf } from "./looks";
import { bestShares } from "./shares";
import { coefficientOf, conditionAt, estimatedNumbers, isEstimated, totalLogFactor } from "./stress";
import { varianceAtUse } from "./variance";
import { improveByMoves, roundShares, unitsForShare } from "./whole-units";

// Plans in engineering units.

export interface LevelsRow {
  readonly levels: readonly number[];
  /** The cell's own time, Infinity for "none"; undefined where it follows the test's. */
  readonly censorTime?: number;
  /** The places in its chamber, where they are limited. */
  readonly maxUnits?: number;
}

export interface PlanRow extends LevelsRow {
  readonly units: number;
}

export interface AllocatedRow extends PlanRow {
  /** The continuous optimum, before rounding to whole units. */
  readonly share: number;
}

export const transformedLevels = ({ levels }: LevelsRow, { factors }: Setting): number[] => [
  ...conditionAt(factors, levels).x,
];

const slopesOf = ({ factors }: Setting): number[] => factors.filter(isEstimated).map(coefficientOf);

export const logFactorOf = (row: LevelsRow, setting: Setting): number => totalLogFactor(setting.factors, row.levels);

const watchIn = (row: LevelsRow, setting: Setting): Watch => watchOf(row.censorTime ?? setting.censorTime, setting);

/** When its unfailed units come off: with readouts, at its last look. */
export const censorTimeOf = (row: LevelsRow, setting: Setting): number => watchIn(row, setting).censorTime;

const zetaOf = (row: LevelsRow, setting: Setting): number =>
  cellZeta(setting.life, censorTimeOf(row, setting), logFactorOf(row, setting));

export const fractionFailing = (row: LevelsRow, setting: Setting): number =>
  setting.life.family.cdf(zetaOf(row, setting));

export const occupied = <Row extends PlanRow>(rows: readonly Row[]): Row[] => rows.filter(({ units }) => units > 0);

function transformedPlan(rows: readonly PlanRow[], setting: Setting): AcceleratedPlan {
  const cells = rows.map((row) => ({
    ...conditionAt(setting.factors, row.levels),
    units: row.units,
    ...watchIn(row, setting),
  }));
  return { kind: "accelerated", cells, slopes: slopesOf(setting) };
}

const informed = (rows: readonly PlanRow[], setting: Setting): InformedCell[] =>
  informedCells(transformedPlan(rows, setting), setting.life);

/** Refuses cells that cannot estimate the life at use, whatever fails. */
function requireSound(rows: readonly PlanRow[], setting: Setting, argument: string): AcceleratedPlan {
  const plan = transformedPlan(rows, setting);
  requireEstimable(
    plan.cells.map(({ x }) => x),
    argument,
    estimatedNumbers(setting.factors),
  );
  if (!setting.shapeHeld) requireLooksForShape(plan, setting.life);
  return plan;
}

function varianceOf(rows: readonly PlanRow[], setting: Setting, argument: string): number {
  const plan = requireSound(rows, setting, argument);
  const variance = (cells: AcceleratedPlan["cells"]): number =>
    varianceAtUse(informedCells({ ...plan, cells }, setting.life), setting);
  return blamingReadouts(
    () => variance(plan.cells),
    setting.readouts && (() => variance(plan.cells.map((cell) => ({ ...cell, readouts: undefined })))),
  );
}

/** The large-sample variance of the log quantile at use. */
export const planVariance = (rows: readonly PlanRow[], setting: Setting): number =>
  varianceOf(occupied(rows), setting, "plan");

export const planToSimulate = (rows: readonly PlanRow[], setting: Setting): AcceleratedPlan =>
  requireSound(occupied(rows), setting, "plan");

export const withUnits = <Row extends LevelsRow>(rows: readonly Row[], units: readonly number[]): (Row & PlanRow)[] =>
  rows.map((row, index) => ({ ...row, units: units[index] }));

/** A design in whole units. */
export async function designedRows(
  design: DesignName,
  total: number,
  setting: Setting,
  task: Pausing,
): Promise<AllocatedRow[]> {
  const { cells } = designPlan(design, setting);
  const shares = cells.map(({ share }) => share);
  const rounded = withUnits(cells, roundShares(shares, total));
  // The other designs fix some shares, which moving units would undo.
  if (design !== "optimum") return rounded;
  const { slopes, offset } = designModel(setting);
  const designed = transformedPlan(rounded, setting).cells.map((cell) => ({ ...cell, offset }));
  return withUnits(
    cells,
    await improveByMoves(informedCells({ slopes, cells: designed }, setting.life), setting, task),
  );
}

export interface Allocation {
  readonly units: number;
  readonly minShare: number;
}

const placesIn = (rows: readonly LevelsRow[]): number[] => rows.map(({ maxUnits = Infinity }) => maxUnits);

/** The best continuous shares of given cells, in their order. */
export async function allocatedShares(
  rows: readonly LevelsRow[],
  { units, minShare }: Allocation,
  setting: Setting,
  task: Pausing,
): Promise<number[]> {
  const places = placesIn(rows);
  if (sum(places) < units) {
    const problem = `the cells have ${sum(places)} places in all, which cannot hold ${units}`;
    throw new LifePlanError(
      "units",
      problem,
      `use at most ${sum(places)} specimens, or add places`,
      "cannot be laid out",
    );
  }
  const oneEach = rows.map((row) => ({ ...row, units: 1 }));
  varianceOf(oneEach, setting, "levels");
  return bestShares(
    informed(oneEach, setting),
    setting,
    minShare,
    task,
    places.map((limit) => limit / units),
  );
}

/** The same in whole units. */
export async function allocatedRows(
  rows: readonly LevelsRow[],
  allocation: Allocation,
  setting: Setting,
  task: Pausing,
): Promise<AllocatedRow[]> {
  const { units: total, minShare } = allocation;
  const shares = await allocatedShares(rows, allocation, setting, task);
  const limits = { least: unitsForShare(total, minShare, rows.length), most: placesIn(rows) };
  const rounded = informed(withUnits(rows, roundShares(shares, total, limits)), setting);
  // This refuses the plan in which a cell that the estimate needs was left a negligible share.
  varianceAtUse(rounded, setting);
  const shared = rows.map((row, index) => ({ ...row, share: shares[index] }));
  return withUnits(shared, await improveByMoves(rounded, setting, task, limits));
}
