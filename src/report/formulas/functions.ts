// The functions of Excel that our formulas may call, each with the code that gives its stored result.
// The statistical ones have their names from before Excel 2010, which every spreadsheet knows with no prefix in the file.
import betainc from "@stdlib/math-base-special-betainc";
import { gammaCdf, gammaQuantile } from "../../core/numerics/gamma";
import { normalCdf, normalQuantile } from "../../core/numerics/normal";
import { sum } from "../../core/numerics/sequences";
import { findRoot } from "../../core/numerics/solve";
import type { CellValue } from "../layout/sheet";

type Cells = readonly CellValue[];

/** Excel compares text without its case. */
export const areEqual = (one: CellValue, other: CellValue): boolean =>
  typeof one === "string" && typeof other === "string" ? one.toLowerCase() === other.toLowerCase() : one === other;

/** Rounds the size of a number, from the 15 digits that Excel keeps of it. */
const rounding =
  (round: (size: number) => number) =>
  (value: number, decimals: number): number => {
    const whole = round(Number((Math.abs(value) * 10 ** decimals).toPrecision(15)));
    return Math.sign(value) * Number(`${whole}e${-decimals}`) + 0;
  };

const numbersIn = (values: readonly (CellValue | Cells)[]): number[] =>
  values.flat().filter((value) => typeof value === "number");

/** NaN stands for any of Excel's errors. */
export const FUNCTIONS = {
  AND: (...conditions: boolean[]): boolean => conditions.every(Boolean),
  OR: (...conditions: boolean[]): boolean => conditions.some(Boolean),
  NOT: (condition: boolean): boolean => !condition,
  EXP: (value: number): number => Math.exp(value),
  LN: (value: number): number => Math.log(value),
  LOG10: (value: number): number => Math.log10(value),
  SQRT: (value: number): number => Math.sqrt(value),
  INT: (value: number): number => Math.floor(value),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  /** In the reader's own separators, where TEXT would need a format code in the reader's language. */
  FIXED: (value: number, decimals: number): string =>
    value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
  MIN: (...values: (number | Cells)[]): number => Math.min(...numbersIn(values)),
  MAX: (...values: (number | Cells)[]): number => Math.max(...(numbersIn(values).length > 0 ? numbersIn(values) : [0])),
  COUNT: (...values: (CellValue | Cells)[]): number => numbersIn(values).length,
  SUMPRODUCT: (values: number | Cells): number => sum(numbersIn([values])),
  LARGE: (values: Cells, rank: number): number => numbersIn(values).sort((a, b) => b - a)[rank - 1] ?? NaN,
  INDEX: (values: Cells, position: number): CellValue => values[position - 1] ?? NaN,
  CHOOSE: (position: number, ...values: number[]): number => values[position - 1] ?? NaN,
  /** With 0, the first cell that equals the value. With 1, the last of rising numbers that is not above it. */
  MATCH: (value: CellValue, values: Cells, kind: 0 | 1): number =>
    (kind === 0
      ? values.findIndex((each) => areEqual(each, value)) + 1
      : values.filter((each) => each <= value).length) || NaN,
  NORMSDIST: normalCdf,
  NORMSINV: (chance: number): number => normalQuantile(chance),
  GAMMADIST: (value: number, shape: number, scale: 1, isCumulative: true): number =>
    isCumulative ? gammaCdf(value / scale, shape) : NaN,
  GAMMAINV: (chance: number, shape: number, scale: 1): number => scale * gammaQuantile(chance, shape),
  BETADIST: (value: number, a: number, b: number): number => (a > 0 && b > 0 ? betainc(value, a, b) : NaN),
  BETAINV: (chance: number, a: number, b: number): number =>
    a > 0 && b > 0 ? Math.exp(findRoot((log) => betainc(Math.exp(log), a, b) - chance, -700, 0)) : NaN,
};
