import { LifePlanError } from "../../core/errors";
import { atOnce } from "../../core/fitting/steps";
import { contentsOf } from "./contents";
import { listNamed } from "./heading";
import { cellAt, type Column, isFilled, isNothing, type Role, type Table, titleOf } from "./table";
import type { Tally } from "./tally";
import type { Status } from "./words/status-words";

// The roles as a way to read the rows, or else the reason why they give none.

/** A row for each unit or group of units: with a Time, with a Start and an End, or with two dates or readings. */
export interface RowLayout {
  readonly kind: "rows";
  readonly time?: Column;
  /** Where Time is empty, the age of a unit that has not failed. */
  readonly runningTime?: Column;
  readonly start?: Column;
  readonly end?: Column;
  /** Two dates, or two readings of a meter, whose difference is the age. */
  readonly since?: Column;
  readonly until?: Column;
  readonly tally?: Tally;
  readonly status?: Column;
  readonly count?: Column;
  readonly mode?: Column;
}

/** Each cell is a unit's time. Its column may say what became of it. */
export interface ListLayout {
  readonly kind: "lists";
  readonly lists: readonly { readonly column: Column; readonly status?: Status }[];
  readonly mode?: undefined;
}

export type Layout = RowLayout | ListLayout;

const RIVALS: Partial<Record<Role, string>> = {
  start: "start time",
  end: "end time",
  "running times": "list of running times",
};

function onlyOne(table: Table, columns: readonly Column[], ...roles: Role[]): Column | undefined {
  const [first, second] = columns.filter((column) => roles.includes(column.role));
  if (!second) return first;
  throw rivalry(table, first, second, RIVALS[roles[0]] ?? roles[0]);
}

function rivalry({ name }: Table, first: Column, second: Column, what: string): LifePlanError {
  if (first.heading !== "" && first.heading === second.heading) {
    const problem = `columns ${first.index + 1} and ${second.index + 1} are both headed ${titleOf(first)}, so either could be the ${what}`;
    return new LifePlanError(name, problem, "if these are blocks side by side, put one under the other");
  }
  const problem = `both ${titleOf(first)} and ${titleOf(second)} could be the ${what}`;
  return new LifePlanError(name, problem, `rename one of them, or leave it out${OR_CHOOSE}`);
}

const OR_CHOOSE = "; a study also lets you choose each column's role";
export const NAME_THE_TIME = `head the column of lives "Time", or use "Start" and "End" for inspections${OR_CHOOSE}`;

function tallyIn(table: Table, columns: readonly Column[]): Tally | undefined {
  const failed = onlyOne(table, columns, "number failed", "number failed so far");
  const total = onlyOne(table, columns, "number tested", "number inspected", "number not failed", "number remaining");
  const rival = columns.find(({ role }) => role === "status" || role === "count");
  if (failed && rival) throw rivalry(table, failed, rival, "number failed");
  const withdrawn = onlyOne(table, columns, "number withdrawn");
  if (withdrawn && total?.role !== "number tested") {
    const problem = `${titleOf(withdrawn)} holds the number withdrawn, but no column is the number tested`;
    throw new LifePlanError(table.name, problem, "choose that role for one");
  }
  if (failed || !total) return failed && { failed, total, withdrawn };
  const problem = `${titleOf(total)} is part of a tally, but no column is its number failed`;
  throw new LifePlanError(table.name, problem, "choose that role for one");
}

function listsIn(table: Table, columns: readonly Column[], failures?: Column, running?: Column): ListLayout {
  const other = columns.find(
    (each) => each !== failures && each !== running && !each.isChosen && isFilled(table, each),
  );
  const remedy =
    "for a tally or flags, give a Time column and a Status column; for lists of times, select only the lists";
  if (other) {
    const problem = `no column is named as the time of every specimen, and ${titleOf(other)} is not a list of times`;
    throw new LifePlanError(table.name, problem, remedy);
  }
  const flags = [failures, running].find((column) => column && atOnce(contentsOf(table))(column).isBits);
  if (flags) throw new LifePlanError(table.name, `${titleOf(flags)} holds only 1s and 0s, not times`, remedy);
  return {
    kind: "lists",
    lists: [
      ...(failures ? [{ column: failures, status: "failed" as const }] : []),
      ...(running ? [{ column: running, status: "unfailed" as const }] : []),
    ],
  };
}

/** Two lists have a unit in each cell. Otherwise a row is one unit, and its running time counts only with no other time. */
function areLists(table: Table, time: Column | undefined, running: Column | undefined): boolean {
  if (!time) return running !== undefined;
  const isList = listNamed(time) === "failed" && time.suggests === "status" && !time.isChosen;
  if (!running) return isList;
  const both = table.rows.filter((row) => [time, running].every((column) => !isNothing(cellAt(table, row, column))));
  if (both.length === 0) return false;
  const isRunningFull = table.rows.every((row) => !isNothing(cellAt(table, row, running)));
  if (isList || (running.suggests === "running times" && !isRunningFull && !running.isChosen)) return true;
  if (running.suggests !== "running times" || running.isChosen) return false;
  const problem = `row ${both[0] + 1} has a time under both ${titleOf(time)} and ${titleOf(running)}`;
  throw new LifePlanError(
    table.name,
    problem,
    'head two lists "Failures" and "Suspensions", or give one Time column and a Status',
  );
}

export function layoutOf(table: Table, columns: readonly Column[]): Layout {
  const times = columns.filter(({ role }) => role === "time");
  if (times.length > 1 && table.rows.length === 1 && times.every(({ heading }) => heading === "")) {
    return { kind: "lists", lists: times.map((column) => ({ column })) };
  }
  const [time, runningTime, start, end] = (["time", "running times", "start", "end"] as const).map((role) =>
    onlyOne(table, columns, role),
  );
  const since = onlyOne(table, columns, "start date", "start reading");
  const until = onlyOne(table, columns, "end date", "end reading");
  const kinds = [time ?? runningTime, start ?? end, since ?? until].filter((column) => column !== undefined);
  if (kinds.length === 0) throw new LifePlanError(table.name, "no header names a time", NAME_THE_TIME);
  if (kinds.length > 1) throw rivalry(table, kinds[0], kinds[1], "time");
  if (!since !== !until) {
    const problem = `${titleOf(kinds[0])} is the only column of dates or readings`;
    throw new LifePlanError(table.name, problem, "an age needs one at the start and one at the end");
  }
  if (areLists(table, time, runningTime)) return listsIn(table, columns, time, runningTime);
  const [status, count] = [onlyOne(table, columns, "status"), onlyOne(table, columns, "count")];
  const mode = columns.find(({ role }) => role === "mode");
  return {
    kind: "rows",
    time,
    runningTime,
    start,
    end,
    since,
    until,
    status,
    count,
    mode,
    tally: tallyIn(table, columns),
  };
}
