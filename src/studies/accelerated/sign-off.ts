import { censorTimeOf, logFactorOf, occupied } from "../../core/accelerated/plans";
import { inWords, toDigits } from "../../report/format";
import type { ReportChart, SignOff } from "../../report/report";
import { estimatingSignOff, plainChart, stressFacts, WRONG_GUESS } from "../shared/sign-off";
import { describeLevels, describeUse } from "../shared/stress-table";
import type { Sweeps } from "../shared/wrong-guess";
import type { Plans } from "./candidates";
import { cellPastHighest } from "./choice";
import { fitsLab } from "./lab";
import { overstatedByKnownSlopes } from "./lab-words";
import { setPointsOf } from "./set-points";

/** More would crowd out the rest of the page. The run sheet has them all. */
const MOST_CELLS_NAMED = 8;

export function signOff(plans: Plans, sweeps: Sweeps, chart: ReportChart): SignOff {
  const { chosen, setting, values } = plans;
  const { verdict } = chosen;
  const cells = occupied(chosen.rows);
  const times = cells.map((row) => censorTimeOf(row, setting));
  const named = cells.slice(0, MOST_CELLS_NAMED).map((row, index) => {
    const time = times[index] < Math.max(...times) ? ` (stop at ${inWords(times[index], "precise")})` : "";
    return `${inWords(row.units)} at ${describeLevels(setPointsOf(row), values.factors)}${time}`;
  });
  const others = cells.length > named.length ? `; the rest as the run sheet lists them` : "";
  return estimatingSignOff({
    ...{ verdict, sweeps, values },
    test: stressFacts(named.join("; ") + others, times, verdict.summary, values.timeUnit),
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
      note: "Life shortens as the stress rises. The large points are the stresses tested; the bar is the range in use.",
      series: chart.series.filter(({ style }) => style !== "dashed"),
    }),
  });
}
