import { type Cell, isBlank, numberIn, toRange } from "../../input/cells";
import type { ReportTable, ReportValue } from "../../report/report";
import { filledRows } from "./inputs";
import type { Field, Inputs } from "./study";
import { tidiedCell } from "./tidied-inputs";

/** What follows a field's value: "hours", or "per hour" for a rate. */
export function unitLabel(field: Field, inputs: Inputs): string {
  const own = field.unitFor?.(inputs);
  if (own !== undefined) return own;
  const unit = typeof inputs.timeUnit === "string" ? inputs.timeUnit.trim() : "";
  if (!field.unit || !unit) return "";
  return field.unit === "time" ? unit : `per ${unit.replace(/^([a-z]{3,})s$/i, "$1")}`;
}

/** As typed and in full, so that the report is enough to repeat the study. */
function shown(cell: Cell, labels: Field["choiceLabels"]): ReportValue {
  if (cell === null) return "";
  return labels?.[String(cell)] ?? (typeof cell === "boolean" ? (cell ? "Yes" : "No") : String(tidiedCell(cell)));
}

export function inputTables(fields: readonly Field[], inputs: Inputs): ReportTable[] {
  const rows: ReportValue[][] = [];
  const tables: ReportTable[] = [];
  for (const field of fields) {
    const { argument, editor, label } = field;
    const range = toRange(inputs[argument.name]);
    if (range.every((row) => row.every(isBlank))) continue;
    if (editor?.kind === "table") {
      const columns = editor.columns(inputs).map((column) => ({ label: column.label }));
      const cells = filledRows(range).map((row) => columns.map((_, index) => shown(row[index] ?? null, undefined)));
      tables.push({ kind: "table", title: label, columns, rows: cells });
    } else if (editor?.kind === "data") {
      rows.push([label, editor.describe(range, inputs).join(" ")]);
    } else {
      const [[cell]] = range;
      const unit = numberIn(cell) === undefined ? "" : unitLabel(field, inputs);
      rows.push([label, `${shown(cell, field.choiceLabels)} ${unit}`.trim()]);
    }
  }
  return [{ kind: "table", title: "Inputs", columns: [{ label: "Input" }, { label: "Value" }], rows }, ...tables];
}
