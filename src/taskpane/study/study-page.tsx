import { Link } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { fieldsThatApply } from "../../studies/framework/inputs";
import { Fold } from "../controls/fold";
import { useChecks } from "../form/checks";
import { focusField } from "../form/focus-field";
import { Form } from "../form/form";
import { FormContext } from "../form/form-context";
import { editsTaken } from "../form/pending-edits";
import { StudyName } from "../locale/use-locale";
import { AnswerBar } from "../result/answer-bar";
import { Result } from "../result/result";
import { useStore } from "../store";
import { nameOf } from "./entries";
import { SaveAndOpen } from "./save-and-open";
import type { Session } from "./session";
import { StudyNotices } from "./study-notices";
import { Toolbar } from "./toolbar";
import { useRefusal } from "./runner";

export function StudyPage({ session }: { session: Session }): ReactNode {
  const { study, answer } = session;
  const { inputs, reminders } = useStore(session);
  const [explainsAll, setExplainsAll] = useState(false);
  const setting = useMemo(() => ({ explainsAll, owner: session }), [explainsAll, session]);
  const fields = fieldsThatApply(study, inputs);
  const checks = useChecks(fields, inputs, useRefusal(answer.runner));
  const form = { fields, inputs, checks, reminders, onChanges: session.edit };
  const formId = useId();
  const resultStart = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => answer.watch(), [answer]);

  function showResult(): void {
    heading.current?.focus({ preventScroll: true });
    resultStart.current?.scrollIntoView({ block: "start" });
  }

  /** Run leads to the result. Enter in a box only hurries the answer, and leaves the user where they are. */
  async function run(event: FormEvent): Promise<void> {
    event.preventDefault();
    const pressed = document.activeElement;
    const outcome = (await editsTaken()) ? await answer.run() : undefined;
    await new Promise(requestAnimationFrame);
    if (!outcome || !heading.current || document.activeElement !== pressed) return;
    if (outcome !== "answered") focusField(outcome.argument);
    else if (!(pressed instanceof HTMLInputElement)) showResult();
  }

  return (
    <StudyName value={nameOf({ inputs })}>
      <FormContext value={setting}>
        <div className="study">
          <div className="inputs">
            <Toolbar {...{ session, explainsAll }} onExplain={setExplainsAll} />
            <StudyNotices session={session} />
            <form id={formId} noValidate onSubmit={(event) => void run(event)}>
              <Form {...form} />
            </form>
            <div className="about">
              <SaveAndOpen own={session.side === "mine" ? session : undefined} />
              <Fold title="About this study">
                <p>{study.question}</p>
                <p>The example: {study.about}</p>
                <Link href={`help/studies/${study.id}.html`} target="_blank">
                  Read this study's page of the manual
                </Link>
              </Fold>
            </div>
          </div>
          <section className="result" aria-label="Result">
            <div ref={resultStart} className="result-start" />
            <AnswerBar {...{ session, fields, checks, formId, heading, showResult }} />
            <Result {...{ session, showResult }} />
          </section>
        </div>
      </FormContext>
    </StudyName>
  );
}
