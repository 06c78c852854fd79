import { ignoreRefusal, LifePlanError, unlessRefused } from "../../core/errors";
import { paced } from "../../core/fitting/steps";
import type { Pausing } from "../../core/task";
import { readRange, readValue, type ValueArgument } from "../../input/argument";
import { type Cell, isBlank, type Range, toCell, toRange } from "../../input/cells";
import type { Field, Inputs, Study } from "./study";

export const exampleInputs = (study: Study): Inputs =>
  Object.fromEntries(study.fields.map(({ argument, example }) => [argument.name, example]));

/** How the user's own study starts. */
export const emptyInputs = (study: Study): Inputs =>
  Object.fromEntries(study.fields.map(({ argument }) => [argument.name, null]));

export const isEmpty = (value: Cell | Range | undefined): boolean =>
  isRange(value) ? value.every((row) => row.every(isBlank)) : isBlank(value);

/** The fields that are still to be filled in before the study can run. */
export const missingFields = (study: Study, inputs: Inputs): Field[] =>
  fieldsThatApply(study, inputs).filter(({ argument }) => !argument.optional && isEmpty(inputs[argument.name]));

export const fieldsThatApply = (study: Study, inputs: Inputs): Field[] =>
  study.fields
    .filter((field) => field.appliesWhen?.(inputs) ?? true)
    .map((field) => (field.labelFor ? { ...field, label: field.labelFor(inputs) } : field));

export const isRange = (value: Cell | Range | undefined): value is Range => Array.isArray(value);

/** Every field has an entry, and each omitted one holds its default, so that a later default cannot alter the study. */
export function resolveInputs(study: Study, inputs: Inputs): Inputs {
  const entries = study.fields.map(({ argument }) => {
    const value = inputs[argument.name] ?? null;
    const omitted = argument.kind === "value" && !isRange(value) && isBlank(value);
    return [argument.name, omitted ? (argument.default ?? null) : value];
  });
  return Object.fromEntries(entries);
}

export function readField({ argument }: Field, inputs: Inputs): unknown {
  const value = inputs[argument.name] ?? null;
  if (argument.kind === "range") return readRange(argument, toRange(value));
  if (isRange(value)) throw new LifePlanError(argument.name, "it holds a table", "give one value");
  return readValue(argument, value);
}

/** An input as its argument reads it, or undefined while it is faulty: for `appliesWhen`. */
export const current = <T>(argument: ValueArgument<string, T>, inputs: Inputs): T | undefined =>
  unlessRefused(() => readValue(argument, toCell(inputs[argument.name])));

export const filledRows = (value: Cell | Range | undefined): Range =>
  toRange(value).filter((row) => !row.every(isBlank));

/**
 * Reads the life data among the inputs without blocking the host. The fields that depend on the data would otherwise
 * read it at one stretch, which takes seconds for a million rows. A refusal waits until the data is used.
 */
export async function readAhead({ fields }: Pick<Study, "fields">, inputs: Inputs, task: Pausing): Promise<void> {
  for (const { argument, editor } of fields) {
    const cells = inputs[argument.name];
    if (editor?.kind !== "data" || !editor.readAhead || !isRange(cells)) continue;
    await task.pause();
    await paced(editor.readAhead(toRange(cells), inputs), task).catch(ignoreRefusal);
  }
}
