import type { LabClock } from "../lab/clock";
import { LIMITS } from "../limits";
import type { DemonstrationPlan } from "./reliability";

export interface Resources {
  readonly stands: number;
  readonly unitCost: number;
  /** Of one stand for one unit of time; with a clock, of one rig for one clock hour. */
  readonly hourlyCost: number;
  readonly deadline?: number;
  /** With one, the deadline and all lengths are clock hours. */
  readonly clock?: LabClock;
  /** The stands of one rig. Default 1. */
  readonly rigSize?: number;
}

export interface CostedPlan extends DemonstrationPlan {
  readonly batches: number;
  readonly length: number;
  readonly cost: number;
}

/** A search prices thousands of plans, so batches past this many are taken to last as long as those before, on average. */
const MOST_BATCHES_TIMED = 200;

/** From the start of the first batch to the end of the last, with a changeover between each two. */
export function lengthOfBatches(batches: number, testTime: number, clock: LabClock | undefined): number {
  if (!clock) return batches * testTime;
  const timed = Math.min(batches, MOST_BATCHES_TIMED);
  let end = clock.runEnd(0, testTime);
  for (let batch = 1; batch < timed; batch++) end = clock.runEnd(clock.changeoverEnd(end), testTime);
  return end * (batches / timed);
}

/** Units run in batches that fill the stands. A stand or rig that is used at all is paid for until the test ends. */
export function costed(plan: DemonstrationPlan, resources: Resources): CostedPlan {
  const { stands, unitCost, hourlyCost, clock, rigSize = 1 } = resources;
  const batches = Math.ceil(plan.units / stands);
  const length = lengthOfBatches(batches, plan.testTime, clock);
  const paidFor = Math.ceil(Math.min(stands, plan.units) / (clock ? rigSize : 1));
  return { ...plan, batches, length, cost: plan.units * unitCost + paidFor * length * hourlyCost };
}

/**
 * Costs within this share of each other are a tie, which goes to the fewer units. With a constant failure rate many
 * plans tie, and the rounding of their times must not choose among them.
 */
export const SAME_COST = 0.001;

const EVERY_COUNT_UP_TO = 2000;

/** Past a few thousand units the cost is smooth, so the count moves in steps of 1% that end on a full batch. */
function nextCount(units: number, stands: number): number {
  if (units < EVERY_COUNT_UP_TO) return units + 1;
  const next = Math.ceil(units * 1.01);
  return next > stands && units < stands ? stands : next < stands ? next : Math.ceil(next / stands) * stands;
}

/** The cheapest plan that allows `failures` and ends by the deadline, if there is one. */
export function cheapestPlan(
  timeNeeded: (units: number) => number,
  failures: number,
  resources: Resources,
): CostedPlan | undefined {
  let best: CostedPlan | undefined;
  for (let units = failures + 1; units <= LIMITS.unitsInOneTest; units = nextCount(units, resources.stands)) {
    if (best && units * resources.unitCost >= best.cost) break;
    const plan = costed({ units, failures, testTime: timeNeeded(units) }, resources);
    if (
      plan.length <= (resources.deadline ?? Number.MAX_VALUE) &&
      plan.cost < (best?.cost ?? Infinity) * (1 - SAME_COST)
    )
      best = plan;
  }
  return best;
}
