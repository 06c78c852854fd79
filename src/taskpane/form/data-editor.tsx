import { Button, Field as Labelled, Select, Textarea } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Range } from "../../input/cells";
import { counted } from "../../report/format";
import type { Field } from "../../studies/framework/study";
import { FileButton } from "../controls/file-button";
import { useAction } from "../controls/use-action";
import { excelWriters, useHost } from "../host";
import { DataPreview } from "./data-preview";
import { likeliestSheet, type Sheet } from "./likeliest-sheet";
import { asPendingEdit } from "./pending-edits";

interface Props {
  readonly field: Field;
  readonly range: Range;
  /** How the data was read, a line each. */
  readonly reading?: readonly string[];
  readonly onChange: (range: Range | null) => void;
}

interface Source {
  readonly name: string;
  /** Every sheet of the file that it came from. */
  readonly sheets?: readonly Sheet[];
}

/** Where each range came from. It is shown, but is no part of the study. */
const sources = new WeakMap<Range, Source>();

const readers = (): Promise<typeof import("../../input/files")> =>
  import(/* webpackChunkName: "files" */ "../../input/files");

export function DataEditor({ field, range, reading, onChange }: Props): ReactNode {
  const { inExcel } = useHost();
  const action = useAction();
  const perform = (edit: () => Promise<void>): void => action.perform(() => asPendingEdit(edit()));
  const [typed, setTyped] = useState("");
  const source = sources.get(range) ?? { name: range === field.example ? "The example" : "The saved study" };

  function take(taken: Range, from: Source): void {
    sources.set(taken, from);
    setTyped("");
    onChange(taken);
  }

  async function takeSelection(): Promise<void> {
    const selection = await (await excelWriters()).readSelection();
    take(selection.range, { name: selection.address });
  }

  async function takeFile(file: File): Promise<void> {
    const sheets = await (await readers()).readDataFile(file.name, new Uint8Array(await file.arrayBuffer()));
    take(likeliestSheet(sheets, field).range, { name: file.name, sheets });
  }

  const takeText = (text: string): void =>
    perform(async () => take((await readers()).parsePasted(text), { name: "Pasted cells" }));

  const { sheets = [] } = source;
  return (
    <>
      <div className="buttons">
        {inExcel && <Button onClick={() => perform(takeSelection)}>Use the selection</Button>}
        <FileButton accept=".csv,.tsv,.txt,.xlsx" onFile={(file) => perform(() => takeFile(file))}>
          Open a file…
        </FileButton>
        {field.argument.optional && range.length > 0 && <Button onClick={() => onChange(null)}>Clear</Button>}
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
      {sheets.length > 1 && (
        <Labelled label="Sheet">
          <Select
            value={sheets.findIndex((sheet) => sheet.range === range)}
            onChange={({ target }) => take(sheets[target.selectedIndex].range, source)}
          >
            {sheets.map(({ name }, index) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </Select>
        </Labelled>
      )}
      {range.length > 0 && <DataPreview range={range} title={`${source.name}: ${counted(range.length, "row")}`} />}
      <div aria-live="polite">
        {reading && (
          <ul className="reading" aria-label="How it was read">
            {reading.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
