// A result as it goes to Excel. On the web, one over 5 MB never arrives: its cell stays at #BUSY!, and Office.js keeps
// sending it with the results that follow, which then stay at #BUSY! too.
import { LifePlanError } from "../../core/errors";
import { type Call, cellError, listFailure, sizeOf } from "./cell-errors";
import type { Result } from "./evaluate";

/** The rest of the 5 MB is room for the request around the result. */
const MOST_BYTES_ON_THE_WEB = 4_500_000;
/** A result with fewer cells fits even if each holds a long message, so it is not measured. */
const CELLS_THAT_ALWAYS_FIT = 2000;
/** In a result that is too large, the errors after these go without their messages. */
const MESSAGES_KEPT = 100;

const isOnTheWeb = (): boolean => typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

const bytesOf = (rows: unknown[][]): number => new TextEncoder().encode(JSON.stringify(rows)).length;

function refusalsIn(result: Result): LifePlanError[] {
  const refusals: LifePlanError[] = [];
  for (const row of result) for (const cell of row) if (cell instanceof LifePlanError) refusals.push(cell);
  return refusals;
}

function withCellErrors(result: Result, messages: number): unknown[][] {
  const bare = new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue);
  return result.map((row) =>
    row.map((cell) => (cell instanceof LifePlanError ? (messages-- > 0 ? cellError(cell) : bare) : cell)),
  );
}

function tooLarge({ definition, passed }: Call, bytes: number): LifePlanError {
  const ranges = definition.args.filter((_, index) => sizeOf(passed[index]).some((count) => count > 1));
  const megabytes = (count: number): string => `${Math.ceil(count / 100_000) / 10} MB`;
  return new LifePlanError(
    (ranges.length > 0 ? ranges : definition.args).map(({ name }) => name).join(" and "),
    `the result would take ${megabytes(bytes)}, past the limit of ${megabytes(MOST_BYTES_ON_THE_WEB)} in Excel on the web`,
    "make it smaller, or use desktop Excel",
  );
}

/** Throws if the result cannot reach this Excel. */
export function deliverable(call: Call, result: Result): unknown[][] {
  const refusals = refusalsIn(result);
  let rows = refusals.length > 0 ? withCellErrors(result, Infinity) : result;
  if (
    result.length * result[0].length > CELLS_THAT_ALWAYS_FIT &&
    isOnTheWeb() &&
    bytesOf(rows) > MOST_BYTES_ON_THE_WEB
  ) {
    rows = withCellErrors(result, MESSAGES_KEPT);
    const bytes = bytesOf(rows);
    if (bytes > MOST_BYTES_ON_THE_WEB) throw tooLarge(call, bytes);
  }
  if (refusals.length > 0) listFailure(call, refusals[0], refusals.length);
  return rows;
}
