import type { ReportChart, SignOff } from "../../report/report";
import { deadlineInWords } from "../shared/lab";
import { estimatingSignOff, fact, plainChart, singleStressFacts } from "../shared/sign-off";
import type { Check } from "../shared/single-stress-plan";
import type { Sweeps } from "../shared/wrong-guess";
import { type Bench, medianLength } from "./bench";
import { meetsGoal } from "./goal";
import { chanceOnTime, type Comparison, fitsSpecimens, LIKELY_ON_TIME } from "./recommend";

export function signOff(
  bench: Bench,
  { chosen, goal }: Comparison,
  check: Check | undefined,
  sweeps: Sweeps,
  chart: ReportChart,
): SignOff {
  const { values, life, deadline } = bench;
  const onTime = chanceOnTime(bench, chosen) ?? 1;
  return estimatingSignOff({
    ...{ verdict: chosen, check, sweeps, values, onTime },
    test: [
      ...singleStressFacts(chosen.plan, chosen.summary, life, values.timeUnit, medianLength(chosen)),
      ...fact("Deadline", deadline !== undefined && `${deadlineInWords(deadline, chosen.plan.lab, values.timeUnit)}.`),
    ],
    fault:
      (!meetsGoal(chosen, goal) && "is not precise enough") ||
      (!fitsSpecimens(chosen) && "may need more specimens than there are") ||
      (onTime < LIKELY_ON_TIME && "may well miss the deadline"),
    chart: plainChart(chart, {
      xTitle: chart.x.title.replace("Median", "Likely"),
      names: { Recommended: "This plan" },
      note: "Further left is quicker, and lower takes fewer specimens. The large point is this plan.",
    }),
  });
}
