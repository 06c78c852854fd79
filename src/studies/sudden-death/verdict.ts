import { staffedDeadline } from "../../core/lab/staffed-moments";
import { leastBy } from "../../core/numerics/sequences";
import { roundTime } from "../../core/planner/screen/censor-times";
import { isGrouped, specimensOf } from "../../core/simulation/plans";
import { bLife, capitalised, counted, finiteOrBlank, inWords, percent, toDigits } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Offer } from "../framework/study";
import { factorInWords, faultInWords, precisionFigure, precisionInWords } from "../shared/judge";
import { deadlineInput, deadlineInWords, finishFigure, finishInWords } from "../shared/lab";
import { describePlan } from "../shared/single-stress-plan";
import { type Bench, type Candidate, medianLength } from "./bench";
import { hasEnoughFailures, meetsGoal } from "./goal";
import {
  best,
  chanceOnTime,
  type Comparison,
  fitsSpecimens,
  LIKELY_ON_TIME,
  specimensNeeded,
  traditionalWillDo,
} from "./recommend";

const ENOUGH_TRIALS = 1000;

function testInWords({ life, values }: Bench, { plan, summary }: Candidate): string {
  const standbys = plan.standby > 0 ? ` (about ${inWords(Math.round(summary.units.value))} specimens in all)` : "";
  return describePlan(plan, life, values.timeUnit) + standbys;
}

/** Named by its size, because the plan that is set against it may have no groups either. */
const comparedTest = ({ traditional }: Bench): string =>
  `your test of ${counted(specimensOf(traditional), "specimen")}`;

export function answer(bench: Bench, { chosen, traditional, candidates }: Comparison): string {
  const { values, lengthUnit } = bench;
  const test = testInWords(bench, chosen);
  const length = `it takes about ${inWords(medianLength(chosen))} ${lengthUnit}`;
  const precision = precisionInWords(chosen, values.timeUnit);
  const outcome = precision ? `and estimates ${bLife(values.q)} ${precision}` : `but ${faultInWords(chosen)}`;
  const finish = finishInWords(chosen.plan, chosen.summary);
  if (values.plan === "own") return `If you ${test}, ${length} ${outcome}.${finish}`;
  const stock = fitsSpecimens(chosen)
    ? ""
    : ` No plan that is precise enough keeps to your ${counted(values.maxUnits ?? 0, "specimen")}.`;
  if (!isGrouped(chosen.plan) || chosen === traditional) {
    const which = chosen === traditional ? "keep to the traditional test" : "run single specimens to failure";
    const grouped = candidates.filter(({ plan }) => isGrouped(plan));
    const rival = grouped.length > 0 ? best(bench, grouped) : undefined;
    const fastest = rival && leastBy(grouped, medianLength);
    const tooLarge =
      fastest && !fitsSpecimens(fastest) && medianLength(fastest) < medianLength(chosen) ? fastest : undefined;
    const where = tooLarge ? `within your ${counted(values.maxUnits ?? 0, "specimen")}` : "here";
    const lead = bench.stands === 1 ? "One stand holds no group" : `Sudden death does no better ${where}`;
    const beside = tooLarge
      ? ` A sudden death plan is faster, at ${inWords(medianLength(tooLarge))}, but needs ${counted(specimensNeeded(tooLarge), "specimen")}.`
      : rival
        ? ` The best sudden death plan takes ${inWords(medianLength(rival))}, with ${counted(Math.round(rival.summary.units.value), "specimen")} in ${counted(rival.plan.loads, "group")}.`
        : "";
    const against =
      chosen === traditional ? "" : `, against ${inWords(medianLength(traditional))} for ${comparedTest(bench)},`;
    return `${lead}, so ${which}: ${test}. ${capitalised(length)}${against} ${outcome}.${finish}${beside}${stock}`;
  }
  const against =
    values.precision === undefined && bench.canRunTraditional
      ? `, against ${inWords(medianLength(traditional))} for the traditional test,`
      : "";
  return `${capitalised(test)}: ${length}${against} ${outcome}.${finish}${stock}`;
}

