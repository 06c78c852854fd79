import type { Cell, Range } from "../../input/cells";
import { fieldsThatApply, isRange } from "../../studies/framework/inputs";
import { isParticular } from "../../studies/framework/particulars";
import type { Inputs, Study } from "../../studies/framework/study";

export function isSame(one: Cell | Range = null, other: Cell | Range = null): boolean {
  if (one === other) return true;
  if (!isRange(one) || !isRange(other) || one.length !== other.length) return false;
  return one.every(
    (row, at) => row.length === other[at].length && row.every((cell, index) => cell === other[at][index]),
  );
}

/** The inputs with the particulars of others in place of their own. */
export function withParticularsOf(study: Study, inputs: Inputs, others: Inputs): Inputs {
  const names = study.fields.filter(isParticular).map(({ argument }) => argument.name);
  return { ...inputs, ...Object.fromEntries(names.map((name) => [name, others[name] ?? null])) };
}

/** Whether two sets of inputs ask the same question. Particulars, and fields that apply to neither, play no part. */
export const askTheSame = (study: Study, one: Inputs, other: Inputs): boolean =>
  one === other ||
  [one, other]
    .flatMap((either) => fieldsThatApply(study, either))
    .filter((field) => !isParticular(field))
    .every(({ argument: { name } }) => isSame(one[name], other[name]));
