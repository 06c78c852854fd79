import { meanCost } from "../../core/planner/budget";
import type { Assessed } from "../../core/planner/search";
import { meets } from "../../core/planner/trade-offs";
import { bLife, capitalised, counted, inWords } from "../../report/format";
import type { Block, Column, Paragraph, ReportTable, ReportValue, Section } from "../../report/report";
import { factorCells, statedChances, statedFactor, THRESHOLDS } from "../shared/judge";
import { timelineBlocks } from "../shared/single-stress-plan";
import { costChart } from "./charts";
import type { Decision } from "./decide";
import type { Explored } from "./explore";
import { alternatives, deadEndsInWords, onTimeOf, planInWords, tiesInWords } from "./words";

const paragraph = (text: string): Paragraph => ({ kind: "text", text });

interface Named {
  readonly name: string;
  readonly plan: Assessed;
}

type Figure = readonly [Column, (plan: Assessed) => ReportValue | undefined];

function table(title: string, plans: readonly Named[], figures: readonly Figure[], heading = "Plan"): ReportTable {
  return {
    kind: "table",
    title,
    columns: [{ label: heading }, ...figures.map(([column]) => column)],
    rows: plans.map(({ name, plan }) => [name, ...figures.map(([, figure]) => figure(plan) ?? "")]),
  };
}

const ERROR = "Standard error";

const precisionFigures = ({ verdictOn }: Decision): Figure[] => [
  [{ label: "Precision factor", format: "factor" }, (plan) => factorCells(verdictOn(plan))[0]],
  [{ label: ERROR }, (plan) => factorCells(verdictOn(plan))[1]],
];

const NO_ESTIMATE: Figure = [
  { label: "No estimate", format: "percent" },
  ({ noEstimate }) => Number(noEstimate.toFixed(4)),
];

const FAILURES: Figure = [{ label: "Mean failures" }, ({ summary }) => summary.failures.value];

function sizeFigures({ problem, lengthUnit, hasCosts }: Decision): Figure[] {
  return [
    [{ label: "Mean specimens" }, ({ summary }) => summary.units.value],
    [{ label: ERROR }, ({ summary }) => summary.units.error],
    [{ label: `Mean length (${lengthUnit})` }, ({ summary }) => summary.meanLength.value],
    [{ label: ERROR }, ({ summary }) => summary.meanLength.error],
    ...(hasCosts ? [[{ label: "Mean cost" }, (plan) => meanCost(problem, plan)] satisfies Figure] : []),
  ];
}

/** The factor of the kind that the study does not state. */
function otherFactor({ values, verdictOn }: Decision): Figure {
  const kind = values.precisionKind === "wald" ? "calibrated" : "wald";
  const factorOf = (plan: Assessed): number | undefined => {
    const value = verdictOn(plan).factor && statedFactor(plan.summary, kind)?.value;
    return value && value < THRESHOLDS.uselessFactor ? value : undefined;
  };
  return [{ label: kind === "wald" ? "Wald factor" : "Calibrated factor", format: "factor" }, factorOf];
}

export function comparison(decision: Decision): Section {
  const { plans, chosen, values, rankedBy } = decision;
  const named = plans.map((plan) => ({ name: plan.family, plan }));
  const highlight = plans.indexOf(chosen);
  const reaching: Figure = [
    { label: "Reach the precision", format: "percent" },
    (plan) => decision.goal.factorOf(plan) && statedChances(plan.summary, values.precisionKind).precision?.value,
  ];
  const errors = table("The best plan of each kind", named, [
    ...precisionFigures(decision),
    ...(values.precision === undefined ? [] : [reaching]),
    [{ label: `RMSE of log ${bLife(values.q)}` }, ({ estimates }) => estimates.rmse.value],
    [{ label: ERROR }, ({ estimates }) => estimates.rmse.error],
    otherFactor(decision),
    [{ label: "Wald interval holds the truth", format: "percent" }, ({ estimates }) => estimates.coverage.value],
    [{ label: ERROR, format: "percent" }, ({ estimates }) => estimates.coverage.error],
    NO_ESTIMATE,
  ]);
  const needs = table("What each plan takes", named, [
    ...sizeFigures(decision),
    FAILURES,
    [{ label: "On time", format: "percent" }, onTimeOf],
    [{ label: ERROR, format: "percent" }, ({ onTime }) => onTime.error],
  ]);
  const ranking =
    rankedBy === "precision"
      ? "Plans are ranked by the calibrated precision factor. RMSE is"
      : "With few failures a factor can claim too much, so plans are ranked by RMSE,";
  const note = `${ranking} the typical error of the estimate: 0.25 is about 25%. The Wald factor is that of the usual interval, which holds the truth less often than it should. A kind of plan that cannot keep to your limits is left out.`;
  return {
    title: "The plans compared",
    blocks: [
      paragraph(tiesInWords(decision)),
      { ...errors, highlight, note },
      { ...needs, highlight, note: "A chance with no standard error is exact." },
      ...plans.map((plan) => paragraph(`${plan.family}: ${planInWords(decision, plan)}.`)),
    ],
  };
}

