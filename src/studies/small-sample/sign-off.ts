import { percent, toDigits } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import { estimatingSignOff, rangeChart, stressFacts } from "../shared/sign-off";
import type { Sweeps } from "../shared/wrong-guess";
import type { Chosen, Setting } from "./chosen";
import { missedGoals } from "./goals";
import { levelInWords, planInWords } from "./stress";
import { notableBias } from "./summary";

export function signOff(chosen: Chosen, setting: Setting, sweeps: Sweeps, chart: ReportChart): SignOff {
  const { plan, verdict } = chosen;
  const { stress, values } = setting;
  const bias = notableBias(verdict);
  return estimatingSignOff({
    ...{ verdict, sweeps, values },
    test: stressFacts([planInWords(plan, stress)], [values.censorTime], verdict.summary, values.timeUnit),
    where: `in use (${levelInWords(stress, 0)})`,
    mildest: values.acceleration ** plan.levels[0],
    fault: missedGoals(chosen, setting).length > 0 && "is less precise than was asked for",
    risks: [
      bias !== undefined && {
        weight: Math.min(1, Math.abs(bias)),
        text: `With so few specimens the life found is typically ${percent(toDigits(Math.abs(bias), 2))} too ${bias > 0 ? "high" : "low"}, even if every guess is right.`,
      },
    ],
    chart: rangeChart(
      chart,
      chart.series.flatMap((each) =>
        each.style === "line"
          ? { ...each, name: "Other sizes" }
          : each.recommended || each.name === "Wanted"
            ? each
            : [],
      ),
      "How narrow a range each number of specimens gives",
      "Lower is more precise. The large point is this plan.",
    ),
  });
}
