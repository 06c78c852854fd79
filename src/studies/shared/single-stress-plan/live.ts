import type { SimulationJob, SimulationSummary, SingleStressPlan } from "../../../core/simulation/job";
import { hasDeadline, isGrouped, specimensOf, standsOf } from "../../../core/simulation/plans";
import { labRows } from "../../../input/lab/table";
import type { LiveSheet } from "../../../report/report";
import { type PrecisionKind, statedFactor } from "../judge";
import { lengthUnit } from "../lab";
import { type Bindings, formula, type LiveCall, liveCensorTime, type PossibleResult } from "../live-sheet";

type Inputs = LiveSheet["inputs"];
type Simulator = "SIM_TEST" | "SIM_LAB" | "SIM_MSDT" | "SIM_DEADLINE";

const SETTINGS = ["q", "shape", "scale", "dist", "confidence", "shapeKnown", "trials", "seed"] as const;

/** The cells of a sudden death test, by the letters that its functions use. */
export const GROUPS = { g: "groups", k: "rigSize", r: "stopAt" } as const;

/** A plan as the input cells of a live sheet, and the SIM function that reads them. */
export interface LivePlan {
  readonly inputs: Inputs;
  /** One row of the simulation. It also needs the cells of `liveLifeInputs` and `liveSimulationInputs`. */
  readonly simulated: (row: string) => LiveCall;
}

/** The simplest function that can simulate the plan. With a required life, the sheet must have the cell "required". */
export function livePlan(plan: SingleStressPlan, { goals }: SimulationJob, timeUnit: string): LivePlan {
  const required = goals?.required === undefined ? undefined : "required";
  const call =
    <Name extends Simulator>(name: Name, ...ofThePlan: Bindings<Name>[]): LivePlan["simulated"] =>
    (row) =>
      formula<Simulator>(name, ...(ofThePlan as Bindings<Simulator>[]), ...SETTINGS, {
        required,
        result: { text: row },
      });
  const stands = { key: "stands", label: "Test stands", value: standsOf(plan) };
  const rigs = [
    { key: "rigs", label: "Rigs", value: plan.rigs },
    { key: "rigSize", label: "Specimens on one rig", value: plan.rigSize },
    { key: "stopAt", label: "Stop each load at failure number", value: plan.stopAt },
  ];
  const units = { key: "units", label: hasDeadline(plan) ? "Most specimens" : "Specimens", value: specimensOf(plan) };
  const censorTime = liveCensorTime("Take a specimen off at", plan.censorTime, timeUnit);
  const unit = lengthUnit(plan.lab, timeUnit);
  const deadline = {
    key: "deadline",
    label: "Deadline",
    value: hasDeadline(plan) ? plan.deadline : "none",
    note: unit,
  };

  if (plan.readouts) {
    const readouts = { key: "readouts", label: `Looks (${timeUnit})`, value: plan.readouts.map((age) => [age]) };
    return {
      inputs: [stands, units, censorTime, readouts],
      simulated: call("SIM_TEST", "stands", "units", "censorTime", "readouts"),
    };
  }
  // SIM_MSDT is for groups that stop only at a failure, and not for whole loads of a traditional test.
  const isSuddenDeath =
    !hasDeadline(plan) && plan.censorTime === Infinity && (plan.stopAt < plan.rigSize || plan.standby > 0);
  if (plan.lab || (isGrouped(plan) && !isSuddenDeath)) {
    const lab = plan.lab && { key: "lab", label: "Your lab", value: labRows(plan.lab), headings: ["Setting", "Value"] };
    return {
      inputs: [...rigs, units, censorTime, deadline, ...(lab ? [lab] : [])],
      simulated: call("SIM_LAB", "rigs", "rigSize", "stopAt", "censorTime", "deadline", {
        maxUnits: "units",
        lab: lab?.key,
      }),
    };
  }
  if (isGrouped(plan)) {
    const note = "A life quantile; 0 for no standbys, 1 for no cut-off";
    const standby = { key: "standby", label: "Standby cut-off", value: plan.standby, note };
    return {
      inputs: [{ key: "groups", label: "Groups", value: plan.loads }, ...rigs, standby],
      simulated: call("SIM_MSDT", GROUPS, "standby", "rigs"),
    };
  }
  return hasDeadline(plan)
    ? {
        inputs: [stands, units, deadline, censorTime],
        simulated: call("SIM_DEADLINE", "stands", "deadline", "censorTime", { maxUnits: "units" }),
      }
    : {
        inputs: [stands, units, censorTime],
        simulated: call("SIM_TEST", "stands", "units", "censorTime"),
      };
}

/** The precision of the kind that the study states. */
export const livePrecision = (
  { simulated }: LivePlan,
  summary: SimulationSummary,
  kind: PrecisionKind,
): PossibleResult => ({
  key: "precisionFactor",
  label: `Simulated precision factor (${kind === "wald" ? "Wald" : "calibrated"})`,
  formula: simulated(kind === "wald" ? "Precision" : "Calibrated precision"),
  format: "factor",
  reported: statedFactor(summary, kind)?.value,
});
