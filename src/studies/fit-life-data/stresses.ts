import {
  type Condition,
  LAWS,
  type Relationship,
  requireLevel,
  requireSlope,
  type Stress,
} from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { countUnits, hasFailed, isInService } from "../../core/fitting/observation";
import { shortened, shortenedApart } from "../../core/names";
import { meaningOf } from "../../input/life-data/heading";
import type { LifeData } from "../../input/life-data/read";
import {
  isTemperature,
  otherThanTemperature,
  stressUnitOf,
  type StressedEntry,
  withStresses,
} from "../../input/life-data/stresses";
import { type Column, titleOf } from "../../input/life-data/table";
import { timeUnitsOf } from "../../input/life-data/time-unit";
import { inWords } from "../../report/format";
import { requireStressUnit } from "../shared/stress-check";
import type { NamedFactor } from "../shared/stress-table";
import { requireCycles } from "../shared/time-units";
import type { FitValues } from "./fields";
import { readFilter, rowsWith, valuesIn } from "../shared/data/selection";
import { columnOfUse } from "./stress-columns";

/** A stress that life is fitted against. */
export interface FittedStress extends Stress {
  readonly column: Column;
  /** The least and the greatest level in the data. */
  readonly tested: readonly [number, number];
  /** What its levels are in, or "". */
  readonly unit: string;
  /** In a partly accelerated test, the names of level 0, at use, and of level 1. exp(slope) is then the acceleration. */
  readonly groups?: readonly [use: string, accelerated: string];
  /** A bare acceleration factor, held as a power law with exponent 1 whose level at use is 1. */
  readonly isFactor?: boolean;
  readonly levelIn?: (row: number) => number;
}

/** The units in service at one combination of levels. */
export interface TestCell extends Condition {
  readonly levels: readonly number[];
  readonly rows: StressedEntry[];
}

/** The two groups of a partly accelerated test, as a stress with the levels 0 and 1. */
function groupsAsStress(data: LifeData, filter: string): FittedStress {
  const { column, value } = readFilter(data, filter, "atUse");
  const atUse = rowsWith(data, column, value, "atUse");
  const [useName] = valuesIn(atUse, column);
  const names = valuesIn(data, column);
  const other = names.find((name) => name !== useName);
  const accelerated = other === undefined ? [] : rowsWith(data, column, other, "atUse").entries;
  if (other === undefined || atUse.entries.length + accelerated.length < data.entries.length) {
    const problem = `${titleOf(column)} does not part the rows into two groups, one at use and one accelerated`;
    throw new LifePlanError("atUse", problem, "fill it in every row with one of two values, or clear this");
  }
  const rows = new Set(accelerated.map(({ row }) => row));
  const levelIn = (row: number): number => Number(rows.has(row));
  return { column, relationship: "linear", use: 0, tested: [0, 1], unit: "", groups: [useName, other], levelIn };
}

const MOST_LOG_FACTOR = 100;

const UNITS_AS_NAMES = new Map([
  ["volts", "V"],
  ["kv", "kV"],
  ["mpa", "MPa"],
]);

/** A stress that no column holds, since every unit had the same level. */
function steadyStress({ relationship, slope, use, highest = use, unit }: NamedFactor, index: number): FittedStress {
  const heading = `Known stress ${index + 1}`;
  const column = {
    ...meaningOf(heading),
    index: -1,
    heading,
    unit,
    role: "stress",
    reason: "",
    isChosen: true,
  } as const;
  return { column, relationship, use, knownSlope: slope, tested: [highest, highest], unit, levelIn: () => highest };
}

/** What every unit ran under: known stresses, or a bare factor. */
function steadyStresses(all: LifeData, { factors = [], acceleration = 1, timeUnit }: FitValues): FittedStress[] {
  const unit = timeUnit ?? timeUnitsOf(all)[0];
  if (unit) requireCycles(factors, unit);
  if (acceleration === 1) return factors.map(steadyStress);
  if (factors.length > 0)
    throw new LifePlanError("acceleration", "the stresses already give one, which would count twice", "clear either");
  const asLaw = { relationship: "power", slope: 1, use: 1, highest: acceleration, unit: "" } as const;
  return [{ ...steadyStress(asLaw, 0), isFactor: true }];
}

