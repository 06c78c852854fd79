import { LifePlanError } from "../../core/errors";
import type { Pausing } from "../../core/task";
import { quoteCell } from "../cells";
import { parseDelimited } from "./delimited";
import { decodeText } from "./encoding";
import type { Sheet } from "./sheet";
import { Package } from "./xlsx/package";
import { readWorkbook } from "./xlsx/workbook";
import { Damaged } from "./xlsx/zip";

// Text, files and the selection as ranges, for the one range reader. The worksheet functions do not load this.

export { sheetOfSelection } from "./selection";

/** A string can hold little more than twice this. */
const MOST_TEXT_BYTES = 250_000_000;

/** Cells copied from a sheet, or the text of a .csv. */
export async function readPasted(text: string, task: Pausing): Promise<Sheet> {
  const range = await parseDelimited(text, task);
  if (range.length === 0) throw new LifePlanError("data", "the pasted text holds no cells", "copy the data again");
  return { name: "Pasted cells", range, notes: [] };
}

const startsWith = (bytes: Uint8Array, ...lead: number[]): boolean => lead.every((byte, at) => bytes[at] === byte);

/** Data loggers fill a file's last block with zero bytes, and old ones end it with Ctrl+Z. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  return text.slice(0, end);
}

/** The sheets of an .xlsx that hold anything, or a text file as one sheet. The contents decide which, not the name. */
export async function readDataFile(name: string, bytes: Uint8Array, task: Pausing): Promise<Sheet[]> {
  function refuse(problem: string, remedy = "save the data as .xlsx or .csv, and open that"): never {
    throw new LifePlanError("data", `the file ${quoteCell(name)} ${problem}`, remedy);
  }

  async function workbookSheets(): Promise<Sheet[]> {
    try {
      const file = new Package(bytes, task);
      if (file.has("content.xml")) refuse("is an OpenDocument file");
      if (file.has("xl/workbook.bin")) refuse("is a binary .xlsb workbook");
      return await readWorkbook(file, task);
    } catch (error) {
      if (error instanceof Damaged) refuse("is damaged, or is not an .xlsx workbook");
      throw error;
    }
  }

  async function textSheets(): Promise<Sheet[]> {
    if (bytes.length > MOST_TEXT_BYTES) refuse("is too large", "keep only the columns of the life data");
    const { text: padded, notes } = await decodeText(bytes, task);
    const text = withoutPadding(padded);
    if (text.includes("\0") || /^\s*(%PDF|<[!?a-z])/i.test(text.slice(0, 100))) refuse("is not a table of text");
    const range = await parseDelimited(text, task);
    return range.length > 0 ? [{ name, range, notes }] : [];
  }

  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) refuse("is an old .xls workbook, or has a password");
  const sheets = await (startsWith(bytes, 0x50, 0x4b, 3, 4) ? workbookSheets() : textSheets());
  return sheets.length > 0 ? sheets : refuse("is empty", "choose the file that holds the data");
}
