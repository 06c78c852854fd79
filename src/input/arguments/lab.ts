import { LifePlanError } from "../../core/errors";
import { type DatedLab, isDated, type Lab } from "../../core/lab/lab";
import { optional, rangeArgument } from "../argument";
import { ADD_START, readLab } from "../lab/table";
import { mayBeEmpty } from "../small-tables";

const SETTINGS = "Two columns, a setting and its value: Rate, Changeover, Staffed, Unattended, Start and Holiday.";

/** Undefined if omitted, as it is when the range holds only empty cells, which Excel may deliver as zeros. */
export const lab = optional(
  rangeArgument("lab", `${SETTINGS} With it, deadlines and lengths are clock hours.`, (range, name): Lab | undefined =>
    range.every((row) => row.every(mayBeEmpty)) ? undefined : readLab(range, name),
  ),
);

export const datedLab = rangeArgument("lab", `${SETTINGS} Start is needed.`, (range, name): DatedLab => {
  const read = readLab(range, name);
  if (isDated(read)) return read;
  throw new LifePlanError(name, "it has no start date", ADD_START);
});
