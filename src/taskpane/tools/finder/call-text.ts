import { NAMESPACE } from "../../../report/layout/formula";
import type { Locale } from "../../locale/locale";
import type { Entry } from "./entries";

/** How a formula is typed. Excel separates arguments with a semicolon wherever the decimal mark is a comma. */
export interface Notation {
  readonly decimalMark: string;
  /** Excel translates TRUE and FALSE, so other languages get 1 and 0, which every function reads as those. */
  readonly isEnglish: boolean;
}

/** Office.js takes this notation in every locale, and Excel shows the formula in the user's own. */
export const OFFICE_JS_NOTATION: Notation = { decimalMark: ".", isEnglish: true };

export const notationOf = ({ decimal }: Locale, language: string): Notation => ({
  decimalMark: decimal,
  isEnglish: decimal === "." && /^en\b/.test(language),
});

function entryText(entry: Entry, { decimalMark, isEnglish }: Notation): string {
  if (entry.kind === "reference") return entry.address;
  if (entry.kind !== "value") return "";
  const { cell } = entry;
  if (typeof cell === "string") return `"${cell.replaceAll('"', '""')}"`;
  const text = String(typeof cell === "boolean" && !isEnglish ? Number(cell) : cell);
  return text.toUpperCase().replace(".", decimalMark);
}

export function callText(name: string, entries: readonly Entry[], notation: Notation): string {
  const args = entries.map((entry) => entryText(entry, notation));
  while (args.at(-1) === "") args.pop();
  const separator = notation.decimalMark === "," ? ";" : ",";
  const spaced = args.map((text, index) => (index > 0 && text !== "" ? ` ${text}` : text));
  return `=${NAMESPACE}.${name}(${spaced.join(separator)})`;
}
