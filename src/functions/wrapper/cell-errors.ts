// A failure as Excel takes it for a cell, and as the pane lists it.
import { cellCalls } from "../../core/cell-calls";
import { Cancelled, LifePlanError } from "../../core/errors";
import { quoteCell, toCell } from "../../input/cells";
import type { WorksheetFunction } from "./definition";

function messageOf(error: unknown): string {
  if (error instanceof LifePlanError || error instanceof Cancelled) return error.message;
  const cause = error instanceof Error ? error.message : String(error);
  return `LifePlan failed unexpectedly (${cause}); recalculate to try again.`;
}

/** Only #VALUE! and #N/A can show a message, and only from this class. */
export function cellError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(error instanceof LifePlanError ? invalidValue : notAvailable, messageOf(error));
}

export interface Call {
  readonly definition: WorksheetFunction;
  /** What Excel passed, which may end with the invocation. */
  readonly passed: readonly unknown[];
  /** Excel only wants to show a value above a formula that is being typed. */
  readonly isPreview: boolean;
}

/** The rows and columns of what was passed for one argument. */
export const sizeOf = (value: unknown): [rows: number, columns: number] =>
  Array.isArray(value) ? [value.length, Array.isArray(value[0]) ? value[0].length : 1] : [1, 1];

function shown(value: unknown): string {
  if (value === null || value === undefined) return "";
  const [rows, columns] = sizeOf(value);
  return rows * columns > 1 ? `${rows}×${columns} range` : quoteCell(toCell([value].flat(2)[0]));
}

/** Desktop Excel may show its own hint in place of our message, so the pane lists the message too. */
export function listFailure({ definition, passed, isPreview }: Call, error: unknown, cells?: number): void {
  if (isPreview || error instanceof Cancelled) return;
  const args = definition.args.map((_, index) => shown(passed[index]));
  while (args.at(-1) === "") args.pop();
  cellCalls.fail({ functionName: definition.name, args, message: messageOf(error), cells });
}
