// A report's warnings, as far as the page to sign can give them: in plain words, and in the room that is left.
import { counted, sentencesOf } from "../format";
import { isPlain } from "../plain-words";
import type { Report } from "../report";

/**
 * The sentences of each warning that need no statistics. A warning gives its cause first, and then what to do. That is
 * given whole or not at all, since its last sentence may qualify it.
 */
function plainOpenings({ warnings, signOff }: Report): string[][] {
  return warnings.flatMap((warning) => {
    const sentences = sentencesOf(signOff.reworded?.[warning] ?? warning);
    return sentences.every(isPlain) ? [sentences] : isPlain(sentences[0]) ? [[sentences[0]]] : [];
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
