import {
  type Factor,
  LAWS,
  RELATIONSHIPS,
  requireLevel,
  requireSlope,
  type Stress,
} from "../../core/accelerated/stress";
import { LifePlanError, unlessRefused } from "../../core/errors";
import { optional, rangeArgument, readValue, withDefault } from "../argument";
import type { Range } from "../cells";
import { anyNumber, flag, word } from "../readers";
import { isHeading, mayBeEmpty, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";

const MOST_STRESSES = 20;
const CHOICES = RELATIONSHIPS.map((name) => `"${name}"`).join(", ");

export const relationship = word(
  "relationship",
  `How stress shortens life: ${CHOICES}.`,
  RELATIONSHIPS,
  Object.fromEntries(RELATIONSHIPS.flatMap((name) => (LAWS[name].synonyms ?? []).map((other) => [other, name]))),
);

const slope = anyNumber("slope", "");
const use = anyNumber("use level", "");
const highest = optional(anyNumber("highest level", ""));

const LAYOUT = "give a row for each stress: relationship, slope, use level, highest level";

function stressRows(range: Range, name: string): NumberedRow[] {
  const rows = usedRows(numberedRows(range));
  const namesOne = ({ cells }: NumberedRow): boolean =>
    unlessRefused(() => readValue(relationship, cells[0])) !== undefined;
  if (rows.length > 1 && isHeading(rows[0]) && !namesOne(rows[0])) rows.shift();
  if (rows.length === 0) throw new LifePlanError(name, "it is empty", LAYOUT);
  if (rows[0].cells.length < 3) throw new LifePlanError(name, "it has fewer than three columns", LAYOUT);
  if (rows.length > MOST_STRESSES) {
    throw new LifePlanError(name, `it has ${rows.length} rows`, `use at most ${MOST_STRESSES} stresses`);
  }
  return rows;
}

function readStress(row: NumberedRow, name: string): Stress {
  const stress = { relationship: readEntry(relationship, row, 0, name), use: readEntry(use, row, 2, name) };
  requireLevel(stress.relationship, stress.use, name, `in row ${row.number}, `);
  return stress;
}

function readFactor(row: NumberedRow, name: string): Factor {
  const factor = { ...readStress(row, name), slope: readEntry(slope, row, 1, name) };
  requireSlope(factor.relationship, factor.slope, name, `in row ${row.number}, `);
  return factor;
}

export const factors = rangeArgument(
  "factors",
  `A row for each stress: relationship (${CHOICES}), slope, use level and, to design a plan, highest level.`,
  (range, name): Factor[] =>
    stressRows(range, name).map((row) => ({ ...readFactor(row, name), highest: readEntry(highest, row, 3, name) })),
);

/** A stress whose slope is read only if it turns out to be known. */
export interface StressToFit extends Stress {
  readonly row: NumberedRow;
}

export const factorsToFit = rangeArgument(
  "factors",
  `A row for each stress: relationship (${CHOICES}), slope (it may be empty, unless it is known) and use level.`,
  (range, name): StressToFit[] => stressRows(range, name).map((row) => ({ ...readStress(row, name), row })),
);

const isKnown = withDefault(flag("entry", ""), false);

function readKnownSlopes(range: Range, name: string): boolean[] | undefined {
  if (range.length > 1 && range.some((cells) => cells.length > 1)) {
    throw new LifePlanError(name, "it has several rows and columns", "give one row or one column");
  }
  // Excel may deliver an empty cell as 0.
  if (range.flat().length === 1 && range[0][0] === 0) return undefined;
  return range.flatMap((cells, row) =>
    cells.map((_, column) => readEntry(isKnown, { number: row + 1, cells }, column, name)),
  );
}

export const knownSlopes = optional(
  rangeArgument(
    "knownSlopes",
    "TRUE or FALSE for each row of factors. A known slope is held at its value and not estimated, so its stress may be the same in every cell.",
    readKnownSlopes,
  ),
);

interface WithFlags<Given> {
  readonly factors: readonly Given[];
  readonly knownSlopes?: readonly boolean[];
}

function withKnown<Given extends Stress>(args: WithFlags<Given>, slopeOf: (stress: Given) => number): readonly Given[] {
  const { factors: stresses, knownSlopes: flags } = args;
  if (!flags) return stresses;
  if (flags.length !== stresses.length) {
    const problem = `its number of cells, ${flags.length}, is not the number of stresses, ${stresses.length}`;
    throw new LifePlanError("knownSlopes", problem, "give TRUE or FALSE for each row of factors");
  }
  return stresses.map((stress, index) => (flags[index] ? { ...stress, knownSlope: slopeOf(stress) } : stress));
}

export const factorsOfPlan = (args: WithFlags<Factor>): readonly Factor[] => withKnown(args, (factor) => factor.slope);

/** A known slope of 0 is refused, since that is how an empty cell may arrive. */
export const stressesOfFit = (args: WithFlags<StressToFit>): readonly Stress[] =>
  withKnown(args, ({ row }) => {
    const given = mayBeEmpty(row.cells[1] ?? null) ? 0 : readFactor(row, "factors").slope;
    if (given !== 0) return given;
    const problem = `the slope in row ${row.number} is to be known, but is empty or 0`;
    throw new LifePlanError("factors", problem, "enter it, or set its cell in knownSlopes to FALSE");
  });
