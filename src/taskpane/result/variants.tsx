import { Button } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";
import { Scroller } from "../controls/scroller";
import { useLocale, useLocalText } from "../locale/use-locale";
import { useStore } from "../store";
import { freeName, outcomeOf, type Variant } from "../study/entries";
import { askTheSame } from "../study/same-inputs";
import type { Session } from "../study/session";
import { comparedFigures, type ComparedRow, differingInputs } from "./comparison";

/** The variants that the user has kept, side by side with the study as it stands. */
export function Variants({ session }: { session: Session }): ReactNode {
  const { study, answer } = session;
  const { variants, inputs } = useStore(session);
  const { result } = useStore(answer);
  const [locale, localText] = [useLocale(), useLocalText()];
  const heading = useRef<HTMLHeadingElement>(null);
  if (!result && variants.length === 0) return null;

  const { current } = answer;
  const onShow = variants.find((variant) => variant.outcome && askTheSame(study, variant.inputs, inputs));
  const now = current && !onShow ? [{ name: "Now", inputs: current.inputs, outcome: outcomeOf(current.report) }] : [];
  const columns = [...variants, ...now];
  const free = freeName(variants);

  function remove(variant: Variant): void {
    // The button is about to go, and the focus must not go with it.
    heading.current?.focus({ preventScroll: true });
    session.removeVariant(variant);
  }

  return (
    <div className="variants stack tight" role="group" aria-label="Variants">
      <div className="buttons">
        <h3 ref={heading} tabIndex={-1}>
          Compare variants
        </h3>
        <Button
          size="small"
          disabledFocusable={!free || now.length === 0}
          onClick={() => current && session.keepVariant(current)}
        >
          {onShow ? `Kept as ${onShow.name}` : free ? `Keep this as ${free}` : "Three are kept"}
        </Button>
      </div>
      {columns.length < 2 && (
        <p className="hint">
          {variants.length === 0 && "Keep this result. "}Change an input, and the two stand side by side.
        </p>
      )}
      {columns.length > 1 && (
        <Scroller label="The variants side by side">
          <table>
            <thead>
              <tr>
                <td />
                {columns.map((column) => (
                  <th key={column.name} scope="col" className="numbers" aria-current={column === (onShow ?? now[0])}>
                    {column.name}
                  </th>
                ))}
              </tr>
            </thead>
            <Rows kind="differences" rows={differingInputs(study, columns, locale)} />
            <Rows kind="figures" rows={comparedFigures(columns, locale)} />
          </table>
        </Scroller>
      )}
      <ul className="stack tight">
        {variants.map((variant) => (
          <li key={variant.name}>
            <p>
              <strong>{variant.name}.</strong>{" "}
              {localText(variant.outcome?.answer ?? "Kept by another release of LifePlan. Open it to get its answer.")}
            </p>
            <Button size="small" disabledFocusable={variant === onShow} onClick={() => session.openVariant(variant)}>
              Open {variant.name}
            </Button>{" "}
            <Button size="small" appearance="subtle" onClick={() => remove(variant)}>
              Remove {variant.name}
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Rows({ kind, rows }: { kind: string; rows: readonly ComparedRow[] }): ReactNode {
  return (
    <tbody className={kind}>
      {rows.map(({ label, cells }, row) => {
        // A note that all share, such as a unit, is said once.
        const notes = new Set(cells.filter(({ text }) => text !== "–").map(({ note }) => note));
        const common = notes.size === 1 ? [...notes][0] : undefined;
        return (
          <tr key={row}>
            <th scope="row">
              {label} {common && <span className="hint">{common}</span>}
            </th>
            {cells.map(({ text, note }, column) => (
              <td key={column} className="numbers">
                {text} {!common && note && <span className="hint">{note}</span>}
              </td>
            ))}
          </tr>
        );
      })}
    </tbody>
  );
}
