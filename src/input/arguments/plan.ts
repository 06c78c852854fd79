import type { LevelsRow, PlanRow } from "../../core/accelerated/plans";
import { requireLevel, type Stress } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { optional, rangeArgument, renamed, type ValueArgument } from "../argument";
import { normaliseText, numberIn, type Range } from "../cells";
import { anyNumber, count, nonNegative } from "../readers";
import { isHeading, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";
import { censorTime } from "./common";

const MOST_CELLS = 1000;

/** A `plan` or `levels` range with its Censor time column set aside. The rest is read once the stresses are known. */
export interface CellTable {
  /** The argument that it came from. */
  readonly name: string;
  /** In lower case; none without a header row. */
  readonly headings: readonly string[];
  readonly rows: readonly (NumberedRow & Omit<LevelsRow, "levels">)[];
}

const ownTime = optional(renamed(censorTime, "censor time"));
const wholeUnits = count("units", "", { least: 0 });
const places = optional(count("most units", ""));
const anyUnits = nonNegative("units", "");

/** Also "censorTime" and "Censoring time (h)": to miss one would silently plan another test. */
const CENSOR_HEADING = /^censor(ing)?[ _-]?time\b/;
const LIMIT_HEADING = /^max(imum|\.)?[ _-]?(units|specimens)\b/;
const COUNT_HEADING = /^(units|specimens)$/;

export function readCellTable(range: Range, name: string): CellTable {
  const rows = numberedRows(range);
  const header = rows.length > 0 && isHeading(rows[0]) ? rows.shift() : undefined;
  if (rows.length === 0) throw new LifePlanError(name, "it has no rows of numbers", "give a row for each test cell");
  if (rows.length > MOST_CELLS) {
    throw new LifePlanError(name, `it has ${rows.length} rows`, `use at most ${MOST_CELLS} test cells`);
  }
  const headings = header?.cells.map((cell) => normaliseText(String(cell ?? ""))) ?? [];
  const table = { name, headings, rows };
  const timeColumn = columnHeaded(table, CENSOR_HEADING, "Censor time");
  return timeColumn === undefined ? table : withOwnTimes(table, timeColumn);
}

function readLevelsTable(range: Range, name: string): CellTable {
  const table = readCellTable(range, name);
  const limitColumn = columnHeaded(table, LIMIT_HEADING, "Max units");
  return limitColumn === undefined ? table : withLimits(table, limitColumn);
}

function columnHeaded({ name, headings }: CellTable, pattern: RegExp, title: string): number | undefined {
  const columns = headings.flatMap((heading, column) => (pattern.test(heading) ? [column] : []));
  if (columns.length > 1) throw new LifePlanError(name, `it has two ${title} columns`, "keep one");
  return columns[0];
}

/** Takes a column out of the table, and keeps what it says of each cell under `key`. */
function setAside(
  { name, headings, rows }: CellTable,
  column: number,
  key: "censorTime" | "maxUnits",
  argument: ValueArgument<string, number | undefined>,
): CellTable {
  const others = <T>(cells: readonly T[]): T[] => cells.filter((_, each) => each !== column);
  return {
    name,
    headings: others(headings),
    rows: rows.map((row) => ({
      ...row,
      cells: others(row.cells),
      // Excel may deliver an empty cell as 0.
      [key]: numberIn(row.cells[column] ?? null) === 0 ? undefined : readEntry(argument, row, column, name),
    })),
  };
}

export const withOwnTimes = (table: CellTable, column: number): CellTable =>
  setAside(table, column, "censorTime", ownTime);

export const withLimits = (table: CellTable, column: number): CellTable => setAside(table, column, "maxUnits", places);

export const plan = rangeArgument(
  "plan",
  'A row for each test cell: its stress levels in the order of factors, then its specimens. Under a header row, a column "Censor time" gives a cell its own.',
  readCellTable,
);

export const levels = rangeArgument(
  "levels",
  'A row for each test cell: its stress levels in the order of factors. Under a header row, a column "Censor time" gives a cell its own, and "Max units" its places.',
  readLevelsTable,
);

function requireColumns({ name, headings, rows }: CellTable, stresses: number, withUnits: boolean): void {
  const wanted = stresses === 1 ? "the stress level" : `the ${stresses} stress levels, one for each row of factors`;
  const remedy = `give each test cell ${wanted}${withUnits ? ", then its specimens" : ""}`;
  if (rows.every(({ cells }) => cells.length < stresses + (withUnits ? 1 : 0))) {
    throw new LifePlanError(name, "it has too few columns", remedy);
  }
  if (
    headings.slice(0, stresses).some((heading) => COUNT_HEADING.test(heading)) ||
    (withUnits && /^stress ?\d*$/.test(headings[stresses] ?? ""))
  ) {
    throw new LifePlanError(name, "its headings do not match the number of stresses", remedy);
  }
}

export function readLevels(row: CellTable["rows"][number], stresses: readonly Stress[], name: string): LevelsRow {
  const values = stresses.map(({ relationship }, column) => {
    const level = anyNumber(stresses.length > 1 ? `level of stress ${column + 1}` : "stress level", "");
    const value = readEntry(level, row, column, name);
    requireLevel(relationship, value, name, `in row ${row.number}, `);
    return value;
  });
  return { levels: values, censorTime: row.censorTime, maxUnits: row.maxUnits };
}

export function levelsRows(table: CellTable, stresses: readonly Stress[]): LevelsRow[] {
  requireColumns(table, stresses.length, false);
  return table.rows.map((row) => readLevels(row, stresses, table.name));
}

/** Large-sample figures also take fractions of a unit, such as shares; `whole` refuses those. */
export function planRows(table: CellTable, stresses: readonly Stress[], { whole = true } = {}): PlanRow[] {
  requireColumns(table, stresses.length, true);
  return usedRows(table.rows).map((row) => ({
    ...readLevels(row, stresses, table.name),
    units: readEntry(whole ? wholeUnits : anyUnits, row, stresses.length, table.name),
  }));
}
