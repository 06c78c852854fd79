// What the finder's boxes hold: for each argument a value, or a reference to cells.
import { LifePlanError, unlessRefused } from "../../../core/errors";
import { type Argument, readRange, readValue } from "../../../input/argument";
import { type Cell, isBlank, numberIn, quoteCell } from "../../../input/cells";
import { readingsOf } from "../../locale/typed";

export type Entry =
  | { readonly kind: "omitted" }
  | { readonly kind: "value"; readonly cell: Exclude<Cell, null>; readonly note?: string }
  | { readonly kind: "reference"; readonly address: string }
  | { readonly kind: "ambiguous"; readonly question: Cell }
  | { readonly kind: "refused"; readonly refusal: LifePlanError };

const SHEET = String.raw`(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?[1-9]\d*`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const ADDRESS = new RegExp(`^${SHEET}(?:${CELL}(?:#|:${CELL})?|${COLUMN}:${COLUMN})$`, "iu");
/** A defined name, a table, or one column of a table. */
const NAME = new RegExp(String.raw`^${SHEET}[\p{L}_][\p{L}\p{N}_.]*(?:\[[^[\]]+\])?$`, "u");

/** Excel refuses a longer text inside a formula. */
const LONGEST_TEXT = 255;

/** Anything more than a reference could not be read safely, since Excel's own functions differ by language. */
function referenceAfterEquals({ name }: Argument, text: string): Entry {
  if (ADDRESS.test(text) || NAME.test(text)) return { kind: "reference", address: text };
  throw new LifePlanError(
    name,
    `${quoteCell(text)} is not a reference`,
    "give a cell, a range such as =A1:B26, or a name",
  );
}

function valueOf(argument: Argument, cell: Cell): Entry {
  if (argument.kind === "range" && isBlank(cell) && !argument.optional) {
    throw new LifePlanError(argument.name, "it is empty", "give a range, such as A1:B26");
  }
  const value = argument.kind === "value" ? readValue(argument, cell) : readRange(argument, [[cell]]);
  if (cell === null || isBlank(cell)) return { kind: "omitted" };
  if (String(cell).length > LONGEST_TEXT) {
    throw new LifePlanError(argument.name, "the text is too long for a formula", "put it in a cell, and refer to that");
  }
  return { kind: "value", cell: typeof value === "boolean" ? value : (numberIn(cell) ?? cell) };
}

/** "B10" and "R95" are values, and also addresses. They count as values where they can, and a note says so. */
function entryOrThrow(argument: Argument, cell: Cell): Entry {
  if (typeof cell !== "string") return valueOf(argument, cell);
  if (readingsOf(cell).length > 0) return { kind: "ambiguous", question: cell };
  const text = cell.trim();
  if (text.startsWith("=")) return referenceAfterEquals(argument, text.slice(1).trim());
  if (!ADDRESS.test(text)) return valueOf(argument, text);
  if (argument.kind === "value" && unlessRefused(() => readValue(argument, text)) !== undefined) {
    return { kind: "value", cell: text, note: `“${text}” is read as a value. For the cell, type =${text}.` };
  }
  return { kind: "reference", address: text };
}

export function entryOf(argument: Argument, cell: Cell): Entry {
  try {
    return entryOrThrow(argument, cell);
  } catch (error) {
    if (error instanceof LifePlanError) return { kind: "refused", refusal: error };
    throw error;
  }
}
