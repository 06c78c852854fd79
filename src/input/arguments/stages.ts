import { MOST_STAGES, type Stage } from "../../core/demonstration/stages";
import { LifePlanError } from "../../core/errors";
import { rangeArgument, withDefault } from "../argument";
import { normaliseText, numberIn, type Range } from "../cells";
import { nonNegative } from "../readers";
import { isHeading, mayBeEmpty, type NumberedRow, numberedRows, readEntry, usedRows } from "../small-tables";

const LAYOUT = 'give the columns "Failures" (0, 1, 2…), "Accept at" and "Reject before"';

const failureCount = withDefault(nonNegative("Failures", ""), 0);
const acceptAt = withDefault(nonNegative("Accept at", ""), 0);
const rejectBefore = withDefault(nonNegative("Reject before", ""), 0);

/** Where each column is, or −1, and the rows from that of no failure on. */
interface StageTable {
  readonly failures: number;
  readonly accept: number;
  readonly reject: number;
  readonly rows: readonly NumberedRow[];
}

function findColumns(range: Range, name: string): StageTable {
  const filled = numberedRows(range);
  const end = usedRows(filled).pop()?.number ?? 0;
  // Without a count of failures, a row's place is its count, so an empty row is a stage too.
  const rowsAfter = (start: number, isCounted: boolean): NumberedRow[] =>
    isCounted
      ? filled.filter(({ number }) => number > start && number <= end)
      : range.slice(start, end).map((cells, index) => ({ cells, number: start + index + 1 }));
  const [top] = filled;
  if (top && isHeading(top) && !top.cells.every(mayBeEmpty)) {
    const [failures, accept, reject] = [/^(?!accept|reject).*failure/, /^accept/, /^reject/].map((pattern) =>
      top.cells.findIndex((cell) => pattern.test(normaliseText(String(cell)))),
    );
    if (accept < 0) throw new LifePlanError(name, 'no column is headed "Accept at"', LAYOUT);
    return { failures, accept, reject, rows: rowsAfter(top.number, failures >= 0) };
  }
  const counted = rowsAfter(0, true);
  if (counted.every(({ cells }, index) => numberIn(cells[0]) === index))
    return { failures: 0, accept: 1, reject: 2, rows: counted };
  if (counted.some(({ cells }) => (numberIn(cells[2] ?? null) ?? 0) !== 0))
    throw new LifePlanError(name, "it has three columns, but the first does not count 0, 1, 2…", LAYOUT);
  return { failures: -1, accept: 0, reject: 1, rows: rowsAfter(0, false) };
}

function readStages(range: Range, name: string): Stage[] {
  const { failures, accept, reject, rows } = findColumns(range, name);
  const refuse = (problem: string, remedy: string): never => {
    throw new LifePlanError(name, problem, remedy);
  };
  if (rows.length > MOST_STAGES) refuse(`it has ${rows.length} rows`, `use at most ${MOST_STAGES}`);
  const typed = rows.map((row, index) => {
    if (failures >= 0 && readEntry(failureCount, row, failures, name) !== index)
      refuse(`row ${row.number} should be for ${index} failures`, "give a row for each count of failures, from 0");
    return {
      acceptAt: readEntry(acceptAt, row, accept, name),
      rejectBefore: readEntry(rejectBefore, row, reject, name),
    };
  });
  if (typed[0]?.rejectBefore > 0)
    refuse(`row ${rows[0].number} rejects with no failure`, `leave its "Reject before" empty, and ${LAYOUT}`);
  while (typed[typed.length - 1]?.acceptAt === 0) typed.pop();
  if (typed.length === 0) refuse('"Accept at" is empty, so the test never passes', LAYOUT);
  for (let index = typed.length - 1; index >= 0; index--) {
    const [stage, next] = [typed[index], typed[index + 1]?.acceptAt ?? Infinity];
    stage.acceptAt ||= next;
    if (stage.acceptAt > next)
      refuse(`"Accept at" falls after row ${rows[index].number}`, "more failures need at least as much time");
    if (stage.rejectBefore > stage.acceptAt)
      refuse(`in row ${rows[index].number}, "Reject before" is above "Accept at"`, "check the order of the columns");
  }
  return typed;
}

export const stages = rangeArgument(
  "stages",
  "A row for each count of failures from 0, with the columns Failures, Accept at and Reject before, in total time on test.",
  readStages,
);
