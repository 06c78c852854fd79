import { fractionFailed, lifeQuantile } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import { logSpaced } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { bLife, finiteOrBlank, inWords } from "../../report/format";
import type { Point, ReportChart, Section, Series } from "../../report/report";
import { amountScale, spansWidely } from "../shared/axes";
import { simulateAside } from "../shared/jobs";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import type { Sizing } from "./sizing";

/** The user's test time, among others from well short of the B-life to most of the lives. */
function testTimes({ life, values: { q, censorTime } }: Sizing): number[] {
  const own = fractionFailed(life, censorTime);
  const fractions = [q / 2, q, ...(2 * q < 0.4 ? [2 * q] : []), 0.5, 0.9];
  const others = fractions
    .filter((fraction) => Math.abs(fraction / own - 1) > 0.05)
    .map((fraction) => Number(lifeQuantile(life, fraction).toPrecision(3)));
  return [...new Set([...others, censorTime, Infinity])].filter((time) => time > 0).sort((a, b) => a - b);
}

const unitsAt = (sizing: Sizing, time: number): number => unlessRefused(() => sizing.unitsNeeded(time)) ?? Infinity;

export function tradeOffChart(sizing: Sizing): ReportChart {
  const { values, units } = sizing;
  const times = testTimes(sizing).filter(Number.isFinite);
  const [first, last] = [times[0], times[times.length - 1]];
  const curve = logSpaced(first, last, 60)
    .map((time): Point => [time, unitsAt(sizing, time)])
    .filter((point) => point.every(Number.isFinite));
  const fewest = sizing.unitsNeeded(Infinity);
  const series: Series[] = [
    { name: "Specimens needed", style: "line", points: curve },
    {
      name: "If all run to failure",
      style: "dashed",
      points: [
        [first, fewest],
        [last, fewest],
      ],
    },
  ];
  if (values.censorTime < Infinity)
    series.push({ name: "This plan", style: "points", points: [[values.censorTime, units]] });
  return {
    kind: "chart",
    title: "Specimens needed against test time",
    x: { title: `Test time for each specimen (${values.timeUnit})`, log: spansWidely(times) },
    y: { title: "Specimens", format: "integer", ...amountScale([fewest, units, ...curve.map(([, needed]) => needed)]) },
    series,
    note: `Every point on the curve estimates ${bLife(values.q)} within a factor of ${inWords(values.precision, "factor")}. Where it is flat, a longer test saves few specimens.`,
  };
}

export async function tradeOffSection(sizing: Sizing, task: Task): Promise<Section> {
  const { life, values } = sizing;
  const plans = await Promise.all(
    testTimes(sizing).map(async (time) => {
      const units = unitsAt(sizing, time);

      return { time, units, summary: await simulateAside(sizing.job(units, time), task) };
    }),
  );
  const errors = largestErrors({
    "the length": plans.map(({ summary }) => summary?.lengthSpread.quantile(0.5)),
    "the share with no estimate": plans.map(({ summary }) => summary?.noEstimate),
  });
  return {
    title: "Specimens against time",
    blocks: [
      {
        kind: "table",
        title: "Tests that reach the same precision",
        columns: [
          { label: `Test time (${values.timeUnit})` },
          { label: "Fraction failing", format: "percent" },
          { label: "Specimens", format: "integer" },
          { label: "Expected failures" },
          { label: `Median length (${values.timeUnit})` },
          ...simulatedColumns("Simulated precision", "factor"),
          { label: "No estimate", format: "percent" },
        ],
        rows: plans.map(({ time, units, summary }) => [
          time < Infinity ? time : "To failure",
          fractionFailed(life, time),
          finiteOrBlank(units),
          finiteOrBlank(units * fractionFailed(life, time)),
          finiteOrBlank(summary?.lengthSpread.quantile(0.5).value),
          ...withError(summary?.estimates?.precision),
          summary?.noEstimate.value ?? "",
        ]),
        highlight: plans.findIndex(({ time }) => time === values.censorTime),
        note: `The length is that of the whole test${values.stands ? ", on your stands" : ""}. ${errors}`.trim(),
      },
    ],
  };
}
