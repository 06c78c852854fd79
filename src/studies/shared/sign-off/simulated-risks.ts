import { dateAt, dayInWords } from "../../../core/lab/dates";
import { isDated } from "../../../core/lab/lab";
import { leastBy } from "../../../core/numerics/sequences";
import { inWords, percent, toDigits } from "../../../report/format";
import { roughly } from "../estimate-words";
import { statedChances, type Verdict } from "../judge";
import type { Check } from "../single-stress-plan";
import type { Sweeps } from "../wrong-guess";
import { labOf, leastPrecise, unitOfLength } from "../wrong-guess/sweep";
import { type Aim, cautious, guessOf, promised, promiseInWords } from "./promise";
import { type Risk, riskOfMissing, type Risks, WRONG_GUESS } from "./risks";
import { inHundred } from "./words";

/** The share of the test's worth that each outcome costs. No result at all costs the whole of it. */
const LOSS = { wideRange: 0.3, late: 0.5, lifeTooLow: 0.4 };
/** A smaller change is not worth a manager's time. */
const NOTABLE = { chance: 0.005, ratio: 1.1 };

/** The chance of meeting one of the job's goals, by whichever bounds give the least. */
export function chanceOf(goal: "precision" | "required", stated: Verdict, check?: Check): number | undefined {
  const { summary, kind } = cautious(stated);
  const byTheFit = check?.differs ? check.found[goal === "precision" ? "precisionChance" : "passChance"] : undefined;
  const chances = [statedChances(summary, kind)[goal], byTheFit].flatMap((each) => each?.value ?? []);
  return chances.length > 0 ? Math.min(...chances) : undefined;
}

/** What chance can do even if every guess is right. */
export function risksOfChance(verdict: Verdict, check: Check | undefined, onTime = 1): Risks {
  const { summary, job, factor } = verdict;
  const [lost, late] = [summary.noEstimate.value, 1 - onTime];
  const wide = 1 - (chanceOf("precision", verdict, check) ?? 1);
  return [
    lost >= NOTABLE.chance && {
      weight: lost,
      text: `Too few specimens may fail to give any result. That happens in ${inHundred(lost)} such tests.`,
    },
    late >= NOTABLE.chance && {
      weight: LOSS.late * late,
      text: `The test may overrun the deadline. That happens in ${inHundred(late)} such tests.`,
    },
    factor &&
      wide >= NOTABLE.chance && {
        weight: LOSS.wideRange * wide,
        text: `Chance decides how narrow the range comes out. In ${inHundred(wide)} such tests it is wider than was asked for.`,
      },
    factor && riskOfMissing(job.confidence),
  ];
}

/** `cause` starts the sentence. The first case is the guess. */
function lostPrecision(cases: readonly Verdict[], cause: string, aim: Aim): Risk | undefined {
  const [guess, worst] = [cases[0], leastPrecise(cases.map(cautious))];
  const widest = promised(worst, undefined);
  const [from, to] = [cautious(guess).factor?.value, widest?.factor];
  if (from === undefined) return undefined;
  if (!widest || to === undefined)
    return { weight: WRONG_GUESS, text: `${cause}, the test may give no usable result.` };
  // The upper bound is the factor squared times the lower.
  if ((to / from) ** 2 < NOTABLE.ratio) return undefined;
  return {
    weight: WRONG_GUESS * (1 - Math.log(from) / Math.log(to)),
    text: `${cause}, the same result may come with a range as wide as ${promiseInWords(worst, widest, aim, guessOf(guess))}.`,
  };
}

function longerTest(cases: readonly Verdict[], timeUnit: string): Risk | undefined {
  const { job, summary } = leastBy(cases, (each) => -each.summary.meanLength.value);
  const [planned, longest] = [cases[0].summary.meanLength.value, summary.meanLength.value];
  if (!(longest > NOTABLE.ratio * planned)) return undefined;
  const lab = labOf(job);
  const average =
    lab && isDated(lab)
      ? `ends on ${dayInWords(dateAt(lab, longest))}`
      : `takes ${roughly(longest)} ${unitOfLength(job, timeUnit)}`;
  const late = 1 - (summary.chances.deadline?.value ?? 1);
  const overruns = late >= NOTABLE.chance ? `, and ${inHundred(late)} such tests overrun the deadline` : "";
  return {
    weight: WRONG_GUESS * Math.max(1 - planned / longest, LOSS.late * late),
    text: `If the specimens last longer than guessed, so does the test. At the far end of the guess it ${average} on average${overruns}.`,
  };
}

function wrongPattern(rivals: readonly Verdict[]): Risk | undefined {
  const biases = rivals.flatMap(({ summary }) => summary.estimates?.bias.value ?? []);
  // A life that is overstated reaches the customer; one that is understated only costs margin.
  const lossOf = (bias: number): number => -Math.expm1(-Math.abs(bias)) * (bias > 0 ? 1 : LOSS.lifeTooLow);
  const bias = biases.length > 0 ? leastBy(biases, (each) => -lossOf(each)) : 0;
  if (!(Math.abs(bias) > Math.log(NOTABLE.ratio) && Math.exp(bias) < Infinity)) return undefined;
  const off = `${percent(toDigits(Math.abs(Math.expm1(bias)), 2))} too ${bias > 0 ? "high" : "low"}`;
  return {
    weight: WRONG_GUESS * lossOf(bias),
    text: `The analysis assumes a pattern in how failures spread over time. If the real one differs, the life found may be about ${off}.`,
  };
}

export const risksOfGuess = ({ inRange, rivals, ofStress }: Sweeps, aim: Aim): Risks => [
  lostPrecision(inRange, "The plan rests on a guess of the life and its scatter. If that is off", aim),
  longerTest(inRange, aim.timeUnit),
  inRange[0].factor && wrongPattern(rivals),
  ofStress && lostPrecision(ofStress, "If the stress shortens life otherwise than guessed", aim),
];

/** `mildest` is how many times as fast as use the mildest stress on test ages a specimen. */
export const riskOfExtrapolation = (mildest: number): Risk | false =>
  mildest > NOTABLE.ratio &&
  mildest < Infinity && {
    weight: WRONG_GUESS * (1 - 1 / Math.sqrt(mildest)),
    text: `Nothing is tested as in use: even the mildest stress ages specimens ${inWords(toDigits(mildest, 2))} times as fast. If they fail in another way in use, the test will not show it.`,
  };
