import { hasFailed } from "../../core/fitting/observation";
import { remembered } from "../../core/remembered";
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
export const entriesGoingOn = remembered((data: LifeData): readonly Entry[] => {
  const [running, notOff]: Entry[][] = [[], []];
  for (const entry of data.entries) {
    if (hasFailed(entry)) continue;
    const mark = markOfEntry(data, entry);
    if (mark === "running") running.push(entry);
    else if (mark !== "off") notOff.push(entry);
  }
  return running.length > 0 ? running : notOff;
});
