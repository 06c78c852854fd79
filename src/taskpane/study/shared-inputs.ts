import { isEmpty } from "../../studies/framework/inputs";
import type { Field, Inputs, Study } from "../../studies/framework/study";
import { Store } from "../store";
import { isSame } from "./same-inputs";

const sharedFields = ({ fields }: Study): Field[] => fields.filter(({ shared }) => shared);

/** The fields that studies share, such as the lab's hours, from the study in which one was last edited. */
export class SharedInputs extends Store<Inputs> {
  constructor() {
    super({});
  }

  differ(study: Study, one: Inputs, other: Inputs): boolean {
    return sharedFields(study).some(({ argument: { name } }) => !isSame(one[name], other[name]));
  }

  /** They are kept as a whole, so that two labs never mix. */
  remember(study: Study, inputs: Inputs): void {
    const names = sharedFields(study).flatMap(({ argument, shared }) =>
      [argument.name, shared?.whileSame ?? []].flat(),
    );
    this.set({ ...this.get(), ...Object.fromEntries(names.map((name) => [name, inputs[name] ?? null])) });
  }

  /** The inputs of a study that should change, or undefined if none should. */
  recall(study: Study, own: Inputs): Inputs | undefined {
    const remembered = this.get();
    const isMeant = ({ argument, shared }: Field): boolean =>
      !shared?.whileSame ||
      (isSame(own[shared.whileSame], remembered[shared.whileSame]) && !isEmpty(remembered[argument.name]));
    const changed = sharedFields(study)
      .filter(isMeant)
      .map(({ argument }) => argument.name)
      .filter((name) => name in remembered && !isSame(own[name], remembered[name]));
    return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, remembered[name]])) : undefined;
  }
}
