import { atOnce, eachInSteps, type Steps } from "../../core/fitting/steps";
import type { Range } from "../cells";
import { chosenRoles, type Marks, type RoleChoices } from "./choices";
import { contentsOf } from "./contents";
import { findHeader, type Header, headedColumns } from "./header";
import { isMarked } from "./numbers";
import { doubtRowsAbove, otherRows } from "./other-rows";
import { Casting } from "./roles/casting";
import { castCount } from "./roles/count";
import { castOthers } from "./roles/others";
import { castByPosition } from "./roles/positions";
import { castStatus } from "./roles/status";
import { castTally } from "./roles/tally";
import { castTimes } from "./roles/times";
import { type Statuses, statusesIn } from "./status";
import {
  cellAt,
  type Column,
  type DecimalMark,
  isEmpty,
  isNothing,
  rowsFilledIn,
  type Table,
  TALLY_ROLES,
} from "./table";

/** What a study lets the user say about a table. */
export interface ReadingOptions {
  readonly decimalMark?: DecimalMark;
  readonly roles?: RoleChoices;
  readonly marks?: Marks;
}

/** What every column and row of a range is taken for. There is one even where the rows cannot be read. */
export interface Survey {
  readonly header: Header | undefined;
  /** The rows above this one are titles, the header or units. */
  readonly firstRow: number;
  /** One for each column of the range. */
  readonly columns: readonly Column[];
  /** Its `rows` are those that should hold units. */
  readonly table: Table;
  /** Summaries, notes and repeats of the header. */
  readonly otherRows: ReadonlySet<number>;
  /** Undefined if no column gives the status, or if two do. */
  readonly statuses: Statuses | undefined;
}

function* filledRowsFrom(first: number, range: Range): Steps<number[]> {
  const rows = new Array<number>(range.length);
  let [row, filled] = [0, 0];
  yield* eachInSteps(range, (cells) => {
    if (row >= first && !cells.every((cell) => isNothing(cell ?? null))) rows[filled++] = row;
    row++;
  });
  rows.length = filled;
  return rows;
}

/** Start and End, a column of running times, and a time such as 1500+ each tell the survivors with no status. */
function doTimesGiveStatus(casting: Casting): boolean {
  if (casting.withRole("start", "end", "running times").length > 0) return true;
  const [time] = casting.withRole("time");
  return casting.table.rows.some((row) => isMarked(cellAt(casting.table, row, time)));
}

/** The times come first, since they tell the rows of units from the others. The remaining roles are judged by those rows. */
export function* surveying(
  range: Range,
  name: string,
  { decimalMark, roles, marks }: ReadingOptions = {},
): Steps<Survey> {
  const header = findHeader(range);
  const firstRow = header?.firstRow ?? 0;
  const headed = headedColumns(range, header);
  const body: Table = { range, name, decimalMark, rows: yield* filledRowsFrom(firstRow, range), doubts: [] };
  const casting = new Casting(body, yield* contentsOf(body), headed, chosenRoles(headed, roles));
  if (header) castTimes(casting);
  else castByPosition(casting);
  yield;

  const { timeColumns } = casting;
  const aside = timeColumns.length > 0 ? yield* otherRows(body, header, headed, timeColumns[0]) : new Set<number>();
  if (header && timeColumns.length > 0) doubtRowsAbove(body, header, timeColumns[0]);
  const units = aside.size > 0 ? { ...body, rows: body.rows.filter((row) => !aside.has(row)) } : body;
  const timed = yield* rowsFilledIn(units, timeColumns);
  yield* casting.narrowTo(timed.rows.length > 0 ? timed : units);

  if (header) castTally(casting);
  const tally = casting.withRole(...TALLY_ROLES);
  const isGivenByTimes = tally.length > 0 || doTimesGiveStatus(casting);
  yield;
  if (header && tally.length === 0) {
    castStatus(casting, isGivenByTimes);
    castCount(casting);
  }
  yield;
  castOthers(casting, isGivenByTimes);

  const givers = casting.withRole("status");
  if (givers.length === 0 && !isGivenByTimes) givers.push(...casting.withRole("mode").slice(0, 1));
  const filled = yield* rowsFilledIn(units, [...timeColumns, ...givers, ...tally, ...casting.withRole("count")]);
  // A tally's row with a time and no numbers is a readout still to come, which no unit has yet survived.
  const isRead = (row: number): boolean => tally.some((column) => !isEmpty(cellAt(filled, row, column)));
  const table = tally.length > 0 ? { ...filled, rows: filled.rows.filter(isRead) } : filled;
  yield* casting.narrowTo(table);
  const statuses = givers.length === 1 ? statusesIn(casting, givers[0], marks) : undefined;
  return { header, firstRow, columns: casting.finish(), table, otherRows: aside, statuses };
}

export const surveyTable = (range: Range, name: string, options?: ReadingOptions): Survey =>
  atOnce(surveying(range, name, options));
