import { Button } from "@fluentui/react-components";
import type { MouseEvent, ReactNode } from "react";
import type { Cell } from "../../input/cells";
import { shownList, spelledDate } from "../locale/shown";
import { LIST_MARK, readingsOf } from "../locale/typed";
import { useLocale } from "../locale/use-locale";
import { typedCell } from "./typed-cell";

interface Props {
  readonly cell: Cell;
  readonly id?: string;
  readonly onChoose: (cell: Cell) => void;
}

/** Asks what an ambiguous entry means, with a button for each reading. */
export function WhichReading({ cell, id, onChoose }: Props): ReactNode {
  const locale = useLocale();
  const readings = readingsOf(cell);
  if (readings.length === 0) return null;

  const inWords = (reading: string): string => {
    const values = reading.split(LIST_MARK).map((value) => spelledDate(value) ?? shownList(value, locale));
    return values.join(" and ");
  };

  function choose({ currentTarget }: MouseEvent<HTMLElement>, reading: string): void {
    // This button is about to go, and the focus must not go with it.
    currentTarget.closest(".row, [data-field]")?.querySelector("input")?.focus();
    onChoose(typedCell(reading));
  }

  return (
    <div className="message question buttons">
      <span id={id} role="alert">
        {readings.length > 1 ? "Which do you mean?" : "Do you mean this?"}
      </span>
      {readings.map((reading) => (
        <Button key={reading} size="small" onClick={(event) => choose(event, reading)}>
          {inWords(reading)}
        </Button>
      ))}
    </div>
  );
}