/** The stresses that have a use level, and vary or have a known slope. A comparison of two products fits none. */
export function stressesToFit(all: LifeData, kept: LifeData, values: FitValues): FittedStress[] {
  if (values.compareBy !== undefined || values.dataB !== undefined) return [];
  if (values.atUse !== undefined) return [groupsAsStress(kept, values.atUse)];
  const inColumns = ([1, 2, 3] as const).flatMap((n): FittedStress[] => {
    const [use, knownSlope] = [values[`use${n}`], values[`slope${n}`]];
    const column = columnOfUse(all, kept, n, knownSlope !== undefined);
    if (use === undefined || !column) return [];
    const levels = withStresses(kept, [{ relationship: "linear", use: 0 }], [column]).map(({ levels }) => levels[0]);
    const tested = [levels.reduce((a, b) => Math.min(a, b)), levels.reduce((a, b) => Math.max(a, b))] as const;
    const usual: Relationship = isTemperature(kept, column) ? "arrhenius" : tested[0] > 0 ? "power" : "linear";
    const relationship = values[`relationship${n}`] ?? usual;
    const unit = otherThanTemperature(kept, column);
    requireStressUnit({ relationship, unit }, { unit: `relationship${n}`, where: `under ${titleOf(column)}, ` });
    requireLevel(relationship, use, `use${n}`);
    if (knownSlope !== undefined) requireSlope(relationship, knownSlope, `slope${n}`);
    const typedUnit = stressUnitOf(kept, column).slice(0, 20) || (UNITS_AS_NAMES.get(column.name) ?? "");
    return [{ column, relationship, use, knownSlope, tested, unit: LAWS[relationship].unit ?? typedUnit }];
  });
  const steady = steadyStresses(all, values);
  const twice = inColumns.find(
    ({ relationship, unit }) => LAWS[relationship].unit && steady.some((each) => each.unit === unit),
  );
  if (!twice) return [...inColumns, ...steady];
  const problem = `${titleOf(twice.column)} already gives a stress in ${twice.unit}, which would count twice`;
  throw new LifePlanError(
    "factors",
    problem,
    "remove that row, and enter the known slope beside the column's use level",
  );
}

export const stressedRows = (data: LifeData, stresses: readonly FittedStress[]): StressedEntry[] =>
  withStresses(
    data,
    stresses,
    stresses.map(({ column }) => column),
  );

/** With every slope known, each time stands for a known age in use, and the rows are one plain sample. */
export function movedToUse(rows: readonly StressedEntry[]): StressedEntry[] {
  return rows.map((row) => {
    if (Math.abs(row.offset) > MOST_LOG_FACTOR) {
      throw new LifePlanError(
        "data",
        "the known slopes give an acceleration beyond belief",
        "check them and the use levels",
      );
    }
    const factor = Math.exp(row.offset);
    return { ...row, start: row.start * factor, end: row.end * factor, offset: 0 };
  });
}

/** By rising levels. */
export function cellsOf(rows: readonly StressedEntry[]): TestCell[] {
  const cells = new Map<string, TestCell>();
  for (const row of rows.filter(isInService)) {
    const key = row.levels.join();
    const cell = cells.get(key);
    if (cell) cell.rows.push(row);
    else cells.set(key, { levels: row.levels, x: row.x, offset: row.offset, rows: [row] });
  }
  const order = (a: TestCell, b: TestCell): number =>
    a.levels.reduce((difference, level, stress) => difference || level - b.levels[stress], 0);
  return [...cells.values()].sort(order);
}

/** The cells with most failures, in their order. */
export function largestCells(cells: readonly TestCell[], most: number): TestCell[] {
  const failures = new Map(cells.map((cell) => [cell, countUnits(cell.rows, hasFailed)]));
  const largest = new Set([...cells].sort((a, b) => (failures.get(b) ?? 0) - (failures.get(a) ?? 0)).slice(0, most));
  return cells.filter((cell) => largest.has(cell));
}

export const stressName = ({ column }: FittedStress): string => shortened(column.heading, 40);

/** "85 °C, 35 V", or "Load 270" with no unit. */
export const levelsInWords = (stresses: readonly FittedStress[], levels: readonly number[]): string =>
  stresses
    .map((stress, index) => {
      if (stress.groups) return `${stressName(stress)} ${shortenedApart(stress.groups, 30)[levels[index]]}`;
      if (stress.isFactor)
        return levels[index] === 1 ? "normal conditions" : `an acceleration of ${inWords(levels[index])}`;
      const level = inWords(levels[index], "precise");
      if (LAWS[stress.relationship].countsCycles) return `a swing of ${level} ${stress.unit}`.trim();
      return stress.unit
        ? `${level}${stress.unit.startsWith("%") ? "" : " "}${stress.unit}`
        : `${stressName(stress)} ${level}`;
    })
    .join(", ");

export const useInWords = (stresses: readonly FittedStress[]): string =>
  levelsInWords(
    stresses,
    stresses.map(({ use }) => use),
  );
