import { Button, Link } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import type { Argument } from "../../../input/argument";
import { listed } from "../../../report/format";
import { NAMESPACE } from "../../../report/layout/formula";
import { Fold } from "../../controls/fold";
import { useAction } from "../../controls/use-action";
import { excelWriters, useHost } from "../../host";
import { cellInLocale } from "../../locale/typed";
import { useLocale } from "../../locale/use-locale";
import { Store, useStore } from "../../store";
import { AnswerPreview } from "./answer-preview";
import { ArgumentBox } from "./argument-box";
import { callText, notationOf, OFFICE_JS_NOTATION } from "./call-text";
import { type Entry, entryOf } from "./entries";

type Texts = Readonly<Record<string, string>>;

/** What has been typed for each function, for as long as the pane is open. */
const typed = new Store<Readonly<Record<string, Texts>>>({});
const NOTHING_TYPED: Texts = {};

const TYPING_PAUSE_MS = 500;

function useSettled(texts: Texts): Texts {
  const [settled, settle] = useState(texts);
  useEffect(() => {
    const timer = setTimeout(() => settle(texts), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [texts]);
  return settled;
}

const valuesOf = (entries: readonly Entry[]): (string | number | boolean | null)[] =>
  entries.map((entry) => (entry.kind === "value" ? entry.cell : null));

/** One function's arguments, and the formula that they make. */
export function FunctionForm({ definition, onBack }: { definition: WorksheetFunction; onBack: () => void }): ReactNode {
  const { name, help, args } = definition;
  const texts = useStore(typed)[name] ?? NOTHING_TYPED;
  const settled = useSettled(texts);
  const { inExcel } = useHost();
  const locale = useLocale();
  const { busy, perform, outcome } = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const textOf = (argument: Argument): string => texts[argument.name] ?? "";
  const entries = args.map((argument) => entryOf(argument, cellInLocale(textOf(argument), locale)));
  const unready = args.filter((_, index) => ["refused", "ambiguous"].includes(entries[index].kind));
  const formula = callText(name, entries, notationOf(locale, navigator.language));
  const canPreview = unready.length === 0 && settled === texts && entries.every(({ kind }) => kind !== "reference");

  function edit(argument: Argument, text: string): void {
    const all = typed.get();
    typed.set({ ...all, [name]: { ...all[name], [argument.name]: text } });
  }

  async function takeSelection(argument: Argument): Promise<void> {
    edit(argument, `=${await (await excelWriters()).selectedReference()}`);
  }

  async function insert(): Promise<string> {
    const inserted = await (await excelWriters()).insertFormula(callText(name, entries, OFFICE_JS_NOTATION));
    return `Inserted in ${inserted.cell}: ${inserted.formula}`;
  }

  async function copy(): Promise<string> {
    try {
      await navigator.clipboard.writeText(formula);
    } catch (cause) {
      throw new Error("The clipboard is not available here; select the formula and copy it by hand.", { cause });
    }
    return "Copied. Paste it into a cell.";
  }

  const boxes = (optional: boolean): ReactNode[] =>
    args.flatMap((argument, index) =>
      Boolean(argument.optional) !== optional ? (
        []
      ) : (
        <ArgumentBox
          key={argument.name}
          argument={argument}
          text={textOf(argument)}
          entry={entries[index]}
          showsFault={/[^\s=]/.test(textOf(argument)) && settled[argument.name] === textOf(argument)}
          onChange={(text) => edit(argument, text)}
          onUseSelection={inExcel ? () => perform(() => takeSelection(argument)) : undefined}
        />
      ),
    );
  const optionalBoxes = boxes(true);

  return (
    <div className="column stack">
      <div className="stack tight">
        <div className="buttons">
          <Link as="button" onClick={onBack}>
            ← All functions
          </Link>
        </div>
        <h1 ref={heading} tabIndex={-1}>
          {NAMESPACE}.<wbr />
          {name}
        </h1>
        <p>
          {help}{" "}
          <Link inline href={`help/functions.html#${name.toLowerCase()}`} target="_blank">
            See an example
          </Link>
        </p>
      </div>
      {boxes(false)}
      {optionalBoxes.length > 0 && (
        <Fold title="Optional arguments" unfold={args.some((each) => each.optional && textOf(each) !== "")}>
          {optionalBoxes}
        </Fold>
      )}
      {unready.length > 0 ? (
        <p className="hint">The formula still needs {listed(unready.map((argument) => argument.name))}.</p>
      ) : (
        <code className="formula">{formula}</code>
      )}
      <div className="buttons">
        <Button
          appearance="primary"
          disabledFocusable={busy || unready.length > 0}
          onClick={() => perform(inExcel ? insert : copy)}
        >
          {inExcel ? "Insert in the active cell" : "Copy the formula"}
        </Button>
      </div>
      {outcome}
      <div aria-live="polite">
        {canPreview && <AnswerPreview key={formula} definition={definition} args={valuesOf(entries)} />}
      </div>
    </div>
  );
}
