import { LifePlanError } from "../../core/errors";
import { shortenedApart } from "../../core/names";
import { optional, rangeArgument } from "../argument";
import { type Cell, isBlank, isErrorText, quoteCell } from "../cells";
import { valueKey } from "../life-data/choices";
import { withModes } from "../life-data/modes";
import { readLifeData } from "../life-data/read";
import { listChoices } from "../readers";

export const modeData = rangeArgument(
  "data",
  "Life data, laid out as for FIT, with a Mode column that names how each failed specimen failed.",
  (range, name) => withModes(readLifeData(range, name)),
);

export const without = optional(
  rangeArgument("without", "The names of failure modes to leave out, as if they were designed away.", (range, name) => {
    // Excel may deliver an empty cell as 0, which never names a mode.
    const cells = range.flat().filter((cell) => !isBlank(cell) && cell !== 0);
    const error = cells.find(isErrorText);
    if (error) throw new LifePlanError(name, `a cell holds the error ${error}`, "mend that cell first");
    return cells;
  }),
);

/** The modes that `without` does not list. */
export function modesLeft<Mode extends { readonly name: string }>(
  modes: readonly Mode[],
  listed: readonly Cell[] = [],
): Mode[] {
  const isNamed = ({ name }: Mode, cell: Cell): boolean => valueKey(name) === valueKey(cell);
  const absent = listed.find((cell) => !modes.some((mode) => isNamed(mode, cell)));
  if (absent !== undefined) {
    const names = shortenedApart(
      modes.slice(0, 4).map(({ name }) => name),
      25,
    );
    throw new LifePlanError(
      "without",
      `no failure has the mode ${quoteCell(absent)}`,
      `use a mode such as ${listChoices(names)}`,
    );
  }
  const left = modes.filter((mode) => !listed.some((cell) => isNamed(mode, cell)));
  if (left.length === 0) throw new LifePlanError("without", "it lists every mode", "leave at least one");
  return left;
}
