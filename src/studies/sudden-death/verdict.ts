import { bLife, capitalised, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { factorInWords } from "../shared/judge";
import { simulationWarnings } from "../shared/simulated";
import { describePlan } from "../shared/single-stress-plan";
import type { Lab } from "./lab";
import { type ErrorGoal, fitsSpecimens, medianLength, meetsGoal } from "./recommend";
import type { Comparison } from "./side-by-side";

const LIKELY_ON_TIME = 0.9;
const ENOUGH_TRIALS = 1000;

const traditionalLength = ({ traditional }: Comparison): number => traditional.lengthSpread.quantile(0.5).value;

export function answer({ life, values }: Lab, comparison: Comparison): string {
  const { plan, summary } = comparison.chosen;
  const standbys = plan.standby > 0 ? ` (about ${inWords(Math.round(summary.units.value))} specimens in all)` : "";
  const test = describePlan(plan, life, values.timeUnit) + standbys;
  const length = `it takes about ${inWords(medianLength(comparison.chosen))} ${values.timeUnit}`;
  const against = `against ${inWords(traditionalLength(comparison))} for`;
  if (values.plan === "recommended" && values.precision === undefined) {
    return `${capitalised(test)}: ${length}, ${against} the traditional test, and estimates ${bLife(values.q)} at least as precisely.`;
  }
  const factor = summary.estimates?.precision.value;
  const outcome = factor
    ? `estimates ${bLife(values.q)} within a factor of about ${factorInWords(factor)}`
    : `gives no estimate of ${bLife(values.q)}`;
  return values.plan === "own"
    ? `If you ${test}, ${length} and ${outcome}.`
    : `${capitalised(test)}: ${length} and ${outcome}.`;
}

export function keyFigures(
  { values }: Lab,
  { chosen, traditional }: Comparison,
  onTime: number | undefined,
): KeyFigure[] {
  const { plan, summary, length } = chosen;
  const groups = `${counted(plan.loads, "group")} of ${inWords(plan.rigSize)}${plan.standby > 0 ? ", and standbys" : ""}`;
  const before = traditional.estimates?.precision.value;
  return [
    { label: "Specimens", value: Math.round(summary.units.value), format: "integer", note: groups },
    { label: "Median length", value: finiteOrBlank(medianLength(chosen)), note: values.timeUnit },
    onTime === undefined
      ? { label: "95% of tests end by", value: finiteOrBlank(length.points[2]), note: values.timeUnit }
      : { label: "Chance of ending on time", value: onTime, format: "percent", note: "by the deadline" },
    {
      label: "Precision factor",
      value: finiteOrBlank(summary.estimates?.precision.value),
      format: "factor",
      note: before ? `traditional test: ${factorInWords(before)}` : "simulated",
    },
  ];
}

export function warnings(
  { values }: Lab,
  comparison: Comparison,
  goal: ErrorGoal,
  onTime: number | undefined,
): string[] {
  const { chosen, traditional } = comparison;
  const { summary } = chosen;
  const isOwn = values.plan === "own";
  const found: string[] = [];
  if (!fitsSpecimens(summary)) {
    const cause = isOwn ? "This plan can need" : "Every plan that is precise enough can need";
    const remedy = isOwn
      ? "Use fewer groups or no standbys."
      : "This one needs the fewest. Find more specimens, or accept less precision.";
    found.push(`${cause} more than your ${counted(values.maxUnits ?? 0, "specimen")}. ${remedy}`);
  }
  if (onTime !== undefined && onTime < LIKELY_ON_TIME) {
    found.push(
      `The chance of ending by the deadline is only ${onTime < 0.001 ? "0.1% or less" : percent(onTime)}. Allow ${inWords(chosen.length.points[2])} ${values.timeUnit}, add stands, or use Find my plan for the most precise test that ends on time.`,
    );
  }
  if (isOwn && summary.estimates && summary.estimates.rmse.value > goal.rmse) {
    found.push(
      `This plan's error (${inWords(summary.estimates.rmse.value)}) is larger than ${inWords(goal.rmse)}, which is ${goal.source}. Add groups, or stop them later.`,
    );
  }
  if (meetsGoal(traditional, goal) && traditionalLength(comparison) < medianLength(chosen)) {
    found.push(
      `The traditional test is precise enough and shorter, at about ${inWords(traditionalLength(comparison))} ${values.timeUnit}. Prefer it, unless you need a fixed number of failures or fewer specimens.`,
    );
  }
  if (summary.failures.value < values.minFailures) {
    found.push(
      `This plan yields only ${counted(summary.failures.value, "failure")}, and you need ${inWords(values.minFailures)} for a useful result. Add groups, or stop them later.`,
    );
  }
  if (values.trials < ENOUGH_TRIALS) {
    found.push(
      `With only ${counted(values.trials, "trial")}, chance can decide which plan looks best. Use ${inWords(ENOUGH_TRIALS)} or more.`,
    );
  }
  return [...found, ...simulationWarnings(summary, values.confidence, "Add groups, or stop them later.")];
}
