import { meanCost } from "../../core/planner/budget";
import { hasDeadline, specimensOf } from "../../core/simulation/plans";
import { bLife, capitalised, counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import { study } from "../framework/declare";
import type { Offer } from "../framework/study";
import { methodInWords, precisionFigure, SWITCH_LABEL, switchOffers, waldImplied } from "../shared/judge";
import { finishFigure, labAssumptions } from "../shared/lab";
import { describeLife } from "../shared/life-fields";
import { confirmed, planRunSheet, specimensToList, withCheck } from "../shared/single-stress-plan";
import { ifTheGuessIsWrong } from "../shared/wrong-guess";
import { censorTimeBlocks } from "./censor-time";
import { lengthChart } from "./charts";
import { decide, type Decision } from "./decide";
import { explore, type Explored } from "./explore";
import { fields } from "./fields";
import { liveSheet } from "./live-sheet";
import { questionOf } from "./question";
import { remedyOffer } from "./remedies";
import { alternativesSections, comparison, costSection, timelineSection } from "./sections";
import { signOff } from "./sign-off";
import { answer, firstRemedy, onTimeOf, risks, unstaffedEnd, warnings } from "./words";
import { whatIf } from "./what-if";

export const findMyPlanStudy = study({
  id: "find-my-plan",
  title: "Find my plan",
  question: "What is the best test for my stands, specimens and deadline?",
  about:
    "Carbon-epoxy laminate panels in fatigue, with the life that Pascual and Meeker fitted. The precision and the costs are invented.",
  fields,
  impliedByFormat1: waldImplied,
  async run(values, task, announce) {
    const decision = await decide(questionOf(values, task), task);
    const headline = await announce({ answer: answer(decision), keyFigures: keyFigures(decision) });

    const { chosen, verdict, problem, isEnough } = decision;
    const explored = await explore(decision, task);
    const remedy = isEnough ? "Allow more time or specimens." : `${capitalised(firstRemedy(decision))}.`;
    // The remedies of a Wald study go by the Wald factor, so they do not mend what the fit's bounds miss.
    const mustSwitch = values.precisionKind === "wald" && decision.check?.misses;
    const moreFailures = mustSwitch ? `Choose “${SWITCH_LABEL}” for a plan that goes by the fit's bounds.` : remedy;
    const check = confirmed(verdict, decision.check, { wanted: values.precision, moreFailures });
    const wrong = await ifTheGuessIsWrong(chosen.job, values, task);
    const unstaffed = unstaffedEnd(decision);
    const chart = lengthChart(explored);
    return {
      ...headline,
      chart,
      warnings: [...warnings(decision), ...check.warnings, ...(unstaffed ? [unstaffed.warning] : [])],
      offers: [...offers(explored), ...(unstaffed ? [unstaffed.offer] : [])],
      setAside: [problem.lab ? "hourlyCost" : "rigHourlyCost"],
      assumptions: assumptions(decision),
      risks: [...risks(explored), ...wrong.risks],
      sections: [
        ...alternativesSections(explored),
        ...check.sections,
        comparison(decision),
        costSection(explored),
        timelineSection(decision, await censorTimeBlocks(decision, task)),
        wrong.section,
      ],
      method: method(decision),
      signOff: signOff(decision, wrong.sweeps, chart),
      liveSheet: liveSheet(decision),
      whatIf: (later) => whatIf(decision, later),
      runSheet: planRunSheet(chosen.plan, problem.life, values.timeUnit, {
        mostUnits: Math.min(problem.maxUnits, specimensToList(chosen.summary)),
        aim: { q: values.q, confidence: values.confidence, precision: values.precision, deadline: problem.deadline },
      }),
    };
  },
});

function offers(explored: Explored): Offer[] {
  const { remedies, changes, values } = explored;
  const inTheLab = changes.filter(({ mends }) => mends);
  return [
    ...remedies.map((remedy) => remedyOffer(explored, remedy)),
    ...inTheLab.map(({ label, changes: inputs }) => ({ label, changes: inputs })),
    ...switchOffers(values.precisionKind),
  ];
}

function keyFigures({ chosen, verdict, check, problem, values, hasCosts, lengthUnit }: Decision): KeyFigure[] {
  const { units, failures, meanLength } = chosen.summary;
  // The answer then says "up to" a larger number.
  const usesFewer = hasDeadline(chosen.plan) && Math.round(units.value) < specimensOf(chosen.plan);
  const precision = precisionFigure(verdict, `Precision of ${bLife(values.q)}`);
  return [
    withCheck(
      verdict.factor && values.precision !== undefined
        ? { ...precision, note: `you want ${inWords(values.precision, "precise")} or less` }
        : precision,
      check,
    ),
    {
      label: "Specimens",
      value: units.value,
      format: "integer",
      note: `${usesFewer || chosen.plan.standby > 0 ? "on average; " : ""}about ${inWords(Math.round(failures.value))} will fail`,
    },
    finishFigure(chosen.plan, chosen.summary) ?? { label: "Mean length", value: meanLength.value, note: lengthUnit },
    hasCosts
      ? { label: "Mean cost", value: meanCost(problem, chosen), note: "specimens and stand time" }
      : { label: "Ends on time", value: onTimeOf(chosen), format: "percent", note: "of tests" },
  ];
}

function assumptions({ problem, afforded, values, setting, hasCosts, lengthUnit }: Decision): string[] {
  const { timeUnit } = values;
  const running = problem.lab
    ? `A ${setting.rigSize > 1 ? "rig" : "stand"} costs ${inWords(values.rigHourlyCost)} for each clock hour`
    : `A stand costs ${inWords(problem.hourlyCost)} per unit of time (${timeUnit})`;
  const costs = `A specimen costs ${inWords(problem.unitCost)}. ${running}, busy or idle, until the test ends; one that the plan never uses costs nothing.`;
  const holder = setting.rigSize > 1 ? "rig" : "stand";
  const fewer =
    afforded.stands < problem.stands
      ? ` on ${inWords(afforded.stands / setting.rigSize)} of your ${counted(problem.stands / setting.rigSize, holder)}`
      : "";
  const split = `The budget is best spent on up to ${counted(afforded.maxUnits, "specimen")} and ${inWords(afforded.deadline, "precise")} ${lengthUnit}${fewer}, so every plan is held to those limits.`;
  return [
    `Life is ${describeLife(problem.life, timeUnit)}.`,
    `Precision is that of a two-sided ${percent(values.confidence)} interval. Specimens are a random sample, and the stands are alike.`,
    ...labAssumptions(setting, timeUnit),
    ...(hasCosts ? [costs] : []),
    ...(afforded === problem ? [] : [split]),
  ];
}

const method = ({ values, chosen }: Decision): string[] => [
  `Every kind of plan that suits your lab was searched. Each must end on time in ${percent(values.onTime)} of tests, keep to the specimens (with standbys, in 99% of tests), and leave at most 1% of tests with no estimate. Large-sample variances screened the plans; the survivors were simulated on common random numbers.`,
  `The winner of each kind was then simulated afresh, so that the luck that chose it does not flatter it: ${counted(chosen.job.trials, "test")} for the recommended plan, each fitted by maximum likelihood.`,
  methodInWords(values.precisionKind),
  "The curves, and the smaller or larger plans, are plans run to a deadline, which can use any limits in full.",
  "Sudden death plans and standbys follow Pascual and Meeker, The Modified Sudden Death Test: Planning Life Tests with a Limited Number of Test Positions.",
];
