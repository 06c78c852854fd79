import { isGrouped } from "../../core/simulation/plans";
import { bLife, counted, finiteOrBlank, inWords } from "../../report/format";
import type { Point, ReportChart, ReportTable, Series } from "../../report/report";
import { spansWidely } from "../shared/axes";
import { factorCells } from "../shared/judge";
import { largestErrors, simulatedColumns, withError } from "../shared/simulated";
import { type Bench, type Candidate, hasLengthFormula, medianLength, PLAN_NAMES_NOTE, planName } from "./bench";
import { meetsGoal } from "./goal";
import { type Comparison, fitsSpecimens } from "./recommend";

export function ruleInWords({ values, deadline }: Bench, { goal }: Comparison): string {
  const limits = [
    ...(values.maxUnits === undefined ? [] : [`need at most ${inWords(values.maxUnits)} specimens (in 99% of tests)`]),
    ...(deadline === undefined ? [] : ["end on time in 90% of tests"]),
  ];
  const among = limits.length > 0 ? `, among any that ${limits.join(" and ")}` : "";
  return `A plan is precise enough if it has ${goal.words}, at least ${counted(goal.minFailures, "failure")}, and an estimate in 99% of simulated tests. Each sudden death plan has the fewest groups that do so. ${values.plan === "own" ? "Yours is marked." : `The recommended plan has the shortest median length${among}; within 1% of that, the fewest specimens.`}`;
}

/** The candidates, but for one that is the user's own plan over again. */
const others = ({ candidates, chosen }: Comparison): Candidate[] =>
  candidates.filter(({ plan }) => JSON.stringify(plan) !== JSON.stringify(chosen.plan));

export function leadChart(bench: Bench, comparison: Comparison): ReportChart {
  const { traditional, chosen, goal } = comparison;
  const marks = (name: string, colour: number, plans: readonly Candidate[]): Series => ({
    name: plans.every((each) => meetsGoal(each, goal)) ? name : `${name} (not precise enough)`,
    style: "points",
    colour,
    points: plans.map((each): Point => [medianLength(each), each.summary.units.value]),
  });
  const own =
    bench.values.plan === "own" ? "Your plan" : chosen === traditional ? "Recommended: traditional" : "Recommended";
  const series = [
    { ...marks(own, 1, [chosen]), recommended: true },
    marks(bench.traditionalName, 2, chosen === traditional ? [] : [traditional]),
    marks(
      "Without standbys",
      0,
      others(comparison).filter(({ plan }) => plan.standby === 0),
    ),
    marks(
      "With standbys",
      3,
      others(comparison).filter(({ plan }) => plan.standby > 0),
    ),
  ];
  const lengths = series.flatMap(({ points }) => points.map((point) => point?.[0] ?? 0));
  return {
    kind: "chart",
    title: "Specimens against length, for plans that are precise enough",
    x: { title: `Median length of the test (${bench.lengthUnit})`, log: spansWidely(lengths) },
    y: { title: "Specimens" },
    series: series.filter(({ points }) => points.length > 0),
    note: "Left is quicker, and lower takes fewer specimens. Stopping groups earlier saves time and costs specimens.",
  };
}

/** The plans that are precise enough and, apart from them, the traditional test or the user's own if it is not. */
export function candidateTables(bench: Bench, comparison: Comparison): ReportTable[] {
  const { traditional, candidates, chosen, goal } = comparison;
  const isOwn = bench.values.plan === "own";
  const plans = [traditional, ...(isOwn ? [...others(comparison), chosen] : candidates)];
  const nameOf = (each: Candidate): string =>
    each === traditional ? bench.traditionalName : isOwn && each === chosen ? "Your plan" : planName(each.plan);
  const table = (title: string, rows: readonly Candidate[], note: string): ReportTable => ({
    kind: "table",
    title,
    columns: [
      { label: "Plan" },
      { label: "Groups", format: "integer" },
      { label: "Specimens" },
      { label: `Median length (${bench.lengthUnit})` },
      { label: "95% end by" },
      ...simulatedColumns("Precision factor", "factor"),
      ...simulatedColumns(`RMSE of log ${bLife(bench.values.q)}`),
      { label: "No estimate", format: "percent" },
    ],
    rows: rows.map((each) => [
      fitsSpecimens(each) ? nameOf(each) : `${nameOf(each)} (may run out of specimens)`,
      isGrouped(each.plan) ? each.plan.loads : "",
      { value: each.summary.units.value, format: "integer" },
      ...each.length.points.slice(1).map(finiteOrBlank),
      ...factorCells(each),
      ...withError(each.summary.estimates?.rmse),
      each.summary.noEstimate.value,
    ]),
    highlight: rows.includes(chosen) ? rows.indexOf(chosen) : undefined,
    note: `${note} ${errorsOf(rows)}`.trim(),
  });
  const [enough, short] = [true, false].map((meets) => plans.filter((each) => meetsGoal(each, goal) === meets));
  return [
    table("Plans that are precise enough", enough, `${PLAN_NAMES_NOTE} With them, the specimens are a mean.`),
    table("For comparison: not precise enough", short, "Too wide an interval, or too few failures."),
  ].filter(({ rows }) => rows.length > 0);
}

export const errorsOf = (rows: readonly Candidate[]): string =>
  largestErrors({
    specimens: rows.map(({ summary }) => summary.units),
    "simulated lengths": rows
      .filter(({ plan }) => !hasLengthFormula(plan))
      .flatMap(({ summary }) => [0.5, 0.95].map((p) => summary.lengthSpread.quantile(p))),
    "the share with no estimate": rows.map(({ summary }) => summary.noEstimate),
  });
