/**
 * The causes of a refusal that other code acts on, by trying another way or by wording it anew. An argument's name will
 * not serve for that: it says where a message belongs, and one argument can be at fault in many ways.
 */
export type RefusalCode =
  /** The data alone give no estimate. */
  | "no fit"
  /** An accelerated plan would see almost no failures where its estimate needs them. */
  | "too few failures"
  /** An accelerated plan does not suit the number of specimens or of chambers. */
  | "cannot be laid out"
  /** The cells of a simulated test cannot estimate the life at use. */
  | "too few levels"
  | "too many standbys";

/** A refusal meant for a person. Each edge (a cell, a form, the command line) shows it in its own way. */
export class LifePlanError extends Error {
  /**
   * @param argument The argument at fault, as the function's signature spells it.
   * @param problem What is wrong, as a clause with no full stop: "95 is not between 0 and 1".
   * @param remedy What to do, as a clause with no full stop: "write 0.95 or 95%".
   * @param code Only for a refusal that other code acts on.
   */
  constructor(
    readonly argument: string,
    readonly problem: string,
    readonly remedy: string,
    readonly code?: RefusalCode,
  ) {
    super(`${argument}: ${problem}; ${remedy}.`);
    this.name = "LifePlanError";
  }
}

export const isRefusal = (error: unknown, code: RefusalCode): error is LifePlanError =>
  error instanceof LifePlanError && error.code === code;

/** Ends work that nobody waits for any longer. */
export class Cancelled extends Error {
  constructor() {
    super("The calculation was cancelled.");
    this.name = "Cancelled";
  }
}

/** The result of `compute`, or undefined where it refuses: for a point of a curve that may have no answer. */
export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    return ignoreRefusal(error);
  }
}

/** The same for a promise: `promise.catch(ignoreRefusal)`. */
export function ignoreRefusal(error: unknown): undefined {
  if (error instanceof LifePlanError) return undefined;
  throw error;
}
