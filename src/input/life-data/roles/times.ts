import { LAST_INSPECTED, listNamed, PLAIN } from "../heading";
import { leaders } from "../leaders";
import { sizeOf } from "../quantities";
import { cellAt, type HeadedColumn, isNothing, titleOf } from "../table";
import type { Casting } from "./casting";
import { bestTimes, castOneTime, giveRunningTimes } from "./one-time";

// Which columns hold the ages of the units: one Time, a Start and an End, two dates, or two lists.

const NAME_IT_TIME = 'head the column of lives "Time"';

const shareNoRow = ({ table }: Casting, columns: readonly HeadedColumn[]): boolean =>
  table.rows.every((row) => columns.filter((column) => !isNothing(cellAt(table, row, column))).length < 2);

function giveDates(casting: Casting, start: HeadedColumn, end: HeadedColumn): void {
  casting.give(start, "start date", "it holds the earlier of two dates");
  casting.giveInDoubt(end, "end date", {
    problem: `${titleOf(start)} and ${titleOf(end)} seem to hold dates, and not times on test`,
    reading: "each specimen's age was taken as the days between them",
    remedy: "add a column of ages headed Time, or leave the dates out",
  });
}

function isDifference({ table }: Casting, time: HeadedColumn, start?: HeadedColumn, end?: HeadedColumn): boolean {
  const at = (row: number, column?: HeadedColumn): number => sizeOf(cellAt(table, row, column)) ?? 0;
  return table.rows.every((row) => Math.abs(at(row, end) - at(row, start) - at(row, time)) <= 1e-6 * at(row, time));
}

/** Start and End beside a time are dates, readings of a meter or an age at entry, or else rivals. True if they are rivals. */
function castEndsBesideTime(casting: Casting, time: HeadedColumn, start?: HeadedColumn, end?: HeadedColumn): boolean {
  const ends = [start, end].filter((column) => column !== undefined).filter((each) => casting.contents(each).isNumbers);
  if (ends.length === 0) return false;
  const areDates = ends.every((column) => casting.contents(column).couldBeDates);
  if (!areDates && ends.length === 1 && ends[0] === start) return false;
  if (!areDates && !isDifference(casting, time, start, end)) return true;
  for (const column of ends.slice(1)) casting.give(column, "ignored", "the time is given beside it");
  casting.giveInDoubt(ends[0], "ignored", {
    problem: `both ${titleOf(time)} and ${titleOf(ends[0])} could be the time`,
    reading: `${titleOf(time)} was read, since the other seems to hold ${areDates ? "dates" : "readings of a meter"}`,
    remedy: "rename one of them, or leave it out",
  });
  return false;
}

/** Failures and Suspensions as two lists of times. A tally by period looks the same, so the layout refuses other columns. */
function castLists(casting: Casting): boolean {
  const named = casting
    .free("status", "time", "running times")
    .filter((each) => listNamed(each) ?? each.suggests === "running times");
  const filled = named.filter((column) => casting.isFilled(column));
  if (!filled.some((column) => casting.contents(column).isNumbers && !casting.contents(column).isBits)) return false;
  const isPerUnit =
    filled.length > 1 &&
    shareNoRow(casting, filled) &&
    casting.free().some((each) => !named.includes(each) && casting.isFilled(each));
  for (const column of filled) {
    if (listNamed(column) === "failed") casting.give(column, "time", "it lists the times of failed specimens");
    else if (listNamed(column) && !isPerUnit)
      casting.give(column, "running times", "it lists the times of running specimens");
    else giveRunningTimes(casting, column);
  }
  return true;
}

