import { fractionFailed } from "../../core/distributions/life-model";
import { evenlySpaced } from "../../core/numerics/sequences";
import type { Simulated, SimulationSummary } from "../../core/simulation/job";
import type { Task } from "../../core/task";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Block, NumberFormat, Point, ReportTable, Section } from "../../report/report";
import { simulateAside } from "../shared/jobs";
import { factorInWords, THRESHOLDS } from "../shared/judge";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import type { Sizing } from "./sizing";

/** The formula and the simulation part where their standard errors of the log B-life differ by this factor. */
const PARTING = 1.1;
const MULTIPLES = [0.25, 0.5, 1, 1.25, 1.5, 2];

export interface SizeTried {
  readonly units: number;
  readonly summary: SimulationSummary;
}

/** The plan itself, among smaller and larger ones. */
export async function otherSizes(sizing: Sizing, own: SimulationSummary, task: Task): Promise<SizeTried[]> {
  const sizes = new Set([...MULTIPLES.map((multiple) => Math.ceil(multiple * sizing.recommended)), sizing.units]);
  const tried = await Promise.all(
    [...sizes]
      .sort((a, b) => a - b)
      .map(async (units) => {
        const summary = units === sizing.units ? own : await simulateAside(sizing.job(units), task);
        return summary ? [{ units, summary }] : [];
      }),
  );
  return tried.flat();
}

export function partingWarnings(sizing: Sizing, { estimates }: SimulationSummary): string[] {
  if (!estimates) return [];
  const { precision, rmse } = estimates;
  const promised = Math.sqrt(sizing.variance());
  const parts = (simulated: number, error: number | undefined, formula: number): boolean =>
    !(Math.abs(Math.log(simulated / formula)) < Math.log(PARTING) + (2 * (error ?? Infinity)) / simulated);
  const inFactor = parts(
    Math.log(precision.value),
    (precision.error ?? 0) / precision.value,
    Math.log(sizing.factor()),
  );
  if (precision.error === undefined || !(inFactor || parts(rmse.value, rmse.error, promised))) return [];
  return [
    `The large-sample formula and the simulation part here: precision factor ${factorInWords(sizing.factor())} against ${factorInWords(precision.value)}, and error of log ${bLife(sizing.values.q)} ${inWords(promised)} against ${inWords(rmse.value)}. Too few specimens fail for the formula. Trust the simulation, and test more specimens or for longer.`,
  ];
}

function besideTable(sizing: Sizing, summary: SimulationSummary): ReportTable {
  const { life, values, units } = sizing;
  const { estimates } = summary;
  const logLife = `log ${bLife(values.q)}`;
  const row = (label: string, formula: number | undefined, figure: Simulated | undefined, format: NumberFormat) => {
    const [value, error] = withError(figure);
    const errorFormat = format === "percent" ? format : "number";
    return [
      label,
      { value: finiteOrBlank(formula), format },
      { value, format },
      { value: error, format: errorFormat },
    ] as const;
  };
  return {
    kind: "table",
    title: "Large-sample beside simulated precision",
    columns: [{ label: "Figure" }, { label: "Large-sample" }, ...simulatedColumns("Simulated")],
    rows: [
      row("Precision factor", sizing.factor(), estimates?.precision, "factor"),
      row(`Variance of ${logLife}`, sizing.variance(), estimates?.variance, "number"),
      row(`Bias of ${logLife}`, 0, estimates?.bias, "number"),
      row("Interval holds the truth", values.confidence, estimates?.coverage, "percent"),
      row("Failures", units * fractionFailed(life, values.censorTime), summary.failures, "number"),
      row("No estimate", undefined, summary.noEstimate, "percent"),
    ],
    note: `From ${counted(summary.trials, "simulated test")} of ${counted(units, "specimen")}. The first four rows leave out the tests with no estimate; the simulated factor is a geometric mean.`,
  };
}

