// The sheet "What if": a study's answer as Excel's own formulas, for a reader with no add-in.
import type { Cell, Column, Term, Case } from "./formulas/terms";
import type { CellValue } from "./layout/sheet";
import type { Series } from "./report";

export const WHAT_IF_NAME = "What if";

/** The choice of no test time, or no deadline. */
export const NO_LIMIT = "none";

/** Excel's format codes for cells whose size changes with the inputs. */
export const SHOWN_AS = {
  count: "#,##0",
  /** For a number that is typed, or already rounded. */
  exact: "General",
  number: "[>=100]#,##0;[>=0.01]0.0##;0.00E+00",
  factor: "[<1.1]0.000;0.00",
  percent: "[>0.999]0.000%;0.0%",
  typedPercent: "0.0#####%",
} as const;

export interface Limits {
  readonly least: number;
  readonly most: number;
  readonly isWhole?: boolean;
}

/** A cell for the reader to change. It takes a number within its limits, or one of its choices. */
export interface Input<T extends CellValue = CellValue> extends Cell<T> {
  readonly content: T;
  readonly limits?: Limits;
  /** Offered in a drop-down list. */
  readonly choices?: Column;
}

export interface Table {
  readonly title: string;
  /** A column of sentences goes last, where they can run on over empty cells. */
  readonly columns: readonly Column[];
}

export interface WhatIfChart {
  readonly title: string;
  /** It starts at 0. Both axes end where the points need, unless `max` is given. */
  readonly x: { readonly title: string };
  readonly y: { readonly title: string; readonly min: number; readonly max?: number; readonly numberFormat: string };
  /** A point is left out while its height is text or an error. */
  readonly series: readonly (Pick<Series, "name" | "style" | "colour"> & {
    readonly points: readonly (readonly [x: Term<number>, y: Term])[];
  })[];
}

/**
 * The layout finds the other cells that these formulas read, and puts them below as working. A cell of the
 * working must give a number. No formula need check an input: while one is bad, the sheet says so and shows no figure.
 */
export interface WhatIfSheet {
  readonly inputs: readonly Input[];
  /** What can be wrong between inputs that are each within their limits, with the words for it. */
  readonly faults?: readonly Case<string>[];
  readonly answer: Term<string>;
  /** Why the answer for these inputs is less sure than it looks; "" if it is not. */
  readonly caution: Term<string>;
  readonly results: readonly Cell[];
  readonly chart: WhatIfChart;
  /** Every column that a formula or a list reads. */
  readonly tables: readonly Table[];
  /** What stays as in the report, and how the figures are found. */
  readonly notes: readonly string[];
}

export const input = <T extends CellValue>(
  label: string,
  content: T,
  numberFormat: string,
  accepts: Pick<Input, "limits" | "choices">,
): Input<T> => ({ kind: "cell", label, content, numberFormat, ...accepts });

/** An input whose limits stretch to hold the report's own value. */
export const numberInput = (label: string, value: number, numberFormat: string, limits: Limits): Input<number> =>
  input(label, value, numberFormat, {
    limits: { ...limits, least: Math.min(limits.least, value), most: Math.max(limits.most, value) },
  });
