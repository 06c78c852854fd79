import { bLife, capitalised, percent, setTime } from "../../../report/format";
import type { SignOff } from "../../../report/report";
import { roughly } from "../estimate-words";
import { aboutWaldBounds, THRESHOLDS, type Verdict } from "../judge";
import type { Check } from "../single-stress-plan";
import type { Sweeps } from "../wrong-guess";
import { sizeInWords } from "./facts";
import { type Aim, guessOf, promised, type Promised, promiseInWords } from "./promise";
import { type Risks, weightiest } from "./risks";
import { chanceOf, riskOfExtrapolation, risksOfChance, risksOfGuess } from "./simulated-risks";
import { ageInWords, inHundred, lines } from "./words";

/** A simulated plan that estimates a B-life. */
export interface Estimating extends Pick<SignOff, "test" | "chart"> {
  readonly verdict: Verdict;
  readonly check?: Check;
  readonly sweeps: Sweeps;
  readonly values: Aim & { readonly precision?: number; readonly minFailures: number };
  /** Where the life is wanted, if not as tested: "in use (55 °C)". */
  readonly where?: string;
  /** How many times as fast as use the mildest stress ages a specimen. */
  readonly mildest?: number;
  /** The chance of ending by the deadline. */
  readonly onTime?: number;
  /** A fault that only the study can see. It completes "This plan …". */
  readonly fault?: string | false;
  readonly risks?: Risks;
}

/** A factor is shown to two decimals, and one that is shown as the goal does not miss it. */
const ROUNDING = 0.005;

/** Completes "This plan …". */
function faultOf({ verdict, values, fault }: Estimating, { factor }: Promised): string | false | undefined {
  const { precision, minFailures } = values;
  if (precision !== undefined && factor > precision + ROUNDING) return "is less precise than was asked for";
  if (precision === undefined && factor > THRESHOLDS.usableFactor) return "gives a range too wide to act on";
  if (verdict.oftenNoEstimate) return "may give no result at all";
  if (Math.round(verdict.summary.failures.value) < minFailures) return "gives too few failures to rely on";
  return fault;
}

function aimInWords({ verdict, values: { missionTime, timeUnit }, where }: Estimating): string {
  const aim = missionTime ? `the share that survives ${setTime(missionTime, timeUnit)}` : ageInWords(verdict.job.q);
  return where ? `${aim} ${where}` : aim;
}

function knownAfterwards(plan: Estimating, promise: Promised): string[] {
  const { verdict, check, values } = plan;
  const { timeUnit, missionTime } = values;
  const { q, confidence, goals } = verdict.job;
  const [name, expected] = missionTime
    ? ["", percent(1 - q)]
    : [`, called ${bLife(q)}`, `${roughly(guessOf(verdict))} ${timeUnit}`];
  const passing = chanceOf("required", verdict, check);
  const isWidened = promise.factor > (verdict.factor?.value ?? 0) + ROUNDING;
  return lines(
    `${capitalised(aimInWords(plan))}${name}. If it comes out at the expected ${expected}, the test will put it in a range of ${promiseInWords(verdict, promise, values)}, with ${percent(confidence)} confidence.`,
    isWidened && "That allows for how few will fail, and so is wider than the range in the engineer's summary.",
    verdict.optimistic && !check && "With so few failures, the range may well be wider than that.",
    goals?.required !== undefined &&
      passing !== undefined &&
      `Whether it is above the required ${setTime(goals.required, timeUnit)}. If life is as expected, ${inHundred(passing)} such tests show that.`,
  );
}

/** The judge's warning about Wald bounds, however it ends. The page's own range already allows for it. */
function reworded(verdict: Verdict): SignOff["reworded"] {
  const holds = inHundred(verdict.summary.estimates?.coverage.value ?? 0);
  const plain = `The usual analysis will report too narrow a range, which holds the true life in ${holds} such tests. Expect the wider range that this page gives.`;
  const warnings = [true, false].flatMap((canSwitch) => aboutWaldBounds(verdict, { canSwitch }));
  return Object.fromEntries(warnings.map((warning) => [warning, plain]));
}

export function estimatingSignOff(plan: Estimating): SignOff {
  const { verdict, check, sweeps, values, test, chart } = plan;
  const { job, summary } = verdict;
  const promise = promised(verdict, check);
  const risks = weightiest([
    ...(plan.risks ?? []),
    ...risksOfChance(verdict, check, plan.onTime),
    ...risksOfGuess(sweeps, values),
    riskOfExtrapolation(plan.mildest ?? 1),
  ]);
  const aim = aimInWords(plan);
  const page = { kind: "plan", test, risks, chart, reworded: reworded(verdict) } as const;
  if (!promise) {
    const known = ["Nothing to rely on: too few specimens would fail to put useful limits on the life."];
    return { ...page, known, fallsShort: true, headline: `Do not run this plan as it stands: it cannot tell ${aim}.` };
  }
  const fault = faultOf(plan, promise);
  const size = sizeInWords(summary, job.plan.kind === "single-stress" ? job.plan : undefined);
  return {
    ...page,
    known: knownAfterwards(plan, promise),
    fallsShort: Boolean(fault),
    headline: fault ? `This plan ${fault}. It tests ${size} to learn ${aim}.` : `Test ${size} to learn ${aim}.`,
  };
}
