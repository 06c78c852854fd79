import { ignoreRefusal } from "../../core/errors";
import { isInspected } from "../../core/fitting/observation";
import { paced } from "../../core/fitting/steps";
import { evenlySpaced } from "../../core/numerics/sequences";
import { kaplanMeier } from "../../core/ranks/kaplan-meier";
import { DIRECTIONS, regressRanks } from "../../core/ranks/rank-regression";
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
  return [...(await regressionTables(analysis, task)), kaplanMeierTable(analysis)];
}

async function regressionTables(
  { fit, rows, values, regression, timeUnit }: Analysis,
  task: Task,
): Promise<ReportTable[]> {
  const ranks = regression ? values.ranks : "exact";
  const lines = [];
  for (const direction of DIRECTIONS) {
    const line = await paced(regressRanks(rows, { ...values, direction, ranks }), task).catch(ignoreRefusal);
    if (!line) return [];
    lines.push({ ...line, name: REGRESSIONS[direction] });
  }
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

function kaplanMeierTable({ rows, values, timeUnit }: Analysis): ReportTable {
  const steps = kaplanMeier(rows, values);
  const isThinned = steps.length > MOST_STEPS_LISTED;
  const shown = isThinned
    ? evenlySpaced(0, steps.length - 1, MOST_STEPS_LISTED).map((at) => steps[Math.round(at)])
    : steps;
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
    rows: shown.map(({ time, atRisk, failures, reliability }) => [time, atRisk, failures, ...withBounds(reliability)]),
    note: `It assumes no distribution. Its bounds are Greenwood's, which are rough with few failures.${isThinned ? ` Of ${inWords(steps.length)} failure times, ${MOST_STEPS_LISTED} are listed.` : ""}`,
  };
}
