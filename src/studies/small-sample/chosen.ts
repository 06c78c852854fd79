import type { Target } from "../../core/accelerated/variance";
import { holdsShape } from "../../core/distributions/life-model";
import type { SimulationJob, SimulationSummary } from "../../core/simulation/job";
import {
  bestPlan,
  type ExactProblem,
  largeSamplePlan,
  requireEnoughUnits,
  requireFiniteVariance,
} from "../../core/small-sample/best-plan";
import {
  asAcceleratedPlan,
  censoredLargeSamplePlan,
  chargedError,
  refineAllocation,
  type SimulatedAllocation,
  simulateAllocation,
} from "../../core/small-sample/censored";
import { estimandOf, type ExactPlan, hasExactTheory, type Model } from "../../core/small-sample/plan";
import type { Task } from "../../core/task";
import { buildJob, sideJob } from "../shared/jobs";
import { judge, THRESHOLDS, type Verdict } from "../shared/judge";
import { lifeOf } from "../shared/life-fields";
import { simulateAndJudge } from "../shared/remedies";
import type { AcceleratedJob } from "../shared/wrong-guess/cases";
import type { SmallSampleValues } from "./fields";
import { type LabStress, stressOf } from "./stress";

export interface Setting extends Target {
  readonly values: SmallSampleValues;
  readonly stress: LabStress;
  /** The model that is planned for. A quadratic one needs the exact theory, and every unit run to failure. */
  readonly model: Model;
  /** The test with no censoring; undefined for a distribution with no exact variance. */
  readonly design: ExactProblem | undefined;
}

export function settingOf(values: SmallSampleValues): Setting {
  const { q, lowest, shapeKnown = false } = values;
  const life = lifeOf(values);
  const shapeHeld = holdsShape(life, shapeKnown);
  const model = hasExactTheory(life) && values.censorTime === Infinity ? values.model : "linear";
  requireEnoughUnits(values.units, model, shapeHeld);
  const design = hasExactTheory(life) ? { estimand: estimandOf(life, q, shapeHeld), model, lowest } : undefined;
  return { life, q, shapeHeld, values, stress: stressOf(values), model, design };
}

export const jobFor = (plan: ExactPlan, { life, shapeHeld, values }: Setting): AcceleratedJob =>
  buildJob(asAcceleratedPlan(plan, values), life, { ...values, shapeKnown: shapeHeld });

export interface Chosen {
  readonly plan: ExactPlan;
  readonly verdict: Verdict;
  readonly largeSample: ExactPlan;
  /** Set if the plan is the exact one; otherwise it was refined by simulation. */
  readonly exactVariance?: number;
}

/** Each 1% of tests with no estimate, past what the judge allows, counts as an interval that is 10% wider. */
const WIDTH_PER_LOST_TEST = 10;
/** Above the score of any plan that has a precision to state. */
const FAULTY = 1e6;

/**
 * The log of the calibrated factor. That is taken over the tests with an estimate, so without a charge for the others
 * the search would favour an allocation that loses its worst tests.
 */
function chargedWidth(job: SimulationJob, summary: SimulationSummary): number {
  const { factor } = judge(job, summary, "calibrated");
  const lost = Math.max(0, summary.noEstimate.value - THRESHOLDS.someWithoutEstimate);
  return factor ? Math.log(factor.value) * (1 + WIDTH_PER_LOST_TEST * lost) : FAULTY + lost;
}

/** Simulates and scores the allocations to some levels. Wald factors would reward a plan for understating its error. */
export const allocationScorer =
  (levels: readonly number[], setting: Setting, task: Task) =>
  (units: readonly number[]): Promise<SimulatedAllocation> =>
    simulateAllocation(units, sideJob(jobFor({ levels, units }, setting)), task.simulate, (job, summary) =>
      setting.values.precisionKind === "wald" ? chargedError(summary).value : chargedWidth(job, summary),
    );

export const largeSampleStart = (setting: Setting): Promise<ExactPlan> => {
  const { design, values } = setting;
  return design && values.censorTime === Infinity
    ? largeSamplePlan(values.units, design)
    : censoredLargeSamplePlan(values.units, values.lowest, values, setting);
};

/** King's plan has the least exact variance, so it is the answer where a standard deviation is what is asked for. */
export const exactDesign = ({ design, values }: Setting): ExactProblem | undefined =>
  values.censorTime === Infinity && (values.cv !== undefined || values.precisionKind === "wald") ? design : undefined;

export async function choose(setting: Setting, task: Task): Promise<Chosen> {
  const { values } = setting;
  const largeSample = await largeSampleStart(setting);
  const judged = async (plan: ExactPlan): Promise<Chosen> => ({
    ...{ plan, largeSample },
    verdict: await simulateAndJudge(jobFor(plan, setting), values.precisionKind, task),
  });
  const design = exactDesign(setting);
  if (design) {
    const plan = requireFiniteVariance(await bestPlan(values.units, design, task));
    return { ...(await judged(plan)), exactVariance: plan.score };
  }
  const { levels } = largeSample;
  const { units } = await refineAllocation(largeSample.units, allocationScorer(levels, setting, task));
  return judged({ levels, units });
}
