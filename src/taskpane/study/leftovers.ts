import { type Cell, isBlank, type Range } from "../../input/cells";
import { fieldsThatApply, isRange } from "../../studies/framework/inputs";
import type { Field, Inputs, Study } from "../../studies/framework/study";

export function isSame(one: Cell | Range, other: Cell | Range): boolean {
  if (one === other) return true;
  if (!isRange(one) || !isRange(other) || one.length !== other.length) return false;
  return one.every(
    (row, at) => row.length === other[at].length && row.every((cell, index) => cell === other[at][index]),
  );
}

/** A default, or the customary B10, says nothing of the example's product. */
function isParticular({ argument, example }: Field): boolean {
  if (argument.kind === "range") return isRange(example) && example.length > 0;
  return !isRange(example) && !isBlank(example) && example !== argument.default && example !== "B10";
}

/** The fields that still describe the worked example, and that the user has not entered or kept (`own`). */
export const leftoversOf = (study: Study, inputs: Inputs, own: readonly string[]): Field[] =>
  fieldsThatApply(study, inputs).filter((field) => {
    const { name } = field.argument;
    return !own.includes(name) && isParticular(field) && isSame(inputs[name], field.example);
  });

/** Empty, it is simply left out. Any other default would put one unchosen value in the place of another. */
export function canBeEmptied({ argument, usuallyNeeded }: Field): boolean {
  if (!argument.optional || usuallyNeeded) return false;
  return argument.kind === "range" || argument.default == null || argument.name.endsWith("Cost");
}

export const emptied = (inputs: Inputs, fields: readonly Field[]): Inputs => ({
  ...inputs,
  ...Object.fromEntries(fields.map(({ argument }) => [argument.name, null])),
});
