import type { Factor } from "../accelerated/stress";
import type { DistributionName } from "../distributions/distributions";
import type { Life } from "../distributions/life-model";
import type { SingleStressPlan } from "../simulation/job";

// The plan that a run sheet carries, as JSON. Filled sheets depend on these names for good. Infinity is written as null.

/** What a test that estimates a B-life is for. */
export interface Aim {
  readonly q: number;
  readonly confidence: number;
  /** The life that the one-sided lower bound must exceed. */
  readonly required?: number;
  /** The two-sided precision factor to reach. */
  readonly precision?: number;
  /** When the result is due, on the lab's clock, even if the plan does not stop then. */
  readonly deadline?: number;
}

export interface SingleStressTest {
  readonly kind: "single-stress";
  readonly plan: SingleStressPlan;
  /** The planning guess. */
  readonly life: Life;
  readonly aim: Aim;
}

export interface PlannedCell {
  /** As the run sheet prints them, in the order of the factors. */
  readonly levels: readonly number[];
  readonly units: number;
  readonly censorTime: number;
}

export interface AcceleratedTest {
  readonly kind: "accelerated";
  readonly cells: readonly PlannedCell[];
  readonly factors: readonly Factor[];
  /** The ages at which every cell is looked at, if failures are not seen as they happen. */
  readonly readouts?: readonly number[];
  /** The planning guess, at use. */
  readonly life: Life;
  readonly aim: Aim;
}

export const DEMONSTRATION_GOALS = ["reliability", "mtbf", "mean life", "failure rate"] as const;

export interface DemonstrationTest {
  readonly kind: "demonstration";
  /**
   * Every goal is held as a reliability at a mission time. For a mean life that time is the mean, and for a failure rate
   * its reciprocal. Only in an MTBF test are failed units replaced.
   */
  readonly goal: (typeof DEMONSTRATION_GOALS)[number];
  readonly dist: DistributionName;
  /** Left out for a success run that assumes none. */
  readonly shape?: number;
  readonly reliability: number;
  /** At use. */
  readonly missionTime: number;
  /** The confidence that is claimed in the end. */
  readonly confidence: number;
  /** Time at use for each unit of time on test. Default 1. */
  readonly acceleration?: number;
  readonly units: number;
  readonly stands: number;
  /** Of each unit on test; with stages, in the first stage. */
  readonly testTime: number;
  /** The failures that a fixed plan allows. */
  readonly failures: number;
  /**
   * For a staged or sequential plan, a row for each count of failures from 0. Both are exposures, the sum of
   * (time at use/missionTime)^shape over all units. A `rejectBefore` of 0 never rejects.
   */
  readonly stages?: readonly { readonly acceptAt: number; readonly rejectBefore: number }[];
  /** The scale at use that the engineer expects. */
  readonly expectedScale?: number;
}

export type PlannedTest = SingleStressTest | AcceleratedTest | DemonstrationTest;
