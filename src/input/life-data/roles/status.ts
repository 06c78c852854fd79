import type { Cell } from "../../cells";
import type { Contents } from "../contents";
import { CLEAR, PLAIN } from "../heading";
import { cellAt, type HeadedColumn, isEmpty, onceForEach, titleOf } from "../table";
import { couldBeLabel, isAnswer, isFailure, type Status, statusMentioned, statusWord } from "../words/status-words";
import { type Casting, leaders } from "./casting";

// Which column says whether each unit failed. In order: a heading that says so, a column of status words, a column of
// failure modes, and last a code or a remark that gives the survivors away. What its values mean is in ../status.ts.

const shareOfWords = (contents: Contents, isWord = (value: Cell): unknown => statusWord(value)): number => {
  const counted = [...contents.values];
  const total = counted.reduce((sum, [, count]) => sum + count, 0);
  return total === 0 ? 0 : counted.reduce((sum, [value, count]) => sum + (isWord(value) ? count : 0), 0) / total;
};

const plainStatus = (value: Cell): Status | undefined => {
  const word = statusWord(value);
  return isAnswer(word) ? undefined : word;
};

const isProse = (contents: Contents): boolean =>
  contents.filled > 0 && !contents.isNumbers && shareOfWords(contents) === 0;

/** Only yes and no, or 1 and 0, with some of each. */
const isFlag = (contents: Contents): boolean =>
  contents.kinds === 2 && (contents.isBits || shareOfWords(contents, (value) => isAnswer(statusWord(value))) === 1);

function named(casting: Casting): HeadedColumn[] {
  const holdsStatuses = (column: HeadedColumn): boolean => {
    const contents = casting.contents(column);
    return contents.isBits || shareOfWords(contents, (value) => statusWord(value) ?? statusMentioned(value)) >= 0.5;
  };
  const candidates = casting.free("status").filter((column) => {
    const contents = casting.contents(column);
    // "Inspection result: OK" or "Condition: good" in every row says nothing about failure.
    return column.strength === PLAIN || (column.strength === CLEAR && holdsStatuses(column) && contents.kinds > 1);
  });
  const isUsed = (column: HeadedColumn): boolean =>
    casting.table.rows.some((row) => !isEmpty(cellAt(casting.table, row, column)));
  const best = leaders(candidates, (column) => {
    const { filled, isNumbers } = casting.contents(column);
    return [filled > 0, isNumbers || holdsStatuses(column), isUsed(column), column.strength];
  });
  return best.some((column) => casting.contents(column).filled > 0) ? best : best.slice(0, 1);
}

/** Letters such as C and F also label batches, so they need an F and an S, or a heading that does not name a group. */
function holdsStatusWords(column: HeadedColumn, contents: Contents): boolean {
  const values = [...contents.values.keys()];
  const statuses = values.map(plainStatus).filter((status) => status !== undefined);
  const hasBothKinds = statuses.some(isFailure) && !statuses.every(isFailure);
  if (statuses.length < values.length) return hasBothKinds && shareOfWords(contents, plainStatus) >= 0.75;
  if (column.suggests === "group" || column.suggests === "id") {
    return (
      values.some((value) => !couldBeLabel(value)) ||
      /^(fs|sf)$/i.test(values.map((value) => String(value).trim()).join(""))
    );
  }
  return statuses.length > 0 && (hasBothKinds || !contents.hasGaps || !values.every(couldBeLabel));
}

function giveByWords(casting: Casting, column: HeadedColumn): void {
  const contents = casting.contents(column);
  if (contents.kinds > 1 || column.suggests === "status")
    return casting.give(column, "status", "it holds words for a status");
  casting.giveInDoubt(column, "status", {
    problem: `no column is named Status, and ${titleOf(column)} has one word for a status in every row`,
    reading: "it was read as the status",
    remedy: "leave it out",
    isClear: true,
  });
}

/** The value of a two-valued column that stands only at the longest time, in several rows: the mark of the survivors. */
export function valueOfSurvivors(casting: Casting, column: HeadedColumn): { readonly isFirst: boolean } | undefined {
  const contents = casting.contents(column);
  if (contents.kinds !== 2) return undefined;
  const [[first, count]] = contents.values;
  const [isFirst, isOther] = [true, false].map(
    (wanted) =>
      (wanted ? count : contents.rows - count) > 1 &&
      casting.areAllAtLongest((row) => (cellAt(casting.table, row, column) === first) === wanted),
  );
  return isFirst === isOther ? undefined : { isFirst };
}

function mentionsSurvivors({ table, contents }: Casting, column: HeadedColumn): boolean {
  const { isNumbers, hasManyValues, values } = contents(column);
  if (isNumbers || column.suggests === "group" || column.suggests === "id") return false;
  const mentions = onceForEach((cell) => !isFailure(statusMentioned(cell) ?? "failed"));
  return hasManyValues
    ? table.rows.some((row) => mentions(cellAt(table, row, column)))
    : [...values.keys()].some(mentions);
}

function castHiddenStatus(casting: Casting): void {
  const open = casting.free().filter((column) => column.suggests !== "stress" && column.strength !== PLAIN);
  const isSuspect = (column: HeadedColumn): boolean => {
    const contents = casting.contents(column);
    const speaksOfFailure =
      column.topics.has("failed") && column.suggests !== "count" && contents.filled > 0 && contents.hasGaps;
    const isCode = column.suggests === "status" && contents.kinds === 2;
    const partsSurvivors =
      column.suggests !== "count" && column.suggests !== "group" && !!valueOfSurvivors(casting, column);
    return isFlag(contents) || isCode || partsSurvivors || speaksOfFailure || mentionsSurvivors(casting, column);
  };
  const [best, ...rest] = leaders(open.filter(isSuspect), (column) => [
    mentionsSurvivors(casting, column),
    !!valueOfSurvivors(casting, column),
    column.suggests === "status",
  ]);
  for (const column of best ? [best, ...rest] : []) casting.give(column, "status", "it may be the status in code");
}

function castModes(casting: Casting): void {
  const filled = casting.free("mode").filter((column) => casting.contents(column).filled > 0);
  if (casting.withRole("mode").length > 0) return;
  for (const column of leaders(filled, ({ strength }) => [strength]))
    casting.give(column, "mode", "its heading names how a unit failed");
}

export function castStatus(casting: Casting, isGivenByTimes: boolean): void {
  if (casting.withRole("status").length === 0) {
    const worded = casting
      .free()
      .filter((column) => holdsStatusWords(column, casting.contents(column)) && column.suggests !== "mode");
    const headed = named(casting);
    // A heading such as "State" may be about something else.
    const isMisnamed =
      worded.length > 0 && headed.every((column) => !worded.includes(column) && isProse(casting.contents(column)));
    if (headed.length > 0 && !isMisnamed)
      for (const column of headed) casting.give(column, "status", "its heading names a status");
    else
      for (const column of leaders(worded, (each) => [
        casting.contents(each).kinds > 1,
        !casting.contents(each).hasGaps,
      ]))
        giveByWords(casting, column);
  }
  castModes(casting);
  if (!isGivenByTimes && casting.withRole("status", "mode").length === 0) castHiddenStatus(casting);
}
