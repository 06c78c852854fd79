import { censorTimeOf, fractionFailing, logFactorOf, occupied } from "../../core/accelerated/plans";
import { isEstimated } from "../../core/accelerated/stress";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../report/format";
import type { Column, ReportTable, ReportValue, Section } from "../../report/report";
import { factorCells, statedFactor } from "../shared/judge";
import { formatOfSetTimes } from "../shared/set-times";
import { simulatedColumns, withError } from "../shared/simulated";
import { type Candidate, chanceOfNoFailure, plainChance, type Plans } from "./candidates";
import { checksRelationship } from "./choice";
import { levelColumns, setPointsOf } from "./set-points";

/** What a plan is, as it came out in whole units. */
function aboutPlan(plan: Candidate, { setting }: Plans): string {
  const { kind, rows, units } = plan;
  const middle = setting.factors.length === 1 && rows.length === 3 ? percent(rows[1].units / units) : "About 20%";
  const what = {
    optimum: "It has the least large-sample variance.",
    compromise: `${middle} of the specimens run halfway between the low and the highest level.`,
    "4:2:1": "The low, middle and highest levels get specimens as near to the ratio 4:2:1 as whole specimens allow.",
    lab: "It has no more set points than you have chambers, at the settable levels that give the least variance.",
    own: "As you entered it.",
    chambers: "The specimens go where they lower the variance most.",
  }[kind];
  const unused =
    kind !== "own" && occupied(rows).length < rows.length ? " A cell with 0 specimens is not worth using." : "";
  if (!setting.factors.some(isEstimated)) return `${what}${unused} Every slope is taken as known.`;
  const check = checksRelationship(plan, setting)
    ? "It has a spare level, which can show that the relationship is wrong."
    : "With no spare level that is likely to see a failure, it cannot show that the relationship is wrong.";
  return `${what}${unused} ${check}`;
}

export function cellsTable(plan: Candidate, plans: Plans): ReportTable {
  const { name, rows } = plan;
  const { setting, values } = plans;
  return {
    kind: "table",
    title: `${name}: the test cells`,
    columns: [
      { label: "Cell", format: "integer" },
      ...levelColumns(rows, values.factors),
      { label: "Specimens", format: "integer" },
      {
        label: `Stop at (${values.timeUnit})`,
        format: formatOfSetTimes(rows.map((row) => censorTimeOf(row, setting))),
      },
      { label: "Acceleration factor" },
      { label: "Fraction failing", format: "percent" },
      { label: "Expected failures" },
      { label: "Chance of no failure", format: "percent" },
    ],
    rows: rows.map((row, index) => {
      const failing = fractionFailing(row, setting);
      const time = censorTimeOf(row, setting);
      return [
        index + 1,
        ...setPointsOf(row),
        row.units,
        time === Infinity ? "All failed" : time,
        finiteOrBlank(Math.exp(logFactorOf(row, setting))),
        plainChance(failing),
        row.units * failing,
        row.units > 0 ? plainChance(chanceOfNoFailure(row, setting)) : "",
      ];
    }),
    note: aboutPlan(plan, plans),
  };
}

/** A table with a row for each plan. */
export function byPlan(
  { all, chosen }: Plans,
  table: { title: string; columns: readonly Column[]; note: string },
  row: (plan: Candidate) => readonly ReportValue[],
): ReportTable {
  return {
    ...table,
    kind: "table",
    columns: [{ label: "Plan" }, ...table.columns],
    rows: all.map((plan) => [plan.name, ...row(plan)]),
    highlight: all.indexOf(chosen),
  };
}

export function sideBySide(plans: Plans): Section {
  const { all, chosen, setting, values, leastUnitVariance, omissions } = plans;
  const columns: Column[] = [
    { label: "Specimens", format: "integer" },
    { label: "Cells used", format: "integer" },
    { label: "Expected failures" },
    ...simulatedColumns("Precision factor", "factor"),
    { label: "Relative variance", format: "factor" },
    { label: "Chance that a cell has no failure", format: "percent" },
    { label: "Checks the relationship" },
  ];
  const note = `The precision factor is the simulated ${values.precisionKind === "wald" ? "Wald" : "calibrated"} one. The relative variance is a large-sample figure, at equal size: 1.2 means that the plan needs 20% more specimens than the optimum. A plan with longer times or higher levels than the optimum may be below 1.`;
  const overview = byPlan(plans, { title: "The plans compared", columns, note }, (plan) => [
    plan.units,
    occupied(plan.rows).length,
    plan.failures,
    ...factorCells(plan.verdict),
    (plan.units * plan.variance) / leastUnitVariance,
    plainChance(1 - occupied(plan.rows).reduce((chance, row) => chance * (1 - chanceOfNoFailure(row, setting)), 1)),
    checksRelationship(plan, setting) ? "Yes" : "No",
  ]);
  return {
    title: "The plans side by side",
    blocks: [
      overview,
      ...omissions.map((text) => ({ kind: "text", text }) as const),
      ...all.filter((plan) => plan !== chosen).map((plan) => cellsTable(plan, plans)),
    ],
  };
}

export function simulatedCheck(plans: Plans): Section {
  const { q, confidence } = plans.values;
  const agreement = {
    title: "Large-sample and simulated precision",
    columns: [
      { label: `Large-sample variance of log ${bLife(q)}` },
      ...simulatedColumns("Simulated variance"),
      { label: "Large-sample precision factor", format: "factor" } as const,
      ...simulatedColumns("Simulated Wald factor", "factor"),
      ...simulatedColumns("Calibrated factor", "factor"),
    ],
    note: `Each plan was run and fitted in ${counted(plans.chosen.job.trials, "simulated test")}. Where the factors differ, trust the calibrated one. All leave out the tests with no estimate.`,
  };
  const soundness = {
    title: "Bias, coverage and tests with no estimate",
    columns: [
      ...simulatedColumns(`Bias of log ${bLife(q)}`),
      ...simulatedColumns("Wald interval holds the truth", "percent"),
      ...simulatedColumns("No estimate", "percent"),
    ],
    note: `The fit reports the Wald interval, which should hold the truth in ${inWords(confidence, "percent")} of tests. A test has no estimate when too few cells have failures; the other figures leave such tests out.`,
  };
  return {
    title: "Simulated check",
    blocks: [
      byPlan(plans, agreement, ({ variance, precision, verdict: { summary } }) => [
        variance,
        ...withError(summary.estimates?.variance),
        finiteOrBlank(precision),
        ...withError(statedFactor(summary, "wald")),
        ...withError(statedFactor(summary, "calibrated")),
      ]),
      byPlan(plans, soundness, ({ verdict: { summary } }) =>
        [summary.estimates?.bias, summary.estimates?.coverage, summary.noEstimate].flatMap(withError),
      ),
    ],
  };
}
