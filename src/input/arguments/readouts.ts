import { LifePlanError } from "../../core/errors";
import { optional, rangeArgument } from "../argument";
import { type Cell, isErrorText, normaliseText, numberIn, type Range } from "../cells";
import { count, nonNegative } from "../readers";
import { mayBeEmpty, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";

export const readouts = optional(
  rangeArgument(
    "readouts",
    "The ages at which specimens are looked at, if failures are not seen as they happen. The censoring time is the last look.",
    readReadouts,
  ),
);

export const looks = count("looks", "Number of looks at the specimens, with the one at the censoring time.", {
  most: 50,
});

const age = nonNegative("age", "");

/** Ages above 0, rising and without repeats; undefined if the range holds none. A refusal blames `name`. */
export function readReadouts(range: Range, name: string): number[] | undefined {
  const rows = usedRows(numberedRows(range));
  const hasHeader = rows.length > 0 && isHeader(rows[0], range.length > 1);
  const ageColumn = hasHeader ? columnOfAges(rows, name) : undefined;
  const ages = new Set<number>();
  for (const row of rows.slice(hasHeader ? 1 : 0)) {
    for (const column of ageColumn === undefined ? row.cells.keys() : [ageColumn]) {
      if (!mayBeEmpty(row.cells[column])) ages.add(readEntry(age, row, column, name));
    }
  }
  ages.delete(0);
  return ages.size > 0 ? [...ages].sort((a, b) => a - b) : undefined;
}

const saysTime = (cell: Cell): boolean => /^times?\b/.test(normaliseText(String(cell)));

/** Text that starts like a number, such as "168 h", is a mistyped age: to take it for a heading would lose a look. */
const isWord = (cell: Cell): boolean =>
  typeof cell === "string" && numberIn(cell) === undefined && !isErrorText(cell) && !/^\W*\d/.test(cell);

const isHeader = ({ cells }: NumberedRow, hasRowsBelow: boolean): boolean =>
  cells.every((cell) => mayBeEmpty(cell) || isWord(cell)) && (hasRowsBelow || cells.some(saysTime));

function columnOfAges(rows: readonly NumberedRow[], name: string): number {
  const header = rows[0].cells;
  const used = [...header.keys()].filter((column) => rows.some(({ cells }) => !mayBeEmpty(cells[column])));
  const exact = used.filter((column) => normaliseText(String(header[column])) === "time");
  const found = [exact, used.filter((column) => saysTime(header[column])), used].find(
    (columns) => columns.length === 1,
  );
  if (found !== undefined) return found[0];
  throw new LifePlanError(
    name,
    "it is not clear which column holds the ages",
    "select that column alone, or head it Time",
  );
}
