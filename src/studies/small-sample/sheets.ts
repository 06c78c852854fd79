import { type Factor, transformed } from "../../core/accelerated/stress";
import { lifeQuantile, plainLife } from "../../core/distributions/life-model";
import type { PlannedTest } from "../../core/running/planned-test";
import type { Simulated } from "../../core/simulation/job";
import { largeSampleVariance } from "../../core/small-sample/plan";
import { bLife } from "../../report/format";
import type { LiveSheet, NumberFormat, RunSheet } from "../../report/report";
import {
  formula,
  liveCensorTime,
  liveLifeInputs,
  liveSimulationInputs,
  type PossibleResult,
  reportedOnly,
} from "../shared/live-sheet";
import { stopWhen } from "../shared/one-acceleration/figures";
import { type Chosen, jobFor, type Setting } from "./chosen";
import { largeSampleVarianceOf } from "./refinement";
import { labLevel, planInWords } from "./stress";

const STANDARDISED = "0 is use and 1 is the highest level";

interface Part {
  readonly inputs: LiveSheet["inputs"];
  readonly results: readonly PossibleResult[];
}

/** `needed` is the fewest units for the standard deviation wanted. */
export function liveSheet(chosen: Chosen, setting: Setting, needed: number | undefined): LiveSheet {
  const { life, design, values } = setting;
  const isSimulated = chosen.exactVariance === undefined;
  const own = isSimulated ? simulatedPart(chosen, setting) : exactPart(chosen, setting);
  const size = formula("EXACT_SAMPLESIZE", "q", "cv", "lowest", "shape", "model", "dist", "shapeKnown");
  return {
    inputs: [
      ...liveLifeInputs(life, jobFor(chosen.plan, setting), values.timeUnit).filter(
        ({ key }) => isSimulated || key !== "confidence",
      ),
      ...(design && (!isSimulated || values.cv !== undefined)
        ? [
            { key: "lowest", label: "Lowest level to test", value: design.lowest, note: STANDARDISED },
            { key: "model", label: "Life against stress", value: design.model, note: "linear or quadratic" },
          ]
        : []),
      ...(design && values.cv !== undefined
        ? [{ key: "cv", label: "Standard deviation wanted", value: values.cv, note: "a share of the true B-life" }]
        : []),
      ...own.inputs,
    ],
    results: reportedOnly([
      ...own.results,
      {
        key: "needed",
        label: "Fewest specimens, all run to failure",
        formula: size,
        format: "integer",
        reported: needed,
      },
    ]),
  };
}

function exactPart({ plan, exactVariance = Infinity }: Chosen, { life, q, design, values }: Setting): Part {
  const best = formula("EXACT_PLAN", "q", "units", "lowest", "shape", "model", "dist", "shapeKnown");
  const cell = (key: string, label: string, row: number, column: string, reported: number): PossibleResult => ({
    key,
    label,
    formula: formula("PICK", { table: best, row, column: { text: column } }),
    format: column === "Units" ? "integer" : "number",
    reported,
  });
  const variance = formula("EXACT_VAR", "q", { plan: best }, "shape", "scale", "dist", "shapeKnown");
  const ratio = formula("EXACT_RATIO", "q", { plan: best }, "shape", "dist", "shapeKnown");
  return {
    inputs: [{ key: "units", label: "Specimens", value: values.units }],
    results: [
      ...plan.units.map((units, index) =>
        cell(`units${index + 1}`, `Specimens at level ${index + 1}`, index + 1, "Units", units),
      ),
      ...(plan.levels.length > 2 ? [cell("middle", "Middle level (0 to 1)", 2, "Stress 1", plan.levels[1])] : []),
      {
        key: "variance",
        label: `Exact variance of the B-life (${values.timeUnit}, squared)`,
        formula: variance,
        reported: exactVariance * lifeQuantile(life, q) ** 2,
      },
      {
        key: "ratio",
        label: "Exact over large-sample variance",
        formula: ratio,
        reported: design && exactVariance / largeSampleVariance(plan, design.estimand),
      },
    ],
  };
}

