import { Button } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import { type Cell, isBlank, type Range } from "../../input/cells";
import type { RangeEditor } from "../../studies/framework/study";
import { shownCell } from "../locale/shown";
import { useLocale } from "../locale/use-locale";
import { ChoiceEditor } from "./choice-editor";
import { TypedBox } from "./typed-box";
import { WhichReading } from "./which-reading";

type Columns = ReturnType<Extract<RangeEditor, { kind: "table" }>["columns"]>;

interface Props {
  readonly range: Range;
  readonly columns: Columns;
  readonly maxRows: number;
  /** Gives the hints. */
  readonly exampleRow?: readonly Cell[];
  /** The study cannot do without it, so it shows a first row to fill in. */
  readonly isNeeded: boolean;
  /** Typing has paused, so an ambiguous cell may be asked about. */
  readonly asksReadings: boolean;
  readonly onChange: (range: Range) => void;
}

/** More columns than this, or a drop-down list, do not fit across a narrow pane: each row is then a card. */
const MOST_IN_LINE = 4;

/** Cells beyond the columns, left when another input took a column away, stay on show until they are emptied. */
function withSurplus(columns: Columns, range: Range): Columns {
  const used = range.flatMap((row) => row.flatMap((cell, index) => (isBlank(cell) ? [] : [index + 1])));
  const width = used.reduce((most, each) => Math.max(most, each), columns.length);
  return Array.from({ length: width }, (_, index) => columns[index] ?? { label: "Left over" });
}

export function TableEditor(props: Props): ReactNode {
  const { range, columns: declared, maxRows, exampleRow = [], isNeeded, asksReadings, onChange } = props;
  const locale = useLocale();
  const columns = withSurplus(declared, range);
  const newRow = columns.map(({ choices }) => choices?.[0] ?? null);
  const rows = range.length === 0 && isNeeded ? [newRow] : range.map((row) => columns.map((_, at) => row[at] ?? null));
  const table = useRef<HTMLDivElement>(null);
  const hasAdded = useRef(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const inLine = columns.length <= MOST_IN_LINE && !columns.some(({ choices }) => choices);

  const edit = (row: number, column: number, cell: Cell): void =>
    onChange(
      rows.map((cells, at) => (at === row ? cells.map((old, index) => (index === column ? cell : old)) : cells)),
    );

  /** An activation energy is no hint for an exponent, so a row of another kind than the example's gets none. */
  function hintFor(cells: readonly Cell[], column: number): string | undefined {
    const isAlike = !columns[0].choices || cells[0] === exampleRow[0];
    return isAlike && !isBlank(exampleRow[column] ?? null)
      ? `e.g. ${shownCell(exampleRow[column], locale)}`
      : undefined;
  }

  // The new row is where the user will type, and the button that had the focus may have been pushed out of view.
  useEffect(() => {
    if (!hasAdded.current) return;
    hasAdded.current = false;
    const added = [...table.current!.querySelectorAll(".row")].at(-1);
    added?.querySelector<HTMLElement>("input, select")?.focus({ preventScroll: true });
    added?.scrollIntoView({ block: "nearest" });
  }, [rows.length]);

  function add(): void {
    hasAdded.current = true;
    onChange([...rows, newRow]);
  }

  function remove(row: number): void {
    onChange(rows.filter((_, at) => at !== row));
    addButton.current?.focus();
  }

  return (
    <div ref={table} className={`table-editor ${inLine ? "lines" : "cards"}`}>
      {/* A study file may hold any number of rows. The first one too many is shown, and the field refuses it. */}
      {rows.slice(0, maxRows + 1).map((cells, row) => (
        <div key={row} className="row">
          <div className="cells">
            {columns.map(({ label, choices, isText }, column) => {
              const name = `${label}, row ${row + 1}`;
              const change = (cell: Cell): void => edit(row, column, cell);
              return (
                <label key={column} className={choices && "choice"}>
                  <span>{label}</span>
                  {choices ? (
                    <ChoiceEditor aria-label={name} choices={choices} value={cells[column]} onChange={change} />
                  ) : (
                    <TypedBox
                      aria-label={name}
                      placeholder={hintFor(cells, column)}
                      kind={isText ? "text" : "value"}
                      value={cells[column]}
                      onChange={change}
                    />
                  )}
                </label>
              );
            })}
          </div>
          <Button
            appearance="subtle"
            size="small"
            icon={<>×</>}
            aria-label={`Remove row ${row + 1}`}
            onClick={() => remove(row)}
          />
          {asksReadings &&
            cells.map((cell, column) => (
              <WhichReading key={column} cell={cell} onChoose={(chosen) => edit(row, column, chosen)} />
            ))}
        </div>
      ))}
      <Button ref={addButton} size="small" disabledFocusable={rows.length >= maxRows} onClick={add}>
        Add a row
      </Button>
    </div>
  );
}
