import type { LevelsRow, PlanRow } from "../../core/accelerated/plans";
import { requireLevel, type Stress } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import { optional, rangeArgument, renamed } from "../argument";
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
  readonly rows: readonly (NumberedRow & { readonly censorTime?: number })[];
}

const ownTime = optional(renamed(censorTime, "censor time"));
const wholeUnits = count("units", "", { least: 0 });
const anyUnits = nonNegative("units", "");

/** Also "censorTime" and "Censoring time (h)": to miss one would silently plan another test. */
const CENSOR_HEADING = /^censor(ing)?[ _-]?time\b/;

export function readCellTable(range: Range, name: string): CellTable {
  const rows = numberedRows(range);
  const header = rows.length > 0 && isHeading(rows[0]) ? rows.shift() : undefined;
  if (rows.length === 0) throw new LifePlanError(name, "it has no rows of numbers", "give a row for each test cell");
  if (rows.length > MOST_CELLS) {
    throw new LifePlanError(name, `it has ${rows.length} rows`, `use at most ${MOST_CELLS} test cells`);
  }
  const headings = header?.cells.map((cell) => normaliseText(String(cell ?? ""))) ?? [];
  const timeColumns = headings.flatMap((heading, column) => (CENSOR_HEADING.test(heading) ? [column] : []));
  if (timeColumns.length === 0) return { name, headings, rows };
  if (timeColumns.length > 1) throw new LifePlanError(name, "it has two Censor time columns", "keep one");
  return withOwnTimes({ name, headings, rows }, timeColumns[0]);
}

/** Sets aside the column that holds the cells' own censoring times. */
export function withOwnTimes({ name, headings, rows }: CellTable, timeColumn: number): CellTable {
  const others = <T>(cells: readonly T[]): T[] => cells.filter((_, column) => column !== timeColumn);
  return {
    name,
    headings: others(headings),
    rows: rows.map((row) => ({
      number: row.number,
      cells: others(row.cells),
      // Excel may deliver an empty cell as 0.
      censorTime: numberIn(row.cells[timeColumn] ?? null) === 0 ? undefined : readEntry(ownTime, row, timeColumn, name),
    })),
  };
}

export const plan = rangeArgument(
  "plan",
  'A row for each test cell: its stress levels in the order of factors, then its units. Under a header row, a column "Censor time" gives a cell its own.',
  readCellTable,
);

export const levels = rangeArgument(
  "levels",
  'A row for each test cell: its stress levels in the order of factors. Under a header row, a column "Censor time" gives a cell its own.',
  readCellTable,
);

function requireColumns({ name, headings, rows }: CellTable, stresses: number, withUnits: boolean): void {
  const wanted = stresses === 1 ? "the stress level" : `the ${stresses} stress levels, one for each row of factors`;
  const remedy = `give each test cell ${wanted}${withUnits ? ", then its units" : ""}`;
  if (rows.every(({ cells }) => cells.length < stresses + (withUnits ? 1 : 0))) {
    throw new LifePlanError(name, "it has too few columns", remedy);
  }
  if (headings.slice(0, stresses).includes("units") || (withUnits && /^stress ?\d*$/.test(headings[stresses] ?? ""))) {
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
  return { levels: values, censorTime: row.censorTime };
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
