import {
  fractionFailed,
  holdsShape,
  lifeModel,
  type LifeModel,
  lifeQuantile,
  plainLife,
} from "../../../core/distributions/life-model";
import type { AcceleratedPlan, SimulationJob } from "../../../core/simulation/job";
import type { GuessRange } from "../guess-range";
import type { PrecisionKind } from "../judge";

export interface WrongGuessValues extends GuessRange {
  readonly minFailures: number;
  readonly timeUnit: string;
  /** Left out by a study that states only the Wald kind. */
  readonly precisionKind?: PrecisionKind;
}

export type AcceleratedJob = SimulationJob & { readonly plan: AcceleratedPlan };

/** The plan and the analysis still rest on the guess: a standby's cut-off keeps its time, and a known shape its value. */
export function jobIfTrue(job: SimulationJob, truth: LifeModel, minFailures: number): SimulationJob {
  const guess = lifeModel(job.life);
  let { plan } = job;
  if (plan.kind === "single-stress" && plan.standby > 0 && plan.standby < 1 && truth !== guess) {
    plan = { ...plan, standby: Math.max(1e-6, fractionFailed(truth, lifeQuantile(guess, plan.standby))) };
  }
  const held = holdsShape(guess, job.shapeKnown);
  const fitsTruth = truth.dist === guess.dist && (!held || truth.shape === guess.shape);
  return {
    ...job,
    plan,
    life: plainLife(truth),
    fitAs: fitsTruth ? undefined : { dist: guess.dist, shape: held ? guess.shape : undefined },
    shapeKnown: fitsTruth && job.shapeKnown,
    goals: { minFailures, deadline: job.goals?.deadline },
    parameters: false,
  };
}

/** An accelerated plan, unchanged, if stress acts with these slopes. Life at use stays as guessed. */
export const jobWithSlopes = (job: AcceleratedJob, slopes: readonly number[], minFailures: number): SimulationJob => ({
  ...job,
  plan: { ...job.plan, slopes },
  goals: { minFailures },
  parameters: false,
});
