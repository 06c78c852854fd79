import { LifePlanError } from "../../core/errors";
import { isExact } from "../../core/fitting/observation";
import { atOnce, filterInSteps, type Steps } from "../../core/fitting/steps";
import { LIMITS } from "../../core/limits";
import { type Cell, quoteCell, type Range } from "../cells";
import { LEFT_OUT, type Mark } from "./choices";
import { meaningOf } from "./heading";
import { type Layout, layoutOf, NAME_THE_TIME } from "./layout";
import { isValue } from "./quantities";
import { type Entry, lookReader, readLists, readRows, type StatusReader } from "./rows";
import { type ReadingOptions, type Survey, surveyTable } from "./survey";
import { cellAt, isNothing } from "./table";
import { readTally } from "./tally";
import { statusWord } from "./words/status-words";

/** Life data, and how it was read. */
export interface LifeData extends Survey {
  /** At least one. */
  readonly entries: readonly Entry[];
  readonly layout: Layout;
  /** The rows whose status the user marked to be left out. */
  readonly leftOut: readonly number[];
}

/** A table that lies on its side has its headings down the first column, with numbers beside the one of times. */
function requireUpright({ header, table, columns }: Survey): void {
  if (columns.some(({ isChosen }) => isChosen) || (header && columns.some(({ role }) => role === "time"))) return;
  const isRowOfTimes = ([label, ...rest]: readonly Cell[]): boolean =>
    typeof label === "string" &&
    !isValue(label) &&
    meaningOf(label).suggests === "time" &&
    rest.filter(isValue).length > 2;
  const sideways = table.range.slice(0, 30).findIndex(isRowOfTimes);
  if (sideways >= 0) {
    const problem = `the times run along row ${sideways + 1}, and not down a column under a header`;
    throw new LifePlanError(table.name, problem, "transpose the table, so that each specimen has a row");
  }
  const cells = table.range[table.rows[0]] ?? [];
  if (header || cells.length === 0 || cells.some(isValue) || cells.some(statusWord)) return;
  const first = quoteCell(cells.find((cell) => !isNothing(cell)) ?? null);
  throw new LifePlanError(
    table.name,
    `row ${table.rows[0] + 1} (${first}) is not data, and no header names a time`,
    NAME_THE_TIME,
  );
}

/** Units that all fail at the very longest time were more likely taken off then. */
function doubtTies({ table, statuses }: Survey, entries: readonly Entry[]): void {
  if (statuses || !entries.every(isExact)) return;
  const longest = entries.reduce((most, { end }) => Math.max(most, end), 0);
  const tied = entries.reduce((sum, { end, count }) => sum + (end === longest ? count : 0), 0);
  if (tied < 2) return;
  const others = new Map<number, number>();
  for (const { end, count } of entries) if (end < longest) others.set(end, (others.get(end) ?? 0) + count);
  let mostElsewhere = 0;
  for (const count of others.values()) mostElsewhere = Math.max(mostElsewhere, count);
  if (tied < 2 * mostElsewhere) return;
  table.doubts.push({
    problem: `there is no status, and ${tied.toLocaleString("en-US")} specimens share the longest time, ${longest}`,
    reading: "they were read as failures, which makes life look too short if the test was stopped then",
    remedy: `add a Status column of F and S, or write ${longest}+ for a specimen that had not failed`,
    isClear: others.size < 3 || tied < 4 || tied < 3 * mostElsewhere,
  });
}

/** Reads the rows of a survey. What can be read in only one way is; the rest is refused with the row and the cause. */
export function* readingSurveyed(survey: Survey): Steps<LifeData> {
  const { statuses, columns } = survey;
  const { name } = survey.table;
  const noRows = new LifePlanError(
    name,
    "it has no rows of data",
    "give a time for at least one specimen, under a header such as Time, Status",
  );
  if (survey.table.rows.length === 0 && (!survey.header || columns.some(({ role }) => role === "time"))) throw noRows;
  requireUpright(survey);
  const layout = layoutOf(survey.table, columns);
  if (survey.table.rows.length > LIMITS.dataRows) {
    const problem = `it has more than ${LIMITS.dataRows.toLocaleString("en-US")} rows`;
    throw new LifePlanError(name, problem, "group equal rows under a Count column");
  }
  const markIn = (row: number): Mark | undefined => statuses?.markOf(cellAt(survey.table, row, statuses.column));
  const leftOut = statuses ? yield* filterInSteps(survey.table.rows, (row) => markIn(row) === LEFT_OUT) : [];
  const rows = leftOut.length > 0 ? survey.table.rows.filter((row) => markIn(row) !== LEFT_OUT) : survey.table.rows;
  const table = { ...survey.table, rows, doubts: [...survey.table.doubts] };
  const statusIn: StatusReader = (row) => {
    const mark = markIn(row);
    if (statuses && mark === undefined) throw statuses.refusal(row);
    return mark === LEFT_OUT ? undefined : mark;
  };
  const entries =
    layout.kind === "lists"
      ? readLists(table, layout)
      : layout.tally
        ? readTally(table, columns, layout.tally, lookReader(table, layout))
        : yield* readRows(table, layout, statusIn);
  if (entries.length === 0) throw noRows;
  const data = { ...survey, table, layout, entries, leftOut };
  if (layout.kind === "rows" ? !layout.start && !layout.end && !layout.tally : !layout.lists[0].status)
    doubtTies(data, entries);
  return data;
}

export const readSurveyed = (survey: Survey): LifeData => atOnce(readingSurveyed(survey));

/** For a study, which can warn: the doubts are in `table.doubts`. */
export const readWithDoubts = (range: Range, name: string, options?: ReadingOptions): LifeData =>
  readSurveyed(surveyTable(range, name, options));

/** For a cell, which cannot warn: a doubtful reading is refused. */
export function requireClear(data: LifeData): LifeData {
  const doubt = data.table.doubts.find(({ isClear }) => !isClear);
  if (doubt) throw new LifePlanError(data.table.name, doubt.problem, doubt.remedy);
  return data;
}

export const readLifeData = (range: Range, name: string): LifeData => requireClear(readWithDoubts(range, name));
