import { LifePlanError } from "../../core/errors";
import { type ExactPlan, MODELS } from "../../core/small-sample/plan";
import { rangeArgument, withDefault } from "../argument";
import { fraction, positive, word } from "../readers";
import { planRows, readCellTable } from "./plan";

export const lowest = fraction(
  "lowest",
  "The lowest stress that you can test at, standardised: 0 is use and 1 is the highest stress.",
  { zero: true },
);

export const model = withDefault(
  word("model", 'How log life follows stress: "linear" (two levels) or "quadratic" (three).', MODELS),
  "linear",
);

export const cv = positive(
  "cv",
  "The standard deviation wanted for the estimated quantile, as a fraction of the true one: 0.25 is 25%.",
);

export const exactPlan = rangeArgument(
  "plan",
  "Two rows (linear model) or three (quadratic), each a standardised stress (0 at use, 1 at the highest) and its specimens. No censoring.",
  (range, name): ExactPlan => {
    const rows = planRows(readCellTable(range, name), [{ relationship: "linear", use: 0 }]);
    const refusal = (problem: string, remedy: string): LifePlanError => new LifePlanError(name, problem, remedy);
    if (rows.length < 2 || rows.length > 3) {
      const problem = `it has ${rows.length} test cell${rows.length === 1 ? "" : "s"}`;
      throw refusal(problem, "give two rows for the linear model, or three for the quadratic");
    }
    if (rows.some(({ censorTime = Infinity }) => censorTime < Infinity)) {
      throw refusal(
        "it has a censor time, and the exact variance needs every specimen to fail",
        "clear it, or use SIM_ALT",
      );
    }
    const [levels, units] = [rows.map((row) => row.levels[0]), rows.map((row) => row.units)];
    if (units.includes(0)) throw refusal("one of its levels has no specimens", "give each level at least one");
    if (new Set(levels).size < levels.length) {
      throw refusal("two of its rows have the same stress level", "give each level one row");
    }
    return { levels, units };
  },
);
