import type { Cell } from "../../input/cells";
import { tidied } from "../../report/format";
import { isRange } from "./inputs";
import type { Inputs } from "./study";

export const tidiedCell = (cell: Cell): Cell => (typeof cell === "number" ? tidied(cell) : cell);

/** Computed inputs, made fit to stand in a form: those of an offer, a carried fit or a run sheet. */
export const tidiedInputs = (inputs: Inputs): Inputs =>
  Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [
      name,
      isRange(value) ? value.map((row) => row.map(tidiedCell)) : tidiedCell(value),
    ]),
  );
