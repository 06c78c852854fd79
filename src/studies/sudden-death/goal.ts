import { criticalValue } from "../../core/numerics/confidence";
import { precisionFactor } from "../../core/precision/sample-size";
import { bLife, inWords } from "../../report/format";
import { factorInWords, type Verdict } from "../shared/judge";
import type { Bench } from "./bench";

/** What makes a plan precise enough. */
export interface Goal {
  /** The largest precision factor, of the kind that the study states. */
  readonly factor: number;
  /**
   * The largest root mean square error of the log B-life. A Wald factor flatters a plan with few failures, so a study
   * that states one holds the real error to the goal too. Infinity in any other.
   */
  readonly rmse: number;
  readonly minFailures: number;
  /** Completes "a plan must have …". */
  readonly words: string;
}

export function goalOf({ values, traditionalVariance }: Bench, traditional: Verdict): Goal {
  const { precision, confidence, minFailures, precisionKind, q } = values;
  const level = { confidence, sides: 2 } as const;
  const matched = precision === undefined && !traditional.oftenNoEstimate ? traditional.factor : undefined;
  const factor = precision ?? matched?.value ?? precisionFactor(traditionalVariance, level);
  const error = (matched && traditional.summary.estimates?.rmse.value) ?? Math.log(factor) / criticalValue(level);
  const rmse = precisionKind === "wald" ? error : Infinity;
  const source = matched
    ? "as the traditional test has"
    : precision === undefined
      ? "as the traditional test has by the large-sample formula (it has too few failures to simulate one)"
      : "as you want";
  const ofError = rmse < Infinity ? ` and an RMSE of log ${bLife(q)} of at most ${inWords(rmse)}` : "";
  return {
    factor,
    rmse,
    minFailures,
    words: `a precision factor of at most ${factorInWords(factor)}${ofError}, ${source}`,
  };
}

/** The plan's error as a multiple of the one allowed; Infinity if it cannot be relied on to give one. */
export function shortfall({ factor, oftenNoEstimate, summary }: Verdict, goal: Goal): number {
  if (!factor || oftenNoEstimate || !summary.estimates) return Infinity;
  return Math.max(Math.log(factor.value) / Math.log(goal.factor), summary.estimates.rmse.value / goal.rmse);
}

export const hasEnoughFailures = ({ summary }: Verdict, { minFailures }: Goal): boolean =>
  Math.round(summary.failures.value) >= minFailures;

export const meetsGoal = (verdict: Verdict, goal: Goal): boolean =>
  shortfall(verdict, goal) <= 1 && hasEnoughFailures(verdict, goal);
