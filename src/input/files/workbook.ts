import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { type Cell, toCell } from "../cells";
import type { Sheet } from "./sheet";

const MOST_UNPACKED_BYTES = 500_000_000;

/** The sheets that hold anything. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readXlsxFile(new Blob([repacked(bytes)]));
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({ name: sheet, range: data.map((row) => row.map(cellOf)), notes: [] }));
}

/**
 * The library reads an error cell as empty, which would lose a unit in silence, so errors are retyped as text. It also
 * inflates large parts in a worker made from a blob, which the pane's security policy forbids, so they come inflated.
 */
function repacked(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isNeeded = /\.(xml|rels)$/.test(name);
      if (isNeeded && (size += originalSize) > MOST_UNPACKED_BYTES) throw new RangeError("The workbook is too large.");
      return isNeeded;
    },
  });
  for (const name of Object.keys(parts).filter((each) => each.includes("worksheets/"))) {
    parts[name] = strToU8(strFromU8(parts[name]).replace(/ t=["']e["']/g, ' t="str"'));
  }
  return zipSync(parts, { level: 0 });
}

/** Excel counts a time such as 36:00 in days from here. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** A date or a clock time becomes text, which the reader refuses as a life: its number counts days, whatever the header says. */
function cellOf(value: unknown): Cell {
  if (!(value instanceof Date)) return toCell(value);
  if (Number.isNaN(value.getTime())) return "#NUM!";
  if (value.getUTCFullYear() >= 1920)
    return value
      .toISOString()
      .replace(/T00:00:00.*|\.\d+Z$/, "")
      .replace("T", " ");
  const minutes = Math.round((value.getTime() - DAY_ZERO) / 60_000);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}
