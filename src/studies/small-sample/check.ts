import type { SimulationSummary } from "../../core/simulation/job";
import type { ExactPlan } from "../../core/small-sample/plan";
import type { Task } from "../../core/task";
import { bLife, finiteOrBlank } from "../../report/format";
import type { ReportTable, ReportValue, Section } from "../../report/report";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import { type Chosen, jobFor, type Setting } from "./chosen";
import { largeSampleVarianceOf } from "./refinement";

export async function checkSection(
  { plan, verdict, largeSample, exactVariance }: Chosen,
  setting: Setting,
  task: Task,
): Promise<Section> {
  const row = (label: string, each: ExactPlan, { estimates, noEstimate }: SimulationSummary): ReportValue[] => [
    `${label} (${each.units.join(" + ")})`,
    finiteOrBlank(largeSampleVarianceOf(each, setting)),
    ...withError(estimates?.variance),
    finiteOrBlank(estimates?.bias.value),
    finiteOrBlank(estimates?.calibrated.precision.value),
    finiteOrBlank(estimates?.precision.value),
    ...withError(estimates?.coverage),
    noEstimate.value,
  ];
  const classical = await task.simulate(jobFor(largeSample, setting));
  const both = [verdict.summary.estimates, classical.estimates];
  const errors = largestErrors({
    "the bias": both.map((each) => each?.bias),
    "a factor": both.flatMap((each) => [each?.calibrated.precision, each?.precision]),
  });
  const table: ReportTable = {
    kind: "table",
    title: "Large-sample beside simulated variance",
    columns: [
      { label: "Plan" },
      { label: "Large-sample variance" },
      ...simulatedColumns("Simulated variance"),
      { label: "Bias" },
      { label: "Calibrated factor", format: "factor" },
      { label: "Wald factor", format: "factor" },
      ...simulatedColumns("Wald coverage", "percent"),
      { label: "No estimate", format: "percent" },
    ],
    rows: [
      row(exactVariance === undefined ? "Refined" : "Exact", plan, verdict.summary),
      row("Large-sample", largeSample, classical),
    ],
    highlight: 0,
    note: `Of log ${bLife(setting.q)} at use, over the tests that gave an estimate. A positive bias overstates life. Coverage is how often the Wald interval, which the fit reports, holds the truth. ${errors}`,
  };
  return { title: "Simulated check", blocks: [table] };
}
