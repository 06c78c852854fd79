import { bitIn, isNumeric } from "../numbers";
import { cellAt, isEmpty, isNothing } from "../table";
import type { Casting } from "./casting";

const BY_POSITION = "with no header, the columns are time, status and count";

/** Gives the roles of a table with no header. One row of more than three cells is a list of times. */
export function castByPosition(casting: Casting): void {
  const { table } = casting;
  const first = casting.columns.findIndex((column) => table.rows.some((row) => !isEmpty(cellAt(table, row, column))));
  const columns = casting.columns.slice(Math.max(0, first));
  const second = table.rows.length === 1 ? cellAt(table, table.rows[0], columns[1]) : null;
  const isSecondATime = isNumeric(second) && !isNothing(second) && bitIn(second) === undefined;
  if (
    table.rows.length === 1 &&
    columns.length > 3 &&
    (isSecondATime || columns.slice(3).some((column) => casting.isFilled(column)))
  ) {
    for (const column of casting.free()) casting.give(column, "time", "one row of numbers is a list of times");
    return;
  }
  (["time", "status", "count"] as const).forEach((role, at) => {
    const column = columns[at];
    const isTaken = role === "time" ? casting.timeColumns.length > 0 : casting.withRole(role).length > 0;
    if (!column || casting.hasRole(column) || isTaken || (role === "count" && !casting.isFilled(column))) return;
    casting.give(column, role, BY_POSITION);
  });
  const [extra] = casting.free();
  if (!extra) return;
  casting.giveInDoubt(extra, "ignored", {
    problem: `${BY_POSITION}, but column ${extra.index + 1} is filled too`,
    reading: "it was ignored",
    remedy: "add a header row, such as Time, Status, Count, Stress",
  });
}
