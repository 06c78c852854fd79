import { type ReactNode, useEffect, useState } from "react";
import { Cancelled, LifePlanError } from "../../../core/errors";
import type { WorksheetFunction } from "../../../functions/wrapper/definition";
import { evaluate, type Result, type ResultCell } from "../../../functions/wrapper/evaluate";
import type { Cell } from "../../../input/cells";
import type { Formatted, ReportTable } from "../../../report/report";
import { createTask } from "../../../workers/task";
import { Notice } from "../../controls/notice";
import { useLocalText } from "../../locale/use-locale";
import { messageOf } from "../../messages";
import { shownValue, Table } from "../../result/table";

const MOST_ROWS = 40;

function shownCell(cell: ResultCell): Formatted | string {
  if (typeof cell === "number") return { value: cell, format: Number.isInteger(cell) ? "integer" : "precise" };
  return cell instanceof LifePlanError ? "–" : typeof cell === "boolean" ? String(cell).toUpperCase() : cell;
}

function asTable({ columns }: WorksheetFunction, result: Result): ReportTable {
  const [header, ...rows] = columns ? [columns, ...result] : result;
  return {
    kind: "table",
    title: "Answer",
    columns: header.map((label) => ({ label: String(label) })),
    rows: rows.slice(0, MOST_ROWS).map((row) => row.map(shownCell)),
    note: rows.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${rows.length} rows.` : undefined,
  };
}

function Answer({ definition, result }: { definition: WorksheetFunction; result: Result }): ReactNode {
  const localText = useLocalText();
  if (result.flat().length > 1) return <Table table={asTable(definition, result)} />;
  const cell = shownCell(result[0][0]);
  return (
    <p>
      Answer: <b>{typeof cell === "string" ? cell : localText(shownValue(cell.value, cell.format))}</b>
    </p>
  );
}

/** What the formula will give, for arguments that are all values. Give it a new key when they change. */
export function AnswerPreview({
  definition,
  args,
}: {
  definition: WorksheetFunction;
  args: readonly Cell[];
}): ReactNode {
  const [firstArgs] = useState(args);
  const [shown, show] = useState<ReactNode>(<p className="hint">Calculating…</p>);

  useEffect(() => {
    const controller = new AbortController();
    const calculate = async (): Promise<Result> =>
      evaluate(definition, firstArgs, createTask({ signal: controller.signal }));
    calculate().then(
      (result) => show(<Answer {...{ definition, result }} />),
      (error: unknown) => {
        const message = error instanceof LifePlanError ? error.message : messageOf(error);
        if (!(error instanceof Cancelled)) show(<Notice tone="error">{message}</Notice>);
      },
    );
    return () => controller.abort();
  }, [definition, firstArgs]);

  return shown;
}
