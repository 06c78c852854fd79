import { Button, Field as Labelled, Link, Select } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import { FUNCTIONS, SUBJECTS } from "../../../functions/catalogue";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import type { ReportTable } from "../../../report/report";
import type { Inputs } from "../../../studies/framework/study";
import { useAction } from "../../controls/use-action";
import { excelWriters, useHost } from "../../host";
import { Table } from "../../result/table";
import { Store, useStore } from "../../store";
import { RunForm } from "../../study/run-form";
import { Runner } from "../../study/runner";
import { writtenMessage } from "../../written";
import { editGrid, exampleGrid, gridFields, gridSpec, makesGrid } from "./grid-form";
import { previewGrid } from "./grid-preview";

interface GridState {
  readonly definition: WorksheetFunction;
  readonly inputs: Inputs;
  readonly preview?: ReportTable;
}

function startOn(name: string): GridState {
  const definition = FUNCTIONS.find((each) => each.name === name)!;
  return { definition, inputs: exampleGrid(definition) };
}

const grid = new Store(startOn("SAMPLESIZE"));
const runner = new Runner();

function change(state: GridState): void {
  runner.end({ status: "idle" });
  grid.set(state);
}

async function showPreview(): Promise<void> {
  const { definition, inputs } = grid.get();
  const preview = await runner.run(async (task) => previewGrid(definition, gridSpec(definition, inputs), task));
  if (preview) grid.set({ definition, inputs, preview });
}

const functionOptions = Object.entries(SUBJECTS).map(
  ([subject, definitions]) =>
    definitions.some(makesGrid) && (
      <optgroup key={subject} label={subject}>
        {definitions.filter(makesGrid).map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </optgroup>
    ),
);

export default function GridPage(): ReactNode {
  const { definition, inputs, preview } = useStore(grid);
  const { inExcel } = useHost();
  const { busy, perform, outcome } = useAction();
  const shown = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (preview || busy) shown.current?.scrollIntoView({ block: "nearest" });
  }, [preview, busy]);

  async function write(): Promise<string | void> {
    const spec = runner.attempt(() => gridSpec(definition, inputs));
    return spec && writtenMessage(await (await excelWriters()).writeGrid(spec));
  }

  return (
    <div className="two-columns">
      <div className="column stack">
        <div>
          <h1>What-if grid</h1>
          <p>
            See how a function changes with two of its arguments. Excel's Data Tables cannot call add-in functions, so
            in Excel this writes a grid with one formula that spills.
          </p>
        </div>
        <Labelled label="Function" hint={definition.help}>
          <Select value={definition.name} onChange={(_, { value }) => change(startOn(value))}>
            {functionOptions}
          </Select>
        </Labelled>
        <Link href={`help/functions.html#${definition.name.toLowerCase()}`} target="_blank">
          Read about {definition.name} in the manual
        </Link>
        <RunForm
          key={definition.name}
          fields={gridFields(definition, inputs)}
          {...{ inputs, runner }}
          onEdit={(name, value) => change({ definition, inputs: editGrid(definition, inputs, name, value) })}
          verb="Preview"
          onRun={() => void showPreview()}
        >
          {inExcel && (
            <Button disabledFocusable={busy} onClick={() => perform(write)}>
              Write to sheet
            </Button>
          )}
        </RunForm>
      </div>
      <div className="column">
        <div ref={shown} className="stack">
          {outcome}
          <div aria-live="polite">{preview && <Table table={preview} />}</div>
        </div>
      </div>
    </div>
  );
}