function spreadBlocks({ values }: Sizing, { estimates, noEstimate }: SimulationSummary): Block[] {
  if (!estimates) return [{ kind: "text", text: "No simulated test gave an estimate." }];
  const { precisionSpread } = estimates;
  const curve = evenlySpaced(0.01, 0.99, 50)
    .map((share): Point => [precisionSpread.quantile(share).value, share * (1 - noEstimate.value)])
    .filter(([factor]) => factor < THRESHOLDS.uselessFactor);
  const table: ReportTable = {
    kind: "table",
    title: "The spread of the precision factor",
    columns: [
      { label: "Share of tests at least this precise", format: "percent" },
      ...simulatedColumns("Precision factor", "factor"),
    ],
    rows: [0.05, 0.25, 0.5, 0.75, 0.95].map((share) => [share, ...withError(precisionSpread.quantile(share))]),
    note: "Among the simulated tests that have an estimate.",
  };
  if (curve.length < 2) return [table];
  return [
    {
      kind: "chart",
      title: "The chance of reaching each precision",
      x: { title: "Precision factor", format: "factor", log: curve[curve.length - 1][0] > 10 },
      y: { title: "Chance", format: "percent", min: 0, max: 1 },
      series: [
        { name: "Simulated tests", style: "line", points: curve },
        {
          name: "Wanted",
          style: "dashed",
          points: [
            [values.precision, 0],
            [values.precision, 1],
          ],
        },
      ],
      note: "A smaller factor is a narrower interval.",
    },
    table,
  ];
}

function sizesTable(sizing: Sizing, sizes: readonly SizeTried[]): ReportTable {
  const errors = largestErrors({ "the share with no estimate": sizes.map(({ summary }) => summary.noEstimate) });
  return {
    kind: "table",
    title: `The chance of reaching a factor of ${inWords(sizing.values.precision, "factor")}, by number of specimens`,
    columns: [
      { label: "Specimens", format: "integer" },
      { label: "Large-sample precision", format: "factor" },
      ...simulatedColumns("Simulated precision", "factor"),
      ...simulatedColumns("Chance of reaching it", "percent"),
      { label: "No estimate", format: "percent" },
    ],
    rows: sizes.map(({ units, summary }) => [
      units,
      finiteOrBlank(sizing.factor(units)),
      ...withError(summary.estimates?.precision),
      ...withError(summary.chances.precision),
      summary.noEstimate.value,
    ]),
    highlight: sizes.findIndex(({ units }) => units === sizing.units),
    note: `A test with no estimate does not reach it. ${errors}`.trim(),
  };
}

/** The width of an interval is itself random. Says how often the goal is met, and what would make that likely. */
export function chanceOfGoal(sizing: Sizing, own: SimulationSummary, sizes: readonly SizeTried[]): string {
  const chanceOf = (summary: SimulationSummary): number => summary.chances.precision?.value ?? 0;
  const safer =
    sizes.find(({ units, summary }) => units > sizing.units && chanceOf(summary) >= 0.9) ?? sizes[sizes.length - 1];
  const more =
    chanceOf(own) < 0.9 && safer.units > sizing.units
      ? ` With ${counted(safer.units, "specimen")} it is ${percent(chanceOf(safer.summary))}.`
      : "";
  return `The width of the interval depends on how the failures fall: the chance that this test reaches a factor of ${inWords(sizing.values.precision, "factor")} is ${percent(chanceOf(own))}.${more}`;
}

export const precisionSection = (sizing: Sizing, own: SimulationSummary, sizes: readonly SizeTried[]): Section => ({
  title: "How precise it will really be",
  blocks: [
    besideTable(sizing, own),
    {
      kind: "text",
      text: `The formula sizes a test so that it meets its goal about half the time. ${chanceOfGoal(sizing, own, sizes)}`,
    },
    ...spreadBlocks(sizing, own),
    sizesTable(sizing, sizes),
  ],
});
