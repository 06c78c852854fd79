import { fractionFailed, holdsShape } from "../../core/distributions/life-model";
import type { SingleStressPlan } from "../../core/simulation/job";
import { groupsIn, specimensOf } from "../../core/simulation/plans";
import type { LengthSummary } from "../../core/sudden-death/comparison";
import { type InformationMethod, matchingGroups, suddenDeathVariance } from "../../core/sudden-death/variance";
import { bLife, finiteOrBlank } from "../../report/format";
import type { Column, ReportTable, ReportValue } from "../../report/report";
import { type Bench, type Candidate, planName } from "./bench";
import { errorsOf } from "./side-by-side";

const PLAN_COLUMNS: readonly Column[] = [
  { label: "Plan" },
  { label: "Groups", format: "integer" },
  { label: "Specimens", format: "integer" },
];

const planCells = (plan: SingleStressPlan): ReportValue[] => [planName(plan), plan.loads, specimensOf(plan)];

const lengthCells = ({ points, mean, sd }: LengthSummary): ReportValue[] =>
  [...points, mean, sd, sd !== undefined && mean ? sd / mean : undefined].map(finiteOrBlank);

/** Pascual and Meeker's Table 3: first with the exact information of a group, and then with their limit of it. */
export async function matchingTables(bench: Bench, traditional: Candidate): Promise<ReportTable[]> {
  const { life, analysis, values, groupSize, stoppingFailures } = bench;
  const units = specimensOf(traditional.plan);
  const fractionFailing = fractionFailed(life, values.censorTime);
  const test = { q: values.q, units, fractionFailing, shapeHeld: holdsShape(life, analysis.shapeKnown) };
  const matching = (method: InformationMethod): SingleStressPlan[] =>
    stoppingFailures.map((failures) =>
      bench.plan(matchingGroups(life.family, { stands: groupSize, failures }, test, method), failures),
    );
  const variance = (plan: SingleStressPlan, method: InformationMethod): ReportValue =>
    finiteOrBlank(suddenDeathVariance(groupsIn(plan), life, analysis, method));
  const rows = [
    [bench.traditionalName, "", units, ...lengthCells(traditional.length), finiteOrBlank(bench.traditionalVariance)],
  ];
  for (const plan of matching("exact")) {
    rows.push([...planCells(plan), ...lengthCells(await bench.length(plan)), variance(plan, "exact")]);
  }
  const lengths = ["5% end by", "Median length", "95% end by", "Mean length", "SD of length"];
  return [
    {
      kind: "table",
      title: "Plans that match the traditional test's large-sample variance",
      columns: [
        ...PLAN_COLUMNS,
        ...lengths.map((label) => ({ label })),
        { label: "SD over mean", format: "percent" },
        { label: `Variance of log ${bLife(values.q)}` },
      ],
      rows,
      note: `The variance is from the exact information of a group. It ignores the bias of a small sample, so these plans need not be precise enough. Lengths are in ${bench.lengthUnit}. ${errorsOf([traditional])}`.trim(),
    },
    {
      kind: "table",
      title: "The same by Pascual and Meeker's formula",
      columns: [...PLAN_COLUMNS, { label: "Variance by the formula" }, { label: "Exact variance" }],
      rows: matching("limit").map((plan) => [...planCells(plan), variance(plan, "limit"), variance(plan, "exact")]),
      note: "Their formula is the limit for large groups. Where the two variances differ, go by the exact one.",
    },
  ];
}
