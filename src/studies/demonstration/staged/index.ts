import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import type { Task } from "../../../core/task";
import { capitalised, counted, percent } from "../../../report/format";
import type { KeyFigure } from "../../../report/report";
import type { Outcome } from "../../framework/study";
import { formatOfSetTimes } from "../../shared/set-times";
import { accelerationFindings, standsFor } from "../acceleration/report";
import { assumptions } from "../assumptions";
import { calendarSections, endInWords } from "../calendar";
import { scaledLife } from "../goals";
import { schedule, standsOffer } from "../schedule";
import type { Setting } from "../setting";
import { signOff } from "../sign-off";
import { describeRun, lengthInWords, onTest, pastDeadline, stretchWarnings, timeInWords } from "../words";
import { comparisonSection, gainInWords, meanTimeOf, passChanceOf } from "./comparison";
import { longestTime, passTime, type StagedPlan, stagedPlanOf } from "./plan";
import { passTimesChart, rulesChart, rulesTable, stagedRunSheet } from "./rules";
import { wrongGuess } from "./wrong-guess";
import { stagedWhatIf } from "../what-if/staged";

/** The report of a test that allows for failures from the start, in stages or sequentially. */
export async function stagedTest(setting: Setting, task: Task): Promise<Outcome> {
  const plan = await stagedPlanOf(setting, task);
  await task.pause();
  const { units, goal, demand, boundary } = plan;
  const first = { units, testTime: passTime(plan, 0, setting), failures: 0 };
  const longest = { units, testTime: longestTime(plan, setting), failures: plan.stages.length - 1 };
  const confidenceAt = (ratio: number): number => 1 - passChanceOf(plan, scaledLife(boundary, 1 / ratio));
  const accelerated = accelerationFindings({ ...first, claimed: demand.confidence, confidenceAt }, setting);
  const wrong = await wrongGuess(plan, setting, task);
  const chart = rulesChart(plan, setting);
  const late = aboutDeadline(first, longest, setting);
  return {
    answer: answer(plan, first, setting),
    keyFigures: keyFigures(plan, first, longest, setting),
    chart,
    warnings: [...aboutPassing(plan), ...late.warnings, ...stretchWarnings(longest.testTime, demand, setting)],
    offers: late.offers,
    assumptions: assumptions(goal, setting, ["The rule is agreed before the test starts, and is followed to the end."]),
    risks: [...accelerated.risks, ...wrong.risks],
    sections: [
      { title: "The rule", blocks: [rulesTable(plan, setting)] },
      comparisonSection(plan, setting),
      ...accelerated.sections,
      ...calendarSections(first, setting),
      wrong.section,
    ],
    method: [
      "With a known Weibull shape, failures come at a constant rate in the exposure, the sum of (time in use ÷ mission time)^shape over all specimens. The chances of passing and of rejecting are exact, by Aroian's recursion.",
      setting.rule === "stages"
        ? "Each stage is the Weibayes test for its number of failures, at one raised confidence. That is solved for, so that a product at the requirement passes some stage only as often as your confidence allows."
        : "The two lines have the slope of Wald's sequential probability ratio test. They are cut off at 1.25 times the failures of the fixed test, and placed so that both risks are exactly those asked.",
    ],
    signOff: signOff(
      {
        ...{ plan: first, longest, words: plan.words, confidence: demand.confidence },
        passRule: `No failure in that time.${afterFailure(plan, setting)}`,
        passChance: goal.expected && passChanceOf(plan, goal.expected),
        ifLifeIsWrong: wrong.worst,
        ifSlower: accelerated.slowest,
        chart: passTimesChart(plan, setting),
      },
      setting,
    ),
    whatIf: (later) => stagedWhatIf(plan, setting, later),
    runSheet: stagedRunSheet(plan, setting),
  };
}

/** Sentences to follow the first stage, with their leading space. */
function afterFailure(plan: StagedPlan, setting: Setting): string {
  const most = plan.stages.length - 1;
  const longest = timeInWords(longestTime(plan, setting), setting);
  const second = (): string => timeInWords(passTime(plan, 1, setting), setting);
  const early = setting.rule === "sequential" ? "; failures that come too soon reject it" : "";
  return most === 0
    ? ""
    : most === 1
      ? ` If one fails, run the others on to ${longest} at most${early}. A second failure rejects.`
      : ` If one fails, run the others on to ${second()}, and so on to ${longest} at most after ${counted(most, "failure")}${early}.`;
}

function answer(plan: StagedPlan, first: DemonstrationPlan, setting: Setting): string {
  const opening = `${capitalised(describeRun(first, setting))}${onTest(setting)} with no failure to show ${plan.words}.`;
  return `${opening}${standsFor(first.testTime, setting)}${endInWords(first, setting)}${afterFailure(plan, setting)} ${gainInWords(plan, setting)}`;
}

function keyFigures(
  plan: StagedPlan,
  first: DemonstrationPlan,
  longest: DemonstrationPlan,
  setting: Setting,
): KeyFigure[] {
  const { expected } = plan.goal;
  const { timeUnit } = setting;
  const failures = counted(plan.stages.length - 1, "failure");
  const { batches } = schedule(first, setting);
  const timeOf = (label: string, value: number, note: string): KeyFigure => ({
    label,
    value,
    format: formatOfSetTimes([value]),
    note: `${timeUnit}, ${note}`,
  });
  return [
    {
      label: "Units",
      value: plan.units,
      format: "integer",
      note: `up to ${failures}${batches > 1 ? `, in ${counted(batches, "batch", "batches")}` : ""}`,
    },
    timeOf("Time per unit", first.testTime, "with no failure"),
    timeOf("Longest time per specimen", longest.testTime, `with ${failures}`),
    expected
      ? {
          label: "Chance of passing",
          value: passChanceOf(plan, expected),
          format: "percent",
          note: "at the life you expect",
        }
      : {
          label: "Mean time per specimen",
          value: meanTimeOf(plan, plan.boundary, setting),
          note: `${timeUnit}, for a product at the requirement`,
        },
  ];
}

function aboutPassing(plan: StagedPlan): string[] {
  const { expected } = plan.goal;
  const chance = expected ? passChanceOf(plan, expected) : 1;
  if (!expected || chance >= 0.5) return [];
  const remedy =
    expected.scale > plan.boundary.scale
      ? "Allow for more failures, or choose a sequential test with the chance of passing that you want."
      : "It is no better than the requirement, so improve the product, or check what you expect of it.";
  return [`With the life you expect, the product passes only ${percent(chance)} of the time. ${remedy}`];
}

function aboutDeadline(
  first: DemonstrationPlan,
  longest: DemonstrationPlan,
  setting: Setting,
): Pick<Outcome, "warnings" | "offers"> {
  const { deadline = Infinity } = setting;
  const [least, most] = [first, longest].map((each) => schedule(each, setting).length);
  if (most <= deadline) return { warnings: [] };
  const overrun =
    least > deadline
      ? `Even with no failure the test takes ${lengthInWords(least, setting)}, ${pastDeadline(setting)}.`
      : `After failures the test may take ${lengthInWords(most, setting)}, ${pastDeadline(setting)}.`;
  const offer = standsOffer(longest, setting);
  const remedy = offer
    ? `To be sure of ending in time, ${offer.label.toLowerCase()}.`
    : "More specimens at once would shorten it.";
  return { warnings: [`${overrun} ${remedy}`], offers: offer ? [offer] : [] };
}
