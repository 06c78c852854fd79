import { Button } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import type { Cell, Range } from "../../input/cells";
import type { Field, Inputs } from "../../studies/framework/study";
import { Notice } from "../controls/notice";
import { useChecks } from "../form/checks";
import { focusField } from "../form/focus-field";
import { Form } from "../form/form";
import { editsTaken } from "../form/pending-edits";
import { inFormWords } from "../messages";
import { useStore } from "../store";
import { Progress } from "./progress";
import type { Runner } from "./runner";

interface Props {
  readonly fields: readonly Field[];
  readonly inputs: Inputs;
  readonly onEdit: (name: string, value: Cell | Range) => void;
  readonly runner: Runner;
  /** The name of the button that starts the work. */
  readonly verb: string;
  readonly onRun: () => void;
  /** More buttons. */
  readonly children?: ReactNode;
}

/** A tool's form, above a bar that stays in view: Run, progress, Cancel, and a failure that is no one field's fault. */
export function RunForm({ fields, inputs, onEdit, runner, verb, onRun, children }: Props): ReactNode {
  const state = useStore(runner);
  const runButton = useRef<HTMLButtonElement>(null);
  const refusal = state.status === "refused" ? state.refusal : undefined;
  const standsBesideField = fields.some(({ argument }) => argument.name === refusal?.argument);
  const checks = useChecks(fields, inputs, refusal);
  const refusalOnOpening = useRef(refusal).current;
  const onChanges = (changes: Inputs): void => Object.entries(changes).forEach(([name, value]) => onEdit(name, value));

  useEffect(() => {
    if (refusal && refusal !== refusalOnOpening) focusField(refusal.argument);
  }, [refusal, refusalOnOpening]);

  function cancel(): void {
    runner.cancel();
    runButton.current?.focus();
  }

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void editsTaken().then((taken) => taken && onRun());
      }}
    >
      <Form {...{ fields, inputs, checks, onChanges }} />
      <div className="run-bar stack tight">
        {refusal && !standsBesideField && <Notice tone="error">{inFormWords(refusal, fields)}</Notice>}
        {state.status === "failed" && <Notice tone="error">The run failed. {state.message}</Notice>}
        {state.status === "running" && <Progress {...state} />}
        <div className="buttons">
          <Button ref={runButton} type="submit" appearance="primary">
            {verb}
          </Button>
          {state.status === "running" ? (
            <Button key="cancel" onClick={cancel}>
              Cancel
            </Button>
          ) : (
            children
          )}
          <span className="hint" aria-live="polite">
            {state.status === "running" && "Running…"}
            {state.status === "cancelled" && "Cancelled."}
          </span>
        </div>
      </div>
    </form>
  );
}
