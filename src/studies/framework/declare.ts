import { carriedFit } from "./carried-notes";
import { particularFields } from "./particulars";
import { field, type Field, type Study, takesFit } from "./study";

const carriedFitField = field(carriedFit, { label: "(not shown)", example: null, group: "", appliesWhen: () => false });

/** Every study gets the particulars of its page to sign, and one that takes a fit the input that remembers it. */
export function study<const Fields extends readonly Field[]>(definition: Study<Fields>): Study {
  const declared = definition as Study;
  const carried = takesFit(declared) ? [carriedFitField] : [];
  return { ...declared, fields: [...declared.fields, ...carried, ...particularFields] };
}
