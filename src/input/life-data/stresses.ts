import {
  type Condition,
  conditionAt,
  LAWS,
  type Relationship,
  requireLevel,
  type Stress,
  transformed,
} from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { type Cell, normaliseText } from "../cells";
import { namesTemperature, PLAIN, stressNumber, unitBeside } from "./heading";
import { levelReader, sizeOf, unitInCells } from "./quantities";
import type { LifeData } from "./read";
import type { Entry } from "./rows";
import { isRunSheet } from "./run-sheet";
import { cellAt, cellFault, type Column, isEmpty, isNothing, titleOf } from "./table";
import { isStressUnit } from "./words/units";

const stressColumns = ({ columns }: LifeData): Column[] => columns.filter(({ role }) => role === "stress");

/** The stress columns that hold anything. 0 is a level. */
export const filledStressColumns = (data: LifeData): Column[] =>
  stressColumns(data).filter((column) => data.entries.some(({ row }) => !isEmpty(cellAt(data.table, row, column))));

export const isPlainStress = ({ suggests, strength }: Column): boolean => suggests === "stress" && strength === PLAIN;

/**
 * A row with a stress but no time has lost its time, and a cell has no way to say that it was skipped. Only on a run
 * sheet is it a specimen that has yet to be run.
 */
export function requireTimesBesideStresses(data: LifeData): void {
  const { table, firstRow } = data;
  if (isRunSheet(data)) return;
  const [columns, read] = [stressColumns(data), new Set(table.rows)];
  for (let row = firstRow; row < table.range.length; row++) {
    if (read.has(row) || columns.every((column) => isNothing(cellAt(table, row, column)))) continue;
    throw new LifePlanError(table.name, `row ${row + 1} has a stress but no time`, "enter its time, or clear the row");
  }
}

/** The unit of a stress, from its heading, its cell in a row of units, or its cells. */
export const stressUnitOf = ({ table }: LifeData, column: Column): string =>
  unitBeside(column.heading, column.unit) || (unitInCells(table, [column]) ?? "");

export const isTemperature = (data: LifeData, column: Column): boolean =>
  namesTemperature(column, stressUnitOf(data, column));

/** The unit or the name, such as "V" or "load", by which a column's heading plainly says that it is no temperature. */
export function otherThanTemperature(data: LifeData, column: Column): string | undefined {
  if (isTemperature(data, column)) return undefined;
  const unit = stressUnitOf(data, column);
  if (isStressUnit(unit)) return unit;
  return isPlainStress(column) && !column.name.startsWith("stress") && column.name !== "celsius"
    ? column.name
    : undefined;
}

/** How many different rows these columns have. */
function combinationsOf({ entries, table }: LifeData, columns: readonly Column[]): number {
  const levelIn = (row: number, column: Column): Cell => sizeOf(cellAt(table, row, column)) ?? null;
  return new Set(entries.map(({ row }) => columns.map((column) => levelIn(row, column)).join())).size;
}

/**
 * As many columns as there are stresses. Plain names come first. Another column may be left over if it is constant,
 * restates the others, or is a measurement that differs in most rows; but not if it was set at levels of its own.
 */
function columnsForStresses(data: LifeData, wanted: number): Column[] {
  const all = stressColumns(data);
  if (all.length <= wanted) return all;
  const filled = filledStressColumns(data);
  const plain = filled.filter(isPlainStress);
  const varying = filled.filter((column) => !plain.includes(column) && combinationsOf(data, [column]) > 1);
  const constant = filled.filter((column) => !plain.includes(column) && !varying.includes(column));
  const isSpare = (column: Column): boolean =>
    combinationsOf(data, [...plain, column]) === combinationsOf(data, plain) ||
    2 * combinationsOf(data, [column]) > data.entries.length;
  const needed = [...plain, ...varying.filter((column) => plain.length < wanted || !isSpare(column))];
  const chosen = needed.length < wanted ? [...needed, ...constant] : needed;
  return filled.filter((column) => chosen.includes(column));
}

