import type { ReactNode } from "react";
import { formatNumber } from "../../report/format";
import type { Formatted, NumberFormat, ReportTable, ReportValue } from "../../report/report";
import { Scroller } from "../controls/scroller";
import { useLocalText } from "../locale/use-locale";

/** Text longer than this wraps, in a column wide enough for a few words. */
const LONG_TEXT = 14;

export const shownValue = (value: ReportValue, format?: NumberFormat): string =>
  typeof value === "number" ? formatNumber(value, format) : value;

const valueOf = (cell: ReportValue | Formatted | undefined): ReportValue =>
  typeof cell === "object" ? cell.value : (cell ?? "");

export function Table({ table: { title, columns, rows, highlight, note } }: { table: ReportTable }): ReactNode {
  const localText = useLocalText();
  const kinds = columns.map((_, column) => {
    const values = rows.map((row) => valueOf(row[column]));
    if (values.some((value) => typeof value === "string" && value.length > LONG_TEXT)) return "prose";
    return values.some((value) => typeof value === "number") ? "numbers" : "words";
  });
  return (
    <figure>
      <figcaption>{localText(title)}</figcaption>
      <Scroller label={title}>
        <table>
          <thead>
            <tr>
              {columns.map(({ label }, column) =>
                label ? (
                  <th key={column} scope="col" className={kinds[column]}>
                    {localText(label)}
                  </th>
                ) : (
                  <td key={column} />
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index} aria-current={index === highlight || undefined}>
                {columns.map(({ format }, column) => {
                  const cell = row[column];
                  const text = localText(shownValue(valueOf(cell), typeof cell === "object" ? cell.format : format));
                  return column === 0 && text ? (
                    <th key={column} scope="row" className={kinds[column]}>
                      {text}
                    </th>
                  ) : (
                    <td key={column} className={kinds[column]}>
                      {text}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {note && <p className="hint">{localText(note)}</p>}
    </figure>
  );
}
