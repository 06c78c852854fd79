import type { Sheet } from "../../input/files/sheet";
import { excelWriters } from "../host";

// The three ways in which data reaches the form. The readers load only when one is used.

const readers = (): Promise<typeof import("../../input/files")> =>
  import(/* webpackChunkName: "files" */ "../../input/files");

export async function selectedCells(): Promise<Sheet> {
  const { address, range } = await (await excelWriters()).readSelection();
  return { name: address, range, notes: [] };
}

export const sheetsOfFile = async (file: File): Promise<Sheet[]> =>
  (await readers()).readDataFile(file.name, new Uint8Array(await file.arrayBuffer()));

export const pastedCells = async (text: string): Promise<Sheet> => ({
  name: "Pasted cells",
  range: (await readers()).parsePasted(text),
  notes: [],
});
