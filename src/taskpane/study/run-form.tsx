import { Button, ProgressBar } from "@fluentui/react-components";
import { type ComponentProps, type ReactNode, useRef } from "react";
import { formatNumber } from "../../report/format";
import { Notice } from "../controls/notice";
import { Form } from "../form/form";
import { editsTaken } from "../form/pending-edits";
import { inFormWords } from "../messages";
import { useStore } from "../store";
import type { Runner } from "./runner";

interface Props extends Omit<ComponentProps<typeof Form>, "refusal"> {
  readonly runner: Runner;
  /** The name of the button that starts the work. */
  readonly verb: string;
  readonly onRun: () => void;
  /** More buttons. */
  readonly children?: ReactNode;
}

/** A form above a bar that stays in view: Run, progress, Cancel, and a failure that is no one field's fault. */
export function RunForm({ runner, verb, onRun, children, ...form }: Props): ReactNode {
  const state = useStore(runner);
  const runButton = useRef<HTMLButtonElement>(null);
  const refusal = state.status === "refused" ? state.refusal : undefined;
  const standsBesideField = form.fields.some(({ argument }) => argument.name === refusal?.argument);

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
      <Form {...form} refusal={refusal} />
      <div className="run-bar stack tight">
        {refusal && !standsBesideField && <Notice tone="error">{inFormWords(refusal, form.fields)}</Notice>}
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

function Progress({ done, asked }: { done: number; asked: number }): ReactNode {
  return (
    <div>
      <ProgressBar aria-label="Progress" thickness="large" value={asked > 0 ? Math.min(1, done / asked) : undefined} />
      {asked > 0 && (
        <p className="hint">
          {formatNumber(done, "integer")} of {formatNumber(asked, "integer")} simulated tests
        </p>
      )}
    </div>
  );
}
