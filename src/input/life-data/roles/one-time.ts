import { CLEAR, PLAIN, POSSIBLE } from "../heading";
import { leaders } from "../leaders";
import { sizeOf, unitInHeading } from "../quantities";
import { cellAt, type HeadedColumn, isNothing, titleOf } from "../table";
import type { Casting } from "./casting";

// Which of the columns whose headings speak of a time holds the units' lives.

export function bestTimes(casting: Casting): HeadedColumn[] {
  const candidates = casting.free("time").filter((column) => {
    const { isDateText, isNumbers, isBits } = casting.contents(column);
    return !isDateText && (column.strength === PLAIN || (isNumbers && !isBits) || casting.table.rows.length === 0);
  });
  return leaders(candidates, (column) => {
    const { filled, isNumbers, isTimesOfDay, values, hasGaps } = casting.contents(column);
    const isLoose = !(["life", "time", "timeUnit"] as const).some((topic) => column.topics.has(topic));
    // The same value in every row is the planned length of the test.
    const varies = values.size > 1 || hasGaps;
    return [filled > 0, isNumbers && !isTimesOfDay, column.strength > POSSIBLE, varies, column.strength, !isLoose];
  });
}

/** Whether one column has a time in each row that the other leaves empty, as "Hours at removal" beside "Hours at failure". */
function fillsGapsOf({ table }: Casting, filler: HeadedColumn, column: HeadedColumn): boolean {
  const gaps = table.rows.filter((row) => isNothing(cellAt(table, row, column)));
  return gaps.some((row) => (sizeOf(cellAt(table, row, filler)) ?? 0) > 0);
}

export function giveRunningTimes(casting: Casting, column: HeadedColumn): void {
  casting.giveInDoubt(column, "running times", {
    problem: `${titleOf(column)} seems to hold the times of running specimens on their own`,
    reading: "it was read so",
    remedy: "put all times in one Time column, beside a Status column of F and S",
  });
}

function giveTime(casting: Casting, time: HeadedColumn): void {
  const contents = casting.contents(time);
  const hasUnit = unitInHeading(time) !== undefined;
  const spread = Math.max(...contents.numbers) / Math.min(...contents.numbers);
  const isLikeDates = contents.couldBeDates && contents.values.size > 3 && spread < 1.1;
  const problem =
    time.strength === POSSIBLE
      ? `only ${titleOf(time)} could be the time, and its heading does not plainly name a life`
      : !hasUnit && (isLikeDates || contents.isTimesOfDay)
        ? `the times under ${titleOf(time)} look like ${isLikeDates ? "dates" : "times of day"}`
        : undefined;
  if (!problem) return casting.give(time, "time", "its heading names a life");
  const remedy = 'head the column of lives with its unit, such as "Time (h)"';
  casting.giveInDoubt(time, "time", { problem, reading: "it was read as the specimens' ages", remedy });
}

/** A time column, with whatever else could have been one. */
export function castOneTime(casting: Casting, best: readonly HeadedColumn[]): void {
  const ofFailures = best.filter((column) => column.topics.has("failed"));
  const isSplit =
    best.length === 2 && ofFailures.length === 1 && best.some((each) => fillsGapsOf(casting, each, ofFailures[0]));
  const filled = best.filter((column) => casting.isFilled(column));
  if (filled.length > 1 && !isSplit)
    return filled.forEach((column) => casting.give(column, "time", "its heading names a life"));
  const time = isSplit ? ofFailures[0] : best[0];
  giveTime(casting, time);
  for (const other of casting.free("time", "running times").filter((column) => casting.contents(column).isNumbers)) {
    if (other.suggests === "running times" || (time.topics.has("failed") && fillsGapsOf(casting, other, time))) {
      giveRunningTimes(casting, other);
    } else if (
      other.strength >= CLEAR &&
      !casting.contents(other).isTimesOfDay &&
      !casting.contents(other).isRowNumbers
    ) {
      const isClear = other.strength <= time.strength && !fillsGapsOf(casting, other, time);
      const problem = `${titleOf(other)} could also be the time`;
      const reading = `it was ignored, and ${titleOf(time)} was read`;
      casting.giveInDoubt(other, "ignored", { problem, reading, remedy: "leave out one of the two", isClear });
    }
  }
}
