import { Button, Field as Labelled, Input, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Argument } from "../../../input/argument";
import { defaultText } from "../../../input/argument-help";
import { capitalised } from "../../../report/format";
import { WhichReading } from "../../form/which-reading";
import { shownCell } from "../../locale/shown";
import { useLocale } from "../../locale/use-locale";
import type { Entry } from "./entries";

interface Props {
  readonly argument: Argument;
  readonly text: string;
  readonly entry: Entry;
  /** A fault is not pointed out while its text is still being typed. */
  readonly showsFault: boolean;
  readonly onChange: (text: string) => void;
  /** Absent outside Excel. */
  readonly onUseSelection?: () => void;
}

/** The text of a list's last option, which turns the list into a box for a reference. */
const FROM_A_CELL = "=";

function Editor({ argument, text, onChange, onUseSelection }: Props): ReactNode {
  const fallback = defaultText(argument)?.replaceAll('"', "");
  if (argument.kind === "value" && argument.choices && !text.startsWith(FROM_A_CELL)) {
    return (
      <Select value={text} onChange={(_, { value }) => onChange(value)}>
        <option value="">{fallback ? `${fallback} (default)` : argument.optional ? "Leave out" : "Choose…"}</option>
        {argument.choices.map((choice) => (
          <option key={String(choice)}>{typeof choice === "boolean" ? String(choice).toUpperCase() : choice}</option>
        ))}
        <option value={FROM_A_CELL}>From a cell…</option>
      </Select>
    );
  }
  const selectionButton = onUseSelection && (
    <Button
      size="small"
      appearance="transparent"
      aria-label={`Selection for ${argument.name}`}
      onClick={onUseSelection}
    >
      Selection
    </Button>
  );
  return (
    <Input
      value={text}
      placeholder={argument.kind === "range" ? "A range, such as A1:B26" : fallback && `Default ${fallback}`}
      autoComplete="off"
      spellCheck={false}
      // The list that this box has replaced had the focus.
      autoFocus={text === FROM_A_CELL}
      contentAfter={selectionButton ?? null}
      onChange={(_, { value }) => onChange(value)}
    />
  );
}

export function ArgumentBox(props: Props): ReactNode {
  const { argument, entry, showsFault, onChange } = props;
  const locale = useLocale();
  const refusal = entry.kind === "refused" && showsFault ? entry.refusal : undefined;
  const note = entry.kind === "value" ? entry.note : undefined;
  return (
    <Labelled
      data-field={argument.name}
      label={argument.name}
      hint={argument.help}
      validationState={refusal ? "error" : "none"}
      validationMessage={refusal ? capitalised(`${refusal.problem}; ${refusal.remedy}.`) : note}
    >
      <Editor {...props} />
      {entry.kind === "ambiguous" && showsFault && (
        <WhichReading cell={entry.question} onChoose={(cell) => onChange(shownCell(cell, locale))} />
      )}
    </Labelled>
  );
}
