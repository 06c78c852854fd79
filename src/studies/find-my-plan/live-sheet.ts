import type { SingleStressPlan } from "../../core/simulation/job";
import { hasDeadline, isGrouped } from "../../core/simulation/plans";
import { bLife } from "../../report/format";
import type { LiveSheet, NumberFormat } from "../../report/report";
import { formula, liveCensorTime, liveSimulationInputs, reportedOnly } from "../shared/live-sheet";
import type { Decision } from "./decide";

type Inputs = LiveSheet["inputs"];

/** The plan's own inputs, its SIM function, and that function's arguments before and after `result`. */
function simulationOf(
  plan: SingleStressPlan,
  timeUnit: string,
): { inputs: Inputs; call: string; before: string[]; after: string[] } {
  const stands = { key: "stands", label: "Test stands", value: isGrouped(plan) ? plan.rigSize : plan.rigs };
  if (isGrouped(plan)) {
    const inputs = [
      stands,
      { key: "groups", label: "Groups", value: plan.loads },
      { key: "failures", label: "Failures per group", value: plan.stopAt },
      {
        key: "standby",
        label: "Standby cut-off",
        value: plan.standby,
        note: "A life quantile; 0 for no standbys, 1 for no cut-off",
      },
      { key: "rigs", label: "Rigs of that many stands", value: plan.rigs },
    ];
    return { inputs, call: "SIM_MSDT", before: ["groups", "stands", "failures", "q"], after: ["standby", "rigs"] };
  }
  const censorTime = liveCensorTime("Take a specimen off at", plan.censorTime, timeUnit);
  if (!hasDeadline(plan)) {
    const inputs = [stands, { key: "units", label: "Specimens", value: plan.loads }, censorTime];
    return { inputs, call: "SIM_TEST", before: ["q", "units", "censorTime"], after: ["stands"] };
  }
  const inputs = [
    stands,
    { key: "maxUnits", label: "Most specimens", value: plan.loads },
    { key: "deadline", label: "Deadline", value: plan.deadline, note: timeUnit },
    censorTime,
  ];
  return { inputs, call: "SIM_DEADLINE", before: ["q", "stands", "deadline", "maxUnits", "censorTime"], after: [] };
}

/** The recommended plan, simulated in cells. */
export function liveSheet({ chosen: { plan, job, summary, estimates }, values: { timeUnit } }: Decision): LiveSheet {
  const { inputs, call, before, after } = simulationOf(plan, timeUnit);
  const figures: [row: string, label: string, reported: number, format: NumberFormat][] = [
    ["Precision", "Precision factor", estimates.precision.value, "factor"],
    ["Units", "Mean specimens used", summary.units.value, "number"],
    ["Failures", "Mean failures", summary.failures.value, "number"],
    ["Mean length", `Mean length (${timeUnit})`, summary.meanLength.value, "number"],
    ["No estimate", "Simulated tests with no estimate", summary.noEstimate.value, "percent"],
  ];
  const settings = ["dist", "confidence", null, null, "trials", "seed"];
  return {
    inputs: [
      ...inputs,
      { key: "q", label: "Quantile to estimate", value: job.q, note: `${job.q} is ${bLife(job.q)}` },
      { key: "dist", label: "Life distribution", value: job.life.dist },
      { key: "shape", label: "Shape", value: job.life.shape },
      { key: "scale", label: "Scale", value: job.life.scale, note: timeUnit },
      { key: "confidence", label: "Confidence", value: job.confidence },
      ...liveSimulationInputs(job),
    ],
    results: reportedOnly(
      figures.map(([row, label, reported, format]) => ({
        key: row,
        label,
        formula: formula(call, ...before, "shape", "scale", { text: row }, ...after, ...settings),
        format,
        reported,
      })),
    ),
  };
}
