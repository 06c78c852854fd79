import {
  coefficientOf,
  estimatedNumbers,
  type Factor,
  isEstimated,
  withScaledSlope,
} from "../../../core/accelerated/stress";
import { log } from "../../../core/simulation/portable-math";
import type { Task } from "../../../core/task";
import { bLife, counted, finiteOrBlank, inWords, listed } from "../../../report/format";
import type { AccelerationRange } from "../one-acceleration/fields";
import { ifTheGuessIsWrong, type WrongGuess } from ".";
import { type AcceleratedJob, jobWithSlopes, type WrongGuessValues } from "./cases";
import { leastPrecise, noEstimateClause, precisionClause, sweep, sweepTable } from "./sweep";

/** How wrong the effect of stress may be, in the terms in which a study asks for it. */
export interface StressRange {
  readonly title: string;
  /** The heading of each figure that describes a case. */
  readonly headings: readonly string[];
  /** The guess comes first. `words` completes "with …". */
  readonly cases: readonly {
    readonly slopes: readonly number[];
    readonly shown: readonly number[];
    readonly words: string;
  }[];
}

/** The guess, then each estimated slope at its ends, then all of them together. */
export function slopeRange(
  factors: readonly Factor[],
  { slopeLow, slopeHigh }: { readonly slopeLow: number; readonly slopeHigh: number },
): StressRange {
  const guess = factors.filter(isEstimated);
  const isAlone = guess.length === 1;
  const ends = [slopeLow, slopeHigh].filter((multiple) => multiple !== 1);
  const oneByOne = guess.flatMap((varied) =>
    ends.map((multiple) => guess.map((factor) => (factor === varied ? withScaledSlope(factor, multiple) : factor))),
  );
  const together =
    guess.length > 1 ? ends.map((multiple) => guess.map((factor) => withScaledSlope(factor, multiple))) : [];
  return {
    title: "The same plan if a slope is wrong",
    headings: estimatedNumbers(factors).map((number) => (factors.length === 1 ? "True slope" : `True slope ${number}`)),
    cases: [guess, ...oneByOne, ...together].map((truth) => ({
      slopes: truth.map(coefficientOf),
      shown: truth.map(({ slope }) => slope),
      words: `${isAlone ? "a slope" : "slopes"} of ${listed(truth.map(({ slope }) => inWords(slope)))}`,
    })),
  };
}

/** For a plan whose first slope is the log of one acceleration. */
export function accelerationRange(
  [slope, ...otherSlopes]: readonly number[],
  { acceleration, accelerationLow, accelerationHigh }: AccelerationRange & { readonly acceleration: number },
): StressRange {
  // However unsure the guess, a stress that is meant to shorten life does not lengthen it.
  const least = Math.max(accelerationLow, Math.min(1, 1 / acceleration));
  return {
    title: "The same plan if the acceleration is not as guessed",
    headings: ["True acceleration"],
    cases: [...new Set([1, least, accelerationHigh])].map((multiple) => {
      const truth = acceleration * multiple;
      const amount = truth < Infinity ? `an acceleration of ${inWords(truth)}` : "the highest acceleration";
      const words = Math.abs(truth - 1) < 0.005 ? "a stress that has no effect" : amount;
      return { slopes: [slope + log(multiple), ...otherSlopes], shown: [truth], words };
    }),
  };
}

/** The section that every planning study has, with the effect of stress as a planning value too. */
export async function ifAnyGuessIsWrong(
  job: AcceleratedJob,
  range: StressRange,
  values: WrongGuessValues,
  task: Task,
): Promise<WrongGuess> {
  const { section, risks, sweeps } = await ifTheGuessIsWrong(job, values, task);
  if (range.headings.length === 0) return { section, risks, sweeps };
  const scenarios = range.cases.map((truth) => ({ truth, job: jobWithSlopes(job, truth.slopes, values.minFailures) }));
  const cases = await sweep(scenarios, values.precisionKind ?? "wald", task);
  const table = sweepTable(
    cases,
    {
      title: range.title,
      truths: range.headings.map((label, index) => ({ label, of: ({ truth }) => finiteOrBlank(truth.shown[index]) })),
      figures: [{ label: "Failures", of: ({ summary }) => summary.failures.value }],
      fixed: `${bLife(job.q)} at use stays fixed, so a weaker stress means fewer failures on test`,
    },
    values,
  );
  // Where a weaker stress changes nothing, as when every unit runs to failure, there is no worst case to tell.
  const worst = leastPrecise(cases);
  const sentence = `If the stress acts otherwise than guessed, then at worst (with ${worst.truth.words}) ${precisionClause(worst)}, from ${counted(worst.summary.failures.value, "failure")} on average${noEstimateClause(worst)}.`;
  const matters = worst.summary.failures.value !== cases[0].summary.failures.value;
  const said = matters ? [sentence] : [];
  return {
    section: {
      ...section,
      blocks: [...section.blocks, ...said.map((text) => ({ kind: "text", text }) as const), table],
    },
    risks: [risks[0], ...said, ...risks.slice(1)],
    sweeps: { ...sweeps, ofStress: cases },
  };
}