/** The column of each stress: "Stress n" for the nth, a temperature for a law of temperature, the rest from left to right. */
function matchStresses(data: LifeData, relationships: readonly Relationship[]): Column[] {
  const { name } = data.table;
  const columns = columnsForStresses(data, relationships.length);
  if (columns.length !== relationships.length) {
    const found =
      columns.length > 0 ? ` (${columns.slice(0, 2).map(titleOf).join(", ")}${columns.length > 2 ? "…" : ""})` : "";
    const problem = `the number of stress columns, ${columns.length}${found}, is not the number of rows in factors, ${relationships.length}`;
    throw new LifePlanError(name, problem, 'use a header row, with a column "Stress 1", "Stress 2"… for each');
  }
  const matched = relationships.map((_, index) => columns.find((column) => stressNumber(column.name) === index + 1));
  const stray = columns.find((column) => stressNumber(column.name) !== undefined && !matched.includes(column));
  if (stray) {
    const problem = `the stress column ${titleOf(stray)} has no row of its own in factors`;
    throw new LifePlanError(name, problem, "number the stress columns from 1, in the order of factors");
  }
  const unmatched = (): Column[] => columns.filter((column) => !matched.includes(column));
  relationships.forEach((relationship, index) => {
    if (LAWS[relationship].isTemperature) matched[index] ??= unmatched().find((column) => isTemperature(data, column));
  });
  return relationships.map((_, index) => (matched[index] ??= unmatched()[0]));
}

export type StressedEntry = Entry &
  Condition & {
    /** As typed, in the order of the stresses. */
    readonly levels: readonly number[];
  };

/** The entries, each with its levels of the stresses. A stress may bring its own way to find them. */
export function withStresses(
  data: LifeData,
  stresses: readonly (Stress & { readonly levelIn?: (row: number) => number })[],
  columns = matchStresses(
    data,
    stresses.map(({ relationship }) => relationship),
  ),
): StressedEntry[] {
  const readers = stresses.map((stress, index) => stress.levelIn ?? checkedLevels(data, stress, columns[index]));
  return data.entries.map(({ start, end, count, row }) => {
    const levels = readers.map((read) => read(row));
    const { x, offset } = conditionAt(stresses, levels);
    return { start, end, count, row, levels, x, offset };
  });
}

function checkedLevels(data: LifeData, stress: Stress, column: Column): (row: number) => number {
  const { table } = data;
  const words = normaliseText(
    `${column.heading.replace(/_|(?<=[a-z]{2})(?=[A-Z])/g, " ")} ${stressUnitOf(data, column)}`,
  );
  if (LAWS[stress.relationship].isTemperature && /\b(?:deg)?[kf]\b|kelvin|fahrenheit|℉/.test(words)) {
    const problem = `the temperatures under ${titleOf(column)} are not in Celsius`;
    throw new LifePlanError(table.name, problem, "convert that stress column and its use level to °C");
  }
  if (
    LAWS[stress.relationship].isTemperature &&
    !isTemperature(data, column) &&
    isStressUnit(stressUnitOf(data, column))
  ) {
    const problem = `the levels under ${titleOf(column)} are not temperatures, which ${LAWS[stress.relationship].title} needs`;
    throw new LifePlanError(table.name, problem, 'choose "power" for a voltage or a load, or correct the heading');
  }
  const read = levelReader(table, column);
  const allowed = new Set<number>();
  return (row) => {
    const cell = cellAt(table, row, column);
    const level = read(cell);
    if (!level || level.mark)
      throw cellFault(table, row, "stress", cell, "is not a number", `fill in ${titleOf(column)} in every row`);
    if (allowed.has(level.value)) return level.value;
    requireLevel(stress.relationship, level.value, table.name, `in row ${row + 1}, `);
    if (!(Math.abs(transformed(stress, level.value)) < 1e150)) {
      throw cellFault(table, row, "stress", cell, "is too far from the use level", "check both");
    }
    allowed.add(level.value);
    return level.value;
  };
}
