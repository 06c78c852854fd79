import { lifeQuantile } from "../../core/distributions/life-model";
import { bLife, counted, finiteOrBlank, percent } from "../../report/format";
import type { Point, ReportTable, Section } from "../../report/report";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import type { Examined, Bench } from "./bench";

const CUT_OFFS = [0.4, 0.6, 0.8, 1];

/** The share by which standbys lower the variance. The two runs share their draws, so this error is on the safe side. */
function gain({ summary }: Examined, plain: Examined): { value: number; error: number | undefined } | undefined {
  const [variance, before] = [summary.estimates?.variance, plain.summary.estimates?.variance];
  if (variance?.error === undefined || before?.error === undefined || summary === plain.summary) return undefined;
  const left = variance.value / before.value;
  if (!Number.isFinite(left)) return undefined;
  return { value: 1 - left, error: left * Math.hypot(variance.error / variance.value, before.error / before.value) };
}

export async function standbySection(bench: Bench, chosenFailures: number): Promise<Section> {
  const { life, values, groupsOfSameSize } = bench;
  const title = "The gain from standbys";
  const middle = chosenFailures > 2 ? chosenFailures : Math.ceil((bench.groupSize + 1) / 2);
  const rules = [...new Set([2, middle, bench.groupSize])].filter((each) => each > 1 && each <= bench.groupSize);
  const tried = await Promise.all(
    rules.map((failures) =>
      Promise.all([0, ...CUT_OFFS].map((cutOff) => bench.examine(bench.plan(groupsOfSameSize, failures, cutOff)))),
    ),
  );
  const rows = tried.flatMap((plans) => {
    const [plain] = plans;
    return plans.flatMap((each) => (each && plain ? [{ ...each, gain: gain(each, plain) }] : []));
  });
  if (rows.length === 0) {
    return { title, blocks: [{ kind: "text", text: "These plans are too large to simulate." }] };
  }
  const series = rules
    .map((failures) => ({
      name: `Stop at failure ${failures}`,
      style: "line-points" as const,
      points: rows.flatMap((row): Point[] =>
        row.plan.stopAt === failures && row.gain ? [[row.plan.standby, row.gain.value]] : [],
      ),
    }))
    .filter(({ points }) => points.length > 0);
  const errors = largestErrors({
    specimens: rows.map(({ summary }) => summary.units),
    "the share with no estimate": rows.map(({ summary }) => summary.noEstimate),
  });
  const chart = {
    kind: "chart",
    title: "Variance saved by standbys, against their cut-off",
    x: {
      title: "Cut-off: the fraction failed by the age at which a standby comes off",
      format: "percent",
      min: 0.3,
      max: 1,
    },
    y: { title: `Variance of log ${bLife(values.q)} saved`, format: "percent" },
    series,
    note: "The later a group stops, the more idle time the standbys fill. A cut-off of 100% needs no guess of the life.",
  } as const;
  const table: ReportTable = {
    kind: "table",
    title: `Standbys added to ${counted(groupsOfSameSize, "group")}`,
    columns: [
      { label: "Stop at failure", format: "integer" },
      { label: "Cut-off" },
      { label: `Cut-off age (${values.timeUnit})` },
      { label: "Specimens" },
      ...simulatedColumns("Variance"),
      ...simulatedColumns("Variance saved", "percent"),
      { label: "No estimate", format: "percent" },
    ],
    rows: rows.map(({ plan: { stopAt: failures, standby }, summary, gain: saved }) => [
      failures,
      standby > 0 ? percent(standby) : "No standbys",
      standby === 0 ? "" : standby === 1 ? "To failure" : finiteOrBlank(lifeQuantile(life, standby)),
      summary.units.value,
      ...withError(summary.estimates?.variance),
      ...withError(saved),
      summary.noEstimate.value,
    ]),
    note: `Standbys add specimens but no time. ${errors}`.trim(),
  };
  return { title, blocks: series.length > 0 ? [chart, table] : [table] };
}
