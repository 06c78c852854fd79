import { LifePlanError } from "../../core/errors";
import { quoteCell, type Range } from "../cells";
import { parseDelimited } from "./delimited";
import type { Sheet } from "./sheet";
import { readWorkbook } from "./workbook";

// Text and files as ranges, for the one range reader. The worksheet functions do not load this or its libraries.

/** Cells copied from a sheet, or the text of a .csv. Every cell stays text: its column decides what a comma means. */
export const parsePasted = (text: string): Range => parseDelimited(text);

const startsWith = (bytes: Uint8Array, ...lead: number[]): boolean => lead.every((byte, at) => bytes[at] === byte);

/** The sheets of an .xlsx that hold anything, or a text file as one sheet. The contents decide which, not the name. */
export async function readDataFile(name: string, bytes: Uint8Array): Promise<Sheet[]> {
  const refusal = (problem: string): LifePlanError =>
    new LifePlanError(
      "data",
      `the file ${quoteCell(name)} ${problem}`,
      "save the data as .xlsx or .csv, and open that",
    );
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw refusal("is an old .xls workbook, or has a password");
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    const sheets = await readWorkbook(bytes).catch(() => undefined);
    if (!sheets) throw refusal("is damaged, too large or not an .xlsx workbook");
    if (sheets.length === 0) throw refusal("is empty");
    return sheets;
  }
  const text = decode(bytes);
  if (text.includes("\0") || /^\s*(%PDF|<[!?a-z])/i.test(text.slice(0, 100))) throw refusal("is not a table of text");
  if (text.trim() === "") throw refusal("is empty");
  return [{ name, range: parseDelimited(text), notes: [] }];
}

function decode(bytes: Uint8Array): string {
  // With no byte-order mark, UTF-16 shows in the zero half of each plain character.
  const zerosAt = (parity: number): boolean =>
    bytes.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === parity).length >
    Math.min(bytes.length, 400) / 4;
  if (startsWith(bytes, 0xff, 0xfe) || zerosAt(1)) return new TextDecoder("utf-16le").decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || zerosAt(0)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
