import type { CellValue } from "../layout/sheet";
import { printable } from "../layout/rows";
import { areEqual, FUNCTIONS } from "./functions";
import type { AnyTerm, Cell, Sign, Term } from "./terms";

/** NaN stands for any of Excel's errors. */
type Result = CellValue | readonly CellValue[];

const isError = (value: Result): boolean => typeof value === "number" && !Number.isFinite(value);
const asText = (value: CellValue): string =>
  typeof value === "number" ? String(Number(value.toPrecision(15))).toUpperCase() : String(value);

/** An empty cell counts as 0, and other text is an error. */
const onNumbers =
  (operate: (a: number, b: number) => CellValue) =>
  (a: CellValue, b: CellValue): CellValue =>
    Number.isNaN(Number(a) + Number(b)) ? NaN : operate(Number(a), Number(b));

const OPERATORS: Readonly<Record<Sign, (a: CellValue, b: CellValue) => CellValue>> = {
  "+": onNumbers((a, b) => a + b),
  "-": onNumbers((a, b) => a - b),
  "*": onNumbers((a, b) => a * b),
  "/": onNumbers((a, b) => a / b),
  "^": onNumbers((a, b) => a ** b),
  "<": onNumbers((a, b) => a < b),
  "<=": onNumbers((a, b) => a <= b),
  ">": onNumbers((a, b) => a > b),
  ">=": onNumbers((a, b) => a >= b),
  "&": (a, b) => asText(a) + asText(b),
  "=": areEqual,
  "<>": (a, b) => !areEqual(a, b),
};

function operated(sign: Sign, left: Result, right: Result): Result {
  const one = (a: CellValue, b: CellValue): CellValue => (isError(a) || isError(b) ? NaN : OPERATORS[sign](a, b));
  if (typeof left === "object") return left.map((a, row) => one(a, typeof right === "object" ? right[row] : right));
  return typeof right === "object" ? right.map((b) => one(left, b)) : one(left, right);
}

/**
 * Gives what Excel would for a term. It remembers each cell, so use one for all the formulas of a sheet. `contents` has
 * the cells that are written with another formula than their own.
 */
export function evaluator(contents: ReadonlyMap<Cell, Term> = new Map()): (term: Term) => CellValue {
  const known = new Map<Cell, Result>();
  function resultOf(term: AnyTerm): Result {
    if (typeof term !== "object") return typeof term === "string" ? printable(term) : term;
    if (term.kind === "column") return term.values;
    if (term.kind === "cell") {
      if (!known.has(term)) known.set(term, resultOf(contents.get(term) ?? term.content));
      return known.get(term) as Result;
    }
    if (term.kind === "operator") return term.args.map(resultOf).reduce((a, b) => operated(term.sign, a, b));
    const first = resultOf(term.args[0]);
    if (term.name === "IF") return isError(first) ? NaN : resultOf(term.args[first ? 1 : 2]);
    if (term.name === "IFERROR") return isError(first) ? resultOf(term.args[1]) : first;
    if (term.name === "ISNUMBER") return typeof first === "number" && !isError(first);
    const args = [first, ...term.args.slice(1).map(resultOf)];
    return args.flat().some(isError) ? NaN : (FUNCTIONS[term.name] as (...args: Result[]) => CellValue)(...args);
  }
  return (term) => {
    const result = resultOf(term);
    if (typeof result === "object" || isError(result)) throw new Error("A formula of the sheet gives an error.");
    return result;
  };
}

/** About the longest text that a term can give, since a row does not grow to fit a formula's result. */
export function longestText(term: AnyTerm): string {
  const longest = (terms: readonly AnyTerm[]): string =>
    terms.map(longestText).reduce((most, text) => (text.length > most.length ? text : most), "");
  if (typeof term === "string") return term;
  if (typeof term === "object") {
    if (term.kind === "cell") return longestText(term.content);
    if (term.kind === "column") return longest(term.values);
    if (term.kind === "operator" && term.sign === "&") return term.args.map(longestText).join("");
    if (term.kind === "call" && term.name === "IF") return longest(term.args.slice(1));
    if (term.kind === "call" && (term.name === "IFERROR" || term.name === "INDEX")) return longest(term.args);
  }
  return "00,000";
}
