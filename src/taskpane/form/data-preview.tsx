import { Select } from "@fluentui/react-components";
import { Fragment, type ReactNode, useId } from "react";
import type { Range } from "../../input/cells";
import type { DataChoice, DataChoices, Inputs } from "../../studies/framework/study";
import { Scroller } from "../controls/scroller";
import { shownCell } from "../locale/shown";
import { useLocale } from "../locale/use-locale";
import { cellText } from "./typed-cell";

const MOST_ROWS = 5;
const MOST_COLUMNS = 60;

interface Props {
  readonly range: Range;
  readonly title: string;
  readonly choices?: DataChoices;
  readonly onChanges: (changes: Inputs) => void;
}

interface ListProps {
  readonly choice: DataChoice;
  readonly onChanges: Props["onChanges"];
  readonly id?: string;
  readonly "aria-label"?: string;
}

function ChoiceList({ choice, onChanges, ...named }: ListProps): ReactNode {
  return (
    <Select
      {...named}
      size="small"
      title={choice.note}
      value={choice.value ?? ""}
      onChange={({ target }) => onChanges(choice.choose(target.value))}
    >
      {choice.value === undefined && <option value="">Choose…</option>}
      {choice.options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  );
}

function ValueChoices({
  title,
  list,
  onChanges,
}: NonNullable<DataChoices["values"]> & Pick<Props, "onChanges">): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="stack tight">
      <p id={id} className="hint">
        {title}:
      </p>
      <div className="value-choices">
        {list.map((choice, index) => (
          <Fragment key={choice.label}>
            <label htmlFor={`${id}-${index}`}>{choice.label}</label>
            <ChoiceList id={`${id}-${index}`} {...{ choice, onChanges }} />
          </Fragment>
        ))}
      </div>
    </div>
  );
}

/** The first rows of the table, numbered as a refusal counts them, under a list of roles for each column. */
export function DataPreview({ range, title, choices, onChanges }: Props): ReactNode {
  const locale = useLocale();
  const first = choices?.firstRow ?? 0;
  const rows = range.slice(first, first + MOST_ROWS);
  const columns = choices?.columns.slice(0, MOST_COLUMNS);
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...rows.map((row) => row.length)));
  const shown = columns ?? Array.from({ length: width }, (_, index) => ({ index, value: undefined }));
  return (
    <div className="preview stack tight">
      {columns && <p className="hint">Above each column is what it is read as.</p>}
      <Scroller label={title}>
        <table>
          {columns && (
            <thead>
              <tr>
                <td />
                {columns.map((choice) => (
                  <th key={choice.index} scope="col">
                    <ChoiceList aria-label={`Role of ${choice.label}`} {...{ choice, onChanges }} />
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                <th scope="row">{first + at + 1}</th>
                {shown.map(({ index, value }) => (
                  <td key={index} className={value === "ignored" ? "unused" : undefined}>
                    {typeof row[index] === "number" ? shownCell(row[index], locale) : cellText(row[index])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {choices?.values && <ValueChoices {...choices.values} onChanges={onChanges} />}
    </div>
  );
}
