// A session's entries as text, and back. The text is a study file with a few more keys, and is checked as one.
import * as v from "valibot";
import { VERSION } from "../../core/version";
import { emptyInputs, isRange } from "../../studies/framework/inputs";
import type { Inputs, Study } from "../../studies/framework/study";
import { FORMAT, FORMAT_VERSION, parseStudyFile } from "../../studies/framework/study-file";
import { type Entries, VARIANT_NAMES } from "../study/entries";

const NOT_KEPT = "This was too large to keep when the pane closed. Give it again.";

const keyFigure = v.object({
  label: v.string(),
  value: v.union([v.number(), v.string()]),
  format: v.optional(v.picklist(["number", "integer", "precise", "percent", "factor"])),
  note: v.optional(v.string()),
});
const outcome = v.object({ answer: v.string(), keyFigures: v.array(keyFigure), warnings: v.number() });
const record = v.object({
  version: v.number(),
  savedBy: v.string(),
  editedAt: v.optional(v.number()),
  isSaved: v.optional(v.boolean()),
  reminders: v.record(v.string(), v.string()),
  variants: v.array(
    v.object({
      name: v.picklist(VARIANT_NAMES),
      inputs: v.unknown(),
      /** The inputs that it has in common with the study, so that a table of data is kept once. */
      shares: v.array(v.string()),
      outcome: v.fallback(v.optional(outcome), undefined),
    }),
  ),
});

const only = (inputs: Inputs, isWanted: (name: string) => boolean): Inputs =>
  Object.fromEntries(Object.entries(inputs).filter(([name, value]) => value !== null && isWanted(name)));

export function writeRecord(study: Study, { inputs, variants, reminders, isSaved, editedAt }: Entries): string {
  const head = { format: FORMAT, version: FORMAT_VERSION, savedBy: VERSION, study: study.id, editedAt, isSaved };
  const differences = variants.map((variant) => {
    const shares = Object.keys(inputs).filter((name) => isRange(inputs[name]) && inputs[name] === variant.inputs[name]);
    return { ...variant, shares, inputs: only(variant.inputs, (name) => !shares.includes(name)) };
  });
  return JSON.stringify({ ...head, inputs: only(inputs, () => true), reminders, variants: differences });
}

/** Throws if the text is damaged, or is from a newer LifePlan. */
export function readRecord(study: Study, text: string): Entries {
  const inputsIn = (file: string): Inputs => ({ ...emptyInputs(study), ...parseStudyFile(file, [study]).inputs });
  const inputs = inputsIn(text);
  const { version, savedBy, variants, ...rest } = v.parse(record, JSON.parse(text));
  return {
    ...rest,
    inputs,
    variants: variants.map((variant) => ({
      name: variant.name,
      inputs: {
        ...inputsIn(JSON.stringify({ format: FORMAT, version, study: study.id, inputs: variant.inputs })),
        ...only(inputs, (name) => variant.shares.includes(name)),
      },
      outcome: savedBy === VERSION ? variant.outcome : undefined,
    })),
  };
}

/** A floor for the length of the text, which costs nothing to find even for 100,000 rows. */
export function leastLength(entries: Entries): number {
  const ranges = new Set([entries, ...entries.variants].flatMap(({ inputs }) => Object.values(inputs).filter(isRange)));
  return [...ranges].reduce((total, range) => total + "[1],".length * range.length, 0);
}

/** The entries without their tables of data, each with a reminder in its place, and without variants that need one. */
export function withoutData(study: Study, entries: Entries): Entries {
  const names = study.fields.filter(({ editor }) => editor?.kind === "data").map(({ argument }) => argument.name);
  const held = (inputs: Inputs): string[] => names.filter((name) => isRange(inputs[name]));
  const each = <T>(value: T): Record<string, T> =>
    Object.fromEntries(held(entries.inputs).map((name) => [name, value]));
  return {
    ...entries,
    inputs: { ...entries.inputs, ...each(null) },
    reminders: { ...entries.reminders, ...each(NOT_KEPT) },
    variants: entries.variants.filter(({ inputs }) => held(inputs).length === 0),
  };
}

const cell = v.union([v.number(), v.string(), v.boolean(), v.null()]);

export const readLab = (text: string): Inputs =>
  v.parse(v.record(v.string(), v.union([cell, v.array(v.array(cell))])), JSON.parse(text));
