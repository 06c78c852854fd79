import { LifePlanError } from "../../core/errors";
import type { Observation } from "../../core/fitting/observation";
import { eachInSteps, type Steps } from "../../core/fitting/steps";
import { type Cell, normaliseText, quoteCell } from "../cells";
import type { ListLayout, RowLayout } from "./layout";
import { dayReader } from "./dates";
import { type Marked, type NumberReader, numberReader } from "./numbers";
import { timeReader } from "./quantities";
import { cellAt, cellFault, type Column, isNothing, type Table, titleOf } from "./table";
import { isFailure, type Status } from "./words/status-words";

/** An observation, with the row of the range that it came from, counted from 0. */
export interface Entry extends Observation {
  readonly row: number;
}

type Interval = Pick<Observation, "start" | "end">;

/** Asked after the time is read, so that a stray note is refused as a time and not for its empty status. */
export type StatusReader = (row: number) => Status | undefined;

const MOST_UNITS = 1e15;

/** How people and R mark an end of an interval that is not there. */
const isDash = (cell: Cell): boolean => typeof cell === "string" && /^\s*([-–—]|NA)\s*$/.test(cell);

const isOpen = (cell: Cell): boolean =>
  isNothing(cell) || isDash(cell) || (typeof cell === "string" && /^\+?(inf|infinity|∞)$/.test(normaliseText(cell)));

/** Reads the cells that hold times, and reconciles them with a status. */
class TimeReader {
  private readonly read: NumberReader;

  constructor(
    private readonly table: Table,
    columns: readonly (Column | undefined)[],
  ) {
    this.read = timeReader(
      table,
      columns.filter((column) => column !== undefined),
    );
  }

  single(row: number, cell: Cell, given: StatusReader): Interval {
    const time = this.number(row, cell, "time");
    return this.interval(row, cell, time.value, this.reconciled(row, cell, time, given(row)) ?? "failed");
  }

  between(row: number, startCell: Cell, endCell: Cell, given: StatusReader): Interval {
    if (isOpen(endCell)) {
      const start = this.number(row, startCell, "start time");
      const status = this.reconciled(row, startCell, start, given(row));
      if (status && isFailure(status)) {
        throw this.fault(
          `the status in row ${row + 1} is a failure, but it has no end time`,
          "give the End, equal to Start for an exact time",
        );
      }
      // Only a status or a + tells a unit not yet in service from a row with its times missing.
      return this.interval(row, startCell, start.value, start.value === 0 ? (status ?? "failed") : "running");
    }
    const start = isNothing(startCell) || isDash(startCell) ? { value: 0 } : this.number(row, startCell, "start time");
    const end = this.number(row, endCell, "end time");
    if (start.mark)
      throw cellFault(this.table, row, "start time", startCell, "has a mark, though the row has an End", "remove one");
    if (end.value < start.value) {
      throw this.fault(
        `in row ${row + 1} the end time, ${end.value}, is before the start time, ${start.value}`,
        "swap or mend them",
      );
    }
    const status = this.reconciled(row, endCell, end, given(row)) ?? "failed";
    const interval = this.interval(row, endCell, end.value, status);
    return status === "failed" ? { start: start.value, end: end.value } : interval;
  }

  number(row: number, cell: Cell, what: string): Marked {
    const time = this.read(cell);
    if (!time)
      throw cellFault(
        this.table,
        row,
        what,
        cell,
        "is not a number",
        "enter the specimen's age as a number, such as 1500, or 1500+ if it did not fail",
      );
    if (time.value < 0) throw cellFault(this.table, row, what, cell, "is negative", "enter the specimen's age");
    return time;
  }

  private reconciled(row: number, cell: Cell, { mark }: Marked, status: Status | undefined): Status | undefined {
    if (!mark || !status || isFailure(mark) === isFailure(status)) return mark ?? status;
    const says = isFailure(status) ? "failed" : "is still running";
    throw this.fault(
      `the status in row ${row + 1} says that the specimen ${says}, but its time is ${quoteCell(cell)}`,
      "mend one of them",
    );
  }

