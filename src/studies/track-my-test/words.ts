import type { ForecastRange } from "../../core/running/ranges";
import { inWords, percent } from "../../report/format";
import type { Block, KeyFigure, ReportValue } from "../../report/report";
import { factorInWords } from "../shared/judge/words";

/** A simulated chance is good to a point or two, and never shows a certainty. */
export const chanceInWords = (chance: number): string =>
  chance > 0.99 ? "over 99%" : chance < 0.01 ? "under 1%" : percent(Math.round(100 * chance) / 100);

export const countsInWords = ({ low, high }: Pick<ForecastRange, "low" | "high">): string =>
  low === high ? inWords(low, "integer") : `${inWords(low, "integer")} to ${inWords(high, "integer")}`;

export const toComeInWords = (range: ForecastRange): string =>
  range.low === range.high
    ? `${inWords(range.likely)} more will come`
    : `about ${inWords(range.likely)} more will come (${countsInWords(range)})`;

export type Verdict = "Stop now" | "Go on" | "Change" | "Give up" | "Passed" | "Failed" | "Complete";

export const decisionFigure = (value: Verdict, note: string): KeyFigure => ({ label: "Decision", value, note });

/** A difference from the plan, for a table. */
export const signed = (difference: number, isNegligible: boolean): ReportValue =>
  isNegligible ? "0" : `${difference > 0 ? "+" : "−"}${inWords(Number(Math.abs(difference).toPrecision(2)))}`;

export const text = (words: string): Block => ({ kind: "text", text: words });

export const precisionCell = (factor: number): string => (factor < Infinity ? factorInWords(factor) : "No bounds");
