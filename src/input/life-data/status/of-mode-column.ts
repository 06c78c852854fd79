import { LifePlanError } from "../../../core/errors";
import { type Cell, normaliseText } from "../../cells";
import type { Casting } from "../roles/casting";
import { cellAt, type HeadedColumn, isNothing } from "../table";
import {
  couldBeLabel,
  isAnswer,
  isFailure,
  plainStatus,
  type Status,
  statusMentioned,
  statusWord,
} from "../words/status-words";
import { statusRules } from "./of-status-column";
import { type Rules, sure, unsure } from "./reading";

// With no other status, a unit has failed if its cell names a mode.

const NO_MODE = /^(none|no|nil|[-–—]|keine?r?|aucune?|ningun[oa]|无|無|なし|無し)$/;
const isMissing = (cell: Cell): boolean => isNothing(cell) || /^n\/?a$/.test(normaliseText(String(cell)));

/** What a cell of failure modes says of a unit that did not fail. Letters such as S and C may name modes. */
function unfailedMode(cell: Cell): Status | undefined {
  if (typeof cell !== "string" || couldBeLabel(cell)) return undefined;
  const word = NO_MODE.test(normaliseText(cell)) ? "unfailed" : statusWord(cell);
  return word === undefined || isAnswer(word) || isFailure(word) ? undefined : word;
}

export const namesNoMode = (cell: Cell): boolean => isMissing(cell) || unfailedMode(cell) !== undefined;

export function modeRules(casting: Casting, column: HeadedColumn, values: readonly Cell[]): Rules {
  const { table } = casting;
  if (values.every(plainStatus)) return statusRules(casting, column, values);
  const isBlankRow = (row: number): boolean => isMissing(cellAt(table, row, column));
  const areBlanksSurvivors = !values.some(unfailedMode) && casting.areAllAtLongest(isBlankRow);
  return {
    read(cell) {
      if (isMissing(cell)) return areBlanksSurvivors ? sure("unfailed") : undefined;
      const mentioned = statusMentioned(cell);
      if (!unfailedMode(cell) && mentioned && !isFailure(mentioned)) return unsure(mentioned);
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
        'write "None" for a specimen that has not failed, or "unknown" for one that has',
      );
    },
  };
}
