import { printable } from "../layout/rows";
import type { AnyTerm, Cell, Column, Sign } from "./terms";

export type Addresses = ReadonlyMap<Cell | Column, string>;

/** Excel calls a file damaged if one formula is past any of these, where LibreOffice would take it. */
export const EXCEL_LIMITS = { characters: 8192, arguments: 255, nesting: 64 } as const;

/** From the loosest. Comparisons, which are not listed, bind less than any of these. */
const BINDING: readonly (readonly Sign[])[] = [["&"], ["+", "-"], ["*", "/"], ["^"]];
const bindingOf = (sign: Sign): number => BINDING.findIndex((signs) => signs.includes(sign));

/** Excel refuses a formula with over 255 characters between two quotes, and counts an emoji as two. */
const PIECES = /.{1,120}/gsu;

function quoted(text: string): string {
  const pieces = text.length > 240 ? (printable(text).match(PIECES) ?? []) : [printable(text)];
  const joined = pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
  return pieces.length > 1 ? `(${joined})` : joined;
}

function printed(term: AnyTerm, addresses: Addresses): string {
  if (typeof term === "string") return quoted(term);
  if (typeof term === "boolean") return term ? "TRUE" : "FALSE";
  if (typeof term === "number") {
    if (!Number.isFinite(term)) throw new Error(`A formula cannot hold ${term}.`);
    return (term < 0 ? `(${term})` : String(term)).toUpperCase();
  }
  if (term.kind === "call") return `${term.name}(${term.args.map((each) => printed(each, addresses)).join(",")})`;
  if (term.kind === "operator") {
    // Excel works from the left, so the first operand needs no brackets where it binds equally.
    const operands = term.args.map((each, index) => {
      const tighter = typeof each === "object" && "sign" in each ? bindingOf(each.sign) - bindingOf(term.sign) : 1;
      return tighter > 0 || (tighter === 0 && index === 0) ? printed(each, addresses) : `(${printed(each, addresses)})`;
    });
    return operands.join(term.sign);
  }
  const address = addresses.get(term);
  if (address === undefined) throw new Error(`A formula refers to "${term.label}", which is not on its sheet.`);
  return address;
}

function nestingOf(term: AnyTerm): number {
  if (typeof term !== "object" || !("args" in term)) return 0;
  if (term.kind === "call" && term.args.length > EXCEL_LIMITS.arguments)
    throw new Error(`${term.name} has more arguments than Excel takes.`);
  return Number(term.kind === "call") + Math.max(...term.args.map(nestingOf));
}

/** In Excel's English notation, which a file and Office.js take in every locale. */
export function formulaOf(term: AnyTerm, addresses: Addresses): string {
  const formula = `=${printed(term, addresses)}`;
  if (nestingOf(term) > EXCEL_LIMITS.nesting || formula.length > EXCEL_LIMITS.characters)
    throw new Error("A formula is longer or deeper than Excel takes.");
  return formula;
}
