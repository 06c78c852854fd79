import { LifePlanError } from "../../core/errors";
import { type Cell, normaliseText, quoteCell } from "../cells";
import { type Mark, type Marks, valueKey } from "./choices";
import { PLAIN } from "./heading";
import { bitIn, isNumeric } from "./numbers";
import type { Casting } from "./roles/casting";
import { valueOfSurvivors } from "./roles/status";
import { cellAt, cellFault, type HeadedColumn, isEmpty, isNothing, onceForEach, titleOf } from "./table";
import {
  couldBeLabel,
  isAnswer,
  isFailure,
  type Status,
  statusKey,
  statusMentioned,
  statusWord,
} from "./words/status-words";

// What each value of the column that gives the status means.

/** A meaning that is not sure was worked out from the rest of the column. */
type Reading = { readonly status: Status; readonly isSure: boolean } | undefined;

interface Rules {
  readonly read: (cell: Cell) => Reading;
  /** For a row whose value has no meaning. */
  readonly refusal: (row: number) => LifePlanError;
}

export interface Statuses {
  readonly column: HeadedColumn;
  /** The different values in the column, as first typed, up to a few dozen; null stands for the empty cells. */
  readonly values: readonly Cell[];
  readonly markOf: (cell: Cell) => Mark | undefined;
  readonly refusal: Rules["refusal"];
}

const sure = (status: Status): Reading => ({ status, isSure: true });
const unsure = (status: Status): Reading => ({ status, isSure: false });
const opposite = (status: Status): Status => (isFailure(status) ? "unfailed" : "failed");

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

function statusRules(casting: Casting, column: HeadedColumn, values: readonly Cell[]): Rules {
  const { table } = casting;
  const at = (row: number): Cell => cellAt(table, row, column);
  const fault = (row: number, what: string): LifePlanError => {
    const tally = isNumeric(at(row)) ? ", beside each time, and put numbers of units under Count" : "";
    return cellFault(table, row, "status", at(row), what, `write F for failed or S for still running${tally}`);
  };
  const whole = (problem: string, remedy: string) => (): LifePlanError =>
    new LifePlanError(table.name, problem, remedy);
  if (table.rows.every((row) => isEmpty(at(row)))) {
    const remedy = "mark each row F (failed) or S (still running), or leave the column out if every unit failed";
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
  const read: Rules["read"] = (cell) =>
    survivors && unsure((cell === values[0]) === survivors.isFirst ? "unfailed" : "failed");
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
  return { read, refusal: () => fault(stray, "does not say whether the unit failed or was censored") };
}

const NO_MODE = /^(none|no|nil|[-–—]|keine?r?|aucune?|ningun[oa]|无|無|なし|無し)$/;
const isMissing = (cell: Cell): boolean => isNothing(cell) || /^n\/?a$/.test(normaliseText(String(cell)));

/** What a cell of failure modes says of a unit that did not fail. Letters such as S and C may name modes. */
function unfailedMode(cell: Cell): Status | undefined {
  if (typeof cell !== "string" || couldBeLabel(cell)) return undefined;
  const word = NO_MODE.test(normaliseText(cell)) ? "unfailed" : statusWord(cell);
  return word === undefined || isAnswer(word) || isFailure(word) ? undefined : word;
}

export const namesNoMode = (cell: Cell): boolean => isMissing(cell) || unfailedMode(cell) !== undefined;

function modeRules(casting: Casting, column: HeadedColumn, values: readonly Cell[]): Rules {
  const { table } = casting;
  const isStatusWord = (value: Cell): boolean => !!statusWord(value) && !isAnswer(statusWord(value));
  if (values.every(isStatusWord)) return statusRules(casting, column, values);
  const isBlankRow = (row: number): boolean => isMissing(cellAt(table, row, column));
  const areBlanksSurvivors = !values.some(unfailedMode) && casting.areAllAtLongest(isBlankRow);
  return {
    read(cell) {
      if (isMissing(cell)) return areBlanksSurvivors ? sure("unfailed") : undefined;
      const status = unfailedMode(cell) ?? "failed";
      // "Stopped" may be how a fan fails.
      return { status, isSure: status !== "off" || !/stop|off/i.test(String(cell)) };
    },
    refusal(row) {
      const early = table.rows.find((each) => isBlankRow(each) && !casting.isAtLongest(each)) ?? row;
      const problem = `the failure mode is missing in row ${row + 1}${early === row ? "" : ` and in row ${early + 1}`}, so the status is unclear`;
      return new LifePlanError(
        table.name,
        problem,
        'write "None" for a unit that has not failed, or "unknown" for one that has',
      );
    },
  };
}

const inWords = (value: Cell): string => (value === null ? "an empty cell" : quoteCell(value));

/** `column` has the role "status", or "mode" where nothing else gives the status. */
export function statusesIn(casting: Casting, column: HeadedColumn, marks: Marks | undefined): Statuses {
  const { table } = casting;
  const contents = casting.contents(column);
  const typed = [...contents.values.keys(), ...(contents.hasGaps ? [null] : [])];
  const rules = (casting.withRole("mode").includes(column) ? modeRules : statusRules)(casting, column, typed);
  const read = onceForEach((cell) => rules.read(isNothing(cell) ? null : cell));
  const markOf = onceForEach((cell) => marks?.get(valueKey(cell)) ?? read(cell)?.status);
  const values = typed.filter((value, at) => typed.findIndex((each) => valueKey(each) === valueKey(value)) === at);

  const isUnsure = onceForEach((cell) => !marks?.has(valueKey(cell)) && read(cell)?.isSure === false);
  const row = table.rows.find((each) => isUnsure(cellAt(table, each, column)));
  if (row !== undefined) {
    const first = isNothing(cellAt(table, row, column)) ? null : cellAt(table, row, column);
    const guessed = [first, ...values.filter((value) => value !== first && isUnsure(value))].slice(0, 3);
    const taken = guessed.map(
      (value) => `${inWords(value)} as ${markOf(value) === "failed" ? "failed" : "not failed"}`,
    );
    table.doubts.push({
      problem: `the status in row ${row + 1}, ${inWords(first)} under ${titleOf(column)}, does not plainly say failed or censored`,
      reading: `LifePlan took ${taken.join(", and ")}`,
      remedy: 'write F for failed or S for still running, under the heading "Status"',
      isOfRoles: true,
    });
  }
  return { column, values, markOf, refusal: rules.refusal };
}
