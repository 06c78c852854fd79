import { lifeQuantile } from "../../core/distributions/life-model";
import type { LiveSheet } from "../../report/report";
import { statedChances } from "../shared/judge";
import { formula, liveLifeInputs, liveSimulationInputs, type PossibleResult, reportedOnly } from "../shared/live-sheet";
import { livePlan, livePrecision } from "../shared/single-stress-plan";
import { unitsForRatio } from "./decisions";
import type { Sizing } from "./sizing";
import type { Tried } from "./solve";

const LIFE = ["shape", "scale", "dist"] as const;
const INTERVAL = { target: "q", confidence: "confidence", sides: 2 } as const;

export function liveSheet(sizing: Sizing, { plan, job, summary, units, kind }: Tried): LiveSheet {
  const { life, values, estimand, lengthUnit } = sizing;
  const { timeUnit, precision, required, ratio } = values;
  const live = livePlan(plan, job, timeUnit);
  const { simulated } = live;
  const settings = [...LIFE, INTERVAL, "shapeKnown", { readouts: plan.readouts && "readouts" }] as const;
  const inputs = [
    ...liveLifeInputs(life, job, timeUnit),
    ...(precision === undefined ? [] : [{ key: "precision", label: "Precision wanted", value: precision }]),
    ...live.inputs,
  ];
  const results: PossibleResult[] = [
    {
      key: "needed",
      label: "Specimens needed, by the large-sample formula",
      formula: formula("SAMPLESIZE", "precision", "censorTime", ...settings),
      format: "integer",
      reported: precision && sizing.unitsFor(precision),
    },
    {
      key: "bLife",
      label: `Guessed life at the quantile (${timeUnit})`,
      formula: formula("QUANTILE", "q", ...LIFE),
      reported: lifeQuantile(life, values.q),
    },
    {
      key: "factor",
      label: "Large-sample precision factor",
      formula: formula("PRECISION_FACTOR", "units", "censorTime", ...settings),
      format: "factor",
      reported: sizing.factor(units),
    },
    livePrecision(live, summary, kind),
    {
      key: "failures",
      label: "Simulated mean failures",
      formula: simulated("Failures"),
      reported: summary.failures.value,
    },
    {
      key: "length",
      label: `Median length (${lengthUnit})`,
      formula: simulated("L50"),
      // No one function takes readouts together with a lab or with rigs.
      reported: plan.readouts && (plan.lab || plan.rigSize > 1) ? undefined : summary.lengthSpread.quantile(0.5).value,
    },
  ];
  if (required) {
    inputs.push({ key: "required", label: "Life to show", value: required, note: timeUnit });
    results.push({
      key: "pass",
      label: "Chance of showing it",
      formula: simulated(kind === "wald" ? "Pass chance" : "Calibrated pass chance"),
      format: "percent",
      reported: statedChances(summary, kind).required?.value,
    });
  }
  // COMPARE_SAMPLESIZE always estimates the shape.
  if (ratio && !estimand.shapeKnown) {
    inputs.push(
      { key: "ratio", label: "A second design lives (× as long)", value: ratio },
      { key: "power", label: "Chance of telling them apart", value: values.power },
      { key: "sameShape", label: "Fit one shape to both", value: values.sameShape ?? true },
    );
    results.push({
      key: "compare",
      label: "Specimens of each design",
      formula: formula("COMPARE_SAMPLESIZE", "q", "ratio", "censorTime", ...LIFE, "confidence", "power", "sameShape", {
        sides: 2,
      }),
      format: "integer",
      reported: unitsForRatio(sizing, ratio),
    });
  }
  return {
    inputs: [...inputs, ...liveSimulationInputs(job)],
    results: reportedOnly(results),
  };
}
