import { evaluator, longestText } from "../formulas/evaluate";
import { formulaOf } from "../formulas/print";
import { type Cell, cellsReadBy, type Column, excel, type Term } from "../formulas/terms";
import type { TestStatus } from "../formulas/test-status";
import { absolute, cellArea } from "./address";
import { lineOf, type Row } from "./rows";
import type { Area, RowCell } from "./sheet";

/** A number format that shows nothing. */
export const UNSEEN = ";;;";
/** The status also reads this many rows below the table, for specimens that the lab adds. */
const SPARE_ROWS = 500;

/**
 * The status of a test, for the sheet's row `row`. `times` are the cells for the times, with the statuses to their right.
 * The working is unseen and has no labels, beyond the table in this one row, so that no reader takes it for data.
 */
export function statusRow(widths: readonly number[], status: TestStatus, row: number, times: Area): Row {
  const working = cellsReadBy([status.sentence]);
  const columnOf = (index: number): number => widths.length + 1 + index;
  const entries = { ...times, rows: times.rows + SPARE_ROWS };
  const addresses = new Map<Cell | Column, string>([
    [status.time, absolute(entries)],
    [status.status, absolute({ ...entries, column: times.column + 1 })],
    ...working.map((each, index) => [each, absolute(cellArea(row, columnOf(index)))] as const),
  ]);
  const contents = new Map<Cell, Term>(working.map((each) => [each, excel.IFERROR(each.content, "")]));
  const valueOf = evaluator(contents);
  const calculated = (term: Term): Pick<RowCell, "formula" | "value"> => ({
    formula: formulaOf(term, addresses),
    value: valueOf(term),
  });
  const { height, cells } = lineOf(widths, longestText(status.sentence), "answer");
  const unseen = { span: 1, style: "chartData", align: "left", numberFormat: UNSEEN } as const;
  return {
    height,
    cells: [
      { ...cells[0], ...calculated(status.sentence) },
      ...[...contents.values()].map((term, index) => ({ ...unseen, column: columnOf(index), ...calculated(term) })),
    ],
  };
}
