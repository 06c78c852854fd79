import type { Cell } from "../../cells";
import type { Contents } from "../contents";
import { CLEAR, PLAIN } from "../heading";
import { leaders } from "../leaders";
import { cellAt, type HeadedColumn, isEmpty, isNothing, titleOf } from "../table";
import { couldBeLabel, isFailure, plainStatus, statusMentioned, statusWord } from "../words/status-words";
import type { Casting } from "./casting";
import { castHiddenStatus } from "./hidden-status";

// Which column says whether each unit failed. In order: a heading that says so, a column of status words, a column of
// failure modes, and last a code or a remark that gives the survivors away. What its values mean is in ../status/.

const holdsStatuses = (contents: Contents): boolean =>
  contents.isBits || contents.shareOf((value) => statusWord(value) ?? statusMentioned(value)) >= 0.5;

function headedAsStatus(casting: Casting): HeadedColumn[] {
  const { table } = casting;
  const candidates = casting.free("status").filter((column) => {
    const contents = casting.contents(column);
    // "Condition: good" in every row says nothing about failure.
    return column.strength === PLAIN || (column.strength === CLEAR && holdsStatuses(contents) && contents.kinds > 1);
  });
  const best = leaders(candidates, (column) => {
    const contents = casting.contents(column);
    const holdsZeros = table.rows.some((row) => !isEmpty(cellAt(table, row, column)));
    return [contents.filled > 0, contents.isNumbers || holdsStatuses(contents), holdsZeros, column.strength];
  });
  return best.some((column) => casting.contents(column).filled > 0) ? best : best.slice(0, 1);
}

/** Letters such as C and F also label batches, so under the heading of a group only F with S will do. */
function holdsStatusWords(column: HeadedColumn, contents: Contents): boolean {
  const values = [...contents.values.keys()];
  const statuses = values.map(plainStatus).filter((status) => status !== undefined);
  const hasBothKinds = statuses.some(isFailure) && !statuses.every(isFailure);
  if (statuses.length === 0 || column.suggests === "mode") return false;
  if (statuses.length < values.length) return hasBothKinds && contents.shareOf(plainStatus) >= 0.75;
  if (!values.every(couldBeLabel)) return true;
  if (column.suggests !== "group" && column.suggests !== "id") return hasBothKinds || !contents.hasGaps;
  return hasBothKinds && values.every((value) => /^\s*[fs]\s*$/i.test(String(value)));
}

function giveByWords(casting: Casting, column: HeadedColumn): void {
  if (casting.contents(column).kinds > 1 || column.suggests === "status") {
    return casting.give(column, "status", "it holds words for a status");
  }
  casting.giveInDoubt(column, "status", {
    problem: `no column is named Status, and ${titleOf(column)} has one word for a status in every row`,
    reading: "it was read as the status",
    remedy: "leave it out",
    isClear: true,
  });
}

/** Whether two columns part the rows in the same way, as flags headed Failed and Suspended do. */
function partAlike({ table, contents }: Casting, one: HeadedColumn, other: HeadedColumn): boolean {
  if (contents(one).kinds !== 2 || contents(other).kinds !== 2) return false;
  const valueIn = (row: number, column: HeadedColumn): Cell =>
    isNothing(cellAt(table, row, column)) ? null : cellAt(table, row, column);
  const isLikeFirst = (row: number, column: HeadedColumn): boolean =>
    valueIn(row, column) === valueIn(table.rows[0], column);
  return table.rows.every((row) => isLikeFirst(row, one) === isLikeFirst(row, other));
}

function giveByHeading(casting: Casting, headed: readonly HeadedColumn[]): void {
  const [plainer, ...others] = leaders(headed, ({ topics }) => [!topics.has("censored"), topics.has("failed")]);
  const twin = headed.length === 2 ? (others[0] ?? headed.find((column) => column !== plainer)) : undefined;
  const isRestated = twin !== undefined && partAlike(casting, plainer, twin);
  for (const column of isRestated ? [plainer] : headed) casting.give(column, "status", "its heading names a status");
  if (!isRestated) return;
  casting.giveInDoubt(twin, "ignored", {
    problem: `both ${titleOf(plainer)} and ${titleOf(twin)} could be the status`,
    reading: `${titleOf(plainer)} was read`,
    remedy: "rename one of them, or leave it out",
  });
}

function castPlainStatus(casting: Casting): void {
  const { contents } = casting;
  const headed = headedAsStatus(casting);
  const worded = casting.free().filter((column) => holdsStatusWords(column, contents(column)));
  // A heading such as "State" may be about something else.
  const isAboutOtherThings = (column: HeadedColumn): boolean =>
    contents(column).filled > 0 && !contents(column).isNumbers && contents(column).shareOf(statusWord) === 0;
  if (headed.length > 0 && !(worded.length > 0 && headed.every(isAboutOtherThings))) {
    return giveByHeading(casting, headed);
  }
  const best = leaders(worded, (column) => [contents(column).kinds > 1, !contents(column).hasGaps]);
  for (const column of best) giveByWords(casting, column);
}

function castModes(casting: Casting): void {
  const filled = casting.free("mode").filter((column) => casting.contents(column).filled > 0);
  const best = leaders(filled, ({ strength }) => [strength]);
  for (const column of best) casting.give(column, "mode", "its heading names how a specimen failed");
}

export function castStatus(casting: Casting, isGivenByTimes: boolean): void {
  if (casting.withRole("status").length === 0) castPlainStatus(casting);
  if (casting.withRole("mode").length === 0) castModes(casting);
  if (!isGivenByTimes && casting.withRole("status", "mode").length === 0) castHiddenStatus(casting);
}
