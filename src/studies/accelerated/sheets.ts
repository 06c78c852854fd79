import { censorTimeOf, occupied } from "../../core/accelerated/plans";
import { isEstimated } from "../../core/accelerated/stress";
import { plainLife } from "../../core/distributions/life-model";
import type { PlannedTest } from "../../core/running/planned-test";
import { wholeNumbers } from "../../core/numerics/sequences";
import { KNOWN_SLOPE } from "../../core/run-sheet";
import { bLife, inWords } from "../../report/format";
import type { LiveSheet, LiveValue, RunSheet } from "../../report/report";
import { formula, type LiveCall, liveSimulationInputs, type PossibleResult, reportedOnly } from "../shared/live-sheet";
import { isDesign, type Plans } from "./candidates";
import { chambersInWords, looksInWords } from "./lab-words";
import { levelColumns, setPointsOf } from "./set-points";
import { stressHeading } from "../shared/stress-table";

const asTyped = (time: number): LiveValue => (time === Infinity ? "none" : time);

function planInput({ chosen, values }: Plans): LiveSheet["inputs"][number] {
  const headings = [...values.factors.map(({ unit }, index) => stressHeading(unit, index)), "Specimens"];
  const rows = chosen.rows.map(({ levels, units }) => [...levels, units]);
  const input = { key: "plan", label: chosen.name };
  if (chosen.rows.every(({ censorTime }) => censorTime === undefined)) return { ...input, headings, value: rows };
  // The functions find the times by their heading, so here it is part of the range.
  const timed = chosen.rows.map(({ censorTime }, index) => [...rows[index], censorTime ? asTyped(censorTime) : ""]);
  return { ...input, value: [[...headings, "Censor time"], ...timed], note: "An empty time follows the test time." };
}

export function liveSheet(plans: Plans): LiveSheet {
  const { chosen, setting, values } = plans;
  const { timeUnit, q } = values;
  const hasKnown = !values.factors.every(isEstimated);
  const inChambers = { readouts: setting.readouts && "readouts", knownSlopes: hasKnown ? "knownSlopes" : undefined };
  const model = ["q", "censorTime", "shape", "scale", "dist", "shapeKnown", "factors", inChambers] as const;
  const interval = { confidence: "confidence", sides: 2 };
  const simulated = (row: string): LiveCall =>
    formula("SIM_ALT", "plan", ...model, "confidence", "trials", "seed", { result: { text: row } });
  const { estimates, noEstimate, failures } = chosen.verdict.summary;
  const design = isDesign(chosen.kind) ? chosen.kind : undefined;

  const results: PossibleResult[] = [
    {
      key: "variance",
      label: `Variance of log ${bLife(q)} at use`,
      formula: formula("ALT_AVAR", "plan", ...model),
      reported: chosen.variance,
    },
    {
      key: "factor",
      label: "Precision factor, large-sample",
      formula: formula("ALT_PRECISION", "plan", ...model, interval),
      format: "factor",
      reported: chosen.precision,
    },
    {
      key: "simulatedFactor",
      label: "Precision factor, simulated Wald",
      formula: simulated("Precision"),
      format: "factor",
      reported: estimates?.precision.value,
    },
    {
      key: "calibratedFactor",
      label: "Precision factor, calibrated",
      formula: simulated("Calibrated precision"),
      format: "factor",
      reported: estimates?.variance && estimates.calibrated.precision.value,
    },
    { key: "failures", label: "Failures, simulated mean", formula: simulated("Failures"), reported: failures.value },
    {
      key: "noEstimate",
      label: "Tests with no estimate",
      formula: simulated("No estimate"),
      format: "percent",
      reported: noEstimate.value,
    },
    {
      key: "unitsNeeded",
      label: "Specimens that the design needs, large-sample",
      formula: formula("ALT_SAMPLESIZE", "precision", "design", ...model, interval),
      format: "integer",
      reported: design && chosen.largeSampleUnits,
    },
  ];
  return {
    inputs: [
      { key: "q", label: "Fraction failed at the B-life", value: q },
      { key: "dist", label: "Life distribution", value: setting.life.dist },
      { key: "shape", label: "Shape", value: setting.life.shape },
      { key: "scale", label: `Scale at use (${timeUnit})`, value: setting.life.scale },
      {
        key: "factors",
        label: "Stresses",
        headings: ["Relationship", "Slope", "Use level", "Highest level"],
        value: values.factors.map(({ relationship, slope, use, highest = "" }) => [relationship, slope, use, highest]),
      },
      ...(hasKnown
        ? [
            {
              key: "knownSlopes",
              label: "Slope is known",
              value: values.factors.map((factor) => [!isEstimated(factor)]),
              note: "a row for each stress",
            },
          ]
        : []),
      planInput(plans),
      ...(setting.readouts
        ? [{ key: "readouts", label: `Readouts (${timeUnit})`, value: setting.readouts.map((age) => [age]) }]
        : []),
      { key: "censorTime", label: `Test time (${timeUnit})`, value: asTyped(setting.censorTime) },
      ...(design && values.precision !== undefined
        ? [
            { key: "design", label: "Design", value: design, note: "compromise, optimum or 4:2:1" },
            { key: "precision", label: "Precision wanted", value: values.precision },
          ]
        : []),
      { key: "confidence", label: "Confidence", value: values.confidence },
      { key: "shapeKnown", label: "Take the shape as known", value: chosen.job.shapeKnown },
      ...liveSimulationInputs(chosen.job),
    ],
    results: reportedOnly(results),
  };
}

export function runSheet(plans: Plans): RunSheet {
  const { chosen, setting, values } = plans;
  const { factors, timeUnit, q, confidence, precision } = values;
  const specimens = occupied(chosen.rows).flatMap((row) => {
    const time = censorTimeOf(row, setting);
    const stop = time === Infinity ? "It fails" : `It fails, or at ${inWords(time, "precise")} ${timeUnit}`;
    return wholeNumbers(1, row.units).map(() => [chosen.rows.indexOf(row) + 1, ...setPointsOf(row), stop]);
  });
  return {
    instructions: [
      "Assign the specimens to the cells at random, and start them all together.",
      ...chambersInWords(plans),
      "Hold each cell at its stress throughout. If a chamber runs at another level, enter the true one.",
      ...(setting.readouts ? [`Read the specimens ${looksInWords(plans)}.`] : []),
      "Note how each specimen failed: a new kind of failure at high stress says nothing of life at use.",
    ],
    timeUnit,
    columns: [
      { label: "Specimen", format: "integer" },
      { label: "Cell", format: "integer" },
      ...levelColumns(chosen.rows, factors),
      { label: "Stop when" },
    ],
    rows: specimens.map((row, index) => [index + 1, ...row]),
    inspected: setting.readouts !== undefined,
    analysis: {
      dist: setting.life.dist,
      fixedShape: values.shapeKnown ? setting.life.shape : undefined,
      factors: factors.map((factor) => [
        factor.relationship,
        factor.slope,
        factor.use,
        ...(isEstimated(factor) ? [] : [KNOWN_SLOPE]),
      ]),
    },
    plan: {
      kind: "accelerated",
      cells: occupied(chosen.rows).map((row) => ({
        levels: setPointsOf(row),
        units: row.units,
        censorTime: censorTimeOf(row, setting),
      })),
      factors,
      ...(setting.readouts && { readouts: setting.readouts }),
      life: plainLife(setting.life),
      aim: { q, confidence, precision },
    } satisfies PlannedTest,
  };
}
