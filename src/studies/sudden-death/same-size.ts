import type { SimulationSummary } from "../../core/simulation/job";
import { bLife, finiteOrBlank } from "../../report/format";
import type { ReportTable } from "../../report/report";
import { simulatedColumns, withError } from "../shared/simulated";
import type { Bench } from "./bench";

const shareFailing = (summary: SimulationSummary | undefined): number | "" =>
  summary ? summary.failures.value / summary.units.value : "";

/** Pascual and Meeker's Tables 4 and 5: about as many specimens as the traditional test, without and with standbys. */
export async function sameSizeTables(bench: Bench): Promise<ReportTable[]> {
  const { groupsOfSameSize, values } = bench;
  const rows = [];
  for (const groups of [groupsOfSameSize - 1, groupsOfSameSize].filter((each) => each > 0)) {
    for (const failures of bench.stoppingFailures) {
      const plan = bench.plan(groups, failures);
      const [plain, standbys] = await Promise.all([
        bench.examine(plan),
        failures > 1 && bench.canHaveStandbys ? bench.examine(bench.plan(groups, failures, 1)) : undefined,
      ]);
      rows.push({ plan, plain: plain?.summary, standbys: standbys?.summary, length: await bench.length(plan) });
    }
  }
  const planColumns = [
    { label: "Groups", format: "integer" },
    { label: "Stop at failure", format: "integer" },
  ] as const;
  const withStandbys = rows.filter(({ standbys }) => standbys);
  const variances: ReportTable = {
    kind: "table",
    title: "Plans of about the traditional test's size: length and variance",
    columns: [
      ...planColumns,
      { label: "5% end by" },
      { label: "Median length" },
      { label: "95% end by" },
      ...simulatedColumns("Variance"),
      ...(withStandbys.length > 0 ? simulatedColumns("Variance with standbys") : []),
      { label: "No estimate", format: "percent" },
    ],
    rows: rows.map(({ plan, plain, standbys, length }) => [
      plan.loads,
      plan.stopAt,
      ...length.points.map(finiteOrBlank),
      ...withError(plain?.estimates?.variance),
      ...(withStandbys.length > 0 ? withError(standbys?.estimates?.variance) : []),
      plain ? Math.max(plain.noEstimate.value, standbys?.noEstimate.value ?? 0) : "",
    ]),
    note: `Simulated variances of log ${bLife(values.q)}. Lengths are in ${bench.lengthUnit}.${withStandbys.length > 0 ? " Standbys run until they fail, and do not change them." : ""}`,
  };
  const specimens: ReportTable = {
    kind: "table",
    title: "The same plans: specimens and failures",
    columns: [
      ...planColumns,
      { label: "Specimens", format: "integer" },
      { label: "Share failing", format: "percent" },
      ...simulatedColumns("Specimens with standbys"),
      ...simulatedColumns("Failures with standbys"),
      { label: "Share failing", format: "percent" },
    ],
    rows: withStandbys.map(({ plan, standbys }) => [
      plan.loads,
      plan.stopAt,
      plan.loads * plan.rigSize,
      plan.stopAt / plan.rigSize,
      ...withError(standbys?.units),
      ...withError(standbys?.failures),
      shareFailing(standbys),
    ]),
  };
  return withStandbys.length > 0 ? [variances, specimens] : [variances];
}
