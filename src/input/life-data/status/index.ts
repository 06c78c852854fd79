import type { LifePlanError } from "../../../core/errors";
import { type Cell, quoteCell } from "../../cells";
import { type Mark, type Marks, valueKey } from "../choices";
import type { Casting } from "../roles/casting";
import { cellAt, cellFault, type HeadedColumn, isNothing, onceForEach, titleOf } from "../table";
import { modeRules } from "./of-mode-column";
import { statusRules } from "./of-status-column";
import type { Rules } from "./reading";

/** What each value of the column that gives the status means. */
export interface Statuses {
  readonly column: HeadedColumn;
  /** The different values in the column, as first typed, up to a few dozen; null stands for the empty cells. */
  readonly values: readonly Cell[];
  readonly markOf: (cell: Cell) => Mark | undefined;
  readonly refusal: Rules["refusal"];
}

const inWords = (value: Cell): string => (value === null ? "empty or 0" : quoteCell(value));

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
      reading: `LifePlan took ${taken.join(", ")}`,
      remedy: 'write F for failed or S for still running, under the heading "Status"',
      isOfRoles: true,
    });
  }
  const unmarked = (at: number): LifePlanError =>
    cellFault(
      table,
      at,
      "status",
      cellAt(table, at, column),
      "has no meaning yet",
      "mark what each value means, in the preview or in the input statuses",
    );
  return { column, values, markOf, refusal: casting.isChosen(column) ? unmarked : rules.refusal };
}
