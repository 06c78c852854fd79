import { filledRows } from "../../studies/framework/inputs";
import type { Field, Inputs, Study } from "../../studies/framework/study";
import { isSame } from "./leftovers";

const sharedFields = ({ fields }: Study): Field[] => fields.filter(({ shared }) => shared);

/** Remembers the fields that studies share, such as the lab's hours, from the study in which one was last edited. */
export class SharedInputs {
  private last: { readonly study: Study; readonly inputs: Inputs } | undefined;

  /** Notes an edit, and says whether it was of a shared field. They are kept as a whole, so that two labs never mix. */
  remember(study: Study, inputs: Inputs, edited: string): boolean {
    if (!sharedFields(study).some(({ argument }) => argument.name === edited)) return false;
    this.last = { study, inputs: { ...this.last?.inputs, ...inputs } };
    return true;
  }

  /** What a study's inputs should become, and a note for the first that is filled in. Undefined if nothing changes. */
  recall(study: Study, own: Inputs): { inputs: Inputs; reminders: Record<string, string> } | undefined {
    if (!this.last) return undefined;
    const { study: source, inputs: remembered } = this.last;
    const changed = sharedFields(study)
      .filter(({ shared }) => !shared?.whileSame || isSame(own[shared.whileSame], remembered[shared.whileSame]))
      .map(({ argument }) => argument.name)
      .filter((name) => name in remembered && !isSame(own[name], remembered[name]));
    if (changed.length === 0) return undefined;
    const first = sharedFields(study).find(
      ({ argument: { name }, example }) =>
        filledRows(remembered[name]).length > 0 && !isSame(remembered[name], example),
    );
    return {
      inputs: Object.fromEntries(changed.map((name) => [name, remembered[name]])),
      reminders: first ? { [first.argument.name]: `“${first.group}” is as you entered it in ${source.title}.` } : {},
    };
  }
}