export function keyFigures(bench: Bench, { chosen, traditional }: Comparison): KeyFigure[] {
  const { plan, summary, length } = chosen;
  const { lengthUnit } = bench;
  const onTime = chanceOnTime(bench, chosen);
  const layout = isGrouped(plan)
    ? `${counted(plan.loads, "group")} of ${inWords(plan.rigSize)}${plan.standby > 0 ? ", and standbys" : ""}`
    : `on ${counted(Math.min(plan.rigs, plan.loads), "stand")}`;
  const precision = precisionFigure(chosen, "Precision factor");
  const before = chosen.factor && chosen !== traditional && bench.canRunTraditional ? traditional.factor : undefined;
  return [
    { label: "Specimens", value: Math.round(summary.units.value), format: "integer", note: layout },
    finishFigure(plan, summary) ?? {
      label: "Median length",
      value: finiteOrBlank(medianLength(chosen)),
      note: lengthUnit,
    },
    onTime === undefined
      ? { label: "95% of tests end by", value: finiteOrBlank(length.points[2]), note: lengthUnit }
      : { label: "Chance of ending on time", value: onTime, format: "percent", note: "by the deadline" },
    before
      ? {
          ...precision,
          note: `${isGrouped(plan) ? "traditional test" : comparedTest(bench)}: ${factorInWords(before.value)}`,
        }
      : precision,
  ];
}

/** Something that is wrong with the plan, and the change that mends it. */
export interface Advice {
  readonly warning: string;
  readonly offer?: Offer;
}

export function advice(bench: Bench, comparison: Comparison): Advice[] {
  const { trials = Infinity, plan } = bench.values;
  const warning = `With only ${counted(trials, "trial")}, chance can decide which plan looks best. Use ${inWords(ENOUGH_TRIALS)} or more.`;
  return [
    ...aboutTarget(bench, comparison),
    ...aboutRigs(bench, comparison),
    ...aboutSpecimens(bench, comparison),
    ...aboutDeadline(bench, comparison.chosen),
    ...(plan === "own" ? aboutOwnPlan(bench, comparison) : []),
    ...(trials < ENOUGH_TRIALS ? [{ warning }] : []),
  ];
}

/** A traditional test with next to no failures is no standard to match. */
function aboutTarget({ values }: Bench, { traditional, goal }: Comparison): Advice[] {
  if (values.precision !== undefined || traditional.factor) return [];
  const failures = counted(toDigits(traditional.summary.failures.value, 2), "failure");
  const warning = `The traditional test expects only ${failures}, so the factor of ${factorInWords(goal.factor)} that it sets is no real goal. Enter “Precision wanted”, or compare with a larger or longer test.`;
  return [{ warning }];
}

/** What the user has asked for and the lab cannot run. */
function aboutRigs(bench: Bench, { goal }: Comparison): Advice[] {
  const { precision, standby = 0, r } = bench.values;
  const found: Advice[] = [];
  if (!bench.canRunTraditional && precision === undefined) {
    found.push({
      warning: `Your rigs must stop at failure ${bench.mostFailures}, so they cannot run the traditional test, whose loads run on after it. That test only sets the precision to match, a factor of ${factorInWords(goal.factor)}. Enter “Precision wanted” to set your own.`,
    });
  }
  if (!bench.canHaveStandbys && standby > 0 && r > 1) {
    found.push({
      warning: `Your standbys are left out, and every figure is for the plan without them: they need a stand that can be refilled at once, on its own, which ${bench.hasRigs ? "a rig that is loaded whole" : "a lab on a clock"} does not have.`,
      offer: { label: "Plan with no standbys", changes: { standby: 0 } },
    });
  }
  return found;
}

