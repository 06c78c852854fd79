import { costed, type CostedPlan, lengthOfBatches, type Resources } from "../../core/demonstration/cheapest";
import type { DemonstrationPlan } from "../../core/demonstration/reliability";
import type { LabClock } from "../../core/lab/clock";
import { LIMITS } from "../../core/limits";
import { counted } from "../../report/format";
import type { Offer } from "../framework/study";
import { timeToRun } from "./rounding";
import type { Setting } from "./setting";

export function resourcesOf(setting: Setting): Resources {
  const { stands = Number.MAX_SAFE_INTEGER, unitCost = 0, hourlyCost = 0, deadline, clock, rigSize } = setting;
  return { stands, unitCost, hourlyCost, deadline, clock, rigSize };
}

/** A plan as the lab runs it: in batches, for its time rounded up. */
export const schedule = (plan: DemonstrationPlan, setting: Setting): CostedPlan =>
  costed({ ...plan, testTime: timeToRun(plan.testTime) }, resourcesOf(setting));

/** An MTBF test keeps every stand busy, so each failure that it allows needs a spare. The one that loses it needs none. */
export const sparesFor = (plan: DemonstrationPlan, { goal }: Setting): number => (goal === "mtbf" ? plan.failures : 0);

/** The most batches that end by the deadline. Their running time alone gives a limit, and a lab's waits lower it. */
function batchesWithin(deadline: number, testTime: number, clock: LabClock | undefined): number {
  if (!clock) return Math.floor(deadline / testTime);
  let [fitting, late] = [0, Math.min(LIMITS.unitsInOneTest, Math.floor(clock.ageBetween(0, deadline) / testTime)) + 1];
  while (late - fitting > 1) {
    const middle = Math.floor((fitting + late) / 2);
    if (lengthOfBatches(middle, testTime, clock) <= deadline) fitting = middle;
    else late = middle;
  }
  return fitting;
}

/** The fewest stands or rigs on which a plan ends by the deadline. There are none if even one batch runs past it. */
export function standsOffer(
  plan: DemonstrationPlan,
  { deadline = Infinity, clock, rigs, rigSize }: Setting,
): Offer | undefined {
  const batches = batchesWithin(deadline, timeToRun(plan.testTime), clock);
  if (batches === 0) return undefined;
  const needed = Math.ceil(plan.units / batches / rigSize);
  return rigs === undefined
    ? { label: `Use ${counted(needed * rigSize, "stand")}`, changes: { stands: needed * rigSize } }
    : { label: `Use ${counted(needed, "rig")}`, changes: { rigs: needed } };
}
