import { LIMITS } from "../limits";
import type { DemonstrationPlan } from "./reliability";

export interface Lab {
  readonly stands: number;
  readonly unitCost: number;
  /** Of one stand for one unit of time. */
  readonly hourlyCost: number;
  readonly deadline?: number;
}

export interface CostedPlan extends DemonstrationPlan {
  readonly batches: number;
  readonly length: number;
  readonly cost: number;
}

/** Units run in batches that fill the stands. A stand that is used at all is paid for until the test ends. */
export function costed(plan: DemonstrationPlan, { stands, unitCost, hourlyCost }: Lab): CostedPlan {
  const batches = Math.ceil(plan.units / stands);
  const length = batches * plan.testTime;
  return { ...plan, batches, length, cost: plan.units * unitCost + Math.min(stands, plan.units) * length * hourlyCost };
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
  lab: Lab,
): CostedPlan | undefined {
  let best: CostedPlan | undefined;
  for (let units = failures + 1; units <= LIMITS.unitsInOneTest; units = nextCount(units, lab.stands)) {
    if (best && units * lab.unitCost >= best.cost) break;
    const plan = costed({ units, failures, testTime: timeNeeded(units) }, lab);
    if (plan.length <= (lab.deadline ?? Number.MAX_VALUE) && plan.cost < (best?.cost ?? Infinity) * (1 - SAME_COST))
      best = plan;
  }
  return best;
}
