import { Select } from "@fluentui/react-components";
import { type ReactNode, useId, useState } from "react";
import type { FieldPreset, Inputs } from "../../studies/framework/study";

interface Props {
  readonly presets: readonly FieldPreset[];
  /** The label of the field that they are for. */
  readonly subject: string;
  readonly inputs: Inputs;
  readonly onChanges: (changes: Inputs) => void;
}

/** The list never shows a choice, since the values may since have been edited. The note says what was last taken. */
export function PresetList({ presets, subject, inputs, onChanges }: Props): ReactNode {
  const [taken, setTaken] = useState<FieldPreset>();
  const id = useId();

  function take(label: string): void {
    const preset = presets.find((each) => each.label === label);
    if (!preset) return;
    setTaken(preset);
    onChanges(preset.changes(inputs));
  }

  return (
    <div className="field" data-presets={subject}>
      <label htmlFor={id}>Start from a preset</label>
      <Select id={id} value="" onChange={(_, { value }) => take(value)}>
        <option value="">Published values…</option>
        {presets.map(({ label }) => (
          <option key={label}>{label}</option>
        ))}
      </Select>
      <p role="status" className="hint">
        {taken && `${taken.label}. ${taken.note}`}
      </p>
    </div>
  );
}
