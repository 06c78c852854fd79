import { LifePlanError } from "../../core/errors";
import type { Offer } from "../framework/study";
import { OPTION_NAMES, type OptionName } from "./fields";

// The new run sheet is for the option that is advised, unless the user takes another.

interface Named {
  readonly kind: OptionName;
}

/** Undefined stands for the plan as it is, where that is not among the options. */
export function chosenOption<T extends Named>(
  wanted: OptionName | undefined,
  options: readonly T[],
  advised: T | undefined,
): T | undefined {
  if (wanted === undefined) return advised;
  const chosen = options.find(({ kind }) => kind === wanted);
  if (chosen || wanted === "planned") return chosen;
  throw new LifePlanError(
    "sheetFor",
    `“${OPTION_NAMES[wanted]}” is not among this test's options`,
    "empty it, and choose from the report",
  );
}

export const offersOfSheets = <T extends Named>(options: readonly T[], chosen: T | undefined): Offer[] =>
  options
    .filter((option) => option !== chosen)
    .map(({ kind }) => ({ label: `Run sheet for: ${OPTION_NAMES[kind].toLowerCase()}`, changes: { sheetFor: kind } }));
