import { LifePlanError } from "../core/errors";
import type { ValueArgument } from "./argument";
import { type Cell, normaliseText, numberIn, quoteCell } from "./cells";

// Makers of single-valued arguments, one for each kind of value.

export function valueArgument<Name extends string, T>(
  name: Name,
  help: string,
  expects: string,
  parse: ValueArgument<Name, T>["parse"],
): ValueArgument<Name, T> {
  return { kind: "value", name, help, expects, parse };
}

function requireNumber(cell: Cell, name: string, expects: string): number {
  const value = numberIn(cell);
  if (value !== undefined) return value;
  const remedy = /^[\d\s.]*\d,[\d,.]+\s*%?$/.test(String(cell))
    ? "write it with a decimal point and no comma"
    : expects;
  throw new LifePlanError(name, `${quoteCell(cell)} is not a number`, remedy);
}

/** A number for which `holds` is true; `rule` completes "must be …". */
export function numberArgument<Name extends string>(
  name: Name,
  help: string,
  rule: string,
  holds: (value: number) => boolean,
): ValueArgument<Name, number> {
  const expects = `enter ${rule}`;
  return valueArgument(name, help, expects, (cell, named) => {
    const value = requireNumber(cell, named, expects);
    if (!holds(value)) throw new LifePlanError(named, `${value} is not allowed`, expects);
    return value;
  });
}

export const anyNumber = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  numberArgument(name, help, "a number", () => true);

export const positive = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  numberArgument(name, help, "a number above 0", (value) => value > 0);

export const nonNegative = <Name extends string>(name: Name, help: string): ValueArgument<Name, number> =>
  numberArgument(name, help, "a number that is 0 or more", (value) => value >= 0);

/** Not toLocaleString, whose first call loads the locale data and would slow the loading of the functions. */
const withCommas = (whole: number): string => String(whole).replace(/\B(?=(\d{3})+$)/g, ",");

export function count<Name extends string>(
  name: Name,
  help: string,
  { least = 1, most = 1e15 } = {},
): ValueArgument<Name, number> {
  const expects = `enter a whole number from ${least} to ${most === 1e15 ? "1e15" : withCommas(most)}`;
  return valueArgument(name, help, expects, (cell, named) => {
    const value = requireNumber(cell, named, expects);
    // A formula such as =0.1*3*100 means 30, though it gives 30.000000000000004.
    const whole = Math.round(value) + 0;
    if (Math.abs(value - whole) > 1e-9) throw new LifePlanError(named, `${value} is not a whole number`, expects);
    if (whole < least) throw new LifePlanError(named, `${value} is too small`, expects);
    if (whole > most) throw new LifePlanError(named, `${value} is past the limit`, expects);
    return whole;
  });
}

/** "R95" or "r 99.9%" as a fraction. "R0.95" is not read, since it may mean 95% or 0.95%. */
function percentAfter(letter: string, cell: Cell): number | undefined {
  if (!letter || typeof cell !== "string") return undefined;
  const [, typed, digits] = /^([a-z]) ?([1-9]\d?(?:\.\d+)?) ?%?$/.exec(normaliseText(cell)) ?? [];
  return typed === letter.toLowerCase() ? numberIn(`${digits}%`) : undefined;
}

/** A number between 0 and 1; either end is allowed only if asked for. With a `letter` such as "R", "R95" is 0.95. */
export function fraction<Name extends string>(
  name: Name,
  help: string,
  { zero = false, one = false, letter = "" } = {},
): ValueArgument<Name, number> {
  const span = `${zero ? "from 0" : "above 0"} and ${one ? "up to 1" : "below 1"}`;
  const expects = `enter a fraction ${span}`;
  return valueArgument(name, help, expects, (cell, named) => {
    const value = percentAfter(letter, cell) ?? requireNumber(cell, named, expects);
    if ((value > 0 || (zero && value === 0)) && (value < 1 || (one && value === 1))) return value;
    if (value > 1 && (value < 100 || (one && value === 100))) {
      throw new LifePlanError(
        named,
        `${value} is above 1`,
        `write ${Number((value / 100).toPrecision(12))} or ${value}%`,
      );
    }
    throw new LifePlanError(named, `${value} is not allowed`, expects);
  });
}

export function listChoices(choices: readonly string[]): string {
  const quoted = choices.map((choice) => `"${choice}"`);
  return quoted.length < 2 ? quoted.join() : `${quoted.slice(0, -1).join(", ")} or ${quoted[quoted.length - 1]}`;
}

/** Excel shows 255 characters of a refusal, which must also hold the argument's name and the word refused. */
const LONGEST_LIST = 180;

/** One of a few words, in any case. `synonyms` are in lower case. */
export function word<Name extends string, const Word extends string>(
  name: Name,
  help: string,
  choices: readonly Word[],
  synonyms: Readonly<Record<string, NoInfer<Word>>> = {},
): ValueArgument<Name, Word> {
  const known = new Map([
    ...choices.map((choice) => [choice.toLowerCase(), choice] as const),
    ...Object.entries(synonyms),
  ]);
  const all = listChoices(choices);
  const expects = `use ${all.length <= LONGEST_LIST ? all : `a choice from the help, such as ${listChoices(choices.slice(0, 5))}`}`;
  const parse = (cell: Cell, named: string): Word => {
    const found = typeof cell === "string" ? (known.get(cell) ?? known.get(normaliseText(cell))) : undefined;
    if (found === undefined) throw new LifePlanError(named, `${quoteCell(cell)} is not a choice`, expects);
    return found;
  };
  return { ...valueArgument(name, help, expects, parse), choices };
}

export function flag<Name extends string>(name: Name, help: string): ValueArgument<Name, boolean> {
  const expects = "use TRUE or FALSE";
  const parse = (cell: Cell, named: string): boolean => {
    if (typeof cell === "boolean") return cell;
    const text = normaliseText(String(cell));
    if (["true", "yes", "1"].includes(text)) return true;
    if (["false", "no", "0"].includes(text)) return false;
    throw new LifePlanError(named, `${quoteCell(cell)} is neither true nor false`, expects);
  };
  return { ...valueArgument(name, help, expects, parse), choices: [false, true] };
}

export function text<Name extends string>(name: Name, help: string, longest = 200): ValueArgument<Name, string> {
  return valueArgument(name, help, "enter some text", (cell, named) => {
    const value = String(cell).trim();
    if (value.length > longest)
      throw new LifePlanError(named, "the text is too long", `use at most ${longest} characters`);
    return value;
  });
}

/** Also takes the word "none", read as Infinity. */
export function orNone<Name extends string>(argument: ValueArgument<Name, number>): ValueArgument<Name, number> {
  const expects = `${argument.expects}, or "none"`;
  const parse = (cell: Exclude<Cell, null>, named: string): number => {
    if (typeof cell === "string" && normaliseText(cell) === "none") return Infinity;
    try {
      return argument.parse(cell, named);
    } catch (error) {
      const isPlain = error instanceof LifePlanError && error.remedy === argument.expects;
      throw isPlain ? new LifePlanError(named, error.problem, expects) : error;
    }
  };
  return { ...argument, expects, parse };
}
