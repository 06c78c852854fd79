import { hasTimeCost, meanCost } from "../../core/planner/budget";
import type { ReportChart, Series, SignOff } from "../../report/report";
import { costFact, estimatingSignOff, rangeChart, singleStressFacts } from "../shared/sign-off";
import type { Sweeps } from "../shared/wrong-guess";
import type { Decision } from "./decide";

function withRivalsAsOne(series: readonly Series[]): Series[] {
  const rivals = series.filter(({ recommended }) => recommended === false);
  const points = rivals.flatMap((each) => each.points);
  return [
    ...series.filter(({ recommended }) => recommended === undefined),
    { name: "Other plans", style: "points", colour: 6, points },
    ...series.filter(({ recommended }) => recommended).map((each) => ({ ...each, name: "This plan", colour: 2 })),
  ];
}

export function signOff(decision: Decision, sweeps: Sweeps, chart: ReportChart): SignOff {
  const { chosen, verdict, check, values, problem, isEnough } = decision;
  return estimatingSignOff({
    ...{ verdict, check, sweeps, values },
    test: [
      ...singleStressFacts(chosen.plan, chosen.summary, problem.life, values.timeUnit),
      ...costFact(meanCost(problem, chosen), { specimens: problem.unitCost > 0, time: hasTimeCost(problem) }),
    ],
    onTime: chosen.onTime.value,
    fault: !isEnough && "is the best within the limits, but is not enough",
    chart: rangeChart(
      chart,
      withRivalsAsOne(chart.series),
      "How narrow a range each length of test gives",
      "Lower is more precise, and further left is quicker. The large point is this plan.",
    ),
  });
}
