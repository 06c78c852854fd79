import { LifePlanError } from "../../../core/errors";
import { shortenedApart } from "../../../core/names";
import { Recent } from "../../../core/recent";
import { remembered } from "../../../core/remembered";
import { type Cell, normaliseText, numberIn, quoteCell } from "../../../input/cells";
import type { LifeData } from "../../../input/life-data/read";
import { cellAt, type Column, isEmpty } from "../../../input/life-data/table";
import { listChoices } from "../../../input/readers";

// Choosing rows by their value in a column that is not itself life data.

/** More different values than this label single specimens, and do not group them. */
const MOST_GROUPS = 40;

/** Cells with one key have one value, as 270 and "270.0" do. */
const keyOf = (cell: Cell): string | number => (isEmpty(cell) ? "" : (numberIn(cell) ?? normaliseText(String(cell))));

export const otherColumns = ({ columns }: LifeData): Column[] =>
  columns.filter(({ heading, role }) => heading !== "" && ["mode", "stress", "group", "ignored"].includes(role));

/** The form asks for these after each keystroke, and each is a pass over the rows. */
const knownOf = remembered<LifeData, { values: Map<string, string[]>; chosen: Recent<LifeData> }>(() => ({
  values: new Map(),
  chosen: new Recent(4),
}));

/** The different values of a column as first typed, in their order; it stops at one more than `most`. */
export function valuesIn(data: LifeData, column: Column, most = MOST_GROUPS): string[] {
  const { values } = knownOf(data);
  const sought = Math.max(most, MOST_GROUPS);
  const key = `${column.index} ${sought}`;
  const found = values.get(key) ?? findValues(data, column, sought);
  values.set(key, found);
  return found.slice(0, most + 1);
}

function findValues({ entries, table }: LifeData, column: Column, most: number): string[] {
  const seen = new Set<Cell>();
  const values = new Map<string | number, string>();
  for (const { row } of entries) {
    const cell = cellAt(table, row, column);
    if (seen.has(cell) || isEmpty(cell)) continue;
    seen.add(cell);
    if (!values.has(keyOf(cell))) values.set(keyOf(cell), String(cell).trim());
    if (values.size > most) break;
  }
  return [...values.values()];
}

/** The columns that sort the rows into a few groups. */
export const groupingColumns = (data: LifeData): Column[] =>
  otherColumns(data).filter((column) => {
    const { length } = valuesIn(data, column);
    return length > 1 && length <= MOST_GROUPS && length < data.entries.length;
  });

const someOf = (choices: readonly string[]): string => listChoices(shortenedApart(choices.slice(0, 4), 25));

const findColumn = (data: LifeData, heading: string): Column | undefined =>
  otherColumns(data).find((column) => normaliseText(column.heading) === normaliseText(heading)) ??
  otherColumns(data).find((column) => column.name === normaliseText(heading));

export function columnNamed(data: LifeData, heading: string, argument: string): Column {
  const column = findColumn(data, heading);
  if (column) return column;
  const others = otherColumns(data).map((each) => each.heading);
  const remedy = others.length > 0 ? `use ${someOf(others)}, or clear this` : "clear this";
  throw new LifePlanError(argument, `the data has no column ${quoteCell(heading.trim())} to choose rows by`, remedy);
}

export function rowsWith(data: LifeData, column: Column, value: string, argument: string): LifeData {
  const wanted = keyOf(value);
  const { chosen } = knownOf(data);
  const key = JSON.stringify([column.index, wanted]);
  const known = chosen.get(key);
  if (known) return known;
  const matches = new Map<Cell, boolean>();
  const entries = data.entries.filter(({ row }) => {
    const cell = cellAt(data.table, row, column);
    if (!matches.has(cell)) matches.set(cell, keyOf(cell) === wanted);
    return matches.get(cell);
  });
  if (entries.length > 0) return chosen.set(key, { ...data, entries });
  const problem = `no row has ${quoteCell(value.trim())} under ${quoteCell(column.heading)}`;
  const values = valuesIn(data, column);
  throw new LifePlanError(
    argument,
    problem,
    values.length > 0 ? `use a value such as ${someOf(values)}` : "clear this",
  );
}

export const filtersFor = (data: LifeData): string[] =>
  groupingColumns(data).flatMap((column) => valuesIn(data, column).map((value) => `${column.heading} = ${value}`));

/** The column and the value of a filter such as "mpa = 270". */
export function readFilter(data: LifeData, filter: string, argument: string): { column: Column; value: string } {
  const signs = [...filter.matchAll(/=/g)].map(({ index }) => index);
  if (signs.length === 0) {
    const [example = "Supplier = A"] = filtersFor(data);
    throw new LifePlanError(argument, "it needs a column and a value", `write it as ${quoteCell(example)}`);
  }
  // A heading or a value may have a sign of its own.
  const sign = signs.find((at) => findColumn(data, filter.slice(0, at))) ?? signs[0];
  return { column: columnNamed(data, filter.slice(0, sign), argument), value: filter.slice(sign + 1).trim() };
}

/** The rows that the filter keeps. */
export function filtered(data: LifeData, filter: string | undefined): LifeData {
  if (filter === undefined) return data;
  const { column, value } = readFilter(data, filter, "keep");
  return rowsWith(data, column, value, "keep");
}

/** Whether a filter names one of the data's columns. */
export const filterApplies = (data: LifeData, filter: string): boolean =>
  [...filter.matchAll(/=/g)].some(({ index }) => findColumn(data, filter.slice(0, index)));

const AT_USE = /^(at )?(use|usage|normal|nominal|field|service|ambient|unaccelerated)( conditions?)?$/;

/** The filter for the rows at use, where a column of two values seems to part them from accelerated ones. */
export function rowsAtUse(data: LifeData): string | undefined {
  for (const column of groupingColumns(data)) {
    const values = valuesIn(data, column);
    const use = values.find((value) => AT_USE.test(normaliseText(value)));
    if (values.length === 2 && use) return `${column.heading} = ${use}`;
  }
  return undefined;
}
