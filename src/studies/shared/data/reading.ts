import { countUnits, hasFailed, isInService, isInspected } from "../../../core/fitting/observation";
import { shortenedApart } from "../../../core/names";
import { remembered } from "../../../core/remembered";
import { quoteCell } from "../../../input/cells";
import { MARK_NAMES } from "../../../input/life-data/choices";
import { entriesGoingOn } from "../../../input/life-data/going-on";
import type { LifeData } from "../../../input/life-data/read";
import { filledStressColumns } from "../../../input/life-data/stresses";
import { cellAt, type Column, isNothing, ROLES, titleOf } from "../../../input/life-data/table";
import { timeUnitsOf } from "../../../input/life-data/time-unit";
import { counted, inWords } from "../../../report/format";
import { otherColumns, valuesIn } from "./selection";

// How the data was read, in words.

export type Reading = readonly [item: string, how: string];

const MOST_LISTED = 8;

export const firstFew = (items: readonly string[]): string =>
  items.length > MOST_LISTED ? `${items.slice(0, MOST_LISTED).join(", ")}…` : items.join(", ");

/** The same for names of the user's, which may be of any length. */
export const firstNames = (names: readonly string[]): string =>
  firstFew(shortenedApart(names.slice(0, MOST_LISTED + 1), 20));

/** "rows 3, 7–9", from rising indexes that start at 0. */
export function rowList(rows: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last?.[1] === row) last[1]++;
    else if (runs.push([row + 1, row + 1]) > MOST_LISTED) break;
  }
  const texts = runs.map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`));
  return `${rows.length === 1 ? "row" : "rows"} ${firstFew(texts)}`;
}

/** The rows below the header that gave no unit, by the reason. `data` must be as it was read, before any filter. */
export const skippedRows = remembered((data: LifeData): Record<"empty" | "unfilled" | "noUnits", readonly number[]> => {
  const { entries, table, firstRow, otherRows, leftOut } = data;
  const [READ, ACCOUNTED_FOR] = [1, 2];
  const state = new Uint8Array(table.range.length);
  for (const row of table.rows) state[row] = READ;
  for (const { row } of entries) state[row] = ACCOUNTED_FOR;
  for (const row of [...otherRows, ...leftOut]) state[row] = ACCOUNTED_FOR;
  const headed = data.columns.filter(({ heading, role }) => heading !== "" || role !== "ignored");
  // A look that finds nothing gives no entry of its own, but its units are in a later one.
  const isTally = data.layout.kind === "rows" && data.layout.tally !== undefined;
  const skipped = { empty: [] as number[], unfilled: [] as number[], noUnits: [] as number[] };
  for (let row = firstRow; row < state.length; row++) {
    if (state[row] === READ && !isTally) skipped.noUnits.push(row);
    else if (state[row] === 0) {
      const isEmpty = table.range[row].length === 0 || headed.every((column) => isNothing(cellAt(table, row, column)));
      skipped[isEmpty ? "empty" : "unfilled"].push(row);
    }
  }
  return skipped;
});

function columnsRead({ layout, columns, statuses }: LifeData): string {
  if (layout.kind === "lists") {
    if (!layout.lists[0].status) return "one row of times";
    const kindOf = (status?: string): string => (status === "failed" ? "failed" : "running");
    return layout.lists
      .map(({ column, status }) => `times of ${kindOf(status)} specimens from ${titleOf(column)}`)
      .join(", ");
  }
  const roles = ROLES.filter((role) => !["stress", "group", "ignored"].includes(role)).flatMap((role) => {
    const column = columns.find((each) => each.role === role);
    const what = role === "mode" && statuses?.column.index === column?.index ? "status and mode" : role;
    return column ? [`${what} from ${titleOf(column)}`] : [];
  });
  const isUntold = !statuses && !layout.start && !layout.end && !layout.runningTime && !layout.tally;
  return roles.join(", ") + (isUntold ? " (no status column, so a time with no + is a failure)" : "");
}

/** Such as `"NG" failed; "OK" not failed`. */
function statusesRead({ statuses }: LifeData): string {
  const marked = Object.entries(MARK_NAMES).map(([mark, name]) => {
    const values = statuses?.values.filter((value) => statuses.markOf(value) === mark) ?? [];
    const texts = values.map((value) => (value === null ? "empty or 0" : quoteCell(value)));
    return values.length > 0 ? `${firstFew(texts)}: ${name}` : "";
  });
  return marked.filter(Boolean).join("; ");
}

export const unitsInWords = remembered((data: LifeData): string => {
  let [units, failed, inspected, inService] = [0, 0, 0, 0];
  for (const entry of data.entries) {
    units += entry.count;
    if (hasFailed(entry)) failed += entry.count;
    if (isInspected(entry)) inspected += entry.count;
    if (isInService(entry)) inService += entry.count;
  }
  const roughly = inspected > 0 ? ` (${inWords(inspected)} found at an inspection)` : "";
  const waiting = units > inService ? `, ${inWords(units - inService)} not yet in service` : "";
  const running = countUnits(entriesGoingOn(data), isInService);
  const off = inService - failed > running ? `, ${inWords(inService - failed - running)} came off` : "";
  return `${inWords(units)}, of which ${inWords(failed)} failed${roughly}${off}, ${inWords(running)} still running${waiting}`;
});

function skippedInWords(data: LifeData): string {
  const { empty, unfilled, noUnits } = skippedRows(data);
  const { header, firstRow, leftOut } = data;
  const others = [...data.otherRows].sort((one, other) => one - other);
  const parts = [
    header && header.row > 0 ? `${counted(header.row, "row")} above the header` : "",
    header && firstRow > header.row + 1 ? `row ${firstRow}, taken for units of measure` : "",
    others.length > 0 ? `${inWords(others.length)} with a summary, a note or the header (${rowList(others)})` : "",
    leftOut.length > 0 ? `${inWords(leftOut.length)} with a status that you left out (${rowList(leftOut)})` : "",
    unfilled.length > 0 ? `${inWords(unfilled.length)} not filled in (${rowList(unfilled)})` : "",
    noUnits.length > 0 ? `${inWords(noUnits.length)} with a count of 0 (${rowList(noUnits)})` : "",
    empty.length > 0 ? `${inWords(empty.length)} empty (${rowList(empty)})` : "",
  ];
  return parts.filter(Boolean).join("; ") || "none";
}

export function readingOf(data: LifeData): Reading[] {
  const stresses = filledStressColumns(data);
  const others = otherColumns(data).filter(({ role }) => role === "group" || role === "ignored");
  const withLevels = (column: Column): string =>
    `${quoteCell(column.heading)} at ${firstNames(valuesIn(data, column, MOST_LISTED))}`;
  const lines: Reading[] = [
    ["Columns", columnsRead(data)],
    ["Statuses", statusesRead(data)],
    ["Specimens", unitsInWords(data)],
    ["Time unit in the header", timeUnitsOf(data).join(" and ") || "none"],
    ["Stresses", stresses.slice(0, MOST_LISTED).map(withLevels).join("; ")],
    ["Other columns", firstFew(others.map(titleOf))],
    ["Rows skipped", skippedInWords(data)],
  ];
  return lines.filter(([, how]) => how !== "");
}
