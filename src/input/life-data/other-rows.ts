import { eachInSteps, filterInSteps, type Steps } from "../../core/fitting/steps";
import { type Cell, quoteCell } from "../cells";
import { type Found, statisticsAtFoot } from "./foot-rows";
import { areSameHeadings, type Header } from "./header";
import { isValue } from "./quantities";
import { cellAt, type HeadedColumn, isNothing, onceForEach, type Table } from "./table";
import { plainStatus } from "./words/status-words";
import { summaryLabel } from "./words/summary-words";

// Rows under the header that are no unit: summaries, footnotes, and the header again. Each would pass for one more unit,
// or stop the reading, so each is set aside with a doubt.

/** A block of summaries at the foot of a table is no longer than this. */
const MOST_AT_FOOT = 20;
const MOST_NAMED = 3;

/** A label stands left of the time, or right of it with no empty column between and no status in the row. */
function labelFinder(
  { range }: Table,
  time: HeadedColumn,
  columns: readonly HeadedColumn[],
): (row: number) => { text: string; isCertain: boolean } | undefined {
  const kindOf = onceForEach((cell) => summaryLabel(String(cell)));
  const gap = columns.findIndex((column) => column.index > time.index && column.heading === "");
  const width = gap < 0 ? columns.length : gap + 1;
  // Serial numbers such as "SN-104" are many and all different, and none is a label.
  const couldBeLabel = (cell: Cell): cell is string =>
    typeof cell === "string" && !(cell[0] >= "0" && cell[0] <= "9") && /^[^\d]{1,40}$|^[BLbl]\d\d?\b|\s/.test(cell);
  return (row) => {
    const cells = range[row];
    for (let index = 0; index < Math.min(width, cells.length); index++) {
      const cell = cells[index];
      const kind = couldBeLabel(cell) && kindOf(cell);
      if (!kind || (kind === "possible" && index > time.index)) continue;
      const hasStatus = cells.some(plainStatus);
      if (!hasStatus || (kind === "certain" && index <= time.index && columns[index].suggests !== "group"))
        return { text: cell, isCertain: kind === "certain" };
    }
    return undefined;
  };
}

function isFootnote(cells: readonly Cell[], time: Cell): boolean {
  const filled = cells.filter((cell) => !isNothing(cell));
  return (
    typeof time === "string" &&
    !filled.some(isValue) &&
    !filled.some((cell) => cell !== time && plainStatus(cell)) &&
    /\S\s+\S|:$|^.{12}/.test(filled.join(" "))
  );
}

function* labelledRows(table: Table, time: HeadedColumn, columns: readonly HeadedColumn[]): Steps<Found[]> {
  const { range, rows } = table;
  const labelIn = labelFinder(table, time, columns);
  const found = new Map<number, string>();
  const labelled = (text: string): string => `is labelled ${quoteCell(text)}`;
  const rowsByLabel = new Map<string, number[]>();
  yield* eachInSteps(rows, (row) => {
    const label = labelIn(row);
    if (!label?.isCertain) return;
    if (!rowsByLabel.has(label.text)) rowsByLabel.set(label.text, []);
    rowsByLabel.get(label.text)?.push(row);
  });
  for (const [text, itsRows] of rowsByLabel) {
    // Subtotals are few. A word in many rows is a level, as the German "mittel" is.
    if (itsRows.length < 3 || 4 * itsRows.length <= rows.length)
      for (const row of itsRows) found.set(row, labelled(text));
  }
  // Labels such as "Max" count only in the block at the foot, and only if no unit has the same.
  const isRepeated = (text: string, row: number): boolean =>
    rows.some((other) => other !== row && range[other].includes(text));
  for (let at = rows.length - 1; at > 0 && at >= rows.length - MOST_AT_FOOT; at--) {
    const [row, above] = [rows[at], rows[at - 1]];
    const [label, labelAbove] = [labelIn(row), labelIn(above)];
    const cell = cellAt(table, row, time);
    if (found.has(row) || isNothing(cell)) continue;
    if (label && !isRepeated(label.text, row)) found.set(row, labelled(label.text));
    else if (labelAbove && labelAbove.text === cellAt(table, above, time))
      found.set(row, `stands under ${quoteCell(labelAbove.text)}`);
    else if (isFootnote(range[row], cell)) found.set(row, `holds ${quoteCell(cell)} and no time`);
    else break;
  }
  return [...found].map(([row, sign]) => ({ row, sign }));
}

function doubtSummaries(table: Table, found: readonly Found[]): void {
  const [first, ...rest] = [...found].sort((one, other) => one.row - other.row);
  if (!first) return;
  const more = rest.slice(0, MOST_NAMED - 1).map(({ row, sign }) => `row ${row + 1} ${sign}`);
  const others = rest.length > 0 ? `, with ${rest.length} more (${more.join(", ")})` : "";
  table.doubts.push({
    problem: `row ${first.row + 1} ${first.sign}, so it seems to be a summary or a note and not a specimen`,
    reading: `it was left out${others}`,
    remedy: "leave it out of the range",
    ifWrong: "give the row a label and a status like those of the other specimens",
  });
}

/** The rows of the table that are not units. `time` is the column that holds most of the times. */
export function* otherRows(
  table: Table,
  header: Header | undefined,
  columns: readonly HeadedColumn[],
  time: HeadedColumn,
): Steps<Set<number>> {
  const { range, rows } = table;
  const headings = header ? range[header.row] : [];
  const repeats = yield* filterInSteps(
    rows,
    (row) =>
      header !== undefined && range[row][time.index] === headings[time.index] && areSameHeadings(headings, range[row]),
  );
  if (repeats.length > 0) {
    table.doubts.push({
      problem: `row ${repeats[0] + 1} repeats the header, so the times below it may be of another test`,
      reading: "all were read as one table",
      remedy: "select one table, or remove that row",
    });
  }
  const aside = new Set(repeats);
  const rest = (): readonly number[] => (aside.size === 0 ? rows : rows.filter((row) => !aside.has(row)));
  const summaries = yield* labelledRows({ ...table, rows: rest() }, time, columns);
  for (const { row } of summaries) aside.add(row);
  summaries.push(...statisticsAtFoot(table, rest(), time, columns));
  doubtSummaries(table, summaries);
  return new Set([...repeats, ...summaries.map(({ row }) => row)]);
}

/** Data above the header would be lost without a word. */
export function doubtRowsAbove(table: Table, header: Header, time: HeadedColumn): void {
  // A setting such as "Load | 250" starts with its name, and a unit with its number or its time.
  const isLikeUnit = (cells: readonly Cell[]): boolean =>
    isValue(cells[time.index] ?? null) &&
    (cells.some(plainStatus) || /\d/.test(String(cells.find((cell) => !isNothing(cell)))));
  const above = table.range.slice(0, header.row).flatMap((cells, row) => (isLikeUnit(cells) ? [row] : []));
  if (above.length < 3) return;
  table.doubts.push({
    problem: `row ${above[0] + 1} and ${above.length - 1} more above the header in row ${header.row + 1} look like times of specimens`,
    reading: "they were left out",
    remedy: "select one table, with its header at the top",
  });
}
