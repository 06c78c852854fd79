import { type Cell, quoteCell } from "../cells";
import { sizeOf } from "./quantities";
import { cellAt, type HeadedColumn, isNothing, type Table } from "./table";
import { plainStatus } from "./words/status-words";

// The last rows of a table that are no units, though no label that the reader knows says so. Such a row holds a
// statistic of the times above it, or has a word where every unit has its number.

export interface Found {
  readonly row: number;
  /** What shows it, as a clause. */
  readonly sign: string;
}

const MOST_ROWS = 3;
/** With fewer times than this, one equals the sum of the others too easily. */
const FEWEST_TIMES = 4;

/** The statistic of some times that a number equals. Only a row that is set apart may have been rounded. */
function statisticOf(times: readonly number[], value: number, isSetApart: boolean): string | undefined {
  const sum = times.reduce((total, time) => total + time, 0);
  const mean = sum / times.length;
  if (Math.abs(value - sum) <= 1e-9 * sum) return "sum";
  if (!isSetApart) return Math.abs(value - mean) <= 1e-9 * mean && String(value).length > 10 ? "mean" : undefined;
  const sorted = Float64Array.from(times).sort();
  const median = (sorted[(times.length - 1) >> 1] + sorted[times.length >> 1]) / 2;
  const isNear = (statistic: number): boolean => Math.abs(value - statistic) <= Math.min(0.5, 1e-3 * statistic);
  return isNear(sum) ? "sum" : isNear(mean) ? "mean" : isNear(median) ? "median" : undefined;
}

const kindOf = (cell: Cell): "nothing" | "number" | "word" =>
  isNothing(cell) ? "nothing" : /\d/.test(String(cell)) ? "number" : "word";

/** The first cell of a row that is of another kind than all those of the units above it. */
function oddCell(
  table: Table,
  columns: readonly HeadedColumn[],
  units: readonly number[],
  row: number,
): Cell | undefined {
  const odd = columns.find((column) => {
    const usual = kindOf(cellAt(table, units[0], column));
    const isUsual = (each: number): boolean => kindOf(cellAt(table, each, column)) === usual;
    return usual !== "nothing" && !isUsual(row) && units.slice(-50).every(isUsual);
  });
  return odd && cellAt(table, row, odd);
}

export function statisticsAtFoot(
  table: Table,
  rows: readonly number[],
  time: HeadedColumn,
  columns: readonly HeadedColumn[],
): Found[] {
  const timeIn = (row: number): number => sizeOf(cellAt(table, row, time)) ?? 0;
  // Any block at the foot ends with the last time, and a row with a status is a unit. That spares most tables a pass.
  let last = rows.length - 1;
  while (last >= 0 && timeIn(rows[last]) === 0) last--;
  if (last < 0 || table.range[rows[last]].some(plainStatus)) return [];
  const [timed, times]: number[][] = [[], []];
  for (const row of rows) {
    const size = timeIn(row);
    if (size === 0) continue;
    timed.push(row);
    times.push(size);
  }
  const headed = columns.filter((column) => column !== time && column.heading !== "");
  const leftOfTime = headed.filter(({ index }) => index < time.index);
  for (let first = Math.max(FEWEST_TIMES, timed.length - MOST_ROWS); first < timed.length; first++) {
    const [units, foot] = [timed.slice(0, first), timed.slice(first)];
    const followsGap = timed[first] > timed[first - 1] + 1;
    const signOf = (row: number): string | undefined => {
      if (table.range[row].some(plainStatus)) return undefined;
      const isSetApart = followsGap || oddCell(table, headed, units, row) !== undefined;
      const statistic = statisticOf(times.slice(0, first), timeIn(row), isSetApart);
      if (statistic) return `holds the ${statistic} of the times above it`;
      const label = oddCell(table, leftOfTime.slice(0, 1), units, row) ?? null;
      return kindOf(label) === "word" ? `is labelled ${quoteCell(label)}` : undefined;
    };
    const signs = foot.map(signOf);
    if (signs.every((sign) => sign !== undefined)) return foot.map((row, at) => ({ row, sign: signs[at] }));
  }
  return [];
}