function labChangesTable(explored: Explored): Block[] {
  const { changes, rough: unchanged, goal, values } = explored;
  if (changes.length === 0) return [];
  const named = [
    ...(unchanged ? [{ name: "Your lab as it is", plan: unchanged, stands: explored.problem.stands }] : []),
    ...changes.map(({ label, plan, changed }) => ({ name: label, plan, stands: changed.stands })),
  ];
  const enough: Figure = [{ label: "Precise enough" }, (plan) => (meets(plan, goal, 0) ? "Yes" : "No")];
  const figures = [
    ...precisionFigures(explored),
    ...(values.precision === undefined ? [] : [enough]),
    FAILURES,
    ...sizeFigures(explored).filter(([{ label }]) => label !== ERROR),
  ];
  const cost = explored.hasCosts ? " The cost leaves out extra wages and the price of a rig." : "";
  const note = `Each row is a plan run to your deadline, found by a quicker search than the recommended one and simulated on the same draws. Where the specimens run out first, a change saves time rather than adding precision.${cost}`;
  return [
    { ...table("What a change in the lab would give", named, figures, "Change"), note },
    ...named.map(({ name, plan, stands }) => paragraph(`${name}: ${planInWords(explored, plan, stands)}.`)),
  ];
}

export function alternativesSections(explored: Explored): Section[] {
  const { isEnough, values } = explored;
  const named = alternatives(explored);
  const advice = named.map(({ name, plan, gist, stands }) =>
    paragraph(
      `${isEnough ? `${capitalised(gist)}:` : `${name}: ${gist}. Then`} ${planInWords(explored, plan, stands)}.`,
    ),
  );
  const narrowly =
    values.precision === undefined
      ? ""
      : ` Where the factor is only just under ${inWords(values.precision, "precise")}, nearly half of such tests will fall short of it.`;
  const check: Block = {
    ...table(isEnough ? "Smaller plans that are precise enough" : "Larger plans that are precise enough", named, [
      ...precisionFigures(explored),
      ...sizeFigures(explored),
      NO_ESTIMATE,
    ]),
    note: `Each was simulated afresh, and expects at least about ${counted(values.minFailures, "failure")}.${narrowly}`,
  };
  const deadEnds = isEnough ? "" : deadEndsInWords(explored);
  const options = [...advice, ...(deadEnds ? [paragraph(deadEnds)] : []), ...(named.length > 0 ? [check] : [])];
  return [
    { title: "Room to spare", blocks: isEnough ? options : [] },
    { title: "Which limit to relax", blocks: [...(isEnough ? [] : options), ...labChangesTable(explored)] },
  ].filter(({ blocks }) => blocks.length > 0);
}

export const costSection = (explored: Explored): Section => ({
  title: "What precision costs",
  blocks: [costChart(explored)],
});

export const timelineSection = ({ chosen, problem, values }: Decision, more: readonly Block[]): Section => ({
  title: problem.lab ? "The plan on the calendar" : "The plan on the stands",
  blocks: [...timelineBlocks(chosen.plan, problem.life, values.seed, values.timeUnit), ...more],
});
