import { isEmpty } from "../../studies/framework/inputs";
import type { Field, Inputs, Study } from "../../studies/framework/study";
import { Store } from "../store";
import { isSame } from "./same-inputs";

const sharedFields = ({ fields }: Study): Field[] => fields.filter(({ shared }) => shared);

/** The fields that studies share, such as the lab's hours or the author, from the study in which one was last edited. */
export class SharedInputs extends Store<Inputs> {
  /** The headings of the latest change, which other studies then follow. */
  lastGroups?: readonly string[];

  constructor() {
    super({});
  }

  /** The headings under which two sets of inputs differ in a shared field. */
  changedGroups(study: Study, one: Inputs, other: Inputs): string[] {
    return sharedFields(study)
      .filter(({ argument: { name } }) => !isSame(one[name], other[name]))
      .map(({ group }) => group);
  }

  /** A group is kept as a whole, so that two labs never mix. */
  remember(study: Study, inputs: Inputs, groups: readonly string[]): void {
    const names = sharedFields(study)
      .filter(({ group }) => groups.includes(group))
      .flatMap(({ argument, shared }) => [argument.name, shared?.whileSame ?? []].flat());
    if (names.length === 0) return;
    this.lastGroups = groups;
    this.set({ ...this.get(), ...Object.fromEntries(names.map((name) => [name, inputs[name] ?? null])) });
  }

  /**
   * What a study should take from here, given its `own` inputs. `isWanted` narrows the fields. A value that depends on
   * another input, as a rate does on the time unit, is taken only where that input agrees.
   */
  recall(study: Study, own: Inputs, isWanted: (field: Field) => boolean = () => true): Inputs {
    const remembered = this.get();
    const isMeant = ({ argument, shared }: Field): boolean =>
      !shared?.whileSame ||
      (isSame(own[shared.whileSame], remembered[shared.whileSame]) && !isEmpty(remembered[argument.name]));
    const changed = sharedFields(study)
      .filter((field) => isWanted(field) && isMeant(field))
      .map(({ argument }) => argument.name)
      .filter((name) => name in remembered && !isSame(own[name], remembered[name]));
    return Object.fromEntries(changed.map((name) => [name, remembered[name]]));
  }
}
