/** Whether a number meets the goal; or that, with where to look next; or undefined, which ends the search. */
export type Verdict = boolean | { readonly meets: boolean; readonly guess: number } | undefined;

export interface WholeNumberSearch {
  readonly first: number;
  /** The highest number to try. */
  readonly last?: number;
  /** A number that meets the goal, and need not be tried. */
  readonly knownToMeet?: number;
  /** Where to start. With none, the search bisects up to `knownToMeet`, or else starts at `first`. */
  readonly guess?: number;
  /** The gap between a failing and a passing number that is too small to matter. `passing` may be Infinity. Default 1. */
  readonly resolution?: (failing: number, passing: number) => number;
}

/**
 * The least whole number that meets a goal which stays met above it, where each try is dear, as a simulation is.
 * It strides out from the guess, doubling the stride, until it has a number on each side, and then bisects. A verdict
 * that brings its own guess is followed instead. Undefined if no number that was tried meets the goal.
 */
export async function searchWholeNumber(
  judge: (n: number) => Promise<Verdict>,
  { first, last = Infinity, knownToMeet = Infinity, guess, resolution = () => 1 }: WholeNumberSearch,
): Promise<number | undefined> {
  let [failing, passing] = [first - 1, knownToMeet];
  const middle = (): number => Math.floor((failing + passing) / 2);
  const followed = (hint: number): number => {
    const step = resolution(failing, passing);
    return Math.min(Math.max(Math.ceil(hint), failing + step), passing - step);
  };
  const bisects = guess === undefined && passing < Infinity;
  let next = bisects ? middle() : followed(guess ?? first);
  for (
    let stride = bisects ? Infinity : 1;
    failing < last && passing - failing > resolution(failing, passing);
    stride *= 2
  ) {
    const tried = Math.min(next, last);
    const verdict = await judge(tried);
    if (verdict === undefined) break;
    const meets = typeof verdict === "boolean" ? verdict : verdict.meets;
    if (meets) passing = tried;
    else failing = tried;
    if (typeof verdict !== "boolean") next = followed(verdict.guess);
    else next = meets ? Math.max(middle(), tried - stride) : Math.min(middle(), tried + stride);
  }
  return passing < Infinity ? passing : undefined;
}
