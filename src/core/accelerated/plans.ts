import type { AcceleratedPlan } from "../simulation/job";
import type { Pausing } from "../task";
import { designPlan, type Setting } from "./designs";
import type { Design } from "./diagonal";
import { requireEstimable } from "./estimability";
import { cellZeta, type InformedCell, informedCells } from "./information";
import { bestShares } from "./shares";
import { coefficientOf, conditionAt, isEstimated, totalLogFactor } from "./stress";
import { varianceAtUse } from "./variance";
import { improveByMoves, roundShares, unitsForShare } from "./whole-units";

// Plans in engineering units.

export interface LevelsRow {
  readonly levels: readonly number[];
  /** The cell's own time, Infinity for "none"; undefined where it follows the test's. */
  readonly censorTime?: number;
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

export const censorTimeOf = (row: LevelsRow, setting: Setting): number => row.censorTime ?? setting.censorTime;

const zetaOf = (row: LevelsRow, setting: Setting): number =>
  cellZeta(setting.life, censorTimeOf(row, setting), logFactorOf(row, setting));

export const fractionFailing = (row: LevelsRow, setting: Setting): number =>
  setting.life.family.cdf(zetaOf(row, setting));

export const occupied = <Row extends PlanRow>(rows: readonly Row[]): Row[] => rows.filter(({ units }) => units > 0);

function transformedPlan(rows: readonly PlanRow[], setting: Setting): AcceleratedPlan {
  const cells = rows.map((row) => ({
    ...conditionAt(setting.factors, row.levels),
    units: row.units,
    censorTime: censorTimeOf(row, setting),
  }));
  return { kind: "accelerated", cells, slopes: slopesOf(setting) };
}

const informed = (rows: readonly PlanRow[], setting: Setting): InformedCell[] =>
  informedCells(transformedPlan(rows, setting), setting.life);

function requireReachesUse(rows: readonly LevelsRow[], setting: Setting, argument: string): void {
  requireEstimable(
    rows.map((row) => transformedLevels(row, setting)),
    argument,
  );
}

/** The large-sample variance of the log quantile at use. */
export function planVariance(rows: readonly PlanRow[], setting: Setting): number {
  requireReachesUse(occupied(rows), setting, "plan");
  return varianceAtUse(informed(occupied(rows), setting), setting);
}

export function planToSimulate(rows: readonly PlanRow[], setting: Setting): AcceleratedPlan {
  requireReachesUse(occupied(rows), setting, "plan");
  return transformedPlan(occupied(rows), setting);
}

export const withUnits = <Row extends LevelsRow>(rows: readonly Row[], units: readonly number[]): (Row & PlanRow)[] =>
  rows.map((row, index) => ({ ...row, units: units[index] }));

/** A design in whole units. */
export async function designedRows(
  design: Design,
  total: number,
  setting: Setting,
  task: Pausing,
): Promise<AllocatedRow[]> {
  const { cells } = designPlan(design, setting);
  const shares = cells.map(({ share }) => share);
  const rounded = withUnits(cells, roundShares(shares, total));
  // The other designs fix some shares, which moving units would undo.
  if (design !== "optimum") return rounded;
  return withUnits(cells, await improveByMoves(informed(rounded, setting), setting, 0, task));
}

/** The best continuous shares of given cells, in their order. */
export function allocatedShares(
  rows: readonly LevelsRow[],
  minShare: number,
  setting: Setting,
  task: Pausing,
): Promise<number[]> {
  requireReachesUse(rows, setting, "levels");
  const oneEach = rows.map((row) => ({ ...row, units: 1 }));
  return bestShares(informed(oneEach, setting), setting, minShare, task);
}

/** The same in whole units. */
export async function allocatedRows(
  rows: readonly LevelsRow[],
  { units: total, minShare }: { readonly units: number; readonly minShare: number },
  setting: Setting,
  task: Pausing,
): Promise<AllocatedRow[]> {
  const shares = await allocatedShares(rows, minShare, setting, task);
  const least = unitsForShare(total, minShare, rows.length);
  const rounded = informed(withUnits(rows, roundShares(shares, total, least)), setting);
  // This refuses the plan in which a cell that the estimate needs was left a negligible share.
  varianceAtUse(rounded, setting);
  const shared = rows.map((row, index) => ({ ...row, share: shares[index] }));
  return withUnits(shared, await improveByMoves(rounded, setting, least, task));
}
