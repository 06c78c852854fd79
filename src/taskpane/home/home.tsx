import type { ReactNode } from "react";
import { STAGES } from "../../studies/catalogue";
import type { Study } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { PageLink } from "../controls/page-link";
import { studyAddress } from "../route";
import { SaveAndOpen } from "../study/save-and-open";
import { TOOLS } from "../tools/catalogue";
import { RecentStudies } from "./recent-studies";

/** The engineer's questions, in the order of a test's life. */
export function Home(): ReactNode {
  return (
    <div className="home column stack">
      <RecentStudies />
      {STAGES.map(({ title, studies, specialist }, index) => (
        <section key={title} aria-label={title}>
          <h2>
            <span className="stage-number" aria-hidden>
              {index + 1}
            </span>
            {title}
          </h2>
          <Questions studies={studies} />
          {specialist && (
            <Fold title="Specialist plans" badge={<span className="badge">{specialist.length} more</span>}>
              <Questions studies={specialist} />
            </Fold>
          )}
        </section>
      ))}
      <section aria-label="Tools">
        <h2>Tools</h2>
        <ul className="tool-links">
          {TOOLS.map(({ id, title }) => (
            <li key={id}>
              <PageLink to={id}>{title}</PageLink>
            </li>
          ))}
        </ul>
      </section>
      <SaveAndOpen />
    </div>
  );
}

function Questions({ studies }: { studies: readonly Study[] }): ReactNode {
  return (
    <ul className="cards">
      {studies.map((study) => (
        <li key={study.id}>
          <PageLink className="card" to={studyAddress(study, "mine")}>
            <span className="card-main">{study.question}</span> <span className="hint">{study.title}</span>
          </PageLink>
          <PageLink className="card-aside" to={studyAddress(study, "example")} aria-label={`Example of ${study.title}`}>
            Example
          </PageLink>
        </li>
      ))}
    </ul>
  );
}
