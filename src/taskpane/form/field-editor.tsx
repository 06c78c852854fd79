import { Field as Labelled } from "@fluentui/react-components";
import { type ReactNode, useId } from "react";
import { LifePlanError, unlessRefused } from "../../core/errors";
import { type Cell, type Range, toCell } from "../../input/cells";
import { unitLabel } from "../../studies/framework/input-tables";
import { isRange, readField } from "../../studies/framework/inputs";
import type { Field, Inputs } from "../../studies/framework/study";
import { Notice } from "../controls/notice";
import { inFormWords } from "../messages";
import { DataEditor } from "./data-editor";
import { TableEditor } from "./table-editor";
import { useDerived } from "./use-derived";
import { ValueEditor } from "./value-editor";

interface Props {
  readonly field: Field;
  /** The whole form, whose labels a refusal may need. */
  readonly fields: readonly Field[];
  readonly inputs: Inputs;
  /** The inputs at the last pause in typing, which are the ones to check. */
  readonly settled: Inputs;
  readonly refusal?: LifePlanError;
  readonly reminder?: string;
  readonly isExample: boolean;
  readonly onEdit: (name: string, value: Cell | Range) => void;
}

const NO_ROWS: Range = [];

/** Why the field cannot be read, or else how its data was read. */
function check(field: Field, inputs: Inputs): { fault?: LifePlanError; reading?: readonly string[] } {
  try {
    const value = inputs[field.argument.name];
    if (readField(field, inputs) === undefined || !isRange(value) || field.editor?.kind !== "data") return {};
    return { reading: field.editor.describe(value, inputs) };
  } catch (error) {
    if (error instanceof LifePlanError) return { fault: error };
    throw error;
  }
}

/** One input: its label, its editor, what is wrong with it, and its explanation. */
export function FieldEditor(props: Props): ReactNode {
  const { field, fields, inputs, settled, refusal, reminder, isExample, onEdit } = props;
  // A shared field's reminder only says where the user typed its value.
  const isCaution = !field.shared;
  const { argument, editor, label } = field;
  const value = inputs[argument.name];
  const checked = useDerived(settled, (watched) => check(field, watched));
  const suggestions = useDerived(settled, (watched) => unlessRefused(() => field.suggestions?.(watched)));
  const { fault, reading } = settled[argument.name] === value ? checked : ({} as typeof checked);
  const blame = refusal ?? fault;
  const problem = blame && inFormWords(blame, fields);
  const explanation = field.explain ?? argument.help;
  const notesId = useId();
  const onChange = (changed: Cell | Range): void => onEdit(argument.name, changed);
  const onChanges = (changes: Inputs): void => Object.entries(changes).forEach(([name, each]) => onEdit(name, each));

  if (argument.kind === "value") {
    return (
      <Labelled
        data-field={argument.name}
        data-example={isExample || undefined}
        label={label}
        hint={explanation}
        validationMessage={problem ?? (reminder && { children: reminder, role: "note" })}
        validationState={problem ? "error" : reminder && isCaution ? "warning" : "none"}
      >
        <ValueEditor
          {...{ argument, suggestions, onChange }}
          value={toCell(value)}
          choiceLabels={field.choiceLabels}
          unit={unitLabel(field, inputs)}
        />
      </Labelled>
    );
  }
  const range = isRange(value) ? value : NO_ROWS;
  return (
    <fieldset
      className="range-field"
      data-field={argument.name}
      data-example={isExample || undefined}
      aria-describedby={notesId}
    >
      <legend>{label}</legend>
      <div className="stack tight">
        <p id={notesId} className="hint">
          {explanation}
        </p>
        {editor?.kind === "table" ? (
          <TableEditor {...{ range, onChange }} columns={editor.columns(inputs)} maxRows={editor.maxRows} />
        ) : (
          <DataEditor {...{ field, range, reading, inputs, onChanges }} />
        )}
        {problem ? (
          <Notice tone="error">{problem}</Notice>
        ) : (
          reminder && <Notice tone={isCaution ? "warning" : "info"}>{reminder}</Notice>
        )}
      </div>
    </fieldset>
  );
}
