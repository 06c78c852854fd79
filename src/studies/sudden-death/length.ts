import { evenlySpaced, logSpaced } from "../../core/numerics/sequences";
import { groupsIn } from "../../core/simulation/plans";
import { lengthDistribution } from "../../core/sudden-death/length";
import { finiteOrBlank } from "../../report/format";
import type { Column, Point, ReportValue, Section, Series } from "../../report/report";
import { finitePoints, spansWidely } from "../shared/axes";
import { simulatedColumns, withError } from "../shared/simulated";
import { timelineBlocks } from "../shared/single-stress-plan";
import { type Bench, type Candidate, hasLengthFormula } from "./bench";
import type { Comparison } from "./recommend";

const CHANCES = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99];
const CURVE_POINTS = 50;

/** One plan's length, as a curve and as columns of a table with a row for each of `CHANCES`. */
interface Shown {
  readonly series: Series;
  readonly columns: readonly Column[];
  readonly cells: readonly (readonly ReportValue[])[];
}

async function show({ life, task }: Bench, name: string, { plan, summary }: Candidate): Promise<Shown> {
  if (!hasLengthFormula(plan)) {
    const points = evenlySpaced(0.01, 0.99, CURVE_POINTS).map((p): Point => [
      summary.lengthSpread.quantile(p).value,
      p,
    ]);
    const cells = CHANCES.map((p) => withError(summary.lengthSpread.quantile(p)));
    return { series: { name, style: "line", points }, columns: simulatedColumns(`${name} (simulated)`), cells };
  }
  const { cdf, quantile } = lengthDistribution(groupsIn(plan), life);
  const lengths = CHANCES.map(quantile);
  const points: Point[] = [];
  for (const time of (spansWidely(lengths) ? logSpaced : evenlySpaced)(
    lengths[0],
    lengths[lengths.length - 1],
    CURVE_POINTS,
  )) {
    points.push([time, cdf(time)]);
    await task.pause();
  }
  const cells = lengths.map((length) => [finiteOrBlank(length)]);
  return { series: { name, style: "line", points }, columns: [{ label: `${name} (exact)` }], cells };
}

export async function lengthSection(bench: Bench, { chosen, traditional }: Comparison): Promise<Section> {
  const { life, values, deadline, lengthUnit } = bench;
  const shown = [await show(bench, "This plan", chosen)];
  if (chosen !== traditional && bench.canRunTraditional) shown.push(await show(bench, "Traditional", traditional));
  const limit: Series[] =
    deadline === undefined
      ? []
      : [{ name: "Deadline", style: "dashed", points: finitePoints([0, 1].map((p) => [deadline, p])) }];
  const isWide = spansWidely(shown[0].series.points.map((point) => point?.[0] ?? 0));
  return {
    title: "How long it will take",
    blocks: [
      {
        kind: "chart",
        title: "The distribution of the test's length",
        x: { title: `Time from the start (${lengthUnit})`, log: isWide },
        y: { title: "Chance that the test has ended", format: "percent", min: 0, max: 1 },
        series: [...shown.map(({ series }) => series), ...limit],
        note: chosen.plan.lab
          ? "On the clock, with changeovers and the wait for staff."
          : "Running time only. Fill in “Your lab” to count changeovers and staffed hours.",
      },
      {
        kind: "table",
        title: `When the test ends (${lengthUnit})`,
        columns: [{ label: "Chance of having ended", format: "percent" }, ...shown.flatMap(({ columns }) => columns)],
        rows: CHANCES.map((p, index) => [p, ...shown.flatMap(({ cells }) => cells[index])]),
        highlight: CHANCES.indexOf(0.5),
      },
      ...timelineBlocks(chosen.plan, life, values.seed, values.timeUnit),
    ],
  };
}