/** With no heading to go by, the only column of numbers that is neither a numbering nor a flag. */
function guessTime(casting: Casting): void {
  const filled = casting.free().filter((column) => casting.isFilled(column));
  if (filled.length === 1 && casting.timeColumns.length === 0)
    return casting.give(filled[0], "time", "it is the only column");
  const [only, rival] = filled.filter((column) => {
    const { isNumbers, isNumbering, kinds, numbers } = casting.contents(column);
    const isOpen =
      column.suggests === "nothing" || column.topics.has("failed") || (column.name === "n" && !numbers.includes(1));
    return isOpen && isNumbers && !isNumbering && kinds > 2;
  });
  if (!only || rival) return;
  const problem = `no heading names a time, and only ${titleOf(only)} could be one`;
  casting.giveInDoubt(only, "time", { problem, reading: "it was read as the specimens' ages", remedy: NAME_IT_TIME });
}

/** Two readings of one meter, as in "Odometer at install" and "Odometer at removal". */
function castMeterReadings(casting: Casting): boolean {
  const readings = casting.free().filter((column) => column.topics.has("meter") && casting.contents(column).isNumbers);
  const since = readings.find(({ topics }) => topics.has("start") || topics.has("earlier"));
  const until = readings.find((column) => column !== since);
  const hasAges = casting.free("time").some((column) => column.strength === PLAIN && casting.isFilled(column));
  if (readings.length !== 2 || !since || !until || hasAges) return false;
  casting.give(since, "start reading", "it holds the earlier of two readings of a meter");
  casting.giveInDoubt(until, "end reading", {
    problem: `${titleOf(since)} and ${titleOf(until)} seem to be readings of a meter, and not times on test`,
    reading: "each specimen's age was taken as their difference",
    remedy: "add a column of their differences, headed Time",
  });
  return true;
}

export function castTimes(casting: Casting): void {
  if (casting.timeColumns.length > casting.withRole("start", "end", "running times").length) return;
  if (castMeterReadings(casting)) return;
  const endsNamed = (role: "start" | "end"): HeadedColumn[] =>
    leaders(casting.free(role), (column) => [casting.isFilled(column), column.strength]);
  const [starts, ends] = [endsNamed("start"), endsNamed("end")];
  const giveEnds = (): void => {
    for (const column of starts) casting.give(column, "start", "its heading names the start of an interval");
    for (const column of ends) casting.give(column, "end", "its heading names the end of an interval");
  };
  const [start, end] = [starts[0] ?? casting.withRole("start")[0], ends[0] ?? casting.withRole("end")[0]];
  if (casting.withRole("start", "end").length > 0) return giveEnds();

  const times = bestTimes(casting).filter((column) => column.strength === PLAIN || !listNamed(column));
  const plainEnds = [start, end].filter((column) => column?.strength === PLAIN);
  if (start?.name === LAST_INSPECTED) {
    giveEnds();
    return times.forEach((column) => casting.give(column, "end", 'beside "Last inspected", a time ends the interval'));
  }
  if (times.length > 0 && (casting.isFilled(times[0]) || !plainEnds.some((column) => casting.isFilled(column)))) {
    const [plainStart, plainEnd] = [start, end].map((column) => (plainEnds.includes(column) ? column : undefined));
    const areRivals = castEndsBesideTime(casting, times[0], plainStart, plainEnd);
    if (areRivals) giveEnds();
    if (!areRivals || times[0].strength === PLAIN) castOneTime(casting, times);
    return;
  }

  const dates = casting.free("date", "start", "end", "entry", "time", "nothing").filter((column) => {
    const { couldBeDates, isDateText } = casting.contents(column);
    return isDateText || (couldBeDates && column.suggests !== "nothing");
  });
  if (dates.length === 2 && (plainEnds.length < 2 || plainEnds.every((column) => dates.includes(column)))) {
    const [first, second] = dates[1].topics.has("start") ? [dates[1], dates[0]] : dates;
    return giveDates(casting, first, second);
  }
  if (plainEnds.length > 0 || (start && end && casting.contents(end).isNumbers)) return giveEnds();
  // A Time of dates is refused by its first row, which says more than that there is no time.
  const dated = casting.free("time").find(({ strength }) => strength === PLAIN);
  if (dated) casting.give(dated, "time", "its heading names a life");
  else if (!castLists(casting)) guessTime(casting);
}
