import { lifeModel, lifeQuantile } from "../../core/distributions/life-model";
import { unlessRefused } from "../../core/errors";
import type {
  AcceleratedTest,
  DemonstrationTest,
  PlannedTest,
  SingleStressTest,
} from "../../core/running/planned-test";
import type { Cell, Range } from "../../input/cells";
import { readPlannedTest } from "../../input/life-data/planned-test";
import { type PlanOnSheet, planOnSheet } from "../../input/life-data/run-sheet";
import { tidied, toDigits } from "../../report/format";
import { CARRIED_DIGITS } from "../framework/carried-notes";
import type { Inputs } from "../framework/study";
import { tidiedInputs } from "../framework/tidied-inputs";
import { CLOCK_INPUTS } from "../shared/lab";
import { inputsOfOldSheet } from "./old-sheet";

// A run sheet's plan, as this study's inputs. So a plan that was read and one that was typed take the same path, and the
// user sees, and may change, whatever the sheet said.

/** The inputs of a planning study that mean the same here. */
const SHARED = [
  ...["label", "timeUnit", "deadline", "unattended", "mostFailures", "unitCost", "timeCost", "goodChance"],
  ...["shapeLow", "shapeHigh", "lifeLow", "lifeHigh", "slopeLow", "slopeHigh", ...CLOCK_INPUTS],
];

/** The rest of a plan. A sheet empties those that it does not state, so that nothing of another plan lingers. */
const OF_THE_PLAN = [
  ...["specimens", "stands", "rigs", "rigSize", "stopAt", "censorTime", "standbyTime", "readouts", "stopsAtDeadline"],
  ...["goal", "failures", "stages", "acceleration", "reliability", "missionTime", "factors", "cells"],
  ...["q", "required", "precision", "confidence", "dist", "shape", "scale", "shapeKnown"],
];

type Loose = Record<string, Cell | Range | undefined>;

const finite = (value: number | undefined): number | undefined => (value === Infinity ? undefined : value);

/** A guess that the planning study worked out, say from a B-life, needs no more digits than a carried fit has. */
const asGuess = (value: number): number => tidied(value, CARRIED_DIGITS);

function ofSingleStress({ plan, life }: SingleStressTest): Loose {
  const { rigs, rigSize, stopAt, standby, deadline } = plan;
  const standbyTime = standby < 1 ? unlessRefused(() => toDigits(lifeQuantile(lifeModel(life), standby), 4)) : "none";
  return {
    specimens: plan.loads * rigSize,
    ...(rigSize > 1 ? { rigs, rigSize, stopAt } : { stands: rigs, mostFailures: undefined }),
    censorTime: finite(plan.censorTime),
    standbyTime: standby > 0 && stopAt > 1 ? standbyTime : undefined,
    readouts: plan.readouts?.map((age) => [age]),
    ...(deadline < Infinity && { deadline, stopsAtDeadline: true }),
  };
}

const ofAccelerated = ({ cells, factors, readouts }: AcceleratedTest): Loose => ({
  readouts: readouts?.map((age) => [age]),
  factors: factors.map(({ relationship, slope, use, knownSlope }) => [
    ...[relationship, asGuess(slope), use, null],
    knownSlope === undefined ? "estimated" : "known",
  ]),
  cells: cells
    .filter(({ units }) => units > 0)
    .map(({ levels, units, censorTime }) => [...levels, units, finite(censorTime) ?? "none"]),
});

const ofDemonstration = ({ kind, units, testTime, stages, expectedScale, ...sameNames }: DemonstrationTest): Loose => ({
  ...sameNames,
  test: kind,
  specimens: units,
  censorTime: testTime,
  scale: expectedScale && asGuess(expectedScale),
  stages: stages?.map(({ acceptAt, rejectBefore }, failures) => [failures, acceptAt, rejectBefore || null]),
  mostFailures: undefined,
});

function ofPlan(planned: PlannedTest, { fixedShape }: PlanOnSheet): Loose {
  if (planned.kind === "demonstration") return ofDemonstration(planned);
  const { deadline, ...aim } = planned.aim;
  return {
    test: planned.kind,
    dist: planned.life.dist,
    shape: asGuess(planned.life.shape),
    scale: asGuess(planned.life.scale),
    ...aim,
    ...(finite(deadline) !== undefined && { deadline }),
    shapeKnown: fixedShape !== undefined,
    ...(planned.kind === "accelerated" ? ofAccelerated(planned) : ofSingleStress(planned)),
  };
}

/** The planning studies price a stand for a unit of life, or a rig for an hour; here the whole test has one price. */
function timeCostOf({ hourlyCost, rigHourlyCost }: Inputs, { stands, rigs, rigSize }: Loose): Loose {
  const forRigs = Number(rigHourlyCost ?? 0) * Number(rigs ?? stands ?? 0);
  const forStands = Number(hourlyCost ?? 0) * Number(stands ?? Number(rigs ?? 0) * Number(rigSize ?? 1));
  return (forRigs || forStands) > 0 ? { timeCost: forRigs || forStands } : {};
}

/** Undefined for a table that is no run sheet. */
export function inputsFromSheet(range: Range): Inputs | undefined {
  const sheet = planOnSheet(range);
  if (!sheet) return undefined;
  const { inputs = {} } = sheet;
  const planned = readPlannedTest(sheet.plan);
  const plan = planned ? ofPlan(planned, sheet) : inputsOfOldSheet(range, sheet);
  const shared = Object.fromEntries(SHARED.map((name) => [name, inputs[name]]));
  const stated: Loose = { ...shared, ...timeCostOf(inputs, plan), ...plan };
  return tidiedInputs(
    Object.fromEntries(["test", ...SHARED, ...OF_THE_PLAN].map((name) => [name, stated[name] ?? null])),
  );
}
