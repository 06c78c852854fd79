import { bestOnDiagonal } from "../accelerated/diagonal";
import { informedCells } from "../accelerated/information";
import { type Target, varianceAtUse, varianceFactor } from "../accelerated/variance";
import type { AcceleratedPlan, Simulate, Simulated, SimulationJob, SimulationSummary } from "../simulation/job";
import { log } from "../simulation/portable-math";
import { leastBy, wholeNumbers } from "../numerics/sequences";
import { everyMove, moveUnits, type Scored } from "../search/move-units";
import { nearProportions } from "./proportions";
import type { ExactPlan } from "./plan";

// With censoring there is no exact variance, so the large-sample plan is refined by simulation.

/** What a plan on standardised stress needs before it can be run. */
export interface Conditions {
  /** At the highest stress. */
  readonly acceleration: number;
  readonly censorTime: number;
}

/** Three levels are fitted with a square term, whose true coefficient is taken as 0: it does not affect the errors. */
export function asAcceleratedPlan({ levels, units }: ExactPlan, conditions: Conditions): AcceleratedPlan {
  const terms = levels.length - 1;
  return {
    kind: "accelerated",
    cells: levels.map((level, index) => ({
      x: [level, level * level].slice(0, terms),
      units: units[index],
      censorTime: conditions.censorTime,
    })),
    slopes: [log(conditions.acceleration), 0].slice(0, terms),
  };
}

/** The large-sample variance of the log quantile at use. */
export const censoredVariance = (plan: ExactPlan, conditions: Conditions, target: Target): number =>
  varianceAtUse(informedCells(asAcceleratedPlan(plan, conditions), target.life), target);

/** The two-level optimum in whole units, with its lower level at `lowest` or above. */
export async function censoredLargeSamplePlan(
  total: number,
  lowest: number,
  conditions: Conditions,
  target: Target,
): Promise<ExactPlan> {
  const optimum = bestOnDiagonal(
    "optimum",
    { base: 0, rise: Math.log(conditions.acceleration), censorTime: conditions.censorTime },
    target,
  );
  const levels = [Math.max(lowest, Math.floor(optimum.levels[0] * 1000) / 1000), 1];
  const { units } = await moveUnits(
    nearProportions(total, optimum.shares),
    async (tried) => {
      const cells = informedCells(asAcceleratedPlan({ levels, units: tried }, conditions), target.life);
      return { units: tried, score: varianceFactor(cells, target) };
    },
    { stride: true },
  );
  return { levels, units };
}

/** A test with no estimate counts as a miss by this factor, or by three times the typical error if that is more. */
export const FACTOR_CHARGED = 10;

/**
 * The root mean squared error of the log quantile over all trials. Those with no estimate are charged for: they are the
 * ones that would have missed by most, so leaving them out would favour a plan that often fails.
 */
export function chargedError({ estimates, noEstimate }: SimulationSummary): Simulated {
  if (!estimates) return { value: Infinity, error: undefined };
  const { rmse } = estimates;
  const lost = noEstimate.value;
  const charge = Math.max(Math.log(FACTOR_CHARGED), 3 * rmse.value);
  const value = Math.sqrt((1 - lost) * rmse.value ** 2 + lost * charge ** 2);
  if (rmse.error === undefined || noEstimate.error === undefined) return { value, error: undefined };
  const fromErrors = (1 - lost + (charge === 3 * rmse.value ? 9 * lost : 0)) * rmse.value * rmse.error;
  const fromLosses = ((charge ** 2 - rmse.value ** 2) * noEstimate.error) / 2;
  return { value, error: Math.hypot(fromErrors, fromLosses) / value };
}

export interface SimulatedAllocation extends Scored {
  readonly job: SimulationJob;
  readonly summary: SimulationSummary;
}

/** Give every allocation's job the same seed, so that a unit keeps its draw wherever it is put. */
export async function simulateAllocation(
  units: readonly number[],
  job: SimulationJob,
  simulate: Simulate,
  scoreOf = (_: SimulationJob, summary: SimulationSummary): number => chargedError(summary).value,
): Promise<SimulatedAllocation> {
  const summary = await simulate(job);
  return { units, job, summary, score: scoreOf(job, summary) };
}

/** Simulated scores are bumpy, so the search looks past the nearest allocations. Three levels have more of those. */
const reachOf = (units: readonly number[]): number => (units.length > 2 ? 2 : 4);

export const allocationsNear = (units: readonly number[]): number[][] =>
  wholeNumbers(1, reachOf(units))
    .flatMap((size) =>
      everyMove(units).map(([from, to]) =>
        units.map((each, level) => each + (level === to ? size : level === from ? -size : 0)),
      ),
    )
    .filter((moved) => moved.every((each) => each > 0));

/** Moves units between levels until none of the allocations near has a lower score. */
export async function refineAllocation(
  start: readonly number[],
  evaluate: (units: readonly number[]) => Promise<SimulatedAllocation>,
): Promise<SimulatedAllocation> {
  const settled = await moveUnits(start, evaluate);
  const near = await Promise.all(allocationsNear(settled.units).map(evaluate));
  const best = leastBy([settled, ...near], ({ score }) => score);
  return best === settled ? settled : refineAllocation(best.units, evaluate);
}
