import { evenlySpaced } from "../../core/numerics/sequences";
import type { Simulated } from "../../core/simulation/job";
import type { Task } from "../../core/task";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Block, NumberFormat, Point, ReportTable, Section, Series } from "../../report/report";
import { finitePoints } from "../shared/axes";
import { factorCells, statedChances, THRESHOLDS } from "../shared/judge";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import type { Sizing } from "./sizing";
import { type Solution, type Tried, tryAside } from "./solve";

const MULTIPLES = [0.25, 0.5, 1, 1.25, 1.5, 2];
const LIKELY = 0.9;

/** The plan itself, among smaller and larger ones. */
export async function otherSizes(sizing: Sizing, { own, needed = own.units }: Solution, task: Task): Promise<Tried[]> {
  const sizes = new Set([...MULTIPLES.map((multiple) => sizing.inWholeLoads(multiple * needed)), own.units]);
  const tried = await Promise.all(
    [...sizes].sort((a, b) => a - b).map(async (units) => (units === own.units ? own : tryAside(sizing, units, task))),
  );
  return tried.filter((each) => each !== undefined);
}

function besideTable(sizing: Sizing, { summary, units, factor }: Tried): ReportTable {
  const { values } = sizing;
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
  const factors = [
    row("Calibrated precision factor", undefined, estimates?.calibrated.precision, "factor"),
    row("Wald precision factor", sizing.factor(units), estimates?.precision, "factor"),
  ];
  return {
    kind: "table",
    title: "Large-sample beside simulated precision",
    columns: [{ label: "Figure" }, { label: "Large-sample" }, ...simulatedColumns("Simulated")],
    rows: [
      ...(factor ? factors : []),
      row(`Variance of ${logLife}`, sizing.unitVariance / units, estimates?.variance, "number"),
      row(`Bias of ${logLife}`, 0, estimates?.bias, "number"),
      row("Wald interval holds the truth", values.confidence, estimates?.coverage, "percent"),
      row("Failures", units * sizing.fractionFailing, summary.failures, "number"),
      row("No estimate", undefined, summary.noEstimate, "percent"),
    ],
    note: `From ${counted(summary.trials, "simulated test")} of ${counted(units, "specimen")}. All but the last two rows leave out the tests with no estimate; a simulated factor is a geometric mean.`,
  };
}

function spreadBlocks({ values }: Sizing, { summary: { estimates, noEstimate }, factor, kind }: Tried): Block[] {
  if (!estimates || !factor) return [];
  const { precisionSpread } = kind === "wald" ? estimates : estimates.calibrated;
  const curve = evenlySpaced(0.01, 0.99, 50)
    .map((share): Point => [precisionSpread.quantile(share).value, share * (1 - noEstimate.value)])
    .filter(([each]) => each < THRESHOLDS.uselessFactor);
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
  const { precision } = values;
  const wanted: Series[] =
    precision === undefined
      ? []
      : [{ name: "Wanted", style: "dashed", points: finitePoints([0, 1].map((p) => [precision, p])) }];
  return [
    {
      kind: "chart",
      title: "The chance of reaching each precision",
      x: { title: "Precision factor", format: "factor", log: curve[curve.length - 1][0] > 10 },
      y: { title: "Chance", format: "percent", min: 0, max: 1 },
      series: [{ name: "Simulated tests", style: "line", points: curve }, ...wanted],
      note: "A smaller factor is a narrower interval.",
    },
    table,
  ];
}

const reaching = ({ summary, kind, factor }: Tried): Simulated | undefined =>
  factor && statedChances(summary, kind).precision;

function sizesTable(sizing: Sizing, own: Tried, sizes: readonly Tried[]): ReportTable {
  const { precision } = sizing.values;
  const errors = largestErrors({ "the share with no estimate": sizes.map(({ summary }) => summary.noEstimate) });
  const chance =
    precision === undefined ? [] : simulatedColumns(`Chance of reaching ${inWords(precision, "factor")}`, "percent");
  return {
    kind: "table",
    title: "Precision by number of specimens",
    columns: [
      { label: "Specimens", format: "integer" },
      ...simulatedColumns("Precision factor", "factor"),
      ...chance,
      { label: "Large-sample factor", format: "factor" },
      { label: "No estimate", format: "percent" },
    ],
    rows: sizes.map((each) => [
      each.units,
      ...factorCells(each),
      ...(chance.length > 0 ? withError(reaching(each)) : []),
      finiteOrBlank(each.factor && sizing.factor(each.units)),
      each.summary.noEstimate.value,
    ]),
    highlight: sizes.indexOf(own),
    note: `“None” marks a test with too few failures to state a precision. ${errors}`.trim(),
  };
}

/** The width of an interval is itself random. Says how often the goal is met, and what would make that likely. */
export function chanceOfGoal(
  { values: { precision } }: Sizing,
  { own, check }: Solution,
  sizes: readonly Tried[],
): string[] {
  if (precision === undefined || !own.factor) return [];
  const reaches = `The width of the interval depends on how the failures fall: the chance that this test reaches a factor of ${inWords(precision, "factor")} is`;
  const byTheFit = check?.differs ? check.found.precisionChance : undefined;
  if (byTheFit) return [`${reaches} ${percent(byTheFit.value)}, by the bounds that the fit will report.`];
  const chanceOf = (tried: Tried): number => reaching(tried)?.value ?? 0;
  const safer = sizes.find((each) => each.units > own.units && chanceOf(each) >= LIKELY) ?? sizes[sizes.length - 1];
  const more =
    chanceOf(own) < LIKELY && safer.units > own.units
      ? ` With ${counted(safer.units, "specimen")} it is ${percent(chanceOf(safer))}.`
      : "";
  return [`${reaches} ${percent(chanceOf(own))}.${more}`];
}

const TOO_HOPEFUL: Block = {
  kind: "text",
  text: "The factors and chances in the charts and tables here are too hopeful for a test of this size: see “The bounds that the fit will report”.",
};

export const precisionSection = (sizing: Sizing, solution: Solution, sizes: readonly Tried[]): Section => ({
  title: "How precise it will really be",
  blocks: [
    besideTable(sizing, solution.own),
    ...chanceOfGoal(sizing, solution, sizes).map((text): Block => ({
      kind: "text",
      text: `A test of just the size needed meets its goal about half the time. ${text}`,
    })),
    ...spreadBlocks(sizing, solution.own),
    ...(solution.check?.differs ? [TOO_HOPEFUL] : []),
    sizesTable(sizing, solution.own, sizes),
  ],
});
