import type { LiveSheet, NumberFormat } from "../../report/report";
import { liveLifeInputs, liveSimulationInputs, reportedOnly } from "../shared/live-sheet";
import { livePlan, livePrecision } from "../shared/single-stress-plan";
import type { Decision } from "./decide";

/** The recommended plan, simulated in cells. */
export function liveSheet({ chosen: { plan, job, summary }, problem, values, lengthUnit }: Decision): LiveSheet {
  const live = livePlan(plan, job, values.timeUnit);
  const figures: [row: string, label: string, reported: number, format: NumberFormat][] = [
    ["Units", "Mean specimens used", summary.units.value, "number"],
    ["Failures", "Mean failures", summary.failures.value, "number"],
    ["Mean length", `Mean length (${lengthUnit})`, summary.meanLength.value, "number"],
    ["No estimate", "Simulated tests with no estimate", summary.noEstimate.value, "percent"],
  ];
  return {
    inputs: [...live.inputs, ...liveLifeInputs(problem.life, job, values.timeUnit), ...liveSimulationInputs(job)],
    results: reportedOnly([
      livePrecision(live, summary, values.precisionKind),
      ...figures.map(([row, label, reported, format]) => ({
        key: row,
        label,
        formula: live.simulated(row),
        format,
        reported,
      })),
    ]),
  };
}
