import { Button, Field as Labelled, Select, Textarea } from "@fluentui/react-components";
import { type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { unlessRefused } from "../../core/errors";
import type { Range } from "../../input/cells";
import type { Sheet } from "../../input/files/sheet";
import { counted } from "../../report/format";
import { likeliestSheet } from "../../studies/framework/likeliest-sheet";
import { isRange } from "../../studies/framework/inputs";
import type { Field, Inputs } from "../../studies/framework/study";
import { FileButton } from "../controls/file-button";
import { Fold } from "../controls/fold";
import { Notice } from "../controls/notice";
import { useAction } from "../controls/use-action";
import { useHost } from "../host";
import { useLocalText } from "../locale/use-locale";
import { messageOf } from "../messages";
import type { Check } from "./checks";
import { DataPreview } from "./data-preview";
import { pastedCells, selectedCells, sheetsOfFile } from "./data-sources";
import { FormContext } from "./form-context";
import { asPendingEdit } from "./pending-edits";
import { useDerived } from "./use-derived";

interface Props {
  readonly field: Field;
  readonly range: Range;
  readonly check: Check;
  readonly inputs: Inputs;
  /** New data, and the choices made in its preview, change other inputs too. */
  readonly onChanges: (changes: Inputs) => void;
}

interface Source {
  readonly name: string;
  readonly notes?: readonly string[];
  /** Every sheet of the file that it came from. */
  readonly sheets?: readonly Sheet[];
}

/** Where each range came from. It is shown, but is no part of the study. */
const sources = new WeakMap<Range, Source>();

/**
 * New data that is refused still displaces the old, or Run would answer for data that the user meant to replace. The
 * old data waits here, where it outlasts a visit to another study, until the field is filled again.
 */
const displacedBy = new WeakMap<object, Map<string, Range>>();

export function DataEditor({ field, range, check: { reading, fault }, inputs, onChanges }: Props): ReactNode {
  const editor = field.editor?.kind === "data" ? field.editor : undefined;
  const { name } = field.argument;
  const onChange = (value: Range | null): void => onChanges({ [name]: value });
  // A file takes a while to read, and the inputs may change meanwhile.
  const latest = useRef(inputs);
  latest.current = inputs;
  const choices = useDerived(inputs, (watched) => {
    const cells = watched[name];
    return isRange(cells) ? unlessRefused(() => editor?.choices(cells, watched)) : undefined;
  });
  const { owner } = useContext(FormContext);
  const displaced = displacedBy.get(owner) ?? new Map<string, Range>();
  displacedBy.set(owner, displaced);
  const { inExcel } = useHost();
  const localText = useLocalText();
  const action = useAction();
  const [typed, setTyped] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const source = sources.get(range) ?? { name: range === field.example ? "The example" : "Your data" };
  const earlier = range.length === 0 ? displaced.get(name) : undefined;

  useEffect(() => {
    if (range.length === 0) return;
    displaced.delete(name);
    setRefusal(undefined);
  }, [range, name, displaced]);

  function take(taken: Range, from?: Source): void {
    if (from) sources.set(taken, from);
    setTyped("");
    const before = { ...latest.current, [name]: latest.current[name] ?? displaced.get(name) ?? null };
    onChanges({ ...editor?.changesWith(taken, before), [name]: taken });
  }

  function refuse(error: unknown): false {
    if (range.length > 0) displaced.set(name, range);
    setRefusal(messageOf(error));
    onChange(null);
    return false;
  }

  function takeFrom(read: () => Promise<readonly Sheet[]>, fileName?: string): void {
    async function edit(): Promise<true> {
      const sheets = await read();
      const sheet = likeliestSheet(sheets, field);
      take(sheet.range, { name: fileName ?? sheet.name, notes: sheet.notes, sheets });
      return true;
    }
    action.perform(() => asPendingEdit(edit().catch(refuse)));
  }

  const takeSelection = (): void => takeFrom(async () => [await selectedCells()]);
  const takeFile = (file: File): void => takeFrom(() => sheetsOfFile(file), file.name);
  const takeText = (text: string): void => takeFrom(async () => [await pastedCells(text)]);
  const takeSheet = (sheet: Sheet): void => take(sheet.range, { ...source, notes: sheet.notes });

  const { sheets = [], notes = [] } = source;
  const title = `${source.name}: ${counted(range.length, "row")}`;
  return (
    <>
      <div className="buttons">
        {inExcel && (
          <Button size="small" onClick={takeSelection}>
            Use the selection
          </Button>
        )}
        <FileButton size="small" accept=".csv,.tsv,.txt,.xlsx,.xlsm" onFile={takeFile}>
          Open a file…
        </FileButton>
        {field.argument.optional && range.length > 0 && (
          <Button size="small" onClick={() => onChange(null)}>
            Clear
          </Button>
        )}
      </div>
      <Textarea
        aria-label={`Paste cells: ${field.label}`}
        placeholder="…or paste cells here, with their headings"
        rows={typed ? 5 : 1}
        value={typed}
        onChange={(_, { value }) => setTyped(value)}
        onBlur={() => typed.trim() && takeText(typed)}
        onPaste={(event) => {
          if (typed) return;
          // Kept out of the box, which would take seconds to lay out 100,000 lines.
          event.preventDefault();
          takeText(event.clipboardData.getData("text/plain"));
        }}
      />
      {action.outcome}
      {refusal && <Notice tone="error">{refusal}</Notice>}
      {earlier && (
        <div className="buttons">
          <Button size="small" onClick={() => take(earlier)}>
            Go back to the earlier data
          </Button>
        </div>
      )}
      {sheets.length > 1 && (
        <Labelled label="Sheet">
          <Select
            value={sheets.findIndex((sheet) => sheet.range === range)}
            onChange={({ target }) => takeSheet(sheets[target.selectedIndex])}
          >
            {sheets.map(({ name, isHidden }, index) => (
              <option key={index} value={index}>
                {isHidden ? `${name} (hidden)` : name}
              </option>
            ))}
          </Select>
        </Labelled>
      )}
      <div className="stack tight" aria-live="polite">
        {notes.map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
      </div>
      {range.length > 0 && (
        <Fold
          title={title}
          badge={<span className="badge">How it is read</span>}
          unfold={sources.has(range) || fault !== undefined}
        >
          <DataPreview {...{ range, title, choices, onChanges }} />
          <div aria-live="polite">
            {reading && (
              <ul className="reading" aria-label="How it was read">
                {reading.map((line, index) => (
                  <li key={index}>{localText(line)}</li>
                ))}
              </ul>
            )}
          </div>
        </Fold>
      )}
    </>
  );
}
