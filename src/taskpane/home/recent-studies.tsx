import type { ReactNode } from "react";
import { PageLink } from "../controls/page-link";
import { keeper } from "../keeping";
import { studyAddress } from "../route";
import { useStore } from "../store";
import { isUntouched, nameOf } from "../study/entries";
import type { Session } from "../study/session";
import { SESSIONS } from "../study/sessions";

const MOST_RECENT = 4;

const editedAt = (session: Session): number => session.get().editedAt ?? 0;

function when(time: number): string {
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return new Date(time).toLocaleString(navigator.language, isToday ? { timeStyle: "short" } : { dateStyle: "medium" });
}

/** The user's own studies that hold entries, the latest first. */
export function RecentStudies(): ReactNode {
  // The entries may arrive after this page is on show.
  const { place } = useStore(keeper);
  const recent = SESSIONS.filter((session) => session.side === "mine" && !isUntouched(session.get()))
    .sort((one, other) => editedAt(other) - editedAt(one))
    .slice(0, MOST_RECENT);
  if (recent.length === 0) return null;
  return (
    <section aria-label="Recent studies">
      <h2>Recent {place && <span className="hint">kept {place.where}</span>}</h2>
      <ul className="recent">
        {recent.map((session) => {
          const [{ study }, name] = [session, nameOf(session.get())];
          return (
            <li key={study.id}>
              <PageLink to={studyAddress(study, "mine")}>{name ? `${name} · ${study.title}` : study.title}</PageLink>
              {editedAt(session) > 0 && <span className="hint">{when(editedAt(session))}</span>}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
