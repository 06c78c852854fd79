import { type Factor, RELATIONSHIPS } from "../../core/accelerated/stress";
import { LifePlanError, unlessRefused } from "../../core/errors";
import { rangeArgument, readValue } from "../../input/argument";
import { factors, relationship } from "../../input/arguments/factors";
import type { Cell, Range } from "../../input/cells";
import { inWords, listed } from "../../report/format";
import type { Column } from "../../report/report";
import { filledRows } from "../framework/inputs";
import { field, type Inputs } from "../framework/study";
import { requireStress, unitOfStress } from "../shared/stress-check";
import { setPointsOf, type ShownRow } from "./set-points";

const MOST_STRESSES = 3;
const UNIT_COLUMN = 4;
const LONGEST_UNIT = 12;

/** A stress with the unit of its levels, or "". */
export interface NamedFactor extends Factor {
  readonly unit: string;
}

/** Brackets and commas are dropped, since the unit goes within the brackets of a run sheet's heading. */
const typedUnit = (row: readonly Cell[]): string =>
  String(row[UNIT_COLUMN] ?? "")
    .replace(/[()[\]{},\s]+/g, " ")
    .trim();

/** For a row that may be half typed. */
function unitOf(row: readonly Cell[]): string {
  const law = unlessRefused(() => readValue(relationship, row[0] ?? null));
  return unitOfStress(law ?? "linear", typedUnit(row).slice(0, LONGEST_UNIT));
}

function readStresses(range: Range, name: string): NamedFactor[] {
  const read = factors.parse(range, name);
  if (read.length > MOST_STRESSES) {
    throw new LifePlanError(name, `it has ${read.length} stresses`, "use one to three here, or ALT_PLAN for more");
  }
  const rows = filledRows(range).slice(-read.length);
  return read.map((factor, index) => {
    const where = `in stress ${index + 1}, `;
    // The cells are chosen between the two levels, so no law's default may stand in for the highest.
    if (factor.highest === undefined)
      throw new LifePlanError(name, `stress ${index + 1} has no highest level`, "give it in the fourth column");
    requireStress({ ...factor, unit: typedUnit(rows[index]) }, { unit: name, use: name, highest: name, where });
    return { ...factor, unit: unitOf(rows[index]) };
  });
}

export const EXAMPLE_STRESSES: Range = [["arrhenius", 0.7, 55, 125, "°C"]];

export const stressesField = field(rangeArgument("factors", factors.help, readStresses), {
  label: "Stresses",
  explain:
    "One to three, a row each. Arrhenius: temperature in °C, with the activation energy in eV as slope. Power: voltage or load, with the exponent. Linear: such as % humidity, with the fall in log life per unit. The highest level is the most that causes no new kind of failure.",
  example: EXAMPLE_STRESSES,
  group: "How stress shortens life",
  editor: {
    kind: "table",
    maxRows: MOST_STRESSES,
    columns: () => [
      { label: "Relationship", choices: RELATIONSHIPS },
      { label: "Slope" },
      { label: "Use level" },
      { label: "Highest level" },
      { label: "Unit" },
    ],
  },
});

/** "Stress 1 (°C)", which ALT_FIT reads as the first stress. */
export const stressHeading = (unit: string, index: number): string => `Stress ${index + 1}${unit && ` (${unit})`}`;

/** A column of levels for each stress, with digits enough to show them as they are to be set. */
export const levelColumns = (rows: readonly ShownRow[], stresses: readonly NamedFactor[]): Column[] =>
  stresses.map(({ unit }, index) => {
    const levels = rows.map((row) => setPointsOf(row)[index]);
    const isShort = levels.every((level) => Number(level.toPrecision(3)) === level);
    const format = levels.every(Number.isInteger) ? "integer" : isShort ? "number" : "precise";
    return { label: stressHeading(unit, index), format };
  });

/** The headings while the stresses are still being typed. */
export function typedStressHeadings(inputs: Inputs): string[] {
  const units = filledRows(inputs.factors).slice(0, MOST_STRESSES).map(unitOf);
  return (units.length > 0 ? units : [""]).map(stressHeading);
}

/** "85 °C and 24 V". */
export function describeLevels(levels: readonly number[], stresses: readonly NamedFactor[]): string {
  const parts = stresses.map(({ unit }, index) => {
    const level = inWords(levels[index], "precise");
    if (unit) return `${level}${unit.startsWith("%") ? "" : " "}${unit}`;
    return `stress ${stresses.length > 1 ? `${index + 1} at ` : ""}${level}`;
  });
  return listed(parts);
}

export const describeUse = (stresses: readonly NamedFactor[]): string =>
  describeLevels(
    stresses.map(({ use }) => use),
    stresses,
  );
