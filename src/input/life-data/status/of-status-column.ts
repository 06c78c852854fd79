import { LifePlanError } from "../../../core/errors";
import type { Cell } from "../../cells";
import { PLAIN } from "../heading";
import { bitIn, isNumeric } from "../numbers";
import type { Casting } from "../roles/casting";
import { isFilledForFailures, valueOfSurvivors } from "../roles/hidden-status";
import { cellAt, cellFault, type HeadedColumn, isEmpty, isNothing, titleOf } from "../table";
import { isAnswer, isFailure, type Status, statusKey, statusMentioned, statusWord } from "../words/status-words";
import { opposite, type Reading, type Rules, sure, unsure } from "./reading";

// A status column holds words, answers to its heading, 1s and 0s, or a code of the lab's own.

/** What Yes means under a heading, and what 1 does, where that is clear. A key in brackets overrides the name. */
function meaningsUnder({ heading, topics, suggests }: HeadedColumn): {
  yes?: Status;
  one?: Status;
  isQuestion: boolean;
} {
  const [failed, unfailed] = [topics.has("failed"), topics.has("unfailed") || topics.has("censored")];
  const isGeneric = heading === "" || (suggests === "status" && topics.has("status"));
  const byName = failed !== unfailed ? (failed ? "failed" : "unfailed") : isGeneric && !failed ? "failed" : undefined;
  const isQuestion = failed !== unfailed;
  const key = statusKey(heading);
  if (key.length === 0) return { yes: byName, one: topics.has("censored") ? undefined : byName, isQuestion };
  const asked = byName ?? "failed";
  const ones = key.flatMap(({ bit, meaning }) => {
    if (meaning === undefined) return [];
    const status = isAnswer(meaning) ? (meaning === "no" ? opposite(asked) : asked) : meaning;
    return [isFailure(status) === (bit === 1)];
  });
  const one = new Set(ones).size === 1 ? (ones[0] ? "failed" : "unfailed") : undefined;
  return { yes: key.some(({ meaning }) => isAnswer(meaning)) ? asked : (one ?? asked), one, isQuestion };
}

function wordReader(column: HeadedColumn, values: readonly Cell[]): (cell: Cell) => Reading {
  const { yes, isQuestion } = meaningsUnder(column);
  const hasTicks = values.some((value) => statusWord(value) === "tick");
  return (cell) => {
    const word = statusWord(cell);
    if (!isAnswer(word)) {
      const mentioned = word ? undefined : statusMentioned(cell);
      return word ? sure(word) : mentioned && unsure(mentioned);
    }
    if (word === "yes" || word === "no") return yes && sure(word === "yes" ? yes : opposite(yes));
    if (isQuestion && yes) return sure(word === "tick" || !hasTicks ? yes : opposite(yes));
    return unsure(word === "tick" ? "unfailed" : "failed");
  };
}

/** Where the known values all mean one thing, the others may mean the opposite: runouts are marked, and failures not. */
function readingOfTheRest(
  casting: Casting,
  column: HeadedColumn,
  values: readonly Cell[],
  read: Rules["read"],
): Reading {
  const known = values.flatMap((value) => read(value)?.status ?? []);
  const rest = values.filter((value) => !read(value));
  const isOnlyBlank = rest.length === 1 && rest[0] === null;
  // Among remarks, whatever does not say that the unit survived says how it failed.
  if (column.suggests !== "status" && column.heading && !known.every(isFailure) && known.some(isFailure)) {
    return column.suggests === "remark" ? unsure("failed") : undefined;
  }
  if (known.length === 0 || known.some((status) => isFailure(status) !== isFailure(known[0]))) return undefined;
  if (isFailure(known[0]) && rest.length > 1) return undefined;
  const isTicked =
    values.every((value) => value === null || isAnswer(statusWord(value))) && meaningsUnder(column).isQuestion;
  const marksSurvivors = (): boolean =>
    column.suggests !== "status" &&
    column.heading !== "" &&
    !isFailure(known[0]) &&
    casting.areAllAtLongest((row) => !isNothing(cellAt(casting.table, row, column)));
  return { status: opposite(known[0]), isSure: isOnlyBlank && (isTicked || marksSurvivors()) };
}

export function statusRules(casting: Casting, column: HeadedColumn, values: readonly Cell[]): Rules {
  const { table } = casting;
  const at = (row: number): Cell => cellAt(table, row, column);
  const fault = (row: number, what: string): LifePlanError => {
    const tally = isNumeric(at(row)) ? ", beside each time, and put numbers of specimens under Count" : "";
    return cellFault(table, row, "status", at(row), what, `write F for failed or S for still running${tally}`);
  };
  const whole = (problem: string, remedy: string) => (): LifePlanError =>
    new LifePlanError(table.name, problem, remedy);
  if (table.rows.every((row) => isEmpty(at(row)))) {
    const remedy = "mark each row F (failed) or S (still running), or leave the column out if every specimen failed";
    return { read: () => undefined, refusal: whole(`the status column (${titleOf(column)}) is empty`, remedy) };
  }
  const byWord = wordReader(column, values);
  if (values.some(byWord) || (casting.contents(column).hasManyValues && table.rows.some((row) => byWord(at(row))))) {
    const rest = readingOfTheRest(casting, column, values, byWord);
    const read: Rules["read"] = (cell) => byWord(cell) ?? (/^#/.test(String(cell)) ? undefined : rest);
    return { read, refusal: (row) => fault(row, "is not a status word like the others") };
  }
  const { one, isQuestion } = meaningsUnder(column);
  const isBits = values.every((value) => value === null || bitIn(value) !== undefined);
  if (isBits && one) {
    const isSure = isQuestion || column.strength === PLAIN || column.heading === "";
    return {
      read: (cell) => ({ status: bitIn(cell) === 1 ? one : opposite(one), isSure }),
      refusal: (row) => fault(row, ""),
    };
  }
  const survivors = valueOfSurvivors(casting, column);
  const unfailed = survivors === undefined && isFilledForFailures(column, casting.contents(column)) ? null : survivors;
  const read: Rules["read"] = (cell) =>
    unfailed === undefined ? undefined : unsure(cell === unfailed ? "unfailed" : "failed");
  const rename = 'head it "Failed" if 1 or Yes is a failure, or "Suspended" if that is still running';
  if (column.suggests !== "status" || column.strength < PLAIN) {
    const remedy = isBits || values.some(statusWord) ? rename : 'head it "Status" and write F or S';
    const problem = `no column is plainly a status, and ${titleOf(column)} may be one in code`;
    return { read, refusal: whole(problem, `${remedy}, or leave it out`) };
  }
  if (isBits) {
    const problem = `under ${titleOf(column)}, a status of 1 may mean censored or failed (programs differ)`;
    return { read, refusal: whole(problem, rename) };
  }
  const stray = table.rows.find((row) => !isNothing(at(row)) && bitIn(at(row)) === undefined) ?? table.rows[0];
  return { read, refusal: () => fault(stray, "does not say whether the specimen failed or was censored") };
}
