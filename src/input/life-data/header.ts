import { type Cell, isErrorText, type Range } from "../cells";
import { isDateText } from "./dates";
import { CLEAR, listNamed, type Meaning, meaningOf } from "./heading";
import { leaders } from "./leaders";
import { narrowed } from "./narrow";
import { bitIn, isNumeric } from "./numbers";
import { isValue } from "./quantities";
import { type HeadedColumn, isNothing, onceForEach } from "./table";
import { statusWord } from "./words/status-words";

// The header is the row that best explains the data under it. Each row of words is a candidate, and owns the rows of
// data down to the next. It earns a point for each cell there that has a heading, and more where the heading foretells
// the cell, as "Hours" does a number. So a title, a block of settings and a summary below all lose to the real header.

export interface Header {
  /** Counted from 0. */
  readonly row: number;
  /** The first row of data: past a row of units, if there is one. */
  readonly firstRow: number;
  /** How many columns it names in words that the reader knows. */
  readonly named: number;
}

/** Enough rows of data to judge a candidate by, and enough candidates for any title block. */
const [JUDGED_ROWS, MOST_CANDIDATES] = [60, 200];
/** Below this many rows of data, a row of words is a note. */
const MOST_ROWS_ABOVE = 600;
const FORETOLD_POINTS = 2;

export const widthOf = (range: Range): number => range.reduce((widest, row) => Math.max(widest, row.length), 0);

export const holdsNumber = (cells: readonly Cell[]): boolean =>
  cells.some((cell) => isNumeric(cell) && !isNothing(cell));

const filledIn = (cells: readonly Cell[]): number =>
  cells.reduce<number>((sum, cell) => sum + Number(!isNothing(cell)), 0);

const textIn = (cell: Cell | undefined): string =>
  typeof cell === "string" && !isNothing(cell)
    ? narrowed(cell)
        .replace(/[\s\u200b]+/g, " ")
        .trim()
    : "";

export const areSameHeadings = (one: readonly Cell[], other: readonly Cell[]): boolean =>
  filledIn(one) === filledIn(other) && one.every((cell, index) => textIn(cell) === textIn(other[index]));

const NO_VALUE = /^\s*(nan|n\/?a|-?inf(inity)?|null|missing|unknown)\s*$/i;
const isWords = (cell: Cell): cell is string =>
  typeof cell === "string" && !isErrorText(cell) && !NO_VALUE.test(cell) && !isValue(cell);

const TIMES = new Set(["time", "start", "end", "running times", "date"]);
const namesTimes = ({ suggests, strength }: Meaning): boolean => TIMES.has(suggests) && strength >= CLEAR;

function foretells(meaning: Meaning, cell: Cell): boolean {
  if (meaning.suggests === "status") return !!listNamed(meaning) || bitIn(cell) !== undefined || !!statusWord(cell);
  return (namesTimes(meaning) || meaning.suggests === "count" || meaning.suggests === "stress") && isValue(cell);
}

/** A row that could head a table. Figures may stand to the right of it, past an empty column. */
function isWordRow(cells: readonly Cell[]): boolean {
  const first = cells.findIndex((cell) => isNumeric(cell) && !isNothing(cell));
  if (first < 0) return cells.some((cell) => !isNothing(cell) && isWords(cell));
  const gap = cells.slice(0, first).map(isNothing).lastIndexOf(true);
  return gap > 1 && filledIn(cells.slice(0, gap)) > 1;
}

