import { Button, Link } from "@fluentui/react-components";
import { type ReactNode, useCallback, useEffect, useRef } from "react";
import { fieldsThatApply } from "../../studies/framework/inputs";
import type { Offer, Study } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { Notice } from "../controls/notice";
import { Result } from "../result/result";
import { useStore } from "../store";
import { leftoversOf } from "./leftovers";
import { LeftoversNotice } from "./leftovers-notice";
import { OtherStudies } from "./other-studies";
import { RunForm } from "./run-form";
import { SaveAndOpen } from "./save-and-open";
import { isStale, type Session, sessionOf, type SessionState } from "./session";

export function StudyPage({ study }: { study: Study }): ReactNode {
  const session = sessionOf(study);
  const state = useStore(session);
  const { inputs, reminders, replaced, result, own } = state;
  const onAccept = useCallback((offer: Offer) => void session.accept(offer), [session]);
  const stale = isStale(study, state);
  const leftovers = leftoversOf(study, inputs, own);
  const mixesInExample = own.length > 0 && leftovers.length > 0;
  return (
    <div className="two-columns">
      <div className="column stack">
        <div>
          <h1>{study.title}</h1>
          <p>{study.question}</p>
        </div>
        <div>
          <Fold title="About the worked example">
            <p>{study.about}</p>
            <Link href={`help/studies/${study.id}.html`} target="_blank">
              Read this study's page of the manual
            </Link>
          </Fold>
          <SaveAndOpen session={session} />
        </div>
        {replaced && <Replaced session={session} replaced={replaced} />}
        <RunForm
          {...{ inputs, reminders }}
          fields={fieldsThatApply(study, inputs)}
          fromExample={leftovers.map(({ argument }) => argument.name)}
          onEdit={(name, value) => session.edit(name, value)}
          runner={session.runner}
          verb="Run"
          onRun={() => void session.run()}
        >
          <Button onClick={() => session.reset()}>Reset</Button>
        </RunForm>
      </div>
      <div className="column stack">
        <Result {...{ result, stale, onAccept }}>
          {result && !stale && mixesInExample && <LeftoversNotice session={session} fields={leftovers} />}
        </Result>
        <OtherStudies current={study} />
      </div>
    </div>
  );
}

/** Says that the inputs were replaced, and offers the way back. */
function Replaced({
  session,
  replaced,
}: {
  session: Session;
  replaced: NonNullable<SessionState["replaced"]>;
}): ReactNode {
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => notice.current?.focus(), [replaced]);
  return (
    <div ref={notice} tabIndex={-1} role="group" aria-label="The inputs were replaced">
      <Notice tone="info">
        {replaced.lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
        <div className="buttons">
          <Button size="small" onClick={() => session.restore(replaced.before)}>
            Undo
          </Button>
        </div>
      </Notice>
    </div>
  );
}
