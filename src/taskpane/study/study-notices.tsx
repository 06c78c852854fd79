import type { ReactNode } from "react";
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
  const { news, editedAt } = useStore(session);
  const { fault, faults } = useStore(keeper);
  const localText = useLocalText();
  const notKept = fault ?? faults[recordName(session)] ?? faults[LAB];
  return (
    <>
      {session.side === "example" && (
        <p className={editedAt ? "example-note changed" : "example-note"}>
          {editedAt ? "You are changing the example." : "A worked example to try out."}{" "}
          <PageLink to={studyAddress(session.study, "mine")}>Enter your own test</PageLink>
        </p>
      )}
      <div role="status" className="stack tight">
        {news && <Notice tone="info">{localText(news.join(" "))} Undo takes this back.</Notice>}
        {notKept && <Notice tone="warning">{notKept}</Notice>}
      </div>
    </>
  );
}
