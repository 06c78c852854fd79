import { LifePlanError } from "../../errors";
import type { TrialRegression } from "../fitting/design";
import type { TrueLife } from "../model";
import type { Sampler } from "../sampling/sample";

/** One unit's unbroken time on a stand, on the clock. Stands, units and groups count from 1. */
export interface Spell {
  /** The stands of each rig follow those of the rig before. */
  readonly stand: number;
  readonly unit: number;
  /** The group, or the stress cell; otherwise 1. */
  readonly group: number;
  readonly start: number;
  readonly end: number;
  /** A standby that is paused goes on in a later spell. */
  readonly outcome: "failed" | "removed" | "paused";
  readonly standby: boolean;
}

/** All that the engine asks of a plan. Each kind of plan answers in its own way. */
export interface PlanKind<Plan> {
  sampler(plan: Plan, life: TrueLife, seed: number): Sampler;
  /** Whether its failures are known only to lie between two looks. */
  hasIntervals(plan: Plan): boolean;
  /** False if a sample holds results that were not drawn from the job's life, which some shortcuts of the fit rely on. */
  readonly startsAfresh: boolean;
  /** The regression that each trial fits. Refuses a plan that cannot estimate the life at use. */
  design(plan: Plan): TrialRegression;
  /** The true slopes. */
  slopes(plan: Plan): readonly number[];
  /** The stresses of each cell of a sample, and the true life there. */
  cells(
    plan: Plan,
    life: TrueLife,
  ): readonly { readonly x?: readonly number[]; readonly offset?: number; readonly life: TrueLife }[];
  /** The units in one test: exact where the plan fixes them, and otherwise an estimate of their mean. */
  units(plan: Plan, life: TrueLife): number;
  /** The longest that a unit holds its stand, on the clock, if it lives to `fraction` of its life distribution. */
  longestStay(plan: Plan, life: TrueLife, fraction: number): number;
  /** A length that no simulated test passes. */
  lengthBound(plan: Plan, life: TrueLife): number;
  /** The lengths that many trials have exactly, such as a censoring time or the deadline. */
  sharedLengths(plan: Plan): number[];
  /** The refusal of a plan whose `units` are past the limit. `argument` is the one that sets them, if the caller knows. */
  tooLarge(plan: Plan, argument?: string): LifePlanError;
  /** Refuses anything else that cannot be simulated. */
  check(plan: Plan, life: TrueLife): void;
  /** The first trial of a seed, as it would look on the stands. A test that is under way has no such picture. */
  oneRun?(plan: Plan, life: TrueLife, seed: number): Spell[];
}

/** No draw gives a life beyond this fraction of its distribution. */
export const LAST_FRACTION = 1 - 1e-12;

export const tooManyUnits = (argument: string): LifePlanError =>
  new LifePlanError(argument, "one simulated test is limited to 1,000,000 specimens", "simulate a smaller test");
