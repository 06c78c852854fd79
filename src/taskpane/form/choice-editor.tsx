import { Select } from "@fluentui/react-components";
import type { AriaAttributes, ReactNode } from "react";
import { unlessRefused } from "../../core/errors";
import { readValue, type ValueArgument } from "../../input/argument";
import type { Cell } from "../../input/cells";
import { capitalised } from "../../report/format";
import type { Field } from "../../studies/framework/study";
import { cellText } from "./typed-cell";

export function choiceLabel(choice: Cell, labels: Field["choiceLabels"]): string {
  const plain = typeof choice === "boolean" ? (choice ? "Yes" : "No") : capitalised(String(choice ?? "none"));
  return labels?.[cellText(choice)] ?? plain;
}

/** The choice that an argument reads in a cell, which for an empty one is its default; otherwise the cell itself. */
export function chosenIn(argument: ValueArgument, cell: Cell): Cell {
  const read = unlessRefused(() => readValue(argument, cell));
  return argument.choices?.find((choice) => choice === read) ?? cell;
}

interface Props extends AriaAttributes {
  readonly id?: string;
  readonly choices: readonly Cell[];
  readonly value: Cell;
  readonly choiceLabels?: Field["choiceLabels"];
  readonly onChange: (value: Cell) => void;
}

/** A value that is not a choice, as a study file may hold, is listed too: the form always shows what will be read. */
export function ChoiceEditor({ choices, value, choiceLabels, onChange, ...more }: Props): ReactNode {
  const listed = choices.some((choice) => cellText(choice) === cellText(value)) ? choices : [value, ...choices];
  return (
    <Select {...more} value={cellText(value)} onChange={({ target }) => onChange(listed[target.selectedIndex])}>
      {listed.map((choice) => (
        <option key={cellText(choice)} value={cellText(choice)}>
          {choices.includes(choice) ? choiceLabel(choice, choiceLabels) : cellText(choice) || "Choose…"}
        </option>
      ))}
    </Select>
  );
}
