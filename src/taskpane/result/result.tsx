import { memo, type ReactNode, useEffect, useRef } from "react";
import type { Block, KeyFigure } from "../../report/report";
import type { StudyResult } from "../../studies/framework/run";
import type { Offer } from "../../studies/framework/study";
import { Fold } from "../controls/fold";
import { Notice } from "../controls/notice";
import { CarryFit } from "./carry-fit";
import { Chart } from "./chart";
import { Offers } from "./offers";
import { ReportActions } from "./report-actions";
import { shownValue, Table } from "./table";

interface Props {
  readonly result?: StudyResult;
  readonly stale: boolean;
  readonly onAccept: (offer: Offer) => void;
  /** Shown straight after the answer. */
  readonly children?: ReactNode;
}

export function Result({ result, stale, onAccept, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef({ result, count: 0 });
  if (shown.current.result !== result) shown.current = { result, count: shown.current.count + 1 };
  const { count } = shown.current;

  // Only a new result moves the view, and not under the hands of someone who has gone on typing.
  useEffect(() => {
    if (count === 0 || !result || stale) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: "start" });
  }, [count]);

  return (
    <section className={`result stack ${stale ? "stale" : ""}`} aria-label="Result">
      <div role="status" className="stale-notice">
        {stale && <Notice tone="warning">The inputs have changed since this result. Run again to update it.</Notice>}
      </div>
      <div className={result ? "answer" : "answer awaited"}>
        <h2 ref={heading} tabIndex={-1}>
          {result?.report.label ? `Answer: ${result.report.label}` : "Answer"}
        </h2>
        <p role="status">{result ? result.report.answer : "Press Run, and the answer appears here."}</p>
      </div>
      {children}
      {result && <Findings key={count} {...{ result, stale, onAccept }} />}
    </section>
  );
}

/** Not drawn again as the user types. */
const Findings = memo(function Findings({ result, stale, onAccept }: Required<Omit<Props, "children">>) {
  const { report, fit, offers } = result;
  return (
    <>
      <KeyFigures figures={report.keyFigures} />
      {report.warnings.map((warning, index) => (
        <Notice key={index} tone="warning">
          <strong>Warning.</strong> {warning}
        </Notice>
      ))}
      {!stale && <Offers {...{ offers, onAccept }} />}
      <Chart chart={report.chart} />
      <ReportActions report={report} whatIf={result.whatIf} />
      {fit && !stale && <CarryFit fit={fit} label={report.label} />}
      <div>
        {report.sections.map(({ title, blocks }, index) => (
          <Fold key={index} title={<h3>{title}</h3>} unfold>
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
    </>
  );
});

function KeyFigures({ figures }: { figures: readonly KeyFigure[] }): ReactNode {
  return (
    <dl className="key-figures">
      {figures.map(({ label, value, format, note }, index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd className={typeof value === "number" ? "figure" : "figure words"}>{shownValue(value, format) || "–"}</dd>
          {note && <dd className="hint">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

function Blocks({ blocks }: { blocks: readonly Block[] }): ReactNode {
  return blocks.map((block, index) => {
    if (block.kind === "text") return <p key={index}>{block.text}</p>;
    return block.kind === "table" ? <Table key={index} table={block} /> : <Chart key={index} chart={block} />;
  });
}

function List({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <Fold title={<h3>{title}</h3>} unfold>
      <ul className="points">
        {items.map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
    </Fold>
  );
}