  private interval(row: number, cell: Cell, time: number, status: Status): Interval {
    if (!isFailure(status)) return { start: time, end: Infinity };
    if (time > 0) return { start: status === "before" ? 0 : time, end: time };
    throw cellFault(this.table, row, "time", cell, "is missing or 0", "enter an age above 0, or clear the row");
  }

  private fault(problem: string, remedy: string): LifePlanError {
    return new LifePlanError(this.table.name, problem, remedy);
  }
}

function countReader(table: Table, { count: column, start, end }: RowLayout): (row: number) => number {
  if (!column) return () => 1;
  const read = numberReader(table, [column], { whole: true });
  return (row) => {
    const cell = cellAt(table, row, column);
    // An inspection may find nothing, but beside Time an empty count may have meant 1.
    if ((start || end) && isNothing(cell)) return 0;
    const count = read(cell);
    const whole = count && !count.mark ? Math.round(count.value) : NaN;
    if (count && whole >= 1 && whole <= MOST_UNITS && Math.abs(count.value - whole) < 1e-9) return whole;
    const remedy = "enter the number of specimens in every row, or remove the rows that have none";
    throw cellFault(table, row, "count", cell, "is not a whole number from 1 to 1e15", remedy);
  };
}

/** The age of a unit is the days between two dates, or the difference of two readings of a meter. */
function differences(table: Table, since: Column, until: Column, status: StatusReader): (row: number) => Interval {
  const areDates = since.role === "start date";
  const times = new TimeReader(table, areDates ? [] : [since, until]);
  const valueIn = areDates
    ? dayReader(table, [since, until])
    : (row: number, column: Column): number => times.number(row, cellAt(table, row, column), "reading").value;
  return (row) => {
    const age = valueIn(row, until) - valueIn(row, since);
    if (age >= 0) return times.single(row, age, status);
    const problem = `in row ${row + 1}, ${titleOf(until)} is before ${titleOf(since)}`;
    throw new LifePlanError(table.name, problem, "swap or mend them");
  };
}

function intervalReader(table: Table, layout: RowLayout, status: StatusReader): (row: number) => Interval {
  const { time, runningTime, start, end, since, until } = layout;
  if (since && until) return differences(table, since, until, status);
  const times = new TimeReader(table, [time, runningTime, start, end]);
  if (!time) return (row) => times.between(row, cellAt(table, row, start), cellAt(table, row, end), status);
  const unfailed: StatusReader = (row) => {
    const given = status(row) ?? "unfailed";
    if (!isFailure(given)) return given;
    throw cellFault(table, row, "time", null, "", "enter the age at which the specimen failed, or mend its status");
  };
  return (row) => {
    const cell = cellAt(table, row, time);
    if (!runningTime || !isNothing(cell)) return times.single(row, cell, status);
    return times.single(row, cellAt(table, row, runningTime), unfailed);
  };
}

export function* readRows(table: Table, layout: RowLayout, status: StatusReader): Steps<Entry[]> {
  const intervalIn = intervalReader(table, layout, status);
  yield;
  const countIn = countReader(table, layout);
  const entries = new Array<Entry>(table.rows.length);
  let length = 0;
  yield* eachInSteps(table.rows, (row) => {
    const { start, end } = intervalIn(row);
    const count = countIn(row);
    if (count > 0) entries[length++] = { start, end, count, row };
  });
  entries.length = length;
  return entries;
}

/** The times of a row of a tally. A look at time 0 is allowed, since it may give the size of the lot. */
export function lookReader(table: Table, layout: RowLayout): (row: number) => Interval {
  const intervalIn = intervalReader(table, layout, () => undefined);
  const isAtZero = (row: number): boolean => ["0", 0].includes(cellAt(table, row, layout.time) as string);
  return (row) => (isAtZero(row) ? { start: 0, end: 0 } : intervalIn(row));
}

export function readLists(table: Table, { lists }: ListLayout): Entry[] {
  const times = new TimeReader(
    table,
    lists.map(({ column }) => column),
  );
  const entries: Entry[] = [];
  for (const row of table.rows) {
    for (const { column, status } of lists) {
      const cell = cellAt(table, row, column);
      if (isNothing(cell)) continue;
      const { start, end } = times.single(row, cell, () => status);
      entries.push({ start, end, count: 1, row });
    }
  }
  return entries;
}
