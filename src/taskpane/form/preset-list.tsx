import { Field as Labelled, Select } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Cell, Range } from "../../input/cells";
import type { FieldPreset, Inputs } from "../../studies/framework/study";

interface Props {
  readonly presets: readonly FieldPreset[];
  /** The label of the field that they are for. */
  readonly subject: string;
  readonly inputs: Inputs;
  readonly onEdit: (name: string, value: Cell | Range) => void;
}

/** The list never shows a choice, since the values may since have been edited. The note says what was last taken. */
export function PresetList({ presets, subject, inputs, onEdit }: Props): ReactNode {
  const [taken, setTaken] = useState<FieldPreset>();

  function take(label: string): void {
    const preset = presets.find((each) => each.label === label);
    if (!preset) return;
    setTaken(preset);
    for (const [name, value] of Object.entries(preset.changes(inputs))) onEdit(name, value);
  }

  return (
    <Labelled
      data-presets={subject}
      label="Start from a preset"
      hint={{
        role: "status",
        children: taken ? `${taken.label}. ${taken.note}` : "Published constants, for you to check and change.",
      }}
    >
      <Select value="" onChange={(_, { value }) => take(value)}>
        <option value="">Choose…</option>
        {presets.map(({ label }) => (
          <option key={label}>{label}</option>
        ))}
      </Select>
    </Labelled>
  );
}
