import { LifePlanError } from "../../core/errors";
import type { Observation } from "../../core/fitting/observation";
import { numberReader } from "./numbers";
import { cellAt, cellFault, type Column, type HeadedColumn, isEmpty, isNothing, type Table, titleOf } from "./table";

/** The number failed in each row, and perhaps the number tested or not failed. Their roles say how they count. */
export interface Tally {
  readonly failed: Column;
  readonly total?: Column;
  /** Only beside the number tested. */
  readonly withdrawn?: Column;
}

/** The rows of each lot, by rising time. A lot has one value in every column of groups or stresses. */
export function lotsOf(table: Table, columns: readonly HeadedColumn[], timeIn: (row: number) => number): number[][] {
  const parting = columns.filter(({ suggests, role }: HeadedColumn & Partial<Column>) =>
    [suggests, role].some((kind) => kind === "group" || kind === "stress"),
  );
  const byKey = new Map<string, number[]>();
  let key: string[] = [];
  for (const row of table.rows) {
    // A lot's name is often written on its first row alone.
    key = parting.map((column, at) =>
      isEmpty(cellAt(table, row, column)) ? key[at] : String(cellAt(table, row, column)),
    );
    const rows = byKey.get(key.join("\t")) ?? [];
    byKey.set(key.join("\t"), rows);
    rows.push(row);
  }
  return [...byKey.values()].flatMap((rows) => {
    if (new Set(rows.map(timeIn)).size === rows.length) return [rows.sort((one, other) => timeIn(one) - timeIn(other))];
    // Where the times start again, so does another lot.
    const lots: number[][] = [];
    rows.forEach((row, at) =>
      at > 0 && timeIn(row) > timeIn(rows[at - 1]) ? lots[lots.length - 1].push(row) : lots.push([row]),
    );
    return lots;
  });
}

function numberIn(table: Table, column: Column): (row: number) => number {
  const read = numberReader(table, [column], { whole: true });
  return (row) => {
    const cell = cellAt(table, row, column);
    const { value, mark } = isNothing(cell) ? { value: 0, mark: undefined } : (read(cell) ?? { value: NaN });
    if (Number.isSafeInteger(value) && value >= 0 && !mark) return value;
    throw cellFault(
      table,
      row,
      "count",
      cell,
      "is not a whole number",
      `enter a number of specimens under ${titleOf(column)}`,
    );
  };
}

type Interval = Pick<Observation, "start" | "end">;
type Counted = Observation & { readonly row: number };

/**
 * `lookIn` gives a row's times. Where the same units are looked at again, a failure lies between two looks, and units
 * that are missing at the next look came off at this one. Only beside "number not failed", or alone, is its time exact.
 */
export function readTally(
  table: Table,
  columns: readonly Column[],
  { failed, total, withdrawn }: Tally,
  lookIn: (row: number) => Interval,
): Counted[] {
  const [failedIn, totalIn] = [numberIn(table, failed), total ? numberIn(table, total) : (): number => 0];
  const withdrawnIn = withdrawn ? numberIn(table, withdrawn) : (): number => 0;
  const isFollowed = total?.role === "number tested" || total?.role === "number remaining";
  const entries: Counted[] = [];
  const add = (row: number, start: number, end: number, count: number): void => {
    if (count > 0 && end === 0)
      throw cellFault(table, row, "time", 0, "is missing or 0", "leave out failures that came before the test");
    if (count > 0) entries.push({ start, end, count, row });
    if (count >= 0) return;
    const problem = `in row ${row + 1} the numbers under ${titleOf(failed)}${total ? ` and ${titleOf(total)}` : ""} do not add up`;
    throw new LifePlanError(table.name, problem, "mend them, or choose other roles for the tally's columns");
  };
  for (const rows of lotsOf(table, columns, (row) => lookIn(row).end)) {
    const isLotSize =
      total?.role === "number tested" && rows.every((row) => [0, totalIn(rows[0])].includes(totalIn(row)));
    let [lastLook, lastRow, failedSoFar, left] = [0, rows[0], 0, NaN];
    for (const row of rows) {
      const { start, end } = lookIn(row);
      const found = failedIn(row) - (failed.role === "number failed so far" ? failedSoFar : 0);
      const earliest = isFollowed ? lastLook : total?.role === "number inspected" ? 0 : end;
      add(row, start < end ? start : earliest, end, found);
      if (isFollowed) {
        const isKnown = !Number.isNaN(left) && (isLotSize || isEmpty(cellAt(table, row, total)));
        const before = isKnown ? left : totalIn(row) + (total.role === "number remaining" ? found : 0);
        if (!Number.isNaN(left)) add(lastRow, lastLook, Infinity, left - before);
        // A row may list the very units that are missing from it.
        const cameOff = left - before === withdrawnIn(row) ? 0 : withdrawnIn(row);
        add(row, end, Infinity, cameOff);
        left = before - found - cameOff;
      } else add(row, end, Infinity, totalIn(row) - (total?.role === "number inspected" ? found : 0));
      [lastLook, lastRow, failedSoFar] = [end, row, failedSoFar + found];
    }
    if (isFollowed) add(lastRow, lastLook, Infinity, left);
  }
  return entries;
}
