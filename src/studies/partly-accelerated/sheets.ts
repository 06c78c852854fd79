import { plainLife } from "../../core/distributions/life-model";
import { LIMITS } from "../../core/limits";
import { wholeNumbers } from "../../core/numerics/sequences";
import { continuousGroups } from "../../core/partly-accelerated/plan";
import type { PlannedTest } from "../../core/running/planned-test";
import type { SimulationSummary } from "../../core/simulation/job";
import { counted, inWords } from "../../report/format";
import type { LiveSheet, NumberFormat, RunSheet } from "../../report/report";
import { formula, liveCensorTime, liveSimulationInputs, type PossibleResult, reportedOnly } from "../shared/live-sheet";
import { stopWhen } from "../shared/one-acceleration/figures";
import { atShare, type Chosen, jobFor } from "./chosen";
import type { PartlyAcceleratedValues } from "./fields";

export function liveSheet(
  { test, best, plan }: Chosen,
  summary: SimulationSummary,
  values: PartlyAcceleratedValues,
): LiveSheet {
  const { life } = test;
  const { timeUnit } = values;
  const setting = ["acceleration", "censorTime", "shape", "scale", "dist"] as const;
  // With no share of the user's own, the plan follows the best one as the inputs change.
  const share = plan === best ? "bestShare" : "share";
  // PALT_PLAN does not round the groups for its failures and errors.
  const unrounded = atShare(test, values.units, plan.share, continuousGroups);
  const planned = formula("PALT_PLAN", "units", ...setting, { share });
  const simulated = formula("SIM_PALT", "units", { share }, ...setting, "confidence", "trials", "seed");
  const fromPlan = (
    row: string,
    label: string,
    reported: number | undefined,
    format?: NumberFormat,
  ): PossibleResult => ({
    key: row,
    label,
    formula: formula("PICK", { table: planned, row: { text: row } }),
    format,
    reported,
  });
  const fromSimulation = (
    row: string,
    column: string,
    label: string,
    reported: number | undefined,
    format?: NumberFormat,
  ): PossibleResult => ({
    key: `${row} ${column}`,
    label,
    formula: formula("PICK", { table: simulated, row: { text: row }, column: { text: column } }),
    format,
    reported,
  });
  const acceleration = summary.estimates?.parameters?.accelerations[0];
  return {
    inputs: [
      { key: "units", label: "Specimens", value: values.units },
      ...(plan === best ? [] : [{ key: "share", label: "Share to accelerate", value: plan.share }]),
      { key: "acceleration", label: "Acceleration", value: test.acceleration },
      liveCensorTime("Test time", test.censorTime, timeUnit),
      { key: "dist", label: "Life distribution", value: life.dist },
      { key: "shape", label: "Shape", value: life.shape },
      { key: "scale", label: "Scale at use", value: life.scale, note: timeUnit },
      { key: "confidence", label: "Confidence", value: values.confidence },
      ...liveSimulationInputs(jobFor(test, plan.groups, values)),
    ],
    results: reportedOnly([
      {
        key: "bestShare",
        label: "Best share",
        formula: formula("PALT_SHARE", ...setting),
        format: "percent",
        reported: best.share,
      },
      fromPlan("Use units", "Specimens at use", plan.groups[0], "integer"),
      fromPlan("Accelerated units", "Specimens accelerated", plan.groups[1], "integer"),
      fromPlan("Use failures", "Expected failures at use, at the unrounded share", unrounded.failures[0]),
      fromPlan("Accelerated failures", "Expected failures accelerated, at the unrounded share", unrounded.failures[1]),
      fromPlan("GAV", "Generalised variance", unrounded.errors.generalisedVariance),
      fromPlan("SE acceleration", "Large-sample SD of the acceleration", unrounded.errors.acceleration),
      fromPlan("SE scale", "Large-sample SD of the scale", unrounded.errors.scale),
      fromSimulation(
        "Acceleration",
        "Variance",
        "Simulated variance of the acceleration",
        acceleration?.variance?.value,
      ),
      fromSimulation(
        "Acceleration",
        "Coverage",
        "Coverage of the acceleration",
        acceleration?.coverage?.value,
        "percent",
      ),
      fromSimulation("No estimate", "Mean", "Tests with no estimate", summary.noEstimate.value, "percent"),
    ]),
  };
}

export function runSheet(
  { test, plan }: Chosen,
  { units, timeUnit, confidence }: PartlyAcceleratedValues,
): RunSheet | undefined {
  if (units > LIMITS.runSheetRows) return undefined;
  const [atUse, accelerated] = plan.groups;
  const stop = stopWhen(test.censorTime, timeUnit);
  return {
    instructions: [
      `Assign specimens to the groups at random. Run ${counted(atUse, "specimen")} at use conditions and ${inWords(accelerated)} under the stress, and start them together.`,
      "Keep each specimen's conditions the same throughout. Record its real running time, not an equivalent time at use.",
    ],
    timeUnit,
    columns: [{ label: "Specimen", format: "integer" }, { label: "Group" }, { label: "Stop when" }],
    rows: wholeNumbers(1, units).map((specimen) => [specimen, specimen <= atUse ? "Use" : "Accelerated", stop]),
    analysis: { dist: test.life.dist, acceleratedFrom: atUse },
    // The two groups are the levels 0 and 1 of one stress.
    plan: {
      kind: "accelerated",
      cells: plan.groups.map((size, level) => ({ levels: [level], units: size, censorTime: test.censorTime })),
      factors: [{ relationship: "linear", slope: Math.log(test.acceleration), use: 0 }],
      life: plainLife(test.life),
      aim: { q: 0.1, confidence },
    } satisfies PlannedTest,
  };
}
