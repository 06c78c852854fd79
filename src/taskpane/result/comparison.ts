// The rows that set variants of a study side by side.
import { toCell } from "../../input/cells";
import { counted } from "../../report/format";
import { unitLabel } from "../../studies/framework/input-tables";
import { fieldsThatApply, filledRows, isEmpty, isRange, resolveInputs } from "../../studies/framework/inputs";
import { isParticular } from "../../studies/framework/particulars";
import type { Field, Inputs, Study } from "../../studies/framework/study";
import { choiceLabel, chosenIn } from "../form/choice-editor";
import { takesText } from "../form/hint";
import type { Locale } from "../locale/locale";
import { inLocale, shownCell } from "../locale/shown";
import type { Variant } from "../study/entries";
import { isSame } from "../study/same-inputs";
import { shownValue } from "./table";

export interface ComparedRow {
  readonly label: string;
  /** One for each variant. Its note is a unit or a few words of context. */
  readonly cells: readonly { readonly text: string; readonly note?: string }[];
}

type Compared = Pick<Variant, "inputs" | "outcome">;

const NOTHING = { text: "–" };

function inputCell(field: Field, inputs: Inputs, locale: Locale): ComparedRow["cells"][number] {
  const { argument, editor, choiceLabels } = field;
  const value = inputs[argument.name];
  if (isEmpty(value)) return NOTHING;
  if (isRange(value) || argument.kind === "range") {
    const rows = filledRows(value);
    if (editor?.kind === "data") return { text: counted(rows.length, "row") };
    return { text: rows.map((row) => row.map((cell) => shownCell(cell, locale)).join(" ")).join("; ") };
  }
  if (argument.choices) return { text: choiceLabel(chosenIn(argument, toCell(value)), choiceLabels) };
  if (takesText(argument)) return { text: String(value) };
  return { text: shownCell(value, locale), note: unitLabel(field, inputs) };
}

/** The inputs in which the variants differ. An empty one counts as its default. */
export function differingInputs(study: Study, variants: readonly Compared[], locale: Locale): ComparedRow[] {
  const all = variants.map((variant) => {
    const inputs = resolveInputs(study, variant.inputs);
    return { inputs, fields: fieldsThatApply(study, inputs) };
  });
  return study.fields
    .filter((field) => !isParticular(field))
    .flatMap(({ argument }) => {
      const fields = all.map((each) => each.fields.find((field) => field.argument === argument));
      const values = all.map(({ inputs }, at) => (fields[at] ? inputs[argument.name] : null));
      if (values.every((value) => isSame(value, values[0]))) return [];
      const cells = fields.map((field, at) => (field ? inputCell(field, all[at].inputs, locale) : NOTHING));
      return [{ label: fields.find(Boolean)!.label, cells }];
    });
}

/** Every key figure that any variant has, and the count of warnings. */
export function comparedFigures(variants: readonly Compared[], locale: Locale): ComparedRow[] {
  const labels = new Set(variants.flatMap(({ outcome }) => outcome?.keyFigures.map(({ label }) => label) ?? []));
  const rows = [...labels].map((label) => ({
    label: inLocale(label, locale),
    cells: variants.map(({ outcome }) => {
      const figure = outcome?.keyFigures.find((each) => each.label === label);
      if (!figure) return NOTHING;
      const [text, note] = [shownValue(figure.value, figure.format), figure.note ?? ""].map((each) =>
        inLocale(each, locale),
      );
      return { text: text || NOTHING.text, note };
    }),
  }));
  const warnings = variants.map(({ outcome }) => (outcome ? { text: String(outcome.warnings) } : NOTHING));
  return [...rows, { label: "Warnings", cells: warnings }];
}
