// A report's warnings, as far as the page to sign can give them: in plain words, and in the room that is left.
import { counted, sentencesOf } from "../format";
import { isPlain } from "../plain-words";
import type { Report } from "../report";

/** Each warning's sentences, up to the first that needs statistics. A warning gives its cause first, then what to do. */
function plainOpenings({ warnings, signOff }: Report): string[][] {
  return warnings.flatMap((warning) => {
    const sentences = sentencesOf(signOff.reworded?.[warning] ?? warning);
    const technical = sentences.findIndex((sentence) => !isPlain(sentence));
    return technical === 0 ? [] : [technical < 0 ? sentences : sentences.slice(0, technical)];
  });
}

export interface Wording {
  /** How many of the plain warnings are left out for want of room. */
  readonly dropped: number;
  readonly lines: readonly string[];
}

/** From the fullest to the barest: the remedies give way first. A warning that is not printed is counted. */
export function wordingsOf(report: Report): Wording[] {
  const openings = plainOpenings(report);
  const wording = (shown: readonly string[]): Wording => {
    const left = report.warnings.length - shown.length;
    const count = counted(left, `${shown.length > 0 ? "more " : openings.length > 0 ? "" : "technical "}warning`);
    const rest = `The full report has ${count}. Have the author explain ${left > 1 ? "them" : "it"} before you sign.`;
    return {
      dropped: openings.length - shown.length,
      lines: [...shown.map((text) => `Warning: ${text}`), ...(left > 0 ? [rest] : [])],
    };
  };
  const causes = openings.map(([cause]) => cause);
  return [
    wording(openings.map((sentences) => sentences.join(" "))),
    ...Array.from({ length: causes.length + 1 }, (_, dropped) => wording(causes.slice(0, causes.length - dropped))),
  ];
}
