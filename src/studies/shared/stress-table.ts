import { sourceInWords, STRESS_PRESETS, type StressPreset } from "../../core/accelerated/presets";
import { type Factor, LAWS, type Relationship, RELATIONSHIPS } from "../../core/accelerated/stress";
import { LifePlanError, unlessRefused } from "../../core/errors";
import { type RangeArgument, rangeArgument, readValue, withDefault } from "../../input/argument";
import { factors, relationship } from "../../input/arguments/factors";
import type { Cell, Range } from "../../input/cells";
import { word } from "../../input/readers";
import { readEntry } from "../../input/small-tables";
import { inWords, listed, toDigits } from "../../report/format";
import { filledRows } from "../framework/inputs";
import { field, type Field, type FieldPreset, type Inputs } from "../framework/study";
import { requireStress, unitOfStress } from "./stress-check";

const MOST_STRESSES = 3;
const UNIT_COLUMN = 4;
const KNOWN_COLUMN = 5;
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
const lawOf = (row: readonly Cell[]): Relationship | undefined =>
  unlessRefused(() => readValue(relationship, row[0] ?? null));

const unitOf = (row: readonly Cell[]): string =>
  unitOfStress(lawOf(row) ?? "linear", typedUnit(row).slice(0, LONGEST_UNIT));

const slopeIs = withDefault(
  word("last column", "", ["estimated", "known"], { true: "known", yes: "known", false: "estimated", no: "estimated" }),
  "estimated",
);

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
    const isKnown = readEntry(slopeIs, { number: index + 1, cells: rows[index] }, KNOWN_COLUMN, name) === "known";
    return { ...factor, unit: unitOf(rows[index]), knownSlope: isKnown ? factor.slope : undefined };
  });
}

/** A preset keeps the levels and unit of a row that the user already has for the same kind of stress. */
function presetRows({ stresses }: StressPreset, inputs: Inputs): Range {
  const kindOf = (law: Relationship | undefined): string | undefined => law && (LAWS[law].unit ?? law);
  return stresses.map(({ relationship: law, slope, highest }) => {
    const own = filledRows(inputs.factors).find((row) => kindOf(lawOf(row)) === kindOf(law)) ?? [];
    const [, , use = null, ownHighest = null, unit = null] = own;
    return [law, toDigits(slope, 6), use, highest ?? ownHighest, LAWS[law].unit ?? unit];
  });
}

/** `ending` fills any further columns of each row. */
const presetsEnding = (ending: readonly Cell[]): FieldPreset[] =>
  STRESS_PRESETS.map((preset) => ({
    label: preset.name,
    note: `${sourceInWords(preset)} Check the levels, and fill in any that is empty.`,
    changes: (inputs) => ({ factors: presetRows(preset, inputs).map((row) => [...row, ...ending]) }),
  }));

const COLUMNS = [
  { label: "Relationship", choices: RELATIONSHIPS },
  { label: "Slope" },
  { label: "Use level" },
  { label: "Highest level" },
  { label: "Unit" },
];

export const SLOPES_EXPLAINED =
  "One to three, a row each. Arrhenius or Eyring: °C, with the activation energy in eV as slope. Q10: °C, with the Q10. Humidity (% RH), thermal cycling (the swing) and power (voltage, load): the exponent. Linear: the fall in log life per unit.";

export const stressesArgument = rangeArgument("factors", factors.help, readStresses);

/** The table of stresses, with its presets. With `mayBeKnown`, a last column says whether the fit will hold the slope. */
export function stressesField<A extends RangeArgument>(
  argument: A,
  {
    mayBeKnown,
    highestIs = "Highest level",
    ...details
  }: Omit<Field<A>, "argument" | "label"> & { readonly mayBeKnown?: boolean; readonly highestIs?: string },
): Field<A> {
  const usual = COLUMNS.map((column) => (column.label === "Highest level" ? { label: highestIs } : column));
  const columns = mayBeKnown ? [...usual, { label: "The slope is", choices: slopeIs.choices?.map(String) }] : usual;
  const editor = { kind: "table", maxRows: MOST_STRESSES, columns: () => columns } as const;
  const presets = presetsEnding(mayBeKnown ? ["estimated"] : []);
  return field(argument, { label: "Stresses", presets, editor, ...details });
}

/** "Stress 1 (°C)", which ALT_FIT reads as the first stress. */
export const stressHeading = (unit: string, index: number): string => `Stress ${index + 1}${unit && ` (${unit})`}`;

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
