import type { Block } from "./sheet";

export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 } as const;

const BEFORE_A = "A".charCodeAt(0) - 1;

/** The column of an address such as "AB12", counted from 0; -1 if it has none. */
export function columnIn(address: string): number {
  let column = 0;
  for (let at = 0; at < address.length && address.charCodeAt(at) > BEFORE_A; at++) {
    // The last five bits of a letter are its place in the alphabet, in either case.
    column = column * 26 + (address.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** The cells of an address such as "B8:C11" or "$B$8". */
export function blockAt(address: string): Block | undefined {
  const match = /^([A-Z]{1,3})([1-9]\d{0,6})(?::([A-Z]{1,3})([1-9]\d{0,6}))?$/i.exec(address.replaceAll("$", ""));
  if (!match) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  const [row, column] = [Number(top) - 1, columnIn(left)];
  return { row, column, rows: Number(bottom) - row, columns: columnIn(right) - column + 1 };
}
