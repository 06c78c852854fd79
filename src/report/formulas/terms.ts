// Formulas of Excel's own functions, as trees of plain data. One tree is both printed and evaluated, so the result that
// is stored beside a formula cannot differ from it. A tree refers to a cell by holding it, and the layout gives addresses.
import type { CellValue } from "../layout/sheet";
import { FUNCTIONS } from "./functions";

export type Sign = "+" | "-" | "*" | "/" | "^" | "&" | "=" | "<>" | "<" | "<=" | ">" | ">=";
export type FunctionName = keyof typeof FUNCTIONS | "IF" | "IFERROR" | "ISNUMBER";

interface Giving<T> {
  /** Never set: it lets the compiler tell a formula for a number from one for text. */
  readonly gives?: T;
}

export interface Cell<T = CellValue> extends Giving<T> {
  readonly kind: "cell";
  readonly label: string;
  readonly content: Term<T>;
  /** Excel's format code. */
  readonly numberFormat?: string;
}

/** Values in cells one under another. */
export interface Column<T = CellValue> extends Giving<readonly T[]> {
  readonly kind: "column";
  readonly label: string;
  readonly values: readonly T[];
  readonly numberFormat?: string;
}

interface Call<T> extends Giving<T> {
  readonly kind: "call";
  readonly name: FunctionName;
  readonly args: readonly AnyTerm[];
}

interface Chain<T> extends Giving<T> {
  readonly kind: "operator";
  readonly sign: Sign;
  readonly args: readonly AnyTerm[];
}

export type Operation<T> = Call<T> | Chain<T>;

/** A constant, a cell, or a formula. */
export type Term<T = CellValue> = T | Cell<T> | Operation<T>;
/** A column, or arithmetic on each of its cells, which only SUMPRODUCT takes without an array formula. */
export type Each<T = CellValue> = Column<T> | Operation<readonly T[]>;
export type AnyTerm = Term | Each;

export const cell = <T extends CellValue>(label: string, content: Term<T>, numberFormat?: string): Cell<T> => ({
  kind: "cell",
  label,
  content,
  numberFormat,
});

export const column = <T extends CellValue>(label: string, values: readonly T[], numberFormat?: string): Column<T> => ({
  kind: "column",
  label,
  values,
  numberFormat,
});

type Argument<T> = [T] extends [readonly CellValue[]]
  ? Each
  : Term<Exclude<T, readonly CellValue[]>> | (readonly CellValue[] extends T ? Each : never);
type Arguments<List extends readonly unknown[]> = { [Position in keyof List]: Argument<List[Position]> };
type Builders = {
  readonly [Name in keyof typeof FUNCTIONS]: (
    ...args: Arguments<Parameters<(typeof FUNCTIONS)[Name]>>
  ) => Operation<ReturnType<(typeof FUNCTIONS)[Name]>>;
};

const call = <T>(name: FunctionName, ...args: AnyTerm[]): Operation<T> => ({ kind: "call", name, args });

/** `excel.LN(x)` is the formula LN(x). */
export const excel = {
  ...(Object.fromEntries(
    Object.keys(FUNCTIONS).map((name) => [name, (...args: AnyTerm[]) => call(name as FunctionName, ...args)]),
  ) as unknown as Builders),
  /** An empty cell would come out as 0, so a column of text with gaps is joined to "". */
  INDEX<T extends CellValue>(values: Column<T>, position: Term<number>): Operation<T> {
    const picked = call<T>("INDEX", values, position);
    return values.values.some((value) => value === "") ? { kind: "operator", sign: "&", args: [picked, ""] } : picked;
  },
  IF: <A extends CellValue, B extends CellValue>(
    condition: Term<boolean>,
    then: Term<A>,
    otherwise: Term<B>,
  ): Operation<A | B> => call<A | B>("IF", condition, then, otherwise),
  IFERROR: <A extends CellValue, B extends CellValue>(value: Term<A>, fallback: Term<B>): Operation<A | B> =>
    call<A | B>("IFERROR", value, fallback),
  ISNUMBER: (value: Term): Operation<boolean> => call<boolean>("ISNUMBER", value),
};

/** An operator gives a column if any of its operands is one. */
interface Operator<Operand, Result> {
  (...args: Term<Operand>[]): Operation<Result>;
  (...args: (Term<Operand> | Each)[]): Operation<readonly Result[]>;
}

const operator = <Operand extends CellValue, Result>(sign: Sign): Operator<Operand, Result> =>
  ((...args: AnyTerm[]) => ({ kind: "operator", sign, args })) as Operator<Operand, Result>;

export const [plus, minus, times, over, power] = (["+", "-", "*", "/", "^"] as const).map(operator<number, number>);
export const [below, atMost, above, atLeast] = (["<", "<=", ">", ">="] as const).map(operator<number, boolean>);
export const [equal, unequal] = (["=", "<>"] as const).map(operator<CellValue, boolean>);

/** Text with terms in it, joined by Excel's "&". */
export function words(texts: TemplateStringsArray, ...terms: Term<string | number>[]): Term<string> {
  const args: Term<string | number>[] = [];
  for (const part of texts.flatMap((text, index) => (index < terms.length ? [text, terms[index]] : [text]))) {
    const last = args.at(-1);
    if (typeof part === "string" && typeof last === "string") args[args.length - 1] = last + part;
    else if (part !== "") args.push(part);
  }
  return args.every((part) => typeof part === "string") ? args.join("") : { kind: "operator", sign: "&", args };
}

export type Case<T> = readonly [condition: Term<boolean>, value: Term<T>];

/** The value of the first case that holds. A case whose condition is the constant false is left out. */
export const firstOf = <T extends CellValue>(cases: readonly Case<T>[], otherwise: Term<T>): Term<T> =>
  cases.reduceRight<Term<T>>(
    (rest, [condition, value]) => (condition === false ? rest : excel.IF<T, T>(condition, value, rest)),
    otherwise,
  );

/** For a term that may be text, in a branch where it is known to be a number. */
export const asNumber = (term: Term): Term<number> => term as Term<number>;

/** The cells that some terms read, directly or not. Each comes after those that it reads. */
export function cellsReadBy(terms: readonly AnyTerm[]): Cell[] {
  const found = new Set<Cell>();
  const visit = (term: AnyTerm): void => {
    if (typeof term !== "object" || term.kind === "column") return;
    if (term.kind !== "cell") return term.args.forEach(visit);
    if (found.has(term)) return;
    visit(term.content);
    found.add(term);
  };
  terms.forEach(visit);
  return [...found];
}
