import { memo, type ReactNode } from "react";
import type { Block, KeyFigure, Report } from "../../report/report";
import type { Offer } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { Notice } from "../controls/notice";
import type { Checks } from "../form/checks";
import { useLocalText } from "../locale/use-locale";
import { useStore } from "../store";
import { nameOf } from "../study/entries";
import type { Session } from "../study/session";
import { CarryFit } from "./carry-fit";
import { Chart } from "./chart";
import { HandOn } from "./hand-on";
import { Offers } from "./offers";
import { shownValue, Table } from "./table";
import { Variants } from "./variants";

interface Props {
  readonly session: Session;
  readonly showResult: () => void;
  readonly checks: Checks;
}

/** All that follows the answer. A result for earlier inputs stays to be read, but nothing can be done with it. */
export function Result({ session, checks, showResult }: Props): ReactNode {
  const { answer, side } = session;
  useStore(session);
  const { result } = useStore(answer);
  const { current, headline } = answer;
  const early = current ? undefined : headline;

  function accept(offer: Offer): void {
    session.accept(offer);
    showResult();
    void answer.run();
  }

  return (
    <div className="findings stack">
      {early && <KeyFigures figures={early.keyFigures} />}
      {result && !current && (
        <p className="stale-notice">
          {early ? "Out of date from here on: still working." : "Out of date: the inputs have changed."}
        </p>
      )}
      {result && !early && <KeyFigures figures={result.report.keyFigures} />}
      {result && <Warnings report={result.report} />}
      {current && <Offers offers={current.offers} onAccept={accept} />}
      {result && <MainChart chart={result.report.chart} />}
      {result && <HandOn {...{ session, result, checks }} />}
      {current?.fit && <CarryFit fit={current.fit} label={nameOf(current)} side={side} />}
      <Variants session={session} />
      {result && <Details report={result.report} />}
    </div>
  );
}

const MainChart = memo(Chart);

function Warnings({ report }: { report: Report }): ReactNode {
  const localText = useLocalText();
  return report.warnings.map((warning, index) => (
    <Notice key={index} tone="warning">
      <strong>Warning.</strong> {localText(warning)}
    </Notice>
  ));
}

/** Not drawn again as the user types. */
const Details = memo(function Details({ report }: { report: Report }) {
  const localText = useLocalText();
  return (
    <div>
      {report.sections.map(({ title, blocks }, index) => (
        <Fold key={index} title={<h3>{localText(title)}</h3>} unfold>
          <Blocks blocks={blocks} />
        </Fold>
      ))}
      <List title="Assumptions" items={report.assumptions} />
      <List title="Risks" items={report.risks} />
      <List title="Method" items={report.method} />
      <Fold title={<h3>Inputs of this result</h3>}>
        <Blocks blocks={report.inputs} />
        <p className="hint">LifePlan {report.version}</p>
      </Fold>
    </div>
  );
});

function KeyFigures({ figures }: { figures: readonly KeyFigure[] }): ReactNode {
  const localText = useLocalText();
  return (
    <dl className="key-figures">
      {figures.map(({ label, value, format, note }, index) => (
        <div key={index}>
          <dt>{localText(label)}</dt>
          <dd className={typeof value === "number" ? "figure" : "figure words"}>
            {localText(shownValue(value, format)) || "–"}
          </dd>
          {note && <dd className="hint">{localText(note)}</dd>}
        </div>
      ))}
    </dl>
  );
}

function Blocks({ blocks }: { blocks: readonly Block[] }): ReactNode {
  const localText = useLocalText();
  return blocks.map((block, index) => {
    if (block.kind === "text") return <p key={index}>{localText(block.text)}</p>;
    return block.kind === "table" ? <Table key={index} table={block} /> : <Chart key={index} chart={block} />;
  });
}

function List({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  const localText = useLocalText();
  if (items.length === 0) return null;
  return (
    <Fold title={<h3>{title}</h3>} unfold>
      <ul className="points">
        {items.map((item, index) => (
          <li key={index}>{localText(item)}</li>
        ))}
      </ul>
    </Fold>
  );
}