/** The plans on the page that are precise enough and can be run. */
const soundPlans = (bench: Bench, comparison: Comparison): Candidate[] => [
  ...(traditionalWillDo(bench, comparison) ? [comparison.traditional] : []),
  ...comparison.candidates,
];

function aboutSpecimens(bench: Bench, comparison: Comparison): Advice[] {
  const { values } = bench;
  const { chosen } = comparison;
  if (fitsSpecimens(chosen)) return [];
  const maxUnits = Math.min(...(values.plan === "own" ? [chosen] : soundPlans(bench, comparison)).map(specimensNeeded));
  const [cause, otherwise] =
    values.plan === "own"
      ? ["This plan", "use fewer groups"]
      : ["Every plan that is precise enough", "use Find my plan for the most precise test of those you have"];
  const warning = `${cause} can need more than your ${counted(values.maxUnits ?? 0, "specimen")}. Allow ${inWords(maxUnits)}, or ${otherwise}.`;
  return [{ warning, offer: { label: `Allow ${counted(maxUnits, "specimen")}`, changes: { maxUnits } } }];
}

function aboutDeadline(bench: Bench, chosen: Candidate): Advice[] {
  const { values, setting } = bench;
  const onTime = chanceOnTime(bench, chosen) ?? 1;
  if (onTime >= LIKELY_ON_TIME) return [];
  const late = chosen.length.points[2];
  // Rounded up, so that the time which is shown is still enough.
  const rounded = roundTime(late * (1 + 1e-3), "up", (round) => round <= 1.02 * late);
  const enough = staffedDeadline(setting.lab, rounded);
  const move = `Move the deadline to ${deadlineInWords(enough, setting.lab, values.timeUnit)}`;
  const warning = `The chance of ending by the deadline is only ${onTime < 0.001 ? "0.1% or less" : percent(onTime)}. ${move}, or use Find my plan for the most precise test that ends on time.`;
  return [
    { warning, offer: { label: move, changes: { deadline: deadlineInput(enough, values.deadline, setting.lab) } } },
  ];
}

function aboutOwnPlan(bench: Bench, comparison: Comparison): Advice[] {
  const { chosen, goal, candidates } = comparison;
  const { plan, summary, factor } = chosen;
  if (meetsGoal(chosen, goal)) {
    const better = soundPlans(bench, comparison).find(
      (each) => medianLength(each) < 0.95 * medianLength(chosen) && each.summary.units.value <= summary.units.value,
    );
    if (!better) return [];
    const warning = `Another plan is precise enough, takes no more specimens and is shorter, at about ${inWords(medianLength(better))} ${bench.lengthUnit}: ${testInWords(bench, better)}.`;
    return [{ warning, offer: { label: "Recommend a plan", changes: { plan: "recommended" } } }];
  }
  const rmse = goal.rmse < Infinity ? summary.estimates?.rmse.value : undefined;
  const error = rmse === undefined ? "" : ` and an RMSE of ${inWords(rmse)}`;
  const lack = !hasEnoughFailures(chosen, goal)
    ? `This plan yields only ${counted(toDigits(summary.failures.value, 2), "failure")}, and you need ${inWords(goal.minFailures)} for a useful result.`
    : `This plan is not precise enough${factor ? ` at a factor of ${factorInWords(factor.value)}${error}` : ""}: it should have ${goal.words}.`;
  const same = candidates.find(
    ({ plan: other }) =>
      other.rigSize === plan.rigSize && other.stopAt === plan.stopAt && other.standby === plan.standby,
  );
  if (!same || same.plan.loads <= plan.loads) {
    return [
      {
        warning: `${lack} Add groups, or let LifePlan recommend a plan.`,
        offer: { label: "Recommend a plan", changes: { plan: "recommended" } },
      },
    ];
  }
  const label = `Test ${counted(same.plan.loads, isGrouped(plan) ? "group" : "specimen")}`;
  return [{ warning: `${lack} ${label}.`, offer: { label, changes: { g: same.plan.loads } } }];
}
