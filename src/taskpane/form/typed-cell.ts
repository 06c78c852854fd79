import type { Cell } from "../../input/cells";

/** A number only where it reads back the same, so that "95%" stays as it was typed. It knows no locale. */
export function typedCell(text: string): Cell {
  if (text === "") return null;
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

export const cellText = (cell: Cell | undefined): string => String(cell ?? "");
