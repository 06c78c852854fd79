import { isErrorText } from "../../../input/cells";

/** A check rejects with what it found. A remark goes into the bug report, so it never quotes the workbook. */
export type Remark = Promise<string | void>;

export interface Check<Needs = void> {
  /** What is true if it passes. */
  readonly title: string;
  run(needs: Needs): Remark;
}

/** A check's own finding. */
export class CheckFailed extends Error {
  /** @param withoutData The same for a bug report, if the message quotes a cell. */
  constructor(
    message: string,
    readonly withoutData = message,
  ) {
    super(message);
  }
}

/** `otherwise` goes into the bug report, so it never quotes the workbook. */
export function confirm(holds: boolean, otherwise: string): void {
  if (!holds) throw new CheckFailed(otherwise);
}

function kindOf(cell: unknown): string {
  if (cell === "" || cell === undefined) return "nothing";
  if (typeof cell === "string") return isErrorText(cell) ? cell : "text";
  return `a ${typeof cell}`;
}

/** Numbers agree to nine digits, and all else exactly. */
export function confirmCells(found: readonly unknown[], expected: readonly unknown[]): void {
  const agrees = (wanted: unknown, index: number): boolean => {
    const cell = found[index];
    return typeof wanted === "number" && typeof cell === "number"
      ? Math.abs(cell - wanted) <= 1e-9 * Math.abs(wanted)
      : cell === wanted;
  };
  const at = expected.findIndex((wanted, index) => !agrees(wanted, index));
  if (at < 0) return;
  throw new CheckFailed(
    `Expected ${JSON.stringify(expected[at])}, but found ${JSON.stringify(found[at])}.`,
    `Value ${at + 1} differs: expected ${kindOf(expected[at])}, and found ${kindOf(found[at])}.`,
  );
}
