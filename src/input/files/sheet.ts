import type { Range } from "../cells";

/** A table as it came from a file, the clipboard or the selection. */
export interface Sheet {
  readonly name: string;
  /** Its rows are in their places, and each ends at its last filled cell. */
  readonly range: Range;
  /** What was left out, filled in or read unseen on the way, and could change the answer: a sentence each. */
  readonly notes: readonly string[];
  readonly isHidden?: boolean;
}
