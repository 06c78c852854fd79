import { LifePlanError } from "../../core/errors";
import type { Pausing } from "../../core/task";
import { findHeader, holdsNumber } from "../life-data/header";
import { isNumeric } from "../life-data/numbers";
import { knownUnit } from "../life-data/words/units";
import { CellBudget, EMPTY_ROW } from "./sheet";
import { Splitter, type StrayQuote } from "./split";

/** In order of preference: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLED_LINES = 300;
const ROWS_IN_A_STEP = 2000;
/** A table that is copied from a chat or a wiki comes between two such lines. */
const CODE_FENCE = /^```\w*$/;

/** Text as rows of text cells. Every cell stays text, because its whole column decides what a comma in it means. */
export async function parseDelimited(typed: string, task: Pausing): Promise<string[][]> {
  // A declaration such as sep=; leaves an empty line in its place.
  const [opening, declared] = /^\ufeff*(?:"?sep=([^\r\n"])"?[^\r\n]*)?/i.exec(typed) as RegExpExecArray;
  const text = typed.slice(opening.length);
  const delimiter = declared ?? (await delimiterOf(text, task));
  const splitter = new Splitter(text, delimiter);
  const budget = new CellBudget();
  const rows: string[][] = [];
  const widths: number[] = [];
  while (!splitter.isDone) {
    const cells = splitter.next();
    const row = cells.length === 1 && CODE_FENCE.test(cells[0]) ? (EMPTY_ROW as string[]) : cells;
    budget.spendOnRow(row.length);
    if (rows.push(row) <= SAMPLED_LINES) widths.push(splitter.width);
    if (rows.length % ROWS_IN_A_STEP === 0) await task.pause();
  }
  while (rows.at(-1) === EMPTY_ROW) rows.pop();

  await task.pause();
  const top = rows.slice(0, SAMPLED_LINES);
  const header = findHeader(top);
  refuseStrayQuotes(splitter.strays, rows, header ? header.row + 1 : top.findIndex(holdsNumber));
  if (header && delimiter === ",") refuseSplitNumbers(rows, header.row, widths[header.row]);
  return rows;
}

/** The first rows as this delimiter splits them, with one empty cell for any at their ends. */
function sampleOf(text: string, delimiter: string): string[][] {
  const splitter = new Splitter(text, delimiter);
  const rows: string[][] = [];
  while (!splitter.isDone && rows.length < SAMPLED_LINES) {
    const row = splitter.next();
    rows.push(splitter.width > row.length ? [...row, ""] : row);
  }
  return rows;
}

/** Counting delimiters is misled by title lines and decimal commas, so the header decides, or else the rows of numbers. */
async function delimiterOf(text: string, task: Pausing): Promise<string> {
  const samples = DELIMITERS.map((delimiter) => ({ delimiter, rows: sampleOf(text, delimiter) }));
  async function tried({ delimiter, rows }: (typeof samples)[number]) {
    await task.pause();
    const header = findHeader(rows);
    const hasBody = rows.slice(header?.firstRow).some((row) => row.length > 1 && holdsNumber(row));
    const isSplit = hasBody && (!header || rows[header.row].length > 1);
    return { delimiter, rows, named: header?.named ?? 0, isSplit };
  }
  const trials: Awaited<ReturnType<typeof tried>>[] = [];
  for (const sample of samples) if (sample.rows.some((row) => row.length > 1)) trials.push(await tried(sample));
  const splitting = trials.filter(({ isSplit }) => isSplit);
  const best = splitting.find((trial) => splitting.every(({ named }) => named <= trial.named));
  if (!best) {
    // The first delimiter then stands for not splitting at all.
    const unsplit = await tried(samples[0]);
    return trials.reduce((most, trial) => (trial.named > most.named ? trial : most), unsplit).delimiter;
  }
  return best.delimiter === "," && isOneColumn(best.rows) ? DELIMITERS[0] : best.delimiter;
}

/** Whether rows that were split at commas are one column of numbers such as 17,88. */
function isOneColumn(rows: readonly string[][]): boolean {
  const filled = rows.filter((row) => row.join("").trim() !== "");
  const first = filled.findIndex((row) => isNumeric(row.join(",")));
  const numbers = filled.slice(first);
  if (first < 0 || !numbers.every((row) => isNumeric(row.join(",")))) return false;
  if (first === 0) return !numbers.every((row) => row[1] === "0" || row[1] === "1");
  const label = filled[first - 1];
  return label.length === 1 || (label.length === 2 && label[1].startsWith(" ") && knownUnit(label[1]) !== undefined);
}

/** In a title a stray mark is only text. Among the data it shows a damaged file, whose cells may have shifted. */
function refuseStrayQuotes(strays: readonly StrayQuote[], rows: readonly string[][], firstDataRow: number): void {
  const isData = (row: number): boolean =>
    (firstDataRow >= 0 && row >= firstDataRow) || isNumeric(rows[row][0].replaceAll('"', ""));
  const stray = strays.find(({ row, isHarmless }) => !isHarmless && isData(row));
  if (!stray) return;
  const problem = `a quotation mark in row ${stray.row + 1} is not closed where its cell ends`;
  throw new LifePlanError("data", problem, "remove it, or save the data as .xlsx");
}

/** An unquoted 34,2 in a file of commas would be read as 34. */
function refuseSplitNumbers(rows: readonly string[][], headerRow: number, width: number): void {
  const split = rows.findIndex(
    (row, index) => index > headerRow && row.length > width && holdsNumber(row.slice(width)),
  );
  if (split < 0) return;
  const problem = `row ${split + 1} has more cells than the header, as if a comma had split a number`;
  throw new LifePlanError(
    "data",
    problem,
    "put numbers with commas in quotation marks, or separate the cells by semicolons",
  );
}
