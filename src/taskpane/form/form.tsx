import { Fragment, type ReactNode, useEffect, useRef, useState } from "react";
import { LifePlanError } from "../../core/errors";
import type { Cell, Range } from "../../input/cells";
import type { Field, Inputs } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { FieldEditor } from "./field-editor";
import { PresetList } from "./preset-list";
import { useSettled } from "./use-derived";

interface Props {
  /** Those that apply. */
  readonly fields: readonly Field[];
  readonly inputs: Inputs;
  readonly onEdit: (name: string, value: Cell | Range) => void;
  /** From the last run. The field that it names shows it and takes the focus. */
  readonly refusal?: LifePlanError;
  /** What to check in a field, by name. */
  readonly reminders?: Readonly<Record<string, string>>;
  /** The names of the fields that still hold the worked example's value. */
  readonly fromExample?: readonly string[];
}

export function Form({ fields, inputs, onEdit, refusal, reminders = {}, fromExample = [] }: Props): ReactNode {
  const settled = useSettled(inputs);
  const form = useRef<HTMLDivElement>(null);
  const [refusalOnOpening] = useState(refusal);

  useEffect(() => {
    if (!refusal || refusal === refusalOnOpening) return;
    const blamed = form.current?.querySelector(`[data-field="${CSS.escape(refusal.argument)}"]`);
    blamed?.closest("details")?.setAttribute("open", "");
    blamed?.querySelector<HTMLElement>("input:not([hidden]), select, button")?.focus({ preventScroll: true });
    blamed?.scrollIntoView({ block: "center" });
  }, [refusal, refusalOnOpening]);

  const editors = (some: readonly Field[]): ReactNode =>
    some.map((field) => {
      const { name } = field.argument;
      return (
        <Fragment key={name}>
          {field.presets && <PresetList presets={field.presets} subject={field.label} {...{ inputs, onEdit }} />}
          <FieldEditor
            {...{ field, fields, inputs, settled }}
            refusal={refusal?.argument === name ? refusal : undefined}
            reminder={reminders[name]}
            isExample={fromExample.includes(name)}
            onEdit={onEdit}
          />
        </Fragment>
      );
    });

  const folded = (title: string, some: readonly Field[]): ReactNode => (
    <Fold key={title} title={title} unfold={some.some(({ argument }) => argument.name in reminders)}>
      {editors(some)}
    </Fold>
  );

  return (
    <div ref={form} className="stack">
      {[...new Set(fields.map(({ group }) => group))].map((group) => {
        const members = fields.filter((field) => field.group === group);
        const advanced = members.filter((field) => field.advanced);
        if (advanced.length === members.length) return folded(group, advanced);
        return (
          <fieldset key={group} className="group">
            <legend>{group}</legend>
            <div className="stack">
              {editors(members.filter((field) => !field.advanced))}
              {advanced.length > 0 && folded("More options", advanced)}
            </div>
          </fieldset>
        );
      })}
    </div>
  );
}