function isUnitRow(cells: readonly Cell[], meanings: readonly Meaning[]): boolean {
  const isUnit = (cell: Cell, { suggests }: Meaning): boolean =>
    isWords(cell) &&
    (!/\p{Nd}/u.test(cell) || /^\s*([([×x*]|10\s?\^)/.test(cell)) &&
    // Under a time or a stress, "s" is seconds and "C" is Celsius.
    (TIMES.has(suggests) || suggests === "stress" || !statusWord(cell));
  return (
    filledIn(cells) > 0 && cells.every((cell, at) => isNothing(cell) || isUnit(cell, meanings[at] ?? meaningOf("")))
  );
}

interface Candidate extends Header {
  readonly hasTimes: boolean;
  readonly filled: number;
  /** It names a time, and numbers follow. */
  readonly isProven: boolean;
  readonly points: number;
}

function judge(range: Range, row: number, meaningIn: (cell: Cell) => Meaning): Candidate {
  const cells = range[row];
  const [meanings, filled] = [Array.from(cells, meaningIn), filledIn(cells)];
  const under = range[row + 1] ?? [];
  const firstRow = row + (filledIn(under) <= filled && isUnitRow(under, meanings) ? 2 : 1);
  let [points, judged, widest, isProven] = [0, 0, 0, false];
  for (let next = firstRow; next < range.length && judged < JUDGED_ROWS; next++) {
    const below = range[next];
    if (!below.some(isValue)) {
      const isRival = (judged === 0 && filledIn(below) > filled) || below.some((cell) => namesTimes(meaningIn(cell)));
      if (isRival && !areSameHeadings(cells, below)) break;
      continue;
    }
    judged++;
    widest = Math.max(widest, filledIn(below));
    meanings.forEach((meaning, index) => {
      const cell = below[index] ?? null;
      if (isNothing(cell) || isNothing(cells[index])) return;
      points += 1 + (foretells(meaning, cell) ? FORETOLD_POINTS : 0);
      isProven ||= (namesTimes(meaning) || (!!listNamed(meaning) && bitIn(cell) === undefined)) && isValue(cell);
    });
  }
  const named = meanings.filter(({ suggests }) => suggests !== "nothing").length;
  return {
    row,
    firstRow,
    named,
    hasTimes: meanings.some(namesTimes),
    filled,
    isProven,
    points: isProven || filled >= Math.min(2, widest) ? points : 0,
  };
}

/** A header has no numbers. It may have a date or a quantity such as "500 h", but only beside the name of a time. */
function couldBeHeader(cells: readonly Cell[], meaningIn: (cell: Cell) => Meaning): boolean {
  if (!isWordRow(cells)) return false;
  if (!cells.some(isValue)) return true;
  return cells.map(meaningIn).some(namesTimes) && 2 * cells.filter(isDateText).length < filledIn(cells);
}

function candidatesIn(range: Range): Candidate[] {
  const meaningIn = onceForEach((cell) => meaningOf(isWords(cell) ? textIn(cell) : ""));
  const candidates: Candidate[] = [];
  let dataRows = 0;
  for (let row = 0; row < range.length && dataRows < MOST_ROWS_ABOVE && candidates.length < MOST_CANDIDATES; row++) {
    const cells = range[row];
    if (!couldBeHeader(cells, meaningIn)) {
      if (cells.some(isValue)) dataRows++;
      continue;
    }
    const candidate = judge(range, row, meaningIn);
    const { hasTimes, filled, named, points } = candidate;
    // Below data, a lone word or a status among unknown words is a unit whose time is spoilt.
    const couldBeData = dataRows > 0 && (filled < 2 || (!hasTimes && named < 2 && cells.some(statusWord)));
    if (hasTimes ? points > 0 || !couldBeData : points > 0 && !couldBeData) candidates.push(candidate);
  }
  return candidates;
}

/** Undefined for a table that starts with its data. */
export function findHeader(range: Range): Header | undefined {
  const [best] = leaders(candidatesIn(range), ({ isProven, hasTimes, points, named, filled }) => [
    isProven,
    isProven || (hasTimes && points > 0),
    points,
    named,
    filled,
  ]);
  return best ? { row: best.row, firstRow: best.firstRow, named: best.named } : labelOfOneColumn(range);
}

/** One column of numbers may have any label above it, even one such as "125 °C". */
function labelOfOneColumn(range: Range): Header | undefined {
  const row = range.findIndex((cells) => filledIn(cells) > 0);
  const [label] = range[row] ?? [];
  const isLabel = typeof label === "string" && !isNumeric(label) && !isErrorText(label) && widthOf(range) === 1;
  return isLabel && holdsNumber(range[row + 1] ?? []) ? { row, firstRow: row + 1, named: 0 } : undefined;
}

/** One for each column of the range. */
export function headedColumns(range: Range, header: Header | undefined): HeadedColumn[] {
  const headings = header ? range[header.row] : [];
  const units = header && header.firstRow > header.row + 1 ? range[header.row + 1] : [];
  const blank = meaningOf("");
  return Array.from({ length: widthOf(range) }, (_, index) => {
    const [heading, unit] = [textIn(headings[index]), textIn(units[index])];
    return { ...(heading || unit ? meaningOf(heading, unit) : blank), index, heading, unit };
  });
}
