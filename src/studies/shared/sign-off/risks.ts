/**
 * Something that may go wrong. Its weight is its chance times the share of the test's worth that it would cost. A wrong
 * guess has no computed chance, so it counts at WRONG_GUESS. The weights only set the order, and are never shown.
 */
export interface Risk {
  readonly text: string;
  readonly weight: number;
}

export const WRONG_GUESS = 0.3;

/** A page has room for this many, and a reader remembers no more. */
const MOST_RISKS = 3;

export const weightiest = (risks: readonly (Risk | false | undefined)[]): string[] =>
  risks
    .filter((risk) => !!risk)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_RISKS)
    .map(({ text }) => text);

/** True of every test, so it is told only where little else is at stake. */
export const UNLIKE_PRODUCTION: Risk = {
  text: "The result holds only as far as the specimens are like production, and the test is like service.",
  weight: 0.02,
};
