import type { ReportChart, SignOff } from "../../report/report";
import { estimatingSignOff, plainChart, singleStressFacts } from "../shared/sign-off";
import type { Sweeps } from "../shared/wrong-guess";
import type { Sizing } from "./sizing";
import type { Solution } from "./solve";

export const signOff = (
  { values, life }: Sizing,
  { own, check }: Solution,
  sweeps: Sweeps,
  chart: ReportChart,
): SignOff =>
  estimatingSignOff({
    ...{ verdict: own, check, sweeps, values },
    test: singleStressFacts(own.plan, own.summary, life, values.timeUnit),
    chart: plainChart(chart, {
      note: "The tests on the line are equally precise. The large point is this plan.",
      series: chart.series.filter(({ style }) => style !== "dashed"),
    }),
  });
