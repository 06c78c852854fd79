import { CLEAR, PLAIN } from "../heading";
import { leaders } from "../leaders";
import { cellAt, type HeadedColumn, titleOf } from "../table";
import type { Casting } from "./casting";

// Which column says how many units a row stands for. "N" may number the rows and "Frequency" may be a setting of the rig,
// while a count may go by any name, so the contents have their say.

const HEAD_IT_COUNT = 'head it "Count" if it holds numbers of specimens, or else leave it out';

/** Grouped data has some row with fewer units than this, which a weight in grams seldom has. */
const FEW_UNITS = 5;

/** Rows that are grouped do not repeat each other. */
function rowsDiffer(casting: Casting): boolean {
  const { table } = casting;
  const columns = [...casting.timeColumns, ...casting.withRole("status", "mode"), ...casting.free("stress", "group")];
  const rows = table.rows.slice(0, 500);
  return new Set(rows.map((row) => columns.map((column) => cellAt(table, row, column)).join("|"))).size === rows.length;
}

/** Counts beside exact times are mostly 1, with a few large ones. Labels such as 1, 2, 3 have no large one. */
function holdsCounts(casting: Casting, column: HeadedColumn): boolean {
  const { isWholeNumbers, isNumbering, numbers, values, hasGaps } = casting.contents(column);
  if (!isWholeNumbers || isNumbering || values.size < 2 || !rowsDiffer(casting)) return false;
  if (casting.withRole("start", "end").length > 0) return true;
  const ones = numbers.filter((number) => number === 1).length;
  return (
    !hasGaps && 3 * ones >= numbers.length && (Math.max(...numbers) > values.size + 1 || 2 * ones > numbers.length)
  );
}

/** Gives a role to a column whose heading names a count, if its contents say otherwise. */
function castFalseCount(casting: Casting, column: HeadedColumn): boolean {
  const { filled, isNumbers, isNumbering, isLevels, values, numbers, rows } = casting.contents(column);
  const ignore = (problem: string, isClear: boolean): true => {
    casting.giveInDoubt(column, "ignored", {
      problem,
      reading: "it was not read as a count",
      remedy: HEAD_IT_COUNT,
      isClear,
    });
    return true;
  };
  if (filled === 0) casting.give(column, "ignored", "it is empty");
  if (filled === 0 || (!isNumbers && numbers.length === 0)) return true;
  const { topics } = column;
  const mayBeLabel = topics.has("failed") && casting.contents(column).isRowNumbers && rows > 2;
  if (topics.has("count") || (topics.has("number") && topics.size > 1 && !mayBeLabel)) return false;
  const isFromOne = isNumbering && rows > 4 && Math.min(...numbers) === 1;
  if (isFromOne || (column.strength < PLAIN && casting.contents(column).isRowNumbers)) {
    casting.give(column, "ignored", "it numbers the rows");
    return true;
  }
  const isRising = numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  const mayNumberRows = isNumbering || (isRising && rows > 4 && casting.withRole("time").length > 0);
  if (mayNumberRows && !column.topics.has("weight")) {
    return ignore(`${titleOf(column)} may be a count, or may number the rows`, column.strength < PLAIN);
  }
  const isSetting = rows > 3 && Math.min(...numbers) > 1 && (values.size === 1 || (isLevels && !rowsDiffer(casting)));
  return isSetting && ignore(`${titleOf(column)} may be a count, or a setting of the test`, column.strength < PLAIN);
}

/** A column whose heading at most hints at a count, as "Weight" does. It is read as one only if its contents agree. */
function castUnnamedCount(casting: Casting, column: HeadedColumn): void {
  const { isWholeNumbers, values, hasGaps, numbers } = casting.contents(column);
  const isHinted =
    column.suggests === "count" && isWholeNumbers && !hasGaps && !(values.size === 1 && numbers[0] === 1);
  const isShown = holdsCounts(casting, column) || (isHinted && Math.min(...numbers) < FEW_UNITS && rowsDiffer(casting));
  if (!isHinted && !isShown) return;
  // "Number suspended" is part of a tally, and no count of the row's units.
  const isCount = isHinted && isShown && !column.topics.has("unfailed") && casting.withRole("count").length === 0;
  casting.giveInDoubt(column, isCount ? "count" : "ignored", {
    problem: `${titleOf(column)} looks like a count of specimens`,
    reading: isCount ? "it was read as one" : "it was ignored, so each row is one specimen",
    remedy: HEAD_IT_COUNT,
    isClear: !isShown && !column.topics.has("specimens"),
  });
}

export function castCount(casting: Casting): void {
  if (casting.withRole("count").length > 0) return;
  const headed = casting.free("count").filter((column) => !castFalseCount(casting, column));
  const named = headed.filter(
    (column) => column.strength === PLAIN || (column.strength === CLEAR && casting.contents(column).isNumbers),
  );
  if (named.length > 0) {
    for (const column of leaders(named, ({ strength }) => [strength]))
      casting.give(column, "count", "its heading names a count");
    return;
  }
  for (const column of casting.free("count", "nothing", "id", "status")) castUnnamedCount(casting, column);
}
