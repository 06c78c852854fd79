import { lifeQuantile } from "../../core/distributions/life-model";
import { ignoreRefusal, unlessRefused } from "../../core/errors";
import { logSpaced } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { bLife, finiteOrBlank, inWords, toDigits } from "../../report/format";
import type { ReportChart, Section, Series } from "../../report/report";
import { amountScale, finitePoints, spansWidely } from "../shared/axes";
import { factorCells } from "../shared/judge";
import { largestErrors, simulatedColumns } from "../shared/simulated";
import type { Sizing } from "./sizing";
import { type Needed, type Solution, tryAside, unitsNeeded } from "./solve";

/** To draw a curve for a test that has no precision of its own, where none is wanted either. */
const USUAL_FACTOR = 2;

/** The user's test time, among others from well short of the B-life to most of the lives. */
function testTimes({ life, values: { q }, schedule, fractionFailing }: Sizing): number[] {
  const others = [q / 2, q, ...(2 * q < 0.4 ? [2 * q] : []), 0.5, 0.9]
    .filter((fraction) => Math.abs(fraction / fractionFailing - 1) > 0.05)
    .map((fraction) => toDigits(lifeQuantile(life, fraction), 3));
  const times = [...others, schedule.censorTime, ...(schedule.readouts ? [] : [Infinity])];
  return [...new Set(times)].filter((time) => time > 0).sort((a, b) => a - b);
}

/** The same test with another test time. Its looks move in proportion. */
function until(sizing: Sizing, time: number): Sizing | undefined {
  const { censorTime, readouts } = sizing.schedule;
  return unlessRefused(() =>
    sizing.with({ censorTime: time, readouts: readouts?.map((age) => time * (age / censorTime)) }),
  );
}

type Row = Needed & { readonly time: number; readonly fractionFailing: number };

/** Specimens against test time, at one precision: the first page's chart, and its table. */
export async function tradeOff(
  sizing: Sizing,
  { own, needed, setBy = "Precision" }: Solution,
  task: Task,
): Promise<{ chart: ReportChart; section: Section }> {
  const wanted = sizing.values.precision ?? own.factor?.value ?? USUAL_FACTOR;
  const ownRow = async (units: number): Promise<Needed> => ({
    units,
    setBy,
    tried: units === own.units ? own : await tryAside(sizing, units, task),
  });
  const ownUnits = needed ?? (own.factor && own.units);
  const rows = await Promise.all(
    testTimes(sizing).map(async (time): Promise<Row[]> => {
      const other = until(sizing, time);
      const found =
        time === sizing.schedule.censorTime && ownUnits !== undefined
          ? await ownRow(ownUnits)
          : other && (await unitsNeeded(other, wanted, task, true).catch(ignoreRefusal));
      return other && found ? [{ ...found, time, fractionFailing: other.fractionFailing }] : [];
    }),
  );
  return { chart: chart(sizing, own.units, rows.flat(), wanted), section: section(sizing, rows.flat(), wanted) };
}

function chart(sizing: Sizing, units: number, rows: readonly Row[], wanted: number): ReportChart {
  const { values, schedule } = sizing;
  const times = testTimes(sizing).filter(Number.isFinite);
  const [first, last] = [times[0], times[times.length - 1]];
  const formula = finitePoints(logSpaced(first, last, 60).map((time) => [time, until(sizing, time)?.unitsFor(wanted)]));
  const needed = finitePoints(rows.filter(({ time }) => time < Infinity).map((row) => [row.time, row.units]));
  const fewest = rows.find(({ time }) => time === Infinity)?.units;
  const series: Series[] = [
    { name: "Specimens needed", style: "line-points", points: needed },
    { name: "By the large-sample formula", style: "dashed", points: formula },
    {
      name: "If all run to failure",
      style: "dashed",
      points: finitePoints([first, last].map((time) => [time, fewest])),
    },
    {
      name: "This plan",
      style: "points",
      recommended: true,
      points: schedule.censorTime < Infinity ? [[schedule.censorTime, units]] : [],
    },
  ];
  const heights = series.flatMap(({ points }) => points.map((point) => point?.[1] ?? units));
  return {
    kind: "chart",
    title: "Specimens needed against test time",
    x: { title: `Test time for each specimen (${values.timeUnit})`, log: spansWidely(times) },
    y: { title: "Specimens", format: "integer", ...amountScale(heights) },
    series: series.filter(({ points }) => points.length > 0),
    note: `Each test on the solid line estimates ${bLife(values.q)} within a factor of ${inWords(wanted, "factor")} or better. Where it is flat, a longer test saves few specimens. With few failures the formula asks for too few.`,
  };
}

function section({ values, schedule, setting, lengthUnit }: Sizing, rows: readonly Row[], wanted: number): Section {
  const errors = largestErrors({
    "the length": rows.map(({ tried }) => tried?.summary.lengthSpread.quantile(0.5)),
    "the share with no estimate": rows.map(({ tried }) => tried?.summary.noEstimate),
  });
  const notes = [
    `The length is that of the whole test${setting.stands ? ", on your stands" : ""}.`,
    rows.some(({ setBy }) => setBy !== "Precision")
      ? "A test whose size is not set by the precision is more precise than you need: with fewer specimens it would have too few failures, or too often no estimate."
      : "",
    schedule.readouts ? "The looks move in proportion to the test time." : "",
    rows.some(({ tried }) => !tried || tried.isByFormula)
      ? "Tests with hundreds of failures are sized by formula."
      : "",
    errors,
  ];
  return {
    title: "Specimens against time",
    blocks: [
      {
        kind: "table",
        title: `Tests that reach a factor of ${inWords(wanted, "factor")} or better`,
        columns: [
          { label: `Test time (${values.timeUnit})` },
          { label: "Fraction failing", format: "percent" },
          { label: "Specimens", format: "integer" },
          { label: "Expected failures" },
          { label: `Median length (${lengthUnit})` },
          ...simulatedColumns("Precision factor", "factor"),
          { label: "No estimate", format: "percent" },
          { label: "Size set by" },
        ],
        rows: rows.map(({ time, fractionFailing, units, tried, setBy }) => [
          time < Infinity ? time : "To failure",
          fractionFailing,
          finiteOrBlank(units),
          finiteOrBlank(units * fractionFailing),
          finiteOrBlank(tried?.summary.lengthSpread.quantile(0.5).value),
          ...(tried ? factorCells(tried) : ["", ""]),
          tried?.summary.noEstimate.value ?? "",
          setBy,
        ]),
        highlight: rows.findIndex(({ time }) => time === schedule.censorTime),
        note: notes.filter((note) => note !== "").join(" "),
      },
    ],
  };
}
