import Papa from "papaparse";
import { LifePlanError } from "../../core/errors";
import type { Range } from "../cells";
import { findHeader, holdsNumber, widthOf } from "../life-data/header";
import { isNumeric } from "../life-data/numbers";
import { knownUnit } from "../life-data/time-unit";

/** In order of preference: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLED_LINES = 300;
const MOST_CELLS = 50_000_000;

/** Text as a rectangle of text cells, a row for each line, so that a message's row number is the line's. */
export function parseDelimited(typed: string): Range {
  const tidy = typed.replace(/^\ufeff+/, "").replace(/\r\r?\n?/g, "\n");
  const declared = /^"?sep=([^\n"])"?[^\n]*/i.exec(tidy);
  // The declaration leaves an empty line in its place.
  const text = tidy.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const misquoted = errors.find(({ type }) => type === "Quotes");
  if (misquoted) {
    const problem = `a quotation mark in row ${(misquoted.row ?? 0) + 1} is not closed where its cell ends`;
    throw new LifePlanError("data", problem, "remove it, or save the data again as .csv");
  }
  if (delimiter === ",") refuseSplitNumbers(rows);
  return rectangle(rows);
}

/** Papa's own guess is misled by title lines and decimal commas, so the header decides, or else the rows of numbers. */
function delimiterOf(text: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: SAMPLED_LINES }).data;
    const header = findHeader(rows);
    const body = rows.slice(header?.firstRow).filter((row) => row.length > 1 && holdsNumber(row));
    const isSplit = body.length > 0 && (!header || rows[header.row].length > 1);
    return { delimiter, rows, named: header?.named ?? 0, isSplit };
  });
  const splitting = trials.filter(({ isSplit }) => isSplit);
  const best = splitting.find((trial) => splitting.every(({ named }) => named <= trial.named));
  if (!best) return trials.reduce((most, trial) => (trial.named > most.named ? trial : most)).delimiter;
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

/** An unquoted 34,2 in a file of commas would be read as 34. */
function refuseSplitNumbers(rows: readonly string[][]): void {
  const header = findHeader(rows.slice(0, SAMPLED_LINES));
  if (!header) return;
  const width = rows[header.row].length;
  const split = rows.findIndex(
    (row, index) => index > header.row && row.length > width && holdsNumber(row.slice(width)),
  );
  if (split < 0) return;
  const problem = `row ${split + 1} has more cells than the header, as if a comma had split a number`;
  throw new LifePlanError(
    "data",
    problem,
    "put numbers with commas in quotation marks, or separate the cells by semicolons",
  );
}

/** Without the empty rows and columns at its end. */
function rectangle(rows: string[][]): Range {
  for (const row of rows) while (row.length > 0 && row[row.length - 1].trim() === "") row.pop();
  while (rows.length > 0 && rows[rows.length - 1].length === 0) rows.pop();
  const width = widthOf(rows);
  if (rows.length * width > MOST_CELLS) {
    throw new LifePlanError("data", "it has too many cells", "keep only the columns of the life data");
  }
  for (const row of rows) while (row.length < width) row.push("");
  return width > 0 ? rows : [[null]];
}
