import { Button } from "@fluentui/react-components";
import { Fragment, type ReactNode, type RefObject, useEffect, useRef } from "react";
import { counted } from "../../report/format";
import type { Field } from "../../studies/framework/study";
import { type Checks, isStillToEnter } from "../form/checks";
import { focusField } from "../form/focus-field";
import { useLocalText } from "../locale/use-locale";
import { inFormWords } from "../messages";
import { useStore } from "../store";
import { Progress } from "../study/progress";
import type { Session } from "../study/session";

interface Props {
  readonly session: Session;
  readonly fields: readonly Field[];
  readonly checks: Checks;
  /** The form that Run submits. */
  readonly formId: string;
  readonly heading: RefObject<HTMLHeadingElement | null>;
  readonly showResult: () => void;
}

const TITLES = {
  current: "Answer",
  early: "Answer",
  stale: "Out of date",
  awaited: "Answer",
  blocked: "No answer yet",
};

/** More would make the bar cover the very fields that it asks for. */
const MOST_LINKS = 3;

/** The answer, which stays in view below the form, and what it is waiting for if there is none. */
export function AnswerBar({ session, fields, checks, formId, heading, showResult }: Props): ReactNode {
  const { answer } = session;
  const { inputs } = useStore(session);
  const { result, waitsForRun } = useStore(answer);
  const run = useStore(answer.runner);
  const localText = useLocalText();
  const bar = useCoveredHeight();
  const runButton = useRef<HTMLButtonElement>(null);

  const { current, headline } = answer;
  const missing = fields.filter((field) => isStillToEnter(field, inputs, checks));
  const faulty = fields.filter((field) => checks[field.argument.name].fault && !missing.includes(field));
  const isBesideField = run.status === "refused" && run.refusal.argument in checks;
  const failure =
    run.status === "failed"
      ? `The run failed. ${run.message}`
      : run.status === "refused" && !isBesideField && inFormWords(run.refusal, fields);
  const isBlocked = Boolean(failure) || missing.length + faulty.length > 0;
  const state = stateOf();
  const text = current?.report.answer ?? headline?.answer ?? result?.report.answer;
  const isRunning = run.status === "running";
  const warnings = current?.report.warnings.length ?? 0;

  function stateOf(): keyof typeof TITLES {
    if (current) return "current";
    if (headline) return "early";
    if (isBlocked) return "blocked";
    return result ? "stale" : "awaited";
  }

  function cancel(): void {
    answer.cancel();
    runButton.current?.focus();
  }

  const isWaiting = waitsForRun && !isRunning && (state === "stale" || state === "awaited");
  return (
    <div ref={bar} className="answer" data-state={state}>
      <div className="answer-head">
        <h2 ref={heading} tabIndex={-1}>
          {TITLES[state]}
          {current?.report.label && `: ${current.report.label}`}
        </h2>
        {isRunning && (
          <Button size="small" onClick={cancel}>
            Cancel
          </Button>
        )}
        {warnings > 0 && (
          <button type="button" className="badge needed" onClick={showResult}>
            {counted(warnings, "warning")}
          </button>
        )}
        <Button
          ref={runButton}
          type="submit"
          form={formId}
          size="small"
          appearance="primary"
          title="Run, and show the whole result"
        >
          Run
        </Button>
      </div>
      <div className="answer-body" tabIndex={0} role="group" aria-label="The answer">
        <p role="status" className="sentence">
          {state !== "blocked" && text && localText(text)}
        </p>
        {state === "awaited" && !isWaiting && <p>Working it out…</p>}
        {state === "blocked" && (
          <>
            {failure && <p role="alert">{localText(failure)}</p>}
            <FieldLinks lead="To mend:" fields={faulty} />
            <FieldLinks lead="Still to enter:" fields={missing} />
          </>
        )}
        {isWaiting && (
          <p className="hint">
            {run.status === "cancelled" ? "Cancelled." : "This study takes a while."} Press Run when you are ready.
          </p>
        )}
      </div>
      {isRunning && <Progress {...run} />}
    </div>
  );
}

function FieldLinks({ lead, fields }: { lead: string; fields: readonly Field[] }): ReactNode {
  if (fields.length === 0) return null;
  const more = fields.length - MOST_LINKS;
  return (
    <p>
      {lead}{" "}
      {fields.slice(0, MOST_LINKS).map(({ argument, label }, index) => (
        <Fragment key={argument.name}>
          {index > 0 && ", "}
          <button type="button" className="link" onClick={() => focusField(argument.name)}>
            {label}
          </button>
        </Fragment>
      ))}
      {more > 0 && ` and ${more} more`}.
    </p>
  );
}

/** Tells the style sheet how much of the pane the bar covers, so that a focused box is scrolled clear of it. */
function useCoveredHeight(): RefObject<HTMLDivElement | null> {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = bar.current!;
    const observer = new ResizeObserver(() => {
      element.closest<HTMLElement>(".study")?.style.setProperty("--answer-height", `${element.offsetHeight}px`);
      // A longer answer must not come to cover the control, or the row of a table, that has the focus.
      const focused = document.activeElement?.closest("form :is(input, select, textarea, summary, button, a)");
      if (!focused || element.contains(focused)) return;
      const [box, cover] = [
        (focused.closest(".row") ?? focused).getBoundingClientRect(),
        element.getBoundingClientRect(),
      ];
      const isCovered = box.bottom > cover.top && box.top < cover.bottom && box.right > cover.left;
      if (isCovered) scrollBy(0, box.bottom - cover.top + 8);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return bar;
}
