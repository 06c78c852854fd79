import { censorTimeOf, logFactorOf, occupied } from "../../core/accelerated/plans";
import { bLife, inWords, percent, toDigits } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import { estimatingSignOff, fact, plainChart, stressFacts, WRONG_GUESS } from "../shared/sign-off";
import { describeLevels, describeUse } from "../shared/stress-table";
import type { Sweeps } from "../shared/wrong-guess";
import type { Plans } from "./candidates";
import { cellPastHighest } from "./choice";
import { fitsLab } from "./lab";
import { looksInWords, overstatedByKnownSlopes } from "./lab-words";
import { setPointsOf } from "./set-points";

export function signOff(plans: Plans, sweeps: Sweeps, chart: ReportChart): SignOff {
  const { chosen, setting, values } = plans;
  const { verdict } = chosen;
  const cells = occupied(chosen.rows);
  const times = cells.map((row) => censorTimeOf(row, setting));
  const named = cells.map((row, index) => {
    const time = times[index] < Math.max(...times) ? ` (stop at ${inWords(times[index], "precise")})` : "";
    return `${inWords(row.units)} at ${describeLevels(setPointsOf(row), values.factors)}${time}`;
  });
  return estimatingSignOff({
    ...{ verdict, sweeps, values },
    test: [
      ...stressFacts(named, times, verdict.summary, values.timeUnit),
      ...fact("Readouts", setting.readouts && `Specimens are read ${looksInWords(plans)}.`),
    ],
    where: `in use (${describeUse(values.factors)})`,
    mildest: Math.exp(Math.min(...cells.map((row) => logFactorOf(row, setting)))),
    fault:
      (cellPastHighest(chosen, setting) !== undefined && "goes past the highest stress allowed") ||
      (!fitsLab(chosen.rows, values) && "does not fit the lab's chambers"),
    risks: overstatedByKnownSlopes(plans).map(({ overstated }) => ({
      weight: WRONG_GUESS * (1 - 1 / overstated),
      text: `The effect of a stress is taken as known, and is not measured. If it is weaker, the life found is about ${inWords(toDigits(overstated, 2))} times too long.`,
    })),
    chart: plainChart(chart, {
      title: "Life against stress",
      xTitle: values.factors.length > 1 ? "Times as fast as use that the stress ages" : chart.x.title.replace(" 1", ""),
      names: {
        [bLife(setting.q)]: `${percent(setting.q)} have failed`,
        "Test cells, at their stopping time": "This plan",
        "Test cells": "This plan, run to failure",
        "Expected interval at use": "Range in use",
      },
      note: "Life shortens as the stress rises. The large points show each stress tested, and for how long.",
      series: chart.series.filter(({ style }) => style !== "dashed"),
    }),
  });
}
