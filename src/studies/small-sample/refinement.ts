import { unlessRefused } from "../../core/errors";
import {
  allocationsNear,
  censoredVariance,
  chargedError,
  FACTOR_CHARGED,
  type SimulatedAllocation,
} from "../../core/small-sample/censored";
import type { ExactPlan } from "../../core/small-sample/plan";
import type { Task } from "../../core/task";
import { bLife, counted, finiteOrBlank } from "../../report/format";
import type { ReportTable, Section } from "../../report/report";
import { factorCells, judge } from "../shared/judge";
import { simulatedColumns, withError } from "../shared/simulated";
import { allocationScorer, type Chosen, type Setting } from "./chosen";
import { planInWords } from "./stress";

export const largeSampleVarianceOf = (plan: ExactPlan, setting: Setting): number | undefined =>
  unlessRefused(() => censoredVariance(plan, setting.values, setting));

/** The allocations that the refined one was found to beat, and the large-sample one. */
export async function refinement({ plan, largeSample }: Chosen, setting: Setting, task: Task): Promise<Section> {
  const { levels } = plan;
  const { q, stress, values } = setting;
  const [refined, start] = [plan.units, largeSample.units].map((units) => units.join(" + "));
  const byName = new Map(
    [plan.units, largeSample.units, ...allocationsNear(plan.units)].map((units) => [units.join(" + "), units]),
  );
  const shown = [...byName.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const tried = await Promise.all(shown.map(allocationScorer(levels, setting, task)));
  const nameOf = ({ units }: SimulatedAllocation): string => units.join(" + ");
  const isWald = values.precisionKind === "wald";
  const rule = isWald
    ? "The refined plan has the least simulated error, to within what the simulation can tell."
    : "The refined plan has the least calibrated factor, once a charge is added for tests with no estimate, to within what the simulation can tell.";
  const table: ReportTable = {
    kind: "table",
    title: "Allocations near the refined plan",
    columns: [
      { label: "Specimens, lowest level first" },
      ...simulatedColumns(`${isWald ? "Wald" : "Calibrated"} precision factor`, "factor"),
      ...simulatedColumns("Simulated error"),
      { label: "Large-sample error" },
      ...simulatedColumns("No estimate", "percent"),
    ],
    rows: tried.map((each) => [
      nameOf(each) + (nameOf(each) === refined ? " (refined)" : nameOf(each) === start ? " (large-sample)" : ""),
      ...factorCells(judge(each.job, each.summary, values.precisionKind)),
      ...withError(chargedError(each.summary)),
      finiteOrBlank(Math.sqrt(largeSampleVarianceOf({ levels, units: each.units }, setting) ?? Infinity)),
      ...withError(each.summary.noEstimate),
    ]),
    highlight: tried.map(nameOf).indexOf(refined),
    note: `${rule} The error is the root mean squared error of log ${bLife(q)}, in which a test with no estimate counts as a miss by a factor of at least ${FACTOR_CHARGED}. Each row is ${counted(tried[0].summary.trials, "simulated test")}. The rows share their random draws, so their differences are surer than the standard errors suggest.`,
  };
  const outcome =
    start === refined
      ? "No allocation near it does better by more than the simulation's error, so it stands."
      : `In simulated tests, ${refined} does better.`;
  const text = `The large-sample plan has ${planInWords(largeSample, stress)}. ${outcome}`;
  return { title: "Refining the large-sample plan", blocks: [{ kind: "text", text }, table] };
}
