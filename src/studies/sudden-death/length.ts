import { evenlySpaced, logSpaced } from "../../core/numerics/sequences";
import type { SimulationSummary, SingleStressPlan } from "../../core/simulation/job";
import { groupsIn } from "../../core/simulation/plans";
import { lengthDistribution } from "../../core/sudden-death/length";
import { finiteOrBlank } from "../../report/format";
import type { Point, Section, Series } from "../../report/report";
import { spansWidely } from "../shared/axes";
import { simulatedColumns, withError } from "../shared/simulated";
import { timelineChart } from "../shared/single-stress-plan";
import type { Lab } from "./lab";

const CHANCES = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99];

export async function lengthSection(
  lab: Lab,
  plan: SingleStressPlan,
  traditional: SimulationSummary,
): Promise<Section> {
  const { life, values, task } = lab;
  const { timeUnit, deadline } = values;
  const { cdf, quantile } = lengthDistribution(groupsIn(plan), life);
  const lengths = CHANCES.map(quantile);
  const [first, last] = [lengths[0], lengths[lengths.length - 1]];
  const isWide = spansWidely(lengths);
  const curve: Point[] = [];
  for (const time of (isWide ? logSpaced : evenlySpaced)(first, last, 50)) {
    curve.push([time, cdf(time)]);
    await task.pause();
  }
  const series: Series[] = [
    { name: "This plan", style: "line", points: curve },
    {
      name: "Traditional",
      style: "line",
      points: evenlySpaced(0.01, 0.99, 50).map((p) => [traditional.lengthSpread.quantile(p).value, p]),
    },
  ];
  if (deadline !== undefined)
    series.push({
      name: "Deadline",
      style: "dashed",
      points: [
        [deadline, 0],
        [deadline, 1],
      ],
    });
  return {
    title: "How long it will take",
    blocks: [
      {
        kind: "chart",
        title: "The distribution of the test's length",
        x: { title: `Time from the start (${timeUnit})`, log: isWide },
        y: { title: "Chance that the test has ended", format: "percent", min: 0, max: 1 },
        series,
        note: "Running time only: add the time to change specimens.",
      },
      {
        kind: "table",
        title: `When the test ends (${timeUnit})`,
        columns: [
          { label: "Chance of having ended", format: "percent" },
          { label: "This plan (exact)" },
          ...simulatedColumns("Traditional (simulated)"),
        ],
        rows: CHANCES.map((p, index) => [
          p,
          finiteOrBlank(lengths[index]),
          ...withError(traditional.lengthSpread.quantile(p)),
        ]),
        highlight: CHANCES.indexOf(0.5),
      },
      timelineChart(plan, life, values.seed, timeUnit),
    ],
  };
}
