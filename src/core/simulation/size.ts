import type { Life } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { LIMITS } from "../limits";
import type { SimulationJob, TestPlan } from "./job";
import { kindOf } from "./kinds";
import { trueLife } from "./model";

/** The units in one simulated test: exact where the plan fixes them, and otherwise an estimate of their mean. */
export const unitsPerTrial = (plan: TestPlan, life: Life): number => kindOf(plan).units(plan, trueLife(life));

/** The longest that a unit stays on test, if it lives to `fraction` of its life distribution. */
export const longestStay = (plan: TestPlan, life: Life, fraction: number): number =>
  kindOf(plan).longestStay(plan, trueLife(life), fraction);

export const lengthsBeyondRange = (): LifePlanError =>
  new LifePlanError(
    "shape",
    "with this shape and scale, simulated times are beyond the range of a number",
    "check both for an extreme value",
  );

/** Past these, a time cannot tell two lives apart, or cannot hold one. */
const SHAPES = { least: 1e-6, most: 1e6 };

/**
 * Refuses a job that is past a limit or cannot be simulated, before any work. `sizeArgument` sets its units, and
 * `shapeArgument` its shape.
 */
export function requireFeasible(
  { plan, life, trials }: Pick<SimulationJob, "plan" | "life" | "trials">,
  sizeArgument?: string,
  shapeArgument = "shape",
): void {
  if (!(life.shape >= SHAPES.least && life.shape <= SHAPES.most)) {
    throw new LifePlanError(shapeArgument, `${life.shape} is too extreme to simulate`, "use a shape from 1e-6 to 1e6");
  }
  if (!(life.scale > 0 && life.scale < Infinity)) throw lengthsBeyondRange();
  const kind = kindOf(plan);
  const truth = trueLife(life);
  const units = kind.units(plan, truth);
  if (units > LIMITS.unitsInOneTest) throw kind.tooLarge(plan, sizeArgument);
  requireAffordable(units, trials);
  kind.check(plan, truth);
  if (!(kind.lengthBound(plan, truth) < Infinity && kind.longestStay(plan, truth, 0.5) > 0)) throw lengthsBeyondRange();
}

/** Refuses work of about `units` for each trial, in one job or in all of a study's, that is past the limit. */
export function requireAffordable(units: number, trials: number): void {
  if (units * trials > LIMITS.simulatedUnits) {
    throw new LifePlanError(
      "trials",
      "this would simulate more than the limit of 5 billion specimens",
      `use at most ${Math.floor(LIMITS.simulatedUnits / units).toLocaleString("en-US")} trials, or fewer specimens`,
    );
  }
}
