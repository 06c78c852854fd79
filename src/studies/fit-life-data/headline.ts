import type { KeyFigure } from "../../report/report";
import type { Outcome } from "../framework/study";

export const MOST_KEY_FIGURES = 4;

/** A figure that the user asked for by name, and so comes before the B-life. */
export interface Headline {
  readonly sentence: string;
  /** For the page to sign, where the sentence names a method. */
  readonly plainly?: string;
  readonly figure: KeyFigure;
  readonly warnings: readonly string[];
  readonly assumptions: readonly string[];
  readonly method: string;
}

export const ledBy = (
  { sentence, plainly = sentence, figure, warnings, assumptions, method }: Headline,
  outcome: Outcome,
): Outcome => ({
  ...outcome,
  answer: `${sentence} ${outcome.answer}`,
  keyFigures: [figure, ...outcome.keyFigures].slice(0, MOST_KEY_FIGURES),
  warnings: [...outcome.warnings, ...warnings],
  assumptions: [...outcome.assumptions, ...assumptions],
  method: [...outcome.method, method],
  signOff: { ...outcome.signOff, headline: plainly, known: [outcome.signOff.headline, ...outcome.signOff.known] },
});
