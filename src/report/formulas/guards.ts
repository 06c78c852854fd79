// Keeps bad input from reaching a figure, so that a What if sheet shows words and never an error or a wrong number.
import { inWords } from "../format";
import { type Input, SHOWN_AS, type WhatIfSheet } from "../what-if";
import { EXCEL_LIMITS } from "./print";
import { atLeast, atMost, type Case, type Cell, cell, equal, excel, firstOf, plus, type Term, unequal } from "./terms";

const { AND, COUNT, IF, IFERROR, INT, ISNUMBER, MATCH, OR } = excel;

export const NO_FIGURE = "–";
const BEYOND = "These values are out of the range that this sheet can compute. Go back towards those of the report.";

function isAccepted(input: Input): Term<boolean> {
  const { limits, choices } = input;
  const number = input as Input<number>;
  const whole = limits?.isWhole ? [equal(number, INT(number))] : [];
  const ways = [
    ...(limits
      ? [IF(ISNUMBER(input), AND(atLeast(number, limits.least), atMost(number, limits.most), ...whole), false)]
      : []),
    ...(choices ? [ISNUMBER(MATCH(input, choices, 0))] : []),
  ];
  return ways.length > 1 ? OR(...ways) : ways[0];
}

function demandOf({ label, limits, choices, numberFormat }: Input): string {
  if (!limits) return `“${label}” is not one of its choices. Pick one from the cell's list.`;
  const isPercent = numberFormat === SHOWN_AS.typedPercent;
  const shown = (limit: number): string =>
    isPercent ? `${Number((100 * limit).toPrecision(12))}%` : inWords(limit, "precise");
  const kind = isPercent ? "a percentage" : limits.isWhole ? "a whole number" : "a number";
  const orList = choices ? ", or pick from the cell's list" : "";
  return `“${label}” is empty or out of range. Enter ${kind} from ${shown(limits.least)} to ${shown(limits.most)}${orList}.`;
}

/** Cells that each hold "" or what is wrong. */
export interface Problems {
  /** One for each input, since all their messages could overfill one formula. */
  readonly ofEach: readonly Cell<string>[];
  readonly ofInputs: Cell<string>;
  /** With the inputs, or else with the working. */
  readonly problem: Cell<string>;
}

export function problemCells({ inputs, faults = [] }: WhatIfSheet, working: readonly Cell[]): Problems {
  const ofEach = inputs.map((input) => cell(`Check: ${input.label}`, IF(isAccepted(input), "", demandOf(input))));
  const refusals = ofEach.map((check): Case<string> => [unequal(check, ""), check]);
  const ofInputs = cell("What is wrong with the inputs", firstOf([...refusals, ...faults], ""));
  const counts = Array.from({ length: Math.ceil(working.length / EXCEL_LIMITS.arguments) }, (_, part) =>
    COUNT(...working.slice(part * EXCEL_LIMITS.arguments, (part + 1) * EXCEL_LIMITS.arguments)),
  );
  const ofWorking = counts.length > 0 ? IF(equal(plus(...counts), working.length), "", BEYOND) : "";
  const problem = cell("What is wrong with them or the working", IF(unequal(ofInputs, ""), ofInputs, ofWorking));
  return { ofEach, ofInputs, problem };
}

export const guarded = (term: Term, problem: Cell<string>, otherwise: Term = NO_FIGURE): Term =>
  IF(equal(problem, ""), IFERROR(term, otherwise), otherwise);

export const guardedAnswer = (answer: Term<string>, problem: Cell<string>): Term<string> =>
  IF(equal(problem, ""), IFERROR(answer, BEYOND), problem);
