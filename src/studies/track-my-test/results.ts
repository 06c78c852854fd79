import { LifePlanError } from "../../core/errors";
import { hasFailed } from "../../core/fitting/observation";
import { LIMITS } from "../../core/limits";
import { wholeNumbers } from "../../core/numerics/sequences";
import { type Cell, isBlank, numberIn } from "../../input/cells";
import { entriesGoingOn, markOfEntry } from "../../input/life-data/going-on";
import type { LifeData } from "../../input/life-data/read";
import type { Entry } from "../../input/life-data/rows";
import { isRunSheet, planOnSheet } from "../../input/life-data/run-sheet";
import { cellAt } from "../../input/life-data/table";
import { capitalised, counted, inWords, setTime } from "../../report/format";
import { firstFew, rowList, skippedRows } from "../shared/data/reading";

// Which rows of the results are still on test, and what is amiss with them. Nothing here depends on the rows' order.

export interface Results {
  readonly data: LifeData;
  /** The entries that are on test, unless their stopping rule says otherwise. */
  readonly running: ReadonlySet<Entry>;
  /** They were taken as running only because nothing says that they came off. */
  readonly isPresumed: boolean;
  /** The sheet's own instructions do not tell, so the user must. */
  readonly mustAsk: boolean;
}

const markedRunning = (data: LifeData): Entry[] =>
  data.entries.filter((entry) => markOfEntry(data, entry) === "running");

/** Whether some rows say only that a specimen had not failed, and none says Running. */
export const hasPlainSurvivors = (data: LifeData): boolean =>
  markedRunning(data).length === 0 && entriesGoingOn(data).length > 0;

export function resultsIn(data: LifeData, unfailed: "running" | "off" | undefined): Results {
  const sheet = planOnSheet(data.table.range);
  const isPlain = hasPlainSurvivors(data);
  // Since sheets have named their study, they have asked for S only of a specimen that has come off.
  const areOff = isPlain && (unfailed ?? (sheet?.study === undefined ? "running" : "off")) === "off";
  return {
    data,
    running: new Set(areOff ? [] : entriesGoingOn(data)),
    isPresumed: isPlain && !areOff,
    mustAsk: isPlain && unfailed === undefined && isRunSheet(data) && sheet?.study === undefined,
  };
}

export const rowsOf = (entries: readonly Entry[]): string =>
  rowList([...new Set(entries.map(({ row }) => row))].sort((a, b) => a - b));

/** `goingOn` are the rows that their stopping rules leave on test. */
export function requireAnswerOnS({ mustAsk }: Results, goingOn: readonly Entry[]): void {
  if (!mustAsk || goingOn.length === 0) return;
  const problem = `on this run sheet, S may mean still running or off test (${rowsOf(goingOn)})`;
  throw new LifePlanError("unfailed", problem, "choose which, or write Running in the rows that are");
}

export const cellIn = ({ columns, table }: LifeData, name: string, row: number): Cell =>
  cellAt(
    table,
    row,
    columns.find((column) => column.name === name),
  );

export const hasColumn = ({ columns }: LifeData, name: string): boolean =>
  columns.some((column) => column.name === name);

/** Names the first row for which no stand is left. */
export function requireStands(running: readonly Entry[], stands: number, isPresumed: boolean): void {
  let taken = 0;
  const surplus = running.find(({ count }) => (taken += count) > stands);
  if (!surplus) return;
  const problem = `more specimens are running than the ${counted(stands, "stand")} can hold, from row ${surplus.row + 1} on`;
  const remedy = isPresumed ? "write Running in just the rows that are on test" : "mark those that came off with S";
  throw new LifePlanError("data", problem, `${remedy}, or correct the number of stands`);
}

/** A row with a time past the age at which it should have come off. The times are used as they are. */
export function overrunWarnings(
  entries: readonly Entry[],
  { running }: Results,
  censorTime: number,
  timeUnit: string,
): string[] {
  const late = entries.filter(({ start }) => start > 1.01 * censorTime);
  if (late.length === 0) return [];
  const off = late.some((entry) => running.has(entry)) ? ", and a specimen still running is taken to come off now" : "";
  return [
    `${capitalised(rowsOf(late))} ran past the plan's ${setTime(censorTime, timeUnit)}. The time is used as entered${off}. Correct it if it is a slip.`,
  ];
}

/** A run sheet numbers its specimens, which shows a row that has been removed or entered twice. */
export function numberingWarnings(data: LifeData, planned: number): string[] {
  if (!isRunSheet(data) || !hasColumn(data, "specimen") || planned > LIMITS.runSheetRows) return [];
  const rowOfNumber = new Map<number, number>();
  for (const row of [...data.entries.map((entry) => entry.row), ...data.leftOut, ...skippedRows(data).unfilled]) {
    const number = numberIn(cellIn(data, "specimen", row));
    const earlier = number === undefined ? undefined : rowOfNumber.get(number);
    if (earlier !== undefined) {
      const problem = `specimen ${number} is in row ${Math.min(row, earlier) + 1} and again in row ${Math.max(row, earlier) + 1}`;
      throw new LifePlanError("data", problem, "keep one row for each specimen, with its latest time");
    }
    if (number !== undefined) rowOfNumber.set(number, row);
  }
  const missing = rowOfNumber.size > 0 ? wholeNumbers(1, planned).filter((number) => !rowOfNumber.has(number)) : [];
  if (missing.length === 0) return [];
  return [
    `The sheet has no row for ${missing.length > 1 ? "specimens" : "specimen"} ${firstFew(missing.map(String))}, taken as not yet started. Put back any that ran, since leaving one out changes the verdict.`,
  ];
}

/** Empty rows while stands stand empty are more likely running specimens that nobody entered. */
export function emptyStandWarnings(data: LifeData, free: number, waiting: number, noun = "stand"): string[] {
  if (free <= 0 || waiting <= 0) return [];
  const { unfilled } = skippedRows(data);
  const rows = unfilled.length > 0 ? ` (${rowList(unfilled)})` : "";
  return [
    `${counted(free, `${noun} is`, `${noun}s are`)} empty while specimens have yet to start${rows}. The forecast starts them now. If some are already on test, enter their time so far and the status Running.`,
  ];
}

/** Different modes may age differently, which one distribution cannot show. */
export function modeWarnings(data: LifeData): string[] {
  const column = data.columns.find(({ role }) => role === "mode");
  const modes = data.entries.filter(hasFailed).map(({ row }) => cellAt(data.table, row, column));
  const kinds = new Set(modes.filter((mode) => !isBlank(mode)).map((mode) => String(mode).trim().toLowerCase()));
  return kinds.size > 1
    ? [`The failures have ${inWords(kinds.size)} modes, and all count here. Fit life data takes them apart.`]
    : [];
}

export const presumedRunning = ({ isPresumed }: Results, goingOn: readonly Entry[]): string[] =>
  isPresumed && goingOn.length > 0
    ? [`No row says Running, so the unfailed specimens in ${rowsOf(goingOn)} are taken to be on test.`]
    : [];
