import { Field as Labelled, Input } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import { SUBJECTS } from "../../../functions/catalogue";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import { Fold } from "../../controls/fold";
import { Store, useStore } from "../../store";
import { FunctionForm } from "./function-form";
import { findFunctions } from "./search";

const MOST_SHOWN = 12;

const question = new Store("");
const chosen = new Store<WorksheetFunction | undefined>(undefined);

function FunctionList({ definitions }: { definitions: readonly WorksheetFunction[] }): ReactNode {
  return (
    <ul className="function-list">
      {definitions.map((definition) => (
        <li key={definition.name}>
          <button type="button" onClick={() => chosen.set(definition)}>
            <b>{definition.name}</b> <span>{definition.help}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function countText(found: number): string {
  if (found === 0) return "Nothing matches. Try other words, or look through the subjects.";
  return found > MOST_SHOWN ? `The best ${MOST_SHOWN} of ${found} matches.` : `${found} found, best first.`;
}

export default function FinderPage(): ReactNode {
  const words = useStore(question);
  const definition = useStore(chosen);
  const box = useRef<HTMLInputElement>(null);
  const hasLeftList = useRef(false);

  useEffect(() => {
    if (!definition && hasLeftList.current) box.current?.focus();
    hasLeftList.current = definition !== undefined;
  }, [definition]);

  if (definition)
    return <FunctionForm key={definition.name} {...{ definition }} onBack={() => chosen.set(undefined)} />;
  const found = findFunctions(words);
  return (
    <div className="column stack">
      <h1>Find a function</h1>
      <Labelled label="What do you want to know?">
        <Input
          ref={box}
          type="search"
          value={words}
          placeholder="Such as: sudden death, how long"
          onChange={(_, { value }) => question.set(value)}
        />
      </Labelled>
      <p role="status" className="hint">
        {words.trim() ? countText(found.length) : null}
      </p>
      {found.length > 0 ? (
        <FunctionList definitions={found.slice(0, MOST_SHOWN)} />
      ) : (
        <div>
          {Object.entries(SUBJECTS).map(([subject, definitions]) => (
            <Fold key={subject} title={subject}>
              <FunctionList {...{ definitions }} />
            </Fold>
          ))}
        </div>
      )}
    </div>
  );
}
