import type { ReactNode } from "react";
import { isEmpty } from "../../studies/framework/inputs";
import { isParticular } from "../../studies/framework/particulars";
import { Notice } from "../controls/notice";
import { PageLink } from "../controls/page-link";
import { keeper } from "../keeping";
import { LAB, recordName } from "../keeping/keeper";
import { useLocalText } from "../locale/use-locale";
import { studyAddress } from "../route";
import { useStore } from "../store";
import type { Session } from "./session";

/** Above the form: that this is the example, what has just replaced the inputs, and what could not be kept. */
export function StudyNotices({ session }: { session: Session }): ReactNode {
  const { news, editedAt, inputs } = useStore(session);
  const { fault, faults } = useStore(keeper);
  const localText = useLocalText();
  const notKept = fault ?? faults[recordName(session)] ?? faults[LAB];
  const borrowed = session.study.fields.find(
    (field) => field.shared && !isParticular(field) && !isEmpty(inputs[field.argument.name]),
  );
  return (
    <>
      {session.side === "example" && (
        <p className={editedAt ? "example-note changed" : "example-note"}>
          {editedAt ? "You are changing the example." : "This is a worked example."}{" "}
          <PageLink to={studyAddress(session.study, "mine")}>Enter your own</PageLink>
        </p>
      )}
      <div role="status" className="stack tight">
        {news && <Notice tone="info">{localText(news.join(" "))} Undo takes this back.</Notice>}
        {borrowed && session.side === "mine" && !editedAt && (
          <Notice tone="info">“{borrowed.group}” is as you last entered it.</Notice>
        )}
        {notKept && <Notice tone="warning">{notKept}</Notice>}
      </div>
    </>
  );
}
