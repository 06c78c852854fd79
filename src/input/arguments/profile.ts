import type { Stress } from "../../core/accelerated/stress";
import type { Phase } from "../../core/accelerated/totals";
import { LifePlanError } from "../../core/errors";
import { rangeArgument } from "../argument";
import type { Range } from "../cells";
import { nonNegative } from "../readers";
import { isHeading, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";
import { readLevels } from "./plan";

/** A mission profile without its header. It is read once the stresses are known. */
export interface ProfileTable {
  /** The argument that it came from. */
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly NumberedRow[];
}

const DURATION_HEADING = /duration|time|hours?|hrs?|\bh\b|days?|weeks?|months?|years?|cycles/i;

const duration = nonNegative("duration", "");

export function readProfile(range: Range, name: string): ProfileTable {
  const rows = usedRows(numberedRows(range));
  const header = rows.length > 0 && isHeading(rows[0]) ? rows.shift() : undefined;
  if (rows.length > 0) return { name, rows, headings: header?.cells.map(String) ?? [] };
  throw new LifePlanError(
    name,
    "it has no rows of numbers",
    "give a row for each phase: its levels, then its duration",
  );
}

export const profile = rangeArgument(
  "profile",
  "A row for each phase of life: its stress levels in the order of factors, then its duration. A header is optional.",
  readProfile,
);

export function phasesOf({ name, headings, rows }: ProfileTable, stresses: readonly Stress[]): Phase[] {
  const wanted = stresses.length === 1 ? "its level" : `its ${stresses.length} levels, one for each row of factors`;
  const remedy = `give each phase ${wanted}, then its duration`;
  if (rows.every(({ cells }) => cells.length <= stresses.length)) {
    throw new LifePlanError(name, "it has too few columns", remedy);
  }
  // With one more column of numbers, and no heading to say otherwise, a level may be standing where the duration should.
  const hasMore = rows.every(({ cells: { [stresses.length + 1]: next } }) => typeof next === "number" && next !== 0);
  if (hasMore && !DURATION_HEADING.test(headings[stresses.length] ?? "")) {
    throw new LifePlanError(name, "it has more columns of numbers than the stresses need", remedy);
  }
  return rows.map((row) => ({
    levels: readLevels(row, stresses, name).levels,
    duration: readEntry(duration, row, stresses.length, name),
  }));
}
