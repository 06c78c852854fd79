import { type ReactNode, useContext, useId, useState } from "react";
import { unlessRefused } from "../../core/errors";
import { type Cell, type Range, toCell } from "../../input/cells";
import { unitLabel } from "../../studies/framework/input-tables";
import { filledRows, isEmpty, isRange } from "../../studies/framework/inputs";
import type { Field, Inputs } from "../../studies/framework/study";
import { Icon } from "../controls/icon";
import { shownList, spelledDate } from "../locale/shown";
import { LIST_MARK, readingsOf } from "../locale/typed";
import { useLocale, useLocalText } from "../locale/use-locale";
import { inFormWords } from "../messages";
import type { Check } from "./checks";
import { ChoiceEditor, choiceLabel, chosenIn } from "./choice-editor";
import { DataEditor } from "./data-editor";
import { FormContext } from "./form-context";
import { hintOf, takesText } from "./hint";
import { TableEditor } from "./table-editor";
import { BOX_KINDS, type BoxKind, TypedBox } from "./typed-box";
import { typedCell } from "./typed-cell";
import { useDerived, useSettled } from "./use-derived";
import { WhichReading } from "./which-reading";

interface Props {
  readonly field: Field;
  /** The whole form, whose labels a refusal may need. */
  readonly fields: readonly Field[];
  readonly inputs: Inputs;
  readonly check: Check;
  readonly reminder?: string;
  readonly onChanges: (changes: Inputs) => void;
}

const NO_ROWS: Range = [];

/** A longer choice does not fit beside its label in a narrow pane. */
const LONGEST_BESIDE = 22;

/** One input: its label, its editor, what is wrong with it, and on demand its explanation. */
export function FieldEditor({ field, fields, inputs, check, reminder, onChanges }: Props): ReactNode {
  const { argument, editor, label } = field;
  const id = useId();
  const localText = useLocalText();
  const [isAsked, setAsked] = useState(false);
  const isExplained = useContext(FormContext).explainsAll || isAsked;
  const explanation = field.explain ?? argument.help;
  const value = inputs[argument.name];
  const range = isRange(value) ? value : NO_ROWS;
  // A table of one column is quicker to type as a list.
  const isListed = editor?.kind === "table" && editor.columns(inputs).length === 1;
  const isOneBox = argument.kind === "value" || isListed;
  const cell = isListed ? asList(range) : isOneBox ? toCell(value) : null;
  const onCell = (changed: Cell): void => onChanges({ [argument.name]: isListed ? asColumn(changed) : changed });
  const isInQuestion = [cell, ...(editor?.kind === "table" ? range.flat() : [])].some(
    (each) => readingsOf(each).length > 0,
  );
  const date = spelledDate(cell);

  // The toolbar's Explain opens them all, so that these buttons need not double the stops of the Tab key.
  const explainButton = explanation && (
    <button
      type="button"
      className="explain"
      tabIndex={-1}
      aria-label={`Explain ${label}`}
      aria-expanded={isExplained}
      title={localText(explanation)}
      onClick={() => setAsked(!isAsked)}
    >
      <Icon name="info" />
    </button>
  );
  const notes = (
    <>
      {check.fault && !isInQuestion && (
        <p id={`${id}-message`} className={isEmpty(value) ? "message" : "message fault"} role="alert">
          {localText(inFormWords(check.fault, fields))}
        </p>
      )}
      {check.fault && <WhichReading id={`${id}-message`} cell={cell} onChoose={onCell} />}
      {!check.fault && (reminder || date) && (
        <p id={`${id}-message`} className={reminder ? "message reminder" : "hint date"}>
          {reminder ?? date}
        </p>
      )}
    </>
  );
  const help = (
    <p id={`${id}-help`} className="hint explanation" hidden={!isExplained || !explanation}>
      {localText(explanation)}
    </p>
  );
  const describedBy = `${id}-message ${id}-help`;

  if (isOneBox) {
    const isWide =
      argument.kind === "value" &&
      argument.choices &&
      choiceLabel(chosenIn(argument, cell), field.choiceLabels).length > LONGEST_BESIDE;
    return (
      <div className={isWide ? "field wide" : "field"} data-field={argument.name}>
        <div className="field-name">
          <label htmlFor={id}>{label}</label>
          {explainButton}
        </div>
        <OneBox {...{ field, inputs, cell, onCell, id, describedBy }} isFaulty={check.fault !== undefined} />
        {notes}
        {help}
      </div>
    );
  }
  return (
    <div
      className="range-field"
      role="group"
      data-field={argument.name}
      aria-labelledby={id}
      aria-describedby={describedBy}
    >
      <div className="field-name">
        <span id={id}>{label}</span>
        {explainButton}
      </div>
      {help}
      {editor?.kind === "table" ? (
        <TableEditor
          range={range}
          columns={editor.columns(inputs)}
          maxRows={editor.maxRows}
          exampleRow={isRange(field.example) ? field.example[0] : undefined}
          isNeeded={!argument.optional}
          asksReadings={check.fault !== undefined}
          onChange={(changed) => onChanges({ [argument.name]: changed })}
        />
      ) : (
        <DataEditor {...{ field, range, check, inputs, onChanges }} />
      )}
      {notes}
    </div>
  );
}

function asList(range: Range): Cell {
  const cells = filledRows(range).flatMap((row) => row.filter((cell) => cell !== null));
  return cells.length > 1 ? cells.join(LIST_MARK) : (cells[0] ?? null);
}

function asColumn(list: Cell): Range | null {
  if (list === null) return null;
  if (readingsOf(list).length > 0) return [[list]];
  return String(list)
    .split(LIST_MARK)
    .map((text) => [typedCell(text)]);
}

interface OneBoxProps extends Pick<Props, "field" | "inputs"> {
  readonly cell: Cell;
  readonly onCell: (cell: Cell) => void;
  readonly id: string;
  readonly describedBy: string;
  readonly isFaulty: boolean;
}

function OneBox({ field, inputs, cell, onCell, id, describedBy, isFaulty }: OneBoxProps): ReactNode {
  const { argument, editor, choiceLabels } = field;
  const locale = useLocale();
  const suggestions = useDerived(useSettled(inputs), (watched) => unlessRefused(() => field.suggestions?.(watched)));
  const common = {
    id,
    onChange: onCell,
    "aria-describedby": describedBy,
    "aria-invalid": isFaulty || undefined,
    "aria-required": !argument.optional || undefined,
  };
  if (argument.kind === "range") {
    const { isTime, example = "20, 50" } = editor?.kind === "table" ? editor.columns(inputs)[0] : {};
    const unit = isTime ? unitLabel({ ...field, unit: "time" }, inputs) : "";
    return (
      <TypedBox {...common} kind="list" value={cell} unit={unit} placeholder={`e.g. ${shownList(example, locale)}`} />
    );
  }
  if (argument.choices) {
    const canBeEmpty = argument.optional && argument.default == null;
    const choices = canBeEmpty ? [null, ...argument.choices] : argument.choices;
    return <ChoiceEditor {...common} {...{ choices, choiceLabels }} value={chosenIn(argument, cell)} />;
  }
  const kind: BoxKind = field.isList ? "list" : takesText(argument) ? "text" : "value";
  const placeholder = hintOf(field, (hint) => BOX_KINDS[kind].show(hint, locale));
  // A word such as "none" has no unit.
  const unit = typeof cell === "string" && !/\d/.test(cell) ? "" : unitLabel(field, inputs);
  return <TypedBox {...common} {...{ kind, placeholder, suggestions, unit }} value={cell} />;
}
