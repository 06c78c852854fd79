import type { Cell } from "../../cells";
import type { Contents } from "../contents";
import { PLAIN } from "../heading";
import { leaders } from "../leaders";
import { cellAt, type HeadedColumn, isNothing, onceForEach } from "../table";
import { topicsIn } from "../words/heading-words";
import { isAnswer, isFailure, plainStatus, statusMentioned, statusWord } from "../words/status-words";
import type { Casting } from "./casting";

// With no status, every unit counts as failed. That is the costliest misreading, so before it is made, any column that
// may tell the survivors from the failures is given the role. Its values are then read in doubt, or refused.

/** In a column of two values, the one that stands only at the longest time, in several rows. null is an empty cell. */
export function valueOfSurvivors(casting: Casting, column: HeadedColumn): Cell | undefined {
  const { table } = casting;
  const { kinds, values, rows, filled } = casting.contents(column);
  if (kinds !== 2) return undefined;
  const valueIn = (row: number): Cell => (isNothing(cellAt(table, row, column)) ? null : cellAt(table, row, column));
  const counted: [Cell, number][] = [...values, [null, rows - filled]];
  const atLongest = counted.filter(
    ([value, count]) => count > 1 && casting.areAllAtLongest((row) => valueIn(row) === value),
  );
  return atLongest.length === 1 ? atLongest[0][0] : undefined;
}

/** Only yes and no, or 1 and 0, with some of each. */
function isFlag({ kinds, isBits, values }: Contents): boolean {
  const words = [...values.keys()].map(statusWord);
  // X beside Y are two labels.
  const isMixed = words.includes("cross") && words.includes("yes");
  return kinds === 2 && (isBits || (words.every(isAnswer) && !isMixed));
}

function mentionsSurvivors({ table, contents }: Casting, column: HeadedColumn): boolean {
  const { isNumbers, hasManyValues, values } = contents(column);
  if (isNumbers || column.suggests === "group" || column.suggests === "id") return false;
  const mentions = onceForEach((cell) => !isFailure(statusMentioned(cell) ?? "failed"));
  if (!hasManyValues) return [...values.keys()].some(mentions);
  return table.rows.some((row) => mentions(cellAt(table, row, column)));
}

/** Some rows say "failure", and others do not, as under "Reason for removal". */
function marksSomeFailures(column: HeadedColumn, { kinds, values }: Contents): boolean {
  const saysFailure = (value: Cell): boolean =>
    typeof value === "string" && value.trim().length > 1 && topicsIn(value).join() === "failed";
  return column.suggests !== "remark" && kinds > 1 && [...values.keys()].some(saysFailure);
}

/** Such as "Date of failure", filled for some units only. */
export const isFilledForFailures = (column: HeadedColumn, { filled, hasGaps }: Contents): boolean =>
  column.topics.has("failed") && column.suggests !== "count" && column.strength < PLAIN && filled > 0 && hasGaps;

function isSuspect(casting: Casting, column: HeadedColumn): boolean {
  const contents = casting.contents(column);
  // "Condition" with other words, such as dry and wet, is that of the test.
  const isOfUnit = column.topics.has("status") && !/condition/.test(column.name);
  const isCode =
    column.suggests === "status" &&
    contents.kinds === 2 &&
    (contents.isNumbers || isOfUnit || contents.shareOf(plainStatus) > 0);
  const isOpen = column.suggests !== "count" && column.suggests !== "group";
  return (
    isFlag(contents) ||
    isCode ||
    isFilledForFailures(column, contents) ||
    marksSomeFailures(column, contents) ||
    mentionsSurvivors(casting, column) ||
    (isOpen && valueOfSurvivors(casting, column) !== undefined)
  );
}

export function castHiddenStatus(casting: Casting): void {
  const suspects = casting
    .free()
    .filter(
      (column) =>
        column.suggests !== "stress" &&
        !column.topics.has("validity") &&
        column.strength !== PLAIN &&
        isSuspect(casting, column),
    );
  const best = leaders(suspects, (column) => [
    mentionsSurvivors(casting, column),
    valueOfSurvivors(casting, column) !== undefined,
    column.suggests === "status",
  ]);
  for (const column of best) casting.give(column, "status", "it may be the status in code");
}
