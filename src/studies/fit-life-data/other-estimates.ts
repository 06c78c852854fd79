import { ignoreRefusal } from "../../core/errors";
import { isInspected } from "../../core/fitting/observation";
import { paced } from "../../core/fitting/steps";
import { kaplanMeier } from "../../core/ranks/kaplan-meier";
import { DIRECTIONS, regressEitherWay } from "../../core/ranks/rank-regression";
import type { Task } from "../../core/task";
import { bLife, finiteOrBlank, inWords } from "../../report/format";
import type { ReportTable } from "../../report/report";
import type { Analysis } from "./analysis";
import { lifeUnder } from "./tables";
import { boundColumns, withBounds } from "../shared/estimate-words";

const MOST_STEPS_LISTED = 30;
const REGRESSIONS = { "x on y": "Time on rank (RRX)", "y on x": "Rank on time (RRY)" };

/** The estimates that rest on the order of the failures. They need one population, and exact times. */
export async function otherEstimates(analysis: Analysis, task: Task): Promise<ReportTable[]> {
  if (analysis.stresses.length > 0 || analysis.rows.some(isInspected)) return [];
  return [...(await regressionTables(analysis, task)), await kaplanMeierTable(analysis, task)];
}

async function regressionTables(
  { fit, rows, values, regression, timeUnit }: Analysis,
  task: Task,
): Promise<ReportTable[]> {
  const ranks = regression ? values.ranks : "exact";
  const lineFor = await paced(regressEitherWay(rows, { ...values, ranks }), task).catch(ignoreRefusal);
  if (!lineFor) return [];
  const lines = DIRECTIONS.map((direction) => ({ ...lineFor(direction), name: REGRESSIONS[direction] }));
  const table: ReportTable = {
    kind: "table",
    title: "Maximum likelihood and rank regression",
    columns: [
      { label: "Method" },
      { label: fit.shapeHeld ? "Shape (assumed)" : "Shape", format: "precise" },
      { label: `Scale (${timeUnit})`, format: "precise" },
      { label: `${bLife(values.q)} (${timeUnit})`, format: "precise" },
      { label: "R²" },
    ],
    rows: [{ ...fit, name: "Maximum likelihood", rSquared: undefined }, ...lines].map((line) => [
      line.name,
      ...[line.shape, Math.exp(line.mu), lifeUnder(line, values.q), line.rSquared].map(finiteOrBlank),
    ]),
    highlight: regression ? 1 + DIRECTIONS.indexOf(values.direction) : 0,
    note: `The regressions use ${ranks === "exact" ? "exact" : "Benard's"} median ranks. They see only the order of the running specimens, not their times, so they differ most from maximum likelihood when many specimens are still running.`,
  };
  return [table];
}

async function kaplanMeierTable({ rows, values, timeUnit }: Analysis, task: Task): Promise<ReportTable> {
  const { steps, failureTimes } = await paced(kaplanMeier(rows, values, MOST_STEPS_LISTED), task);
  const isThinned = failureTimes > steps.length;
  return {
    kind: "table",
    title: "Kaplan–Meier reliability",
    columns: [
      { label: `Age (${timeUnit})` },
      { label: "At risk", format: "integer" },
      { label: "Failures", format: "integer" },
      { label: "Surviving", format: "percent" },
      ...boundColumns(values, "percent"),
    ],
    rows: steps.map(({ time, atRisk, failures, reliability }) => [time, atRisk, failures, ...withBounds(reliability)]),
    note: `It assumes no distribution. Its bounds are Greenwood's, which are rough with few failures.${isThinned ? ` Of ${inWords(failureTimes)} failure times, ${MOST_STEPS_LISTED} are listed.` : ""}`,
  };
}
