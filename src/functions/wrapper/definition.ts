import type { Task } from "../../core/task";
import type { Argument, Values } from "../../input/argument";
import type { Cell, Range } from "../../input/cells";

/** A cell of a result. One with nothing to say holds "". */
export type Output = number | string | boolean;
export type Table = readonly (readonly Output[])[];

interface Results {
  /** Takes a range for any single-valued argument, and spills a grid. */
  value: Output;
  /** Takes columns, and spills a row for each value. */
  row: readonly Output[];
  /** One header row, then labelled rows. Takes no range for a single-valued argument. */
  table: Table;
  /** A table whose second column holds values; where the argument `result` names a row, that value, as for "value". */
  "table or value": Table | Output;
}

export type ResultKind = keyof Results;

/** Shown on the reference page, and run by a test. */
export interface Example {
  /** The question that it answers, as a sentence. */
  readonly says: string;
  readonly args: readonly (Cell | Range)[];
  /** A value, a row, or cells of a table keyed "row/column" ("#2" is the second row). Never our own output. */
  readonly expect: Output | readonly Output[] | Readonly<Record<string, Output>>;
  /** Relative tolerance; 1e-4 if omitted. */
  readonly within?: number;
  /** The row that the grid builder starts with, for a simulation whose example has no "Precision". */
  readonly gridRow?: string;
  /** Where `expect` comes from: a paper, a peer or a closed form. */
  readonly source: string;
}

export interface WorksheetFunction<
  Args extends readonly Argument[] = readonly Argument[],
  Kind extends ResultKind = ResultKind,
> {
  readonly name: string;
  /** One sentence for the formula bar. */
  readonly help: string;
  /** For the reference page, in Markdown: the layout of the result, and conventions that the help has no room for. */
  readonly details?: string;
  readonly args: Args;
  readonly returns: Kind;
  /** For "row": the labels of its cells. */
  readonly columns?: readonly string[];
  readonly example: Example;
  /** For a function that simulates: units × trials, so that a call past the limit is refused before it starts. */
  simulatedUnits?(args: Values<Args>): number;
  run(args: Values<Args>, task: Task): Results[Kind] | Promise<Results[Kind]>;
}

export function worksheetFunction<const Args extends readonly Argument[], Kind extends ResultKind>(
  definition: WorksheetFunction<Args, Kind>,
): WorksheetFunction {
  return definition as WorksheetFunction;
}
