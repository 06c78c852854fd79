import type { SimulationSummary, SingleStressPlan } from "../../core/simulation/job";
import { groupsIn } from "../../core/simulation/plans";
import { type LengthSummary, matchedPlan, traditionalLengthSummary } from "../../core/sudden-death/comparison";
import { suddenDeathVariance } from "../../core/sudden-death/variance";
import { bLife, finiteOrBlank } from "../../report/format";
import type { Point, ReportChart, ReportTable, ReportValue, Series } from "../../report/report";
import { spansWidely } from "../shared/axes";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import { type Lab, PLAN_NAMES_NOTE, planName } from "./lab";
import { type Candidate, medianLength } from "./recommend";

export interface Comparison {
  readonly traditional: SimulationSummary;
  readonly candidates: readonly Candidate[];
  /** The plan that the report is about, with all the trials. */
  readonly chosen: Candidate;
}

export function leadChart(lab: Lab, { traditional, candidates, chosen }: Comparison): ReportChart {
  const pointOf = (each: Candidate): Point => [medianLength(each), each.summary.units.value];
  const family = (name: string, colour: number, belongs: (plan: SingleStressPlan) => boolean): Series => ({
    name,
    style: "points",
    colour,
    points: candidates.filter(({ plan }) => belongs(plan) && !standsFor(lab, chosen.plan, plan)).map(pointOf),
  });
  const series: Series[] = [
    {
      name: lab.values.plan === "own" ? "Your plan" : "Recommended",
      style: "points",
      colour: 1,
      points: [pointOf(chosen)],
    },
    {
      name: "Traditional",
      style: "points",
      colour: 2,
      points: [[traditional.lengthSpread.quantile(0.5).value, lab.traditional.loads]],
    },
    family("Without standbys", 0, ({ standby }) => standby === 0),
    family("With standbys", 3, ({ standby }) => standby > 0),
  ];
  const lengths = series.flatMap(({ points }) => points.map((point) => point?.[0] ?? 0));
  return {
    kind: "chart",
    title: "Specimens against length, for plans that are precise enough",
    x: { title: `Median length of the test (${lab.values.timeUnit})`, log: spansWidely(lengths) },
    y: { title: "Specimens" },
    series: series.filter(({ points }) => points.length > 0),
    note: "Left is quicker, and lower takes fewer specimens. Stopping groups earlier saves time and costs specimens.",
  };
}

/** A recommended plan takes its candidate's place even if it has gained groups. */
const standsFor = ({ values }: Lab, chosen: SingleStressPlan, candidate: SingleStressPlan): boolean =>
  chosen.stopAt === candidate.stopAt &&
  chosen.standby === candidate.standby &&
  (values.plan !== "own" || chosen.loads === candidate.loads);

export function candidatesTable(lab: Lab, { traditional, candidates, chosen }: Comparison): ReportTable {
  const { timeUnit, q } = lab.values;
  const listed = candidates.map((each) => (standsFor(lab, chosen.plan, each.plan) ? chosen : each));
  const rows = [
    {
      name: "Traditional",
      groups: "",
      summary: traditional,
      length: traditionalLengthSummary(lab.traditional, lab.life, traditional),
    },
    ...listed.map((each) => ({ ...each, name: planName(each.plan), groups: each.plan.loads })),
    ...(listed.includes(chosen) ? [] : [{ ...chosen, name: "Your plan", groups: chosen.plan.loads }]),
  ];
  const errors = largestErrors({
    specimens: rows.map(({ summary }) => summary.units),
    "the traditional test's lengths": [0.5, 0.95].map((p) => traditional.lengthSpread.quantile(p)),
    "the share with no estimate": rows.map(({ summary }) => summary.noEstimate),
  });
  return {
    kind: "table",
    title: "Plans that are precise enough",
    columns: [
      { label: "Plan" },
      { label: "Groups", format: "integer" },
      { label: "Specimens" },
      { label: `Median length (${timeUnit})` },
      { label: "95% end by" },
      ...simulatedColumns(`RMSE of log ${bLife(q)}`),
      ...simulatedColumns("Precision factor", "factor"),
      { label: "No estimate", format: "percent" },
    ],
    rows: rows.map(({ name, groups, summary, length }) => [
      name,
      groups,
      { value: summary.units.value, format: Number.isInteger(summary.units.value) ? "integer" : "number" },
      ...length.points.slice(1).map(finiteOrBlank),
      ...withError(summary.estimates?.rmse),
      ...withError(summary.estimates?.precision),
      summary.noEstimate.value,
    ]),
    highlight: rows.findIndex(({ summary }) => summary === chosen.summary),
    note: `${PLAN_NAMES_NOTE} With them, the specimens are a mean. ${errors}`.trim(),
  };
}

/** Pascual and Meeker's Table 3. */
export async function largeSampleTable(lab: Lab, traditional: SimulationSummary): Promise<ReportTable> {
  const { life, analysis, values } = lab;
  const cells = ({ points, mean, sd }: LengthSummary): ReportValue[] =>
    [...points, mean, sd, sd !== undefined && mean ? sd / mean : undefined].map(finiteOrBlank);
  const rows = [
    [
      "Traditional",
      "",
      values.units,
      ...cells(traditionalLengthSummary(lab.traditional, life, traditional)),
      finiteOrBlank(lab.traditionalVariance),
    ],
  ];
  for (const failures of lab.stoppingFailures) {
    const plan = lab.plan(matchedPlan(lab.traditional, failures, life, analysis).groups, failures);
    const variance = finiteOrBlank(suddenDeathVariance(groupsIn(plan), life, analysis));
    rows.push([planName(plan), plan.loads, plan.loads * plan.rigSize, ...cells(await lab.length(plan)), variance]);
  }
  const errors = largestErrors({
    "its lengths": [
      traditional.meanLength,
      traditional.sdLength,
      ...[0.05, 0.5, 0.95].map((p) => traditional.lengthSpread.quantile(p)),
    ],
  });
  return {
    kind: "table",
    title: "Plans that match the traditional test's large-sample variance",
    columns: [
      { label: "Plan" },
      { label: "Groups", format: "integer" },
      { label: "Specimens", format: "integer" },
      { label: "5% end by" },
      { label: "Median length" },
      { label: "95% end by" },
      { label: "Mean length" },
      { label: "SD of length" },
      { label: "SD over mean", format: "percent" },
      { label: `Variance of log ${bLife(values.q)}` },
    ],
    rows,
    note: `The formula ignores the bias of a small sample, so its groups can differ from the simulated ones. Lengths are in ${values.timeUnit}, and exact except for the traditional test, which is simulated. ${errors}`.trim(),
  };
}
