import { inHundred } from "./words";

/**
 * Something that may go wrong. Its weight is its chance times the share of the test's worth that it would cost. A wrong
 * guess has no computed chance, so it counts at WRONG_GUESS. The weights only set the order, and are never shown.
 */
export interface Risk {
  readonly text: string;
  readonly weight: number;
}

/** Those that do not apply are left in as false or undefined. */
export type Risks = readonly (Risk | false | undefined)[];

export const WRONG_GUESS = 0.3;

/** True of every test, so they are told only where little else is at stake. */
const OF_EVERY_TEST: readonly Risk[] = [
  {
    weight: 0.02,
    text: "The result holds only as far as the specimens are like production, and the test is like service.",
  },
  { weight: 0.004, text: "A way of failing that is rare, or that comes later than the test runs, may go unseen." },
  { weight: 0.003, text: "A failure that the rig caused, or that was logged at the wrong time, skews the result." },
];

/** A page has room for three, and a reader remembers no more. */
export const weightiest = (risks: Risks): string[] =>
  [...risks, ...OF_EVERY_TEST]
    .filter((risk) => !!risk)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 3)
    .map(({ text }) => text);

/** `holds` is how often such limits hold the truth. */
export const riskOfMissing = (holds: number): Risk => ({
  weight: 1 - holds,
  text: `Chance may mislead: limits like these miss the true life in ${inHundred(1 - holds)} such tests.`,
});

export const riskOfLuckyPass = (confidence: number): Risk => ({
  weight: WRONG_GUESS * (1 - confidence),
  text: `A poor product can be lucky: one that only just misses the requirement passes ${inHundred(1 - confidence)} such tests.`,
});