function simulatedPart({ plan, verdict: { summary } }: Chosen, setting: Setting): Part {
  const { values, q } = setting;
  const job = jobFor(plan, setting);
  const test = ["q", "plan", "censorTime", "shape", "scale", "factors", "dist", "shapeKnown"] as const;
  const simulated = (
    row: string,
    label: string,
    figure: Simulated | undefined,
    format?: NumberFormat,
  ): PossibleResult => {
    const call = formula("SIM_ALT", ...test, "confidence", "trials", "seed", { result: { text: row } });
    return { key: row, label, formula: call, format, reported: figure?.value };
  };
  const byFormula = formula("ALT_AVAR", ...test);
  return {
    inputs: [
      liveCensorTime("Test time", values.censorTime, values.timeUnit),
      ...liveSimulationInputs(job),
      {
        key: "plan",
        label: "The plan",
        headings: [...job.plan.slopes.map((_, index) => `Stress ${index + 1}`), "Specimens"],
        value: job.plan.cells.map(({ x, units }) => [...x, units]),
        note: plan.levels.length > 2 ? `${STANDARDISED}; Stress 2 is its square` : STANDARDISED,
      },
      {
        key: "factors",
        label: "The stress",
        headings: ["Relationship", "Slope", "Use level"],
        value: job.plan.slopes.map((slope) => ["linear", slope, 0]),
        note: "the slope is LN(acceleration)",
      },
    ],
    results: [
      simulated(
        "Calibrated precision",
        "Calibrated precision factor",
        summary.estimates?.variance && summary.estimates.calibrated.precision,
        "factor",
      ),
      simulated("Precision", "Simulated Wald factor", summary.estimates?.precision, "factor"),
      simulated("Variance", `Simulated variance of log ${bLife(q)}`, summary.estimates?.variance),
      {
        key: "formula",
        label: "Its large-sample value",
        formula: byFormula,
        reported: largeSampleVarianceOf(plan, setting),
      },
      simulated("No estimate", "Tests with no estimate", summary.noEstimate, "percent"),
    ],
  };
}

export function runSheet({ plan }: Chosen, { life, stress, values }: Setting): RunSheet {
  const terms = plan.levels.length - 1;
  const stop = stopWhen(values.censorTime, values.timeUnit);
  const cells = plan.levels.map((level, index) => {
    const setLevel = labLevel(stress, level);
    const square = (transformed(stress, setLevel) / transformed(stress, stress.highest)) ** 2;
    const levels = [setLevel, Number(square.toFixed(5))].slice(0, terms);
    return { levels, units: plan.units[index], censorTime: values.censorTime };
  });
  const squareTerm: Factor = { relationship: "linear", slope: 0, use: 0 };
  const factors = [stress, squareTerm]
    .slice(0, terms)
    .map(({ relationship, slope, use }) => ({ relationship, slope, use }));
  const { q, confidence, precision } = values;
  return {
    instructions: [
      `Assign specimens to levels at random. Run ${planInWords(plan, stress)}, and start them together.`,
      ...(terms > 1 ? ["Stress 2 is not a setting: it is the square term of the quadratic model, for the fit."] : []),
    ],
    timeUnit: values.timeUnit,
    columns: [
      { label: "Specimen", format: "integer" },
      ...[stress.unit ? `Stress 1 (${stress.unit})` : "Stress 1", "Stress 2"]
        .slice(0, terms)
        .map((label) => ({ label, format: "precise" }) as const),
      { label: "Stop when" },
    ],
    rows: cells
      .flatMap(({ levels, units }) => new Array<number[]>(units).fill(levels))
      .map((levels, index) => [index + 1, ...levels, stop]),
    analysis: { dist: life.dist, factors: factors.map(({ relationship, slope, use }) => [relationship, slope, use]) },
    plan: {
      kind: "accelerated",
      cells,
      factors,
      life: plainLife(life),
      aim: { q, confidence, precision },
    } satisfies PlannedTest,
  };
}
