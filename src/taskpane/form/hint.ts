import { unlessRefused } from "../../core/errors";
import type { ValueArgument } from "../../input/argument";
import { type Cell, isBlank, toCell } from "../../input/cells";
import type { Field } from "../../studies/framework/study";

/** An argument that takes any words, such as a name. The locale has no say in those. */
export const takesText = (argument: ValueArgument): boolean =>
  unlessRefused(() => argument.parse("any words", argument.name)) === "any words";

/** What an empty box shows: the default that it stands for, or an example of what to type. A hint is never a value. */
export function hintOf({ argument, example, usuallyNeeded }: Field, shown: (cell: Cell) => string): string {
  const fallback = argument.kind === "value" ? argument.default : undefined;
  const instance = isBlank(toCell(example)) ? "" : `e.g. ${shown(toCell(example))}`;
  if (!argument.optional) return instance;
  if (usuallyNeeded && instance) return instance;
  return fallback == null ? "optional" : `${shown(fallback)} if empty`;
}
