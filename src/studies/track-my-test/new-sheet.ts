import { countUnits, hasFailed, isInspected } from "../../core/fitting/observation";
import { LIMITS } from "../../core/limits";
import { wholeNumbers } from "../../core/numerics/sequences";
import { numberIn } from "../../input/cells";
import type { LifeData } from "../../input/life-data/read";
import type { Entry } from "../../input/life-data/rows";
import { cellAt } from "../../input/life-data/table";
import type { ReportValue, RunSheet } from "../../report/report";
import { cellIn, hasColumn } from "./results";

/** What a kind of test puts between a row's specimen number and its entries. */
export interface SheetContents extends Pick<RunSheet, "instructions" | "timeUnit" | "analysis" | "plan" | "inspected"> {
  readonly headings: readonly string[];
  readonly ofEntry: (entry: Entry) => ReportValue[];
  /** The specimens that have yet to start. */
  readonly toStart: number;
  readonly ofNew: (index: number) => ReportValue[];
  /** Those that go on under the new plan. */
  readonly goesOn: (entry: Entry) => boolean;
}

const KEEPS_RESULTS =
  "This sheet replaces the last, and keeps its results. Update the rows marked Running as the test goes on.";

/** A cell of the old sheet, as it was. */
export function keptCell(data: LifeData, name: string, { row }: Entry): ReportValue {
  const cell = cellIn(data, name, row);
  // A CSV file gives its numbers as text.
  return typeof cell === "number" || /^[1-9]\d{0,8}$/.test(String(cell)) ? Number(cell) : String(cell ?? "");
}

export const keptHeadings = (data: LifeData, headings: readonly string[]): string[] =>
  headings.filter((heading) => hasColumn(data, heading.toLowerCase()));

/** A row for each specimen, with the results so far filled in. Undefined for a test too large to list. */
export function sheetKeeping(data: LifeData, contents: SheetContents): RunSheet | undefined {
  const { headings, ofEntry, toStart, ofNew, goesOn, instructions, ...rest } = contents;
  if (countUnits(data.entries) + toStart > LIMITS.runSheetRows) return undefined;
  const inspected = contents.inspected || data.entries.some(isInspected);
  const mode = data.columns.find(({ role }) => role === "mode");
  const ownNumber = (entry: Entry): ReportValue => (entry.count === 1 ? keptCell(data, "specimen", entry) : "");
  const ran = [...data.entries]
    .sort((a, b) => (numberIn(ownNumber(a)) ?? 0) - (numberIn(ownNumber(b)) ?? 0))
    .flatMap((entry) => new Array<Entry>(entry.count).fill(entry));
  const taken = new Set(ran.map((entry) => numberIn(ownNumber(entry))));
  const free = wholeNumbers(1, ran.length + toStart + taken.size).filter((number) => !taken.has(number));
  const nextNumber = (): number => free.shift() as number;
  return {
    ...rest,
    inspected,
    instructions: [KEEPS_RESULTS, ...instructions],
    columns: ["Specimen", ...headings].map((label) => ({
      label,
      format: label.startsWith("Stress") ? "precise" : "integer",
    })),
    rows: [
      ...ran.map((entry) => [ownNumber(entry) || nextNumber(), ...ofEntry(entry)]),
      ...wholeNumbers(0, toStart - 1).map((index) => [nextNumber(), ...ofNew(index)]),
    ],
    results: ran.map((entry) => [
      ...(inspected ? [hasFailed(entry) && entry.start > 0 ? entry.start : ""] : []),
      ...(hasFailed(entry) ? [entry.end, "F"] : [entry.start, goesOn(entry) ? "Running" : "S"]),
      hasFailed(entry) ? String(cellAt(data.table, entry.row, mode) ?? "") : "",
    ]),
  };
}
