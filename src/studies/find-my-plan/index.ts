import { meanCost } from "../../core/planner/budget";
import { ampleUnits } from "../../core/planner/search";
import { hasDeadline, specimensOf } from "../../core/simulation/plans";
import { bLife, counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/study";
import { describeLife } from "../shared/life-fields";
import { planRunSheet } from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { lengthChart } from "./charts";
import { decide, type Decision } from "./decide";
import { fields } from "./fields";
import { liveSheet } from "./live-sheet";
import { alternativesSection, comparison, costSection, onTheStands } from "./sections";
import { answer, onTimeOf, precisionOf, risks, warnings } from "./words";

export const findMyPlanStudy = study({
  id: "find-my-plan",
  title: "Find my plan",
  question: "What is the best test for my stands, specimens and deadline?",
  about:
    "Carbon-epoxy laminate panels in fatigue, with the life that Pascual and Meeker fitted. The precision and the costs are invented.",
  fields,
  async run(values, task) {
    const decision = await decide(values, task);
    const { chosen, problem, afforded } = decision;
    // Eleven more lives are simulated, so a large plan gets fewer trials for each.
    const trials = Math.min(chosen.job.trials, Math.max(50, Math.floor(2_000_000 / chosen.summary.units.value)));
    const wrong = await ifTheGuessIsWrong({ ...chosen.job, trials }, values, task);
    return {
      answer: answer(decision),
      keyFigures: keyFigures(decision),
      chart: lengthChart(decision),
      warnings: warnings(decision),
      assumptions: assumptions(decision),
      risks: [...risks(decision), ...wrong.risks],
      sections: [
        ...alternativesSection(decision),
        comparison(decision),
        costSection(decision),
        onTheStands(decision),
        wrong.section,
      ],
      method: method(decision),
      liveSheet: liveSheet(decision),
      runSheet: planRunSheet(
        chosen.plan,
        problem.life,
        values.timeUnit,
        Math.min(afforded.maxUnits, ampleUnits(chosen.summary)),
      ),
    };
  },
});

function keyFigures({ chosen, problem, values, hasCosts }: Decision): KeyFigure[] {
  const { units, failures, meanLength } = chosen.summary;
  // The answer then says "up to" a larger number.
  const usesFewer = hasDeadline(chosen.plan) && Math.round(units.value) < specimensOf(chosen.plan);
  return [
    {
      label: `Precision of ${bLife(values.q)}`,
      value: precisionOf(chosen),
      format: "factor",
      note: `you want ${inWords(values.precision, "precise")} or less`,
    },
    {
      label: "Specimens",
      value: units.value,
      format: "integer",
      note: `${usesFewer ? "on average; " : ""}about ${inWords(Math.round(failures.value))} will fail`,
    },
    { label: "Mean length", value: meanLength.value, note: values.timeUnit },
    hasCosts
      ? { label: "Mean cost", value: meanCost(problem, chosen), note: "specimens and stand time" }
      : { label: "Ends on time", value: onTimeOf(chosen), format: "percent", note: "of tests" },
  ];
}

function assumptions({ problem, afforded, values, hasCosts }: Decision): string[] {
  const { timeUnit } = values;
  const costs = `A specimen costs ${inWords(problem.unitCost)}. A stand costs ${inWords(problem.hourlyCost)} per unit of time (${timeUnit}), busy or idle, until the test ends.`;
  const split = `The budget is best spent on up to ${counted(afforded.maxUnits, "specimen")} and ${inWords(afforded.deadline, "precise")} ${timeUnit}, so every plan is held to those limits.`;
  return [
    `Life is ${describeLife(problem.life, timeUnit)}.`,
    `Precision is the typical factor either side of the estimate in a two-sided ${percent(values.confidence)} interval.`,
    "Specimens are a random sample, the stands are alike, and changing a specimen takes no time.",
    ...(hasCosts ? [costs] : []),
    ...(afforded === problem ? [] : [split]),
  ];
}

const method = ({ values, chosen }: Decision): string[] => [
  `Five kinds of plan were searched. Each must end on time in ${percent(values.onTime)} of tests, keep to the specimens (with standbys, in 99% of tests), and leave at most 1% of tests with no estimate. Large-sample variances screened the plans; the survivors were simulated on common random numbers.`,
  `The winner of each kind was then simulated afresh, so that the luck that chose it does not flatter it: ${counted(chosen.job.trials, "test")} for the recommended plan, each fitted by maximum likelihood. Precision is the geometric mean of the Wald factor.`,
  "The curves, and the smaller or larger plans, are plans run to a deadline, which can use any limits in full.",
  "Sudden death plans and standbys follow Pascual and Meeker, The Modified Sudden Death Test: Planning Life Tests with a Limited Number of Test Positions.",
];
