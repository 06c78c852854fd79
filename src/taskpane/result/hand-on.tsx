import type { ReactNode } from "react";
import { unlessRefused } from "../../core/errors";
import { readField } from "../../studies/framework/inputs";
import { isParticular, particularsIn } from "../../studies/framework/particulars";
import type { Checks } from "../form/checks";
import { Form } from "../form/form";
import { useStore } from "../store";
import type { Answered } from "../study/live-answer";
import type { Session } from "../study/session";
import { ReportActions } from "./report-actions";

interface Props {
  readonly session: Session;
  readonly result: Answered;
  readonly checks: Checks;
}

/** The buttons that export a result, and the inputs that only its first page needs. */
export function HandOn({ session, result, checks }: Props): ReactNode {
  const { inputs } = useStore(session);
  // The example takes no part number or author, under which it could pass for a real plan.
  const fields = session.side === "mine" ? session.study.fields.filter(isParticular) : [];
  const particulars = unlessRefused(() =>
    particularsIn(Object.fromEntries(fields.map((field) => [field.argument.name, readField(field, inputs)]))),
  );
  return (
    <div className="hand-on stack tight">
      <h3>Hand it on</h3>
      {fields.length > 0 && <Form {...{ fields, inputs, checks }} onChanges={session.edit} />}
      <fieldset disabled={result !== session.answer.current || !particulars}>
        <ReportActions key={keyOf(result)} report={{ ...result.report, particulars }} whatIf={result.whatIf} />
      </fieldset>
    </div>
  );
}

const keys = new WeakMap<object, number>();
let lastKey = 0;

/** So that "Written to the new sheet" does not stay beside another result. */
function keyOf(result: object): number {
  if (!keys.has(result)) keys.set(result, ++lastKey);
  return keys.get(result)!;
}
