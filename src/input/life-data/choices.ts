import { LifePlanError } from "../../core/errors";
import { type RangeArgument, rangeArgument } from "../argument";
import { type Cell, isBlank, normaliseText, numberIn, quoteCell, type Range } from "../cells";
import { listChoices } from "../readers";
import { narrowed } from "./narrow";
import { type HeadedColumn, isNothing, type Role, ROLES } from "./table";
import type { Status } from "./words/status-words";

// What the user says of a table, which overrides what the reader would make of it. A study saves each as a small range.

export const LEFT_OUT = "left out";
export type Mark = Status | typeof LEFT_OUT;

/** What a status value can be marked as, in the words of a study file. */
export const MARK_NAMES: Readonly<Record<Mark, string>> = {
  failed: "failed",
  running: "still running",
  off: "come off",
  unfailed: "not failed",
  before: "failed before",
  [LEFT_OUT]: LEFT_OUT,
};

export interface RoleChoices {
  /** The argument that holds them, for a refusal. */
  readonly name: string;
  /** A column is given by its heading, or by its number from 1. */
  readonly list: readonly { readonly column: Cell; readonly role: Role }[];
}

/** By `valueKey`. */
export type Marks = ReadonlyMap<string, Mark>;

/** Cells with one key have one value, as "F" and " f" do. An empty cell and 0 are alike here, as everywhere in a status. */
export const valueKey = (cell: Cell): string =>
  isNothing(cell) ? "" : String(numberIn(cell) ?? normaliseText(narrowed(String(cell))));

function pairsIn<T extends string>(range: Range, name: string, words: Readonly<Record<T, string>>): [Cell, T][] {
  const choices = Object.entries<string>(words);
  return range.flatMap(([subject = null, said = null], row) => {
    if (isBlank(subject) && isBlank(said)) return [];
    const [choice] = choices.find(([, word]) => word === normaliseText(String(said))) ?? [];
    if (choice) return [[subject, choice as T]];
    throw new LifePlanError(name, `row ${row + 1} says ${quoteCell(said)}`, `use ${listChoices(Object.values(words))}`);
  });
}

const ROLE_NAMES = Object.fromEntries(ROLES.map((role) => [role, role])) as Record<Role, string>;

export const rolesArgument = <Name extends string>(name: Name, data: string): RangeArgument<Name, RoleChoices> =>
  rangeArgument(
    name,
    `Roles for columns of \`${data}\`, a row each: the column's heading or its number from 1, then ${listChoices(ROLES)}. Other columns are read by their headings and contents.`,
    (range) => ({ name, list: pairsIn(range, name, ROLE_NAMES).map(([column, role]) => ({ column, role })) }),
  );

export const marksArgument = <Name extends string>(name: Name, data: string): RangeArgument<Name, Marks> =>
  rangeArgument(
    name,
    `What the status values of \`${data}\` mean, a row each: the value ("" for an empty cell), then ${listChoices(Object.values(MARK_NAMES))}.`,
    (range) => new Map(pairsIn(range, name, MARK_NAMES).map(([value, mark]) => [valueKey(value), mark])),
  );

const isHeaded = (column: HeadedColumn, heading: string): boolean =>
  column.heading !== "" && normaliseText(column.heading) === normaliseText(narrowed(heading));

/** The one column that a choice speaks of, if there is one. */
export function columnChosen<C extends HeadedColumn>(columns: readonly C[], reference: Cell): C | undefined {
  const headed = typeof reference === "string" ? columns.filter((column) => isHeaded(column, reference)) : [];
  if (headed.length > 0) return headed.length === 1 ? headed[0] : undefined;
  return columns[(numberIn(reference) ?? 0) - 1];
}

/** How a choice speaks of a column: by its heading where that is enough, so that it outlasts a new column. */
export const referenceTo = (columns: readonly HeadedColumn[], column: HeadedColumn): Cell =>
  columnChosen(columns, column.heading) === column ? column.heading : column.index + 1;

export function chosenRoles(
  columns: readonly HeadedColumn[],
  choices: RoleChoices | undefined,
): Map<HeadedColumn, Role> {
  const roles = new Map<HeadedColumn, Role>();
  for (const { column: reference, role } of choices?.list ?? []) {
    const column = columnChosen(columns, reference);
    if (column) roles.set(column, role);
    else if (choices) {
      const problem = `the data has no one column ${quoteCell(reference)}`;
      throw new LifePlanError(choices.name, problem, "give its heading as typed, or its number from 1");
    }
  }
  return roles;
}
