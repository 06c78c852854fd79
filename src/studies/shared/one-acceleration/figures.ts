import type { SimulationSummary } from "../../../core/simulation/job";
import { bLife, inWords, setTime, toDigits } from "../../../report/format";
import { confidenceInWords, faultInWords, precisionInWords, type Verdict } from "../judge";

export const howLong = (censorTime: number, { lengthSpread }: SimulationSummary, timeUnit: string): string =>
  censorTime < Infinity
    ? `for up to ${setTime(censorTime, timeUnit)}`
    : `until all have failed (about ${inWords(toDigits(lengthSpread.quantile(0.5).value, 2))} ${timeUnit})`;

interface AnswerParts {
  readonly verb: "Test" | "Run";
  /** What is tested and for how long. */
  readonly test: string;
  /** Continues the sentence once the precision is stated. */
  readonly goals: string;
}

/** A plan with a fault is not recommended: the answer says what is wrong with it, and gives no factor. */
export function answerFrom(verdict: Verdict, { verb, test, goals }: AnswerParts, timeUnit: string): string {
  const aim = `${bLife(verdict.job.q)} at use`;
  const precision = precisionInWords(verdict, timeUnit);
  if (!precision) return `With ${test}, ${faultInWords(verdict, aim)}.`;
  return `${verb} ${test}, to estimate ${aim} ${precision} ${confidenceInWords(verdict)}${goals}.`;
}

export const stopWhen = (censorTime: number, timeUnit: string): string =>
  censorTime < Infinity ? `It fails, or reaches ${setTime(censorTime, timeUnit)}` : "It fails";
