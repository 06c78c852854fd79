import { hasFailed } from "../../core/fitting/observation";
import type { Mark } from "./choices";
import type { LifeData } from "./read";
import type { Entry } from "./rows";
import { cellAt } from "./table";

/** What the status column says of an entry, where there is one. */
export const markOfEntry = ({ statuses, table }: LifeData, { row }: Entry): Mark | undefined =>
  statuses?.markOf(cellAt(table, row, statuses.column));

/**
 * The unfailed entries that are still on test. Where any is marked as running, only those go on, and a plain "S" has
 * come off. Otherwise every one goes on, unless it is marked as having come off.
 */
export function entriesGoingOn(data: LifeData): Entry[] {
  const unfailed = data.entries.filter((entry) => !hasFailed(entry));
  const running = unfailed.filter((entry) => markOfEntry(data, entry) === "running");
  return running.length > 0 ? running : unfailed.filter((entry) => markOfEntry(data, entry) !== "off");
}
