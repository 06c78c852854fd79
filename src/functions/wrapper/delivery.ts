// A result as it goes to Excel. On the web, one over 5 MB never arrives: its cell stays at #BUSY!, and Office.js keeps
// sending it with the results that follow, which then stay at #BUSY! too.
import { LifePlanError } from "../../core/errors";
import { type Call, cellError, listFailure, sizeOf } from "./cell-errors";
import type { Result } from "./evaluate";
import { MOST_BYTES_IN_REQUEST, RequestBudget } from "./request-budget";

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
    `the result would take ${megabytes(bytes)}, past the limit of ${megabytes(MOST_BYTES_IN_REQUEST)} in Excel on the web`,
    "make it smaller, or use desktop Excel",
  );
}

function fittedToTheWeb(call: Call, result: Result, whole: unknown[][]): { rows: unknown[][]; bytes: number } {
  const wholeBytes = bytesOf(whole);
  if (wholeBytes <= MOST_BYTES_IN_REQUEST) return { rows: whole, bytes: wholeBytes };
  const rows = withCellErrors(result, MESSAGES_KEPT);
  const bytes = bytesOf(rows);
  if (bytes > MOST_BYTES_IN_REQUEST) throw tooLarge(call, bytes);
  return { rows, bytes };
}

const budget = new RequestBudget();

/** Throws if the result cannot reach this Excel. It is a promise if it must wait for its turn. */
export function deliverable(call: Call, result: Result): unknown[][] | Promise<unknown[][]> {
  const refusals = refusalsIn(result);
  const whole = refusals.length > 0 ? withCellErrors(result, Infinity) : result;
  const fitted = isOnTheWeb() ? fittedToTheWeb(call, result, whole) : undefined;
  if (refusals.length > 0) listFailure(call, refusals[0], refusals.length);
  if (!fitted) return whole;
  return budget.turnOf(fitted.bytes)?.then(() => fitted.rows) ?? fitted.rows;
}
