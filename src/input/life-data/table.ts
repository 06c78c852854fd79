import { LifePlanError } from "../../core/errors";
import { filterInSteps, type Steps } from "../../core/fitting/steps";
import { type Cell, quoteCell, type Range } from "../cells";
import type { Meaning } from "./heading";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const TALLY_ROLES = [
  "number failed",
  "number failed so far",
  "number tested",
  "number inspected",
  "number not failed",
  "number remaining",
  "number withdrawn",
] as const;
export type TallyRole = (typeof TALLY_ROLES)[number];

/** The roles that give the units' ages. The age may be the difference of two dates, or of two readings of a meter. */
export const TIME_ROLES = [
  "time",
  "running times",
  "start",
  "end",
  "start date",
  "end date",
  "start reading",
  "end reading",
] as const;

/** What a column can be read as. A study file names them so. */
export const ROLES = [
  "time",
  "status",
  "count",
  "mode",
  "stress",
  "group",
  "ignored",
  ...(TIME_ROLES.slice(1) as (typeof TIME_ROLES)[number][]),
  ...TALLY_ROLES,
] as const;
export type Role = (typeof ROLES)[number];

/** A column before it has a role. */
export interface HeadedColumn extends Meaning {
  /** Counted from 0 at the left of the range. */
  readonly index: number;
  /** As typed; "" if it has none. */
  readonly heading: string;
  /** Its cell in a row of units under the header, or "". */
  readonly unit: string;
}

export interface Column extends HeadedColumn {
  readonly role: Role;
  /** Why it has that role, as a clause. */
  readonly reason: string;
  /** The user gave it the role. */
  readonly isChosen: boolean;
}

/**
 * A reading that the user should know of. A study goes ahead and warns. A cell cannot warn, so it refuses, unless the
 * reading is clear. The three parts are clauses with no full stop.
 */
export interface Doubt {
  /** What was seen: `"Weight" looks like a count`. */
  readonly problem: string;
  /** What a study made of it: `it was read as one`. */
  readonly reading: string;
  /** How to settle it in the sheet: `head it Count, or leave it out`. */
  readonly remedy: string;
  /** What to do if the study's reading is wrong, where that is not the remedy. */
  readonly ifWrong?: string;
  readonly isClear?: boolean;
  /** Choosing roles or marking statuses settles it. */
  readonly isOfRoles?: boolean;
}

/** A range while it is being read. Its rows may differ in length. */
export interface Table {
  readonly range: Range;
  /** The argument that a refusal names. */
  readonly name: string;
  /** The rows in question, counted from 0. */
  readonly rows: readonly number[];
  /** For text that would otherwise read both ways. */
  readonly decimalMark?: DecimalMark;
  readonly doubts: Doubt[];
}

export const cellAt = ({ range }: Table, row: number, column: HeadedColumn | undefined): Cell =>
  column ? (range[row][column.index] ?? null) : null;

const SPACE = "[\\s\\u200b-\\u200d\\u2060]*";
const EMPTY = new RegExp(`^${SPACE}(?:[*.]${SPACE})?$`);
const NOTHING = new RegExp(`^${SPACE}(?:(?:[*.]|0+(?:[.,]0+)?(?:[eE][+-]?0+)?)${SPACE})?$`);

/** Most text starts with a letter or a digit other than 0, and so needs no closer look. */
const startsPlainly = (text: string): boolean => text.charCodeAt(0) > 48 && text.charCodeAt(0) < 127;

/** Blank, or the mark for a missing value in Minitab (*) or in JMP and SAS (.). */
export const isEmpty = (cell: Cell): boolean =>
  cell === null || (typeof cell === "string" && !startsPlainly(cell) && EMPTY.test(cell));

/** Empty or 0, which is how some builds of Excel deliver an empty cell. */
export const isNothing = (cell: Cell): boolean =>
  cell === null || cell === 0 || (typeof cell === "string" && !startsPlainly(cell) && NOTHING.test(cell));

export const isFilled = (table: Table, column: HeadedColumn): boolean =>
  table.rows.some((row) => !isNothing(cellAt(table, row, column)));

/** The table without the rows that have nothing in these columns. */
export function* rowsFilledIn(table: Table, columns: readonly HeadedColumn[]): Steps<Table> {
  const isFilledIn = (row: number): boolean => columns.some((column) => !isNothing(cellAt(table, row, column)));
  return { ...table, rows: yield* filterInSteps(table.rows, isFilledIn) };
}

/** A column as a message names it. */
export const titleOf = ({ heading, index }: HeadedColumn): string =>
  heading ? quoteCell(heading) : `column ${index + 1}`;

/** "the time in row 3 is empty", or "the time in row 3, "soon", is not a number". */
export function cellFault(
  table: Table,
  row: number,
  what: string,
  cell: Cell,
  fault: string,
  remedy: string,
): LifePlanError {
  const problem = isEmpty(cell) ? " is empty" : `, ${quoteCell(cell)}, ${fault}`;
  return new LifePlanError(table.name, `the ${what} in row ${row + 1}${problem}`, remedy);
}

/** Asks `compute` once for each different cell: a column of a million rows has few different words. */
export function onceForEach<T>(compute: (cell: Cell) => T): (cell: Cell) => T {
  const known = new Map<Cell, T>();
  return (cell) => {
    const found = known.get(cell);
    if (found !== undefined || known.has(cell)) return found as T;
    const result = compute(cell);
    known.set(cell, result);
    return result;
  };
}
