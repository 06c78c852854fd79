import { useRef } from "react";
import { LifePlanError } from "../../core/errors";
import { isEmpty, isRange, readField } from "../../studies/framework/inputs";
import type { Field, Inputs } from "../../studies/framework/study";
import { derive, type Derived, useSettled } from "./use-derived";

/** Why a field cannot be read, or else how its data was read. */
export interface Check {
  readonly fault?: LifePlanError;
  readonly reading?: readonly string[];
}

export type Checks = Readonly<Record<string, Check>>;

/** It is empty, and either every study needs it or the last run asked for it. */
export const isStillToEnter = ({ argument }: Field, inputs: Inputs, checks: Checks): boolean =>
  isEmpty(inputs[argument.name]) && (!argument.optional || checks[argument.name]?.fault !== undefined);

/** An empty field is no fault: the user has not come to it yet. */
function check(field: Field, inputs: Inputs): Check {
  try {
    const value = inputs[field.argument.name];
    if (isEmpty(value) || readField(field, inputs) === undefined) return {};
    return isRange(value) && field.editor?.kind === "data" ? { reading: field.editor.describe(value, inputs) } : {};
  } catch (error) {
    if (error instanceof LifePlanError) return { fault: error };
    throw error;
  }
}

/** Each field as it was at the last pause in typing, by name. A run's `refusal` counts as a fault of the field it names. */
export function useChecks(fields: readonly Field[], inputs: Inputs, refusal: LifePlanError | undefined): Checks {
  const settled = useSettled(inputs);
  const known = useRef(new WeakMap<object, Derived<Check>>()).current;
  const entries = fields.map((field) => {
    const { argument } = field;
    const derived = derive(known.get(argument), settled, (watched) => check(field, watched));
    known.set(argument, derived);
    const found = settled[argument.name] === inputs[argument.name] ? derived.result : {};
    return [argument.name, refusal?.argument === argument.name ? { ...found, fault: refusal } : found];
  });
  return Object.fromEntries(entries);
}
