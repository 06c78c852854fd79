import {
  type Factor,
  LAWS,
  RELATIONSHIPS,
  requireLevel,
  requireSlope,
  type Stress,
} from "../../core/accelerated/stress";
import { LifePlanError, unlessRefused } from "../../core/errors";
import { optional, rangeArgument, readValue } from "../argument";
import type { Range } from "../cells";
import { anyNumber, word } from "../readers";
import { isHeading, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";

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

/** The same range for a fit, which estimates the slopes and so ignores them. */
export const factorsToFit = rangeArgument(
  "factors",
  `A row for each stress: relationship (${CHOICES}), slope (ignored; it may be empty) and use level.`,
  (range, name): Stress[] => stressRows(range, name).map((row) => readStress(row, name)),
);
