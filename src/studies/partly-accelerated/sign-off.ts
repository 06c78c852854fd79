import { inWords } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import type { Verdict } from "../shared/judge";
import { estimatingSignOff, plainChart, stressFacts } from "../shared/sign-off";
import type { Sweeps } from "../shared/wrong-guess";
import type { Chosen } from "./chosen";
import type { PartlyAcceleratedValues } from "./fields";

export function signOff(
  { test, plan }: Chosen,
  verdict: Verdict,
  values: PartlyAcceleratedValues,
  sweeps: Sweeps,
  chart: ReportChart,
): SignOff {
  const [atUse, stressed] = plan.groups.map((size) => inWords(size));
  const cells = [
    `${atUse} as in use`,
    `${stressed} at a stress that should age them ${inWords(test.acceleration)} times as fast`,
  ];
  return estimatingSignOff({
    ...{ verdict, sweeps, values },
    test: stressFacts(cells, [test.censorTime], verdict.summary, values.timeUnit),
    where: "in use",
    chart: plainChart(chart, {
      title: "How much each split of the specimens leaves unknown",
      yTitle: "Uncertainty (1 is the least)",
      names: { "Your share": "This plan" },
      note: "Lower is better. The large point is this plan.",
      series: chart.series.flatMap((each) =>
        each.style === "dashed" ? [] : each.style === "line" ? { ...each, unlisted: true } : each,
      ),
    }),
  });
}
