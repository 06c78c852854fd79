import type { Estimate } from "../../../core/fitting/estimates";
import type { Fit } from "../../../core/fitting/fit";
import { type ModeData, rowsForMode } from "../../../core/modes/fit-modes";
import { seriesQuantile, seriesReliability } from "../../../core/modes/series";
import type { Task } from "../../../core/task";
import { bLife, capitalised, finiteOrBlank, inWords } from "../../../report/format";
import type { ReportChart, ReportTable } from "../../../report/report";
import type { Analysis } from "../analysis";
import { estimatorFor, lifeAt } from "../estimator";
import { type Band, paperChart, scaledToUse } from "../probability-plots";
import { atUse, lifeUnder, slopeName, slopeShown } from "../tables";
import { boundColumns, withBounds } from "../../shared/estimate-words";
import type { Mode } from "./fitted";

/** The modes in series: all of them, or all but one. */
export interface System {
  readonly without?: string;
  readonly fits: readonly Fit[];
  readonly life: Estimate;
}

export async function modesTable(modes: readonly Mode[], analysis: Analysis, task: Task): Promise<ReportTable> {
  const { values, timeUnit, stresses } = analysis;
  const rows = [];
  for (const { name, failures, fit, fewer, borrowsShape } of modes) {
    // A borrowed shape is a guess that no bound allows for.
    const estimator = fit && fewer && !borrowsShape ? await estimatorFor(fit, fewer, values, task) : undefined;
    const life = (await estimator?.estimate(lifeAt(values.q))) ?? { value: fit && lifeUnder(fit, values.q) };
    const parameters = [
      fit?.shape,
      fit && Math.exp(fit.mu),
      ...stresses.map((_, stress) => fit && slopeShown(analysis, fit, stress).value),
    ];
    rows.push([capitalised(name), failures, ...parameters.map(finiteOrBlank), ...withBounds(life)]);
  }
  return {
    kind: "table",
    title: `Each mode alone${atUse(analysis)}`,
    columns: [
      { label: "Mode" },
      { label: "Failures", format: "integer" },
      { label: analysis.fit.shapeHeld ? "Shape (assumed)" : "Shape" },
      { label: `Scale (${timeUnit})` },
      ...stresses.map((_, stress) => ({ label: slopeName(analysis, stress) })),
      { label: `${bLife(values.q)} (${timeUnit})` },
      ...boundColumns(values),
    ],
    rows,
    note: "Each is the life that specimens would have if they could fail in no other way. A mode with too few failures has no bounds.",
  };
}

export function systemsTable(systems: readonly System[], analysis: Analysis): ReportTable {
  const { values, timeUnit } = analysis;
  const ages = values.missionTime === undefined ? [] : [values.missionTime];
  return {
    kind: "table",
    title: `The modes in series${atUse(analysis)}, and the gain from removing each`,
    columns: [
      { label: "Modes" },
      { label: `${bLife(values.q)} (${timeUnit})` },
      ...boundColumns(values),
      { label: "Gain in life (×)" },
      ...ages.flatMap((age) => [
        { label: `Surviving ${inWords(age)} ${timeUnit}`, format: "percent" } as const,
        ...boundColumns(values, "percent"),
      ]),
    ],
    rows: systems.map(({ without, fits, life }) => [
      without === undefined ? "All" : `Without ${without}`,
      ...withBounds(life),
      without === undefined ? "" : finiteOrBlank(life.value / systems[0].life.value),
      ...ages.flatMap((age) => withBounds(seriesReliability(fits, age, values))),
    ]),
    highlight: 0,
    note: "These bounds are Wald's, and too narrow where a mode has few failures. A gain that reaches past the times tested may be cut short by a mode that has not yet been seen.",
  };
}

export function modesChart(
  data: ModeData,
  modes: readonly Mode[],
  all: System | undefined,
  analysis: Analysis,
  task: Task,
): Promise<ReportChart> {
  const isStressed = analysis.stresses.length > 0;
  const traces = modes.map(({ name, fit }, index) => {
    const rows = rowsForMode(data, index);
    return { name: capitalised(name), rows: isStressed ? (fit ? scaledToUse(fit, rows) : []) : rows, line: fit };
  });
  const bands = (all ? [all] : []).map(({ fits }): Band => ({
    name: "All modes in series",
    livesAt: async (q) => seriesQuantile(fits, q, analysis.values),
    colour: modes.length,
    isEstimate: true,
  }));
  const scaled = isStressed ? " Each time is multiplied by its mode's own acceleration factor." : "";
  const note = `At each age, the highest line is the mode that has failed most specimens. A steeper line is faster wear-out.${scaled}`;
  const of = analysis.product.name && ` of ${analysis.product.name}`;
  return paperChart(
    analysis,
    { title: `Probability plot${of} by failure mode${atUse(analysis)}`, note, traces, bands },
    task,
  );
}
