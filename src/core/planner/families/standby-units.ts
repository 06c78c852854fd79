import type { SingleStressPlan } from "../../simulation/job";
import { specimensOf, standbySlots } from "../../simulation/plans";
import type { Task } from "../../task";
import {
  jobFor,
  LEAST_WITHIN_UNITS,
  errorsToSpare,
  SAFETY,
  type Problem,
  SEARCH_SEED,
  simulateIfAble,
  trialsWithin,
} from "../problem";

const FIRST_LOOK_UNITS = 200_000;
const MOST_UNITS = 3_000_000;
/**
 * The specimens to spare over a plan's mean, in standard deviations of its count. About 2.3 keeps to the limit in 99% of
 * tests. Below `tooFew` or above `ample`, a first look settles it; `enough` decides where more trials are too dear.
 */
const SPREADS = { tooFew: 0.8, enough: 3.5, ample: 8 };

/** Whether a plan with standbys is shown to keep to `maxUnits` often enough. Only a close call takes many trials. */
export async function keepsToUnits(problem: Problem, plan: SingleStressPlan, task: Task): Promise<boolean> {
  const fewest = specimensOf(plan) + standbySlots(plan);
  if (fewest > problem.maxUnits) return false;
  const simulate = (trials: number) => simulateIfAble(jobFor(problem, plan, { trials, seed: SEARCH_SEED }), task);

  const firstTrials = trialsWithin(FIRST_LOOK_UNITS, fewest, 12, 100);
  const units = (await simulate(firstTrials))?.units;
  if (!units) return false;
  // A count that never varied in a few trials may still vary in one test of a hundred.
  const spread = Math.max(0.5, (units.error ?? 0) * Math.sqrt(firstTrials));
  const spreadsToSpare = (problem.maxUnits + 0.5 - units.value) / spread;
  if (spreadsToSpare < SPREADS.tooFew) return false;
  if (spreadsToSpare > SPREADS.ample) return true;

  const mostTrials = trialsWithin(MOST_UNITS, units.value, 0, 200_000);
  if (mostTrials < 1000) return spreadsToSpare > SPREADS.enough;
  for (let trials = 1000; ; trials = Math.min(5 * trials, mostTrials)) {
    const within = (await simulate(trials))?.chances.maxUnits?.value ?? 0;
    const errors = errorsToSpare(within, LEAST_WITHIN_UNITS, trials);
    if (Math.abs(errors) >= SAFETY) return errors > 0;
    // By now the error is so small that the plan is all but on the limit, whichever side.
    if (trials === mostTrials) return errors >= (trials > 20_000 ? 0.5 : 1.5);
  }
}
