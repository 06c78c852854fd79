import type { Cell, Range } from "../../input/cells";
import { fieldsThatApply, isRange } from "../../studies/framework/inputs";
import type { Inputs, Study } from "../../studies/framework/study";

export function isSame(one: Cell | Range = null, other: Cell | Range = null): boolean {
  if (one === other) return true;
  if (!isRange(one) || !isRange(other) || one.length !== other.length) return false;
  return one.every(
    (row, at) => row.length === other[at].length && row.every((cell, index) => cell === other[at][index]),
  );
}

/** Whether two sets of inputs ask the same question. Fields that apply to neither play no part. */
export const askTheSame = (study: Study, one: Inputs, other: Inputs): boolean =>
  one === other ||
  [one, other]
    .flatMap((either) => fieldsThatApply(study, either))
    .every(({ argument: { name } }) => isSame(one[name], other[name]));
