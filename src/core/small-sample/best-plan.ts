import { LifePlanError } from "../errors";
import { leastBy, sum } from "../numerics/sequences";
import { findMinimum } from "../numerics/solve";
import { Recent } from "../recent";
import type { Pausing } from "../task";
import { moveUnits, type Scored } from "../search/move-units";
import { nearProportions } from "./proportions";
import {
  type Estimand,
  type ExactPlan,
  fewestUnits,
  largeSampleVariance,
  levelCount,
  type Model,
  weightsAtUse,
} from "./plan";
import { exactVariance, needsSimulation, roughVariance } from "./variance";

/** A test whose outer levels are `lowest` and 1. */
export interface ExactProblem {
  readonly estimand: Estimand;
  readonly model: Model;
  readonly lowest: number;
}

/** The score is a variance. */
export interface ScoredPlan extends ExactPlan, Scored {}

type Variance = (plan: ExactPlan, estimand: Estimand) => number;

export function requireEnoughUnits(units: number, model: Model, shapeHeld: boolean): void {
  const fewest = fewestUnits(levelCount(model), { shapeHeld });
  if (units >= fewest) return;
  const what = `the ${model} model${shapeHeld ? "" : " with an unknown shape"}`;
  throw new LifePlanError("units", `${units} is too few for ${what}`, `use at least ${fewest}`);
}

export function requireFiniteVariance(best: ScoredPlan): ScoredPlan {
  if (best.score < Infinity) return best;
  const problem = `with this shape and lowest stress, no plan of ${sum(best.units)} has a finite variance`;
  throw new LifePlanError("units", problem, "use more specimens, or test nearer to use");
}

const evenLevels = ({ model, lowest }: ExactProblem): number[] =>
  model === "linear" ? [lowest, 1] : [lowest, (lowest + 1) / 2, 1];

/** The classical plan: evenly spaced levels, and the whole units with the least large-sample variance. */
export function largeSamplePlan(total: number, design: ExactProblem): Promise<ScoredPlan> {
  const levels = evenLevels(design);
  return moveUnits(nearProportions(total, weightsAtUse(levels).map(Math.abs)), async (units) => ({
    levels,
    units,
    score: largeSampleVariance({ levels, units }, { ...design.estimand, shapeCost: 0 }),
  }));
}

const bestPlans = new Recent<ScoredPlan>(1000);

/** The plan with the least exact variance. Its score is infinite if no plan has a variance. */
export async function bestPlan(total: number, design: ExactProblem, task: Pausing): Promise<ScoredPlan> {
  const key = JSON.stringify([total, design.model, design.lowest, design.estimand]);
  const known = bestPlans.get(key);
  if (known) return known;
  const rough = await roughPlan(total, design, task);
  if (design.estimand.shapeHeld || rough.score === Infinity) return bestPlans.set(key, rough);
  // The lognormal's factor is the same for every allocation, and so changes the variance but not the plan.
  const plan = needsSimulation(design.estimand)
    ? await moveUnits(rough.units, scorer(design, exactVariance, 1e-3, task))
    : { ...rough, score: exactVariance(rough, design.estimand) };
  return bestPlans.set(key, plan);
}

/** The best plan by `roughVariance`, which takes no simulation. */
export function roughPlan(total: number, design: ExactProblem, task: Pausing): Promise<ScoredPlan> {
  const weights = weightsAtUse(evenLevels(design));
  // The second level has the negative weight, and a Weibull variance exists only with more units than this there.
  const reserved = design.estimand.lognormal ? 0 : Math.floor(-2 * design.estimand.sigma * weights[1]);
  const extra = Math.min(reserved, total - weights.length);
  const start = nearProportions(total - extra, weights.map(Math.abs));
  start[1] += extra;
  return moveUnits(start, scorer(design, roughVariance, 1e-5, task), { stride: true });
}

/** Scores an allocation at its best middle level, found to `tolerance` of the range open to it. */
function scorer(
  design: ExactProblem,
  variance: Variance,
  tolerance: number,
  task: Pausing,
): (units: readonly number[]) => Promise<ScoredPlan> {
  const { estimand, model, lowest } = design;
  return async (units) => {
    await task.pause();
    const scored = (levels: number[]): ScoredPlan => ({ levels, units, score: variance({ levels, units }, estimand) });
    const even = scored(evenLevels(design));
    // With a level at use the others have no weight, wherever they are.
    if (model === "linear" || lowest === 0) return even;
    const reach = middleReach(units[1], design);
    if (!(reach > 0)) return even;
    const at = (offset: number): ScoredPlan => scored([lowest, even.levels[1] + offset * reach, 1]);
    const best = at(findMinimum((offset) => at(offset).score, -1, 1, 2 * tolerance));
    return leastBy([even, best], ({ score }) => score);
  };
}

/** How far from halfway the middle level can lie before its weight makes the variance infinite. */
function middleReach(units: number, { lowest, estimand }: ExactProblem): number {
  const half = (1 - lowest) / 2;
  return estimand.lognormal ? half : Math.sqrt(half * half - (2 * estimand.sigma * lowest) / units);
}
