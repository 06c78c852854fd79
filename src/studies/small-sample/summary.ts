import { LAWS } from "../../core/accelerated/stress";
import { largeSampleVariance } from "../../core/small-sample/plan";
import { bLife, counted, inWords, percent, toDigits } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Offer } from "../framework/study";
import { methodInWords, precisionFigure, switchOffers } from "../shared/judge";
import { describeLife } from "../shared/life-fields";
import { answerFrom, howLong } from "../shared/one-acceleration/figures";
import { goalWarnings, shortOfWanted } from "../shared/precision-goal";
import { stressWarnings } from "../shared/stress-check";
import type { Chosen, Setting } from "./chosen";
import { MOST_UNITS } from "./fields";
import { deviationMet, missedGoals, type Sizing } from "./goals";
import { levelInWords, planInWords } from "./stress";

export function answer(chosen: Chosen, { stress, values }: Setting): string {
  const { plan, verdict } = chosen;
  const test = `${planInWords(plan, stress)}, ${howLong(values.censorTime, verdict.summary, values.timeUnit)}`;
  const goals = shortOfWanted(verdict, values.precision) + deviationMet(chosen, values);
  return answerFrom(verdict, { verb: "Test", test, goals }, values.timeUnit);
}

/** `forDeviation` is the fewest units for the standard deviation wanted, all run to failure. */
export function keyFigures(
  { plan, verdict, largeSample, exactVariance }: Chosen,
  { q, design, values }: Setting,
  needed: Sizing["needed"],
  forDeviation: number | undefined,
): KeyFigure[] {
  const { precision, cv } = values;
  const { failures, noEstimate } = verdict.summary;
  const spread: KeyFigure =
    exactVariance !== undefined && design
      ? {
          label: `Exact SD of ${bLife(q)}`,
          value: Math.sqrt(exactVariance),
          format: "percent",
          note: `the large-sample formula says ${percent(Math.sqrt(largeSampleVariance(plan, design.estimand)))}`,
        }
      : {
          label: "Expected failures",
          value: failures.value,
          note: `of ${counted(values.units, "specimen")}, simulated`,
        };
  let last: KeyFigure = {
    label: "Chance of no estimate",
    value: noEstimate.value,
    format: "percent",
    note: "simulated",
  };
  const units = { label: "Units needed", format: "integer" } as const;
  if (precision !== undefined) {
    const note = `for a factor of ${inWords(precision, "precise")}${cv === undefined ? "" : ` and an SD of ${percent(cv)}`}`;
    last = { ...units, value: needed ?? `Over ${inWords(MOST_UNITS)}`, note };
  } else if (exactVariance !== undefined && cv !== undefined) {
    last = { ...units, value: forDeviation ?? "Over a billion", note: `for an SD of ${percent(cv)}` };
  }
  const split = {
    label: "Units, lowest level first",
    value: plan.units.join(" + "),
    note: `the large-sample plan has ${largeSample.units.join(" + ")}`,
  };
  return [split, precisionFigure(verdict, `Precision of ${bLife(q)} at use`), spread, last];
}

function modelNotUsed({ model, design, life, values }: Setting): string[] {
  if (model === values.model) return [];
  const [cause, remedy] = design
    ? ["only for a test in which every specimen runs to failure", 'Set the test time to "none" for a quadratic plan']
    : [`only for Weibull, lognormal and exponential lives, not ${life.distribution.label}`, "Choose one of those"];
  return [
    `The quadratic model is not used: it is planned ${cause}. This plan has two levels, and fits only a straight line. ${remedy}, or use the accelerated test, whose compromise plan has a level in the middle.`,
  ];
}

export function warnings(chosen: Chosen, setting: Setting, { remedy }: Sizing): string[] {
  const { slope: impliedSlope, ...typed } = setting.stress;
  return [
    ...stressWarnings({ ...typed, impliedSlope }),
    ...modelNotUsed(setting),
    ...goalWarnings(chosen.verdict, missedGoals(chosen, setting), remedy),
  ];
}

export function offers({ model, design, values }: Setting, { remedy }: Sizing): Offer[] {
  const quadratic = { label: "Plan the quadratic model, with no time limit", changes: { censorTime: "none" } };
  return [
    ...remedy.offers,
    ...(design && model !== values.model ? [quadratic] : []),
    ...switchOffers(values.precisionKind),
  ];
}

export function assumptions({ plan }: Chosen, { life, shapeHeld, stress, model, values }: Setting): string[] {
  const raised = `The lower level is above the lowest that you allow (${levelInWords(stress, values.lowest)}), where too few specimens would fail in time.`;
  return [
    `Life at use (${levelInWords(stress, 0)}) is ${describeLife(life, values.timeUnit)}, and is ${inWords(values.acceleration)} times shorter at ${levelInWords(stress, 1)}.`,
    `Log life is ${model} in ${LAWS[stress.relationship].straightIn}. The test has no spare level with which to check that.`,
    `The shape is the same at every level, and ${shapeHeld ? "is taken as known" : "is estimated from the test"}.`,
    "All specimens start together, each on its own stand.",
    ...(plan.levels[0] > values.lowest ? [raised] : []),
  ];
}

/** A bias of this share is worth a sentence. */
const NOTABLE_BIAS = 0.05;

/** The share by which the estimate is typically too high; undefined where that is not worth a sentence. */
export function notableBias({ summary, fault }: Chosen["verdict"]): number | undefined {
  const bias = Math.expm1(summary.estimates?.bias.value ?? 0);
  return !fault && Math.abs(bias) > NOTABLE_BIAS && bias < Infinity ? bias : undefined;
}

export function biasRisk({ verdict }: Chosen, { q }: Setting): string[] {
  const bias = notableBias(verdict);
  if (bias === undefined) return [];
  return [
    `With so few specimens the estimate of ${bLife(q)} is typically ${percent(toDigits(Math.abs(bias), 2))} too ${bias > 0 ? "high" : "low"}, even if every guess is right.`,
  ];
}

export function method({ exactVariance }: Chosen, { design, values }: Setting): string[] {
  const measure = values.precisionKind === "wald" ? "simulated error" : "calibrated precision factor";
  const refining = `The large-sample plan has the levels and whole specimens with the least large-sample variance of the log B-life at use, with its lower level no lower than you allow. Specimens are then moved between its levels while the ${measure} falls, with a charge for tests that give no estimate. Every allocation is simulated on the same random draws and fitted by maximum likelihood.`;
  return [
    ...(exactVariance === undefined ? [refining] : []),
    methodInWords(values.precisionKind),
    ...(design ? EXACT : []),
  ];
}

const EXACT = [
  "With every specimen run to failure and a known shape, the variance of the estimated B-life has a closed form. An unknown shape multiplies each moment by a factor: an integral for the lognormal, and for the Weibull a simulation with a fixed seed of its own and a standard error of about 0.5% or less.",
  'The exact plan has the least such variance, which also rewards an estimate that runs low. Source: C. King, "Comparison of ALT plans based on exact small-sample methodology and asymptotic large-sample methodology", Sandia National Laboratories.',
];
