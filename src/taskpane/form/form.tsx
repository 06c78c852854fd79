import { Fragment, type ReactNode } from "react";
import { isEmpty } from "../../studies/framework/inputs";
import type { Field, Inputs } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { isSame } from "../study/same-inputs";
import { type Checks, isStillToEnter } from "./checks";
import { FieldEditor } from "./field-editor";
import { PresetList } from "./preset-list";

interface Props {
  /** Those that apply. */
  readonly fields: readonly Field[];
  /** Those to show here, if not all. */
  readonly shown?: readonly Field[];
  readonly inputs: Inputs;
  readonly checks: Checks;
  readonly onChanges: (changes: Inputs) => void;
  /** What to check in a field, by name. */
  readonly reminders?: Readonly<Record<string, string>>;
}

const groupsOf = (fields: readonly Field[]): [string, Field[]][] =>
  [...new Set(fields.map(({ group }) => group))].map((group) => [group, fields.filter((each) => each.group === group)]);

/** What a plan needs, under its headings, and below that a fold for each group of further inputs. */
export function Form({ fields, shown = fields, inputs, checks, onChanges, reminders = {} }: Props): ReactNode {
  const editors = (some: readonly Field[]): ReactNode => (
    <div className="fields">
      {some.map((field) => {
        const { name } = field.argument;
        return (
          <Fragment key={name}>
            {field.presets && <PresetList presets={field.presets} subject={field.label} {...{ inputs, onChanges }} />}
            <FieldEditor
              {...{ field, fields, inputs, onChanges }}
              check={checks[name] ?? {}}
              reminder={reminders[name]}
            />
          </Fragment>
        );
      })}
    </div>
  );

  const inView = groupsOf(shown.filter(({ advanced }) => !advanced));
  const titleOf = (group: string): string =>
    inView.some(([other]) => other === group) ? `More on ${group[0].toLowerCase()}${group.slice(1)}` : group;

  return (
    <div className="form">
      {inView.map(([group, members]) => (
        <fieldset key={group} className="group">
          <legend>{group}</legend>
          {editors(members)}
        </fieldset>
      ))}
      <div>
        {groupsOf(shown.filter(({ advanced }) => advanced)).map(([group, members]) => (
          <Fold
            key={group}
            title={titleOf(group)}
            badge={<Contents fields={members} {...{ inputs, checks }} />}
            unfold={members.some(({ argument }) => argument.name in reminders)}
          >
            {editors(members)}
          </Fold>
        ))}
      </div>
    </div>
  );
}

/** What a closed fold hides: a fault, an input that is still needed, or entries that differ from the defaults. */
function Contents({ fields, inputs, checks }: Pick<Props, "fields" | "inputs" | "checks">): ReactNode {
  const all = fields.map(({ argument }) => argument);
  const faulty = all.filter(({ name }) => checks[name]?.fault && !isEmpty(inputs[name])).length;
  const missing = fields.filter((field) => isStillToEnter(field, inputs, checks)).length;
  const entered = all.filter((argument) => {
    const value = inputs[argument.name];
    return !isEmpty(value) && !(argument.kind === "value" && isSame(value, argument.default));
  }).length;
  if (faulty > 0) return <span className="badge fault">{faulty} to mend</span>;
  if (missing > 0) return <span className="badge needed">{missing} to enter</span>;
  return entered > 0 && <span className="badge">{entered} entered</span>;
}
