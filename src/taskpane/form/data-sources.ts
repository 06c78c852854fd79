import type { Sheet } from "../../input/files/sheet";
import { createTask } from "../../workers/task";
import { excelWriters } from "../host";

// The three ways in which data reaches the form. The readers load only when one is used.

const readers = (): Promise<typeof import("../../input/files")> =>
  import(/* webpackChunkName: "files" */ "../../input/files");

export const selectedCells = async (): Promise<Sheet> =>
  (await readers()).sheetOfSelection(await (await excelWriters()).readSelection(), createTask());

export const sheetsOfFile = async (file: File): Promise<Sheet[]> =>
  (await readers()).readDataFile(file.name, new Uint8Array(await file.arrayBuffer()), createTask());

export const pastedCells = async (text: string): Promise<Sheet> => (await readers()).readPasted(text, createTask());
