import { Link } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { fieldsThatApply } from "../../studies/framework/inputs";
import { isParticular } from "../../studies/framework/particulars";
import type { Field, Study } from "../../studies/framework/study";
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
import { useRefusal } from "./runner";
import { SaveAndOpen } from "./save-and-open";
import type { Session } from "./session";
import { StudyNotices } from "./study-notices";
import { Toolbar } from "./toolbar";

/** Some fields apply only while they are filled. One that the user empties must not vanish with the focus in it. */
const withField = (study: Study, fields: readonly Field[], name: string | undefined): Field[] =>
  study.fields.flatMap(
    (each) => fields.find(({ argument }) => argument === each.argument) ?? (each.argument.name === name ? each : []),
  );

export function StudyPage({ session }: { session: Session }): ReactNode {
  const { study, answer } = session;
  const { inputs, reminders } = useStore(session);
  const [explainsAll, setExplainsAll] = useState(false);
  const setting = useMemo(() => ({ explainsAll, owner: session }), [explainsAll, session]);
  const fields = fieldsThatApply(study, inputs);
  const checks = useChecks(fields, inputs, useRefusal(answer.runner));
  const [inUse, setInUse] = useState<string>();
  const shown = withField(study, fields, inUse).filter((field) => !isParticular(field));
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
            <form
              id={formId}
              noValidate
              onSubmit={(event) => void run(event)}
              onFocus={({ target }) => setInUse(target.closest<HTMLElement>("[data-field]")?.dataset.field)}
              onBlur={({ currentTarget, relatedTarget }) =>
                !currentTarget.contains(relatedTarget) && setInUse(undefined)
              }
            >
              <Form {...{ fields, shown, inputs, checks, reminders }} onChanges={session.edit} />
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
            <AnswerBar
              {...{ session, checks, formId, heading, showResult }}
              fields={fields.filter((field) => !isParticular(field))}
            />
            <Result {...{ session, checks, showResult }} />
          </section>
        </div>
      </FormContext>
    </StudyName>
  );
}
