import { lifeModel, lifeQuantile, reliabilityAt } from "../../../core/distributions/life-model";
import { bLife, capitalised, counted, percent, setTime } from "../../../report/format";
import type { SignOff } from "../../../report/report";
import { roughly } from "../estimate-words";
import { aboutWaldBounds, rangeInWords, THRESHOLDS, type Verdict } from "../judge";
import type { Check } from "../single-stress-plan";
import type { Sweeps } from "../wrong-guess";
import { promised, type Promised } from "./promise";
import { type Risk, UNLIKE_PRODUCTION, weightiest } from "./risks";
import { chanceOf, riskOfExtrapolation, risksOfChance, risksOfGuess } from "./simulated-risks";
import { ageInWords, inHundred } from "./words";

/** A simulated plan that estimates a B-life. */
export interface Estimating extends Pick<SignOff, "test" | "chart"> {
  readonly verdict: Verdict;
  readonly check?: Check;
  readonly sweeps: Sweeps;
  readonly values: {
    readonly timeUnit: string;
    readonly precision?: number;
    readonly minFailures: number;
    /** Set if the aim is the reliability at this age. */
    readonly missionTime?: number;
  };
  /** Where the life is wanted, if not as tested: "in use (55 °C)". */
  readonly where?: string;
  /** How many times as fast as use the mildest stress ages a specimen. */
  readonly mildest?: number;
  /** The chance of ending by the deadline. */
  readonly onTime?: number;
  /** A fault that only the study can see. It completes "This plan …". */
  readonly fault?: string | false;
  readonly risks?: readonly (Risk | false)[];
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

function knownAfterwards({ verdict, check, values, where }: Estimating, { range }: Promised): string[] {
  const { timeUnit, missionTime } = values;
  const { q, confidence, goals } = verdict.job;
  const life = lifeModel(verdict.job.life);
  const guess = lifeQuantile(life, q);
  const place = where ? ` ${where}` : "";
  const sure = `with ${percent(confidence)} confidence`;
  const surviving = (age: number): string =>
    range.map((bound) => percent(reliabilityAt(life, (age * guess) / bound))).join(" to ");
  const estimate = missionTime
    ? `The share that survives ${setTime(missionTime, timeUnit)}${place}. If it comes out at the expected ${percent(1 - q)}, the test will put it in a range of about ${surviving(missionTime)}, ${sure}.`
    : `${capitalised(ageInWords(q))}${place}, called ${bLife(q)}. If it comes out at the expected ${roughly(guess)} ${timeUnit}, the test will put it in a range of ${rangeInWords(range, timeUnit)}, ${sure}.`;
  const passing = chanceOf("required", verdict, check);
  return [
    estimate,
    ...(verdict.optimistic && !check ? ["With so few failures, the range may well be wider than that."] : []),
    ...(goals?.required === undefined || passing === undefined
      ? []
      : [
          `Whether it is above the required ${setTime(goals.required, timeUnit)}. If life is as expected, ${inHundred(passing)} such tests show that.`,
        ]),
  ];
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
    ...risksOfGuess(sweeps, values.timeUnit),
    riskOfExtrapolation(plan.mildest ?? 1),
    UNLIKE_PRODUCTION,
  ]);
  const aim = values.missionTime
    ? `the share that survives ${setTime(values.missionTime, values.timeUnit)}`
    : ageInWords(job.q);
  const page = { kind: "plan", test, risks, chart, reworded: reworded(verdict) } as const;
  if (!promise) {
    const known = ["Nothing to rely on: too few specimens would fail to put useful limits on the life."];
    return { ...page, known, fallsShort: true, headline: `Do not run this plan as it stands: it cannot tell ${aim}.` };
  }
  const fault = faultOf(plan, promise);
  const size = `${Number.isInteger(summary.units.value) ? "" : "about "}${counted(Math.round(summary.units.value), "specimen")}`;
  return {
    ...page,
    known: knownAfterwards(plan, promise),
    fallsShort: Boolean(fault),
    headline: fault
      ? `This plan ${fault}. It tests ${size} to learn ${aim}.`
      : `Test ${size} to learn ${aim}${plan.where ? ` ${plan.where}` : ""}.`,
  };
}
