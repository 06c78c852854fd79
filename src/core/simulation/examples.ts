import type { Life } from "../distributions/life-model";
import { wholeNumbers } from "../numerics/sequences";
import { fitterFor } from "./fitting";
import type { AcceleratedPlan, SimulationJob, SingleStressPlan } from "./job";
import { kindOf } from "./kinds";
import type { Spell } from "./kinds/kind";
import { type ExampleLoad, Timeline } from "./kinds/timeline";
import { analysisOf, trueLife } from "./model";
import { loadSampler } from "./sampling";
import { requireFeasible } from "./size";

// Single trials, for pictures. They run on the calling thread, so keep the tests that they draw small.

/** The fits, at use, of the job's first trials. A trial with no estimate gives undefined. */
export function simulatedFits(job: SimulationJob, count: number): ({ mu: number; sigma: number } | undefined)[] {
  requireFeasible({ ...job, trials: count });
  const life = trueLife(job.life);
  const sampler = kindOf(job.plan).sampler(job.plan, life, job.seed);
  const fitter = fitterFor(job.plan, life, analysisOf(job));
  return wholeNumbers(0, count - 1).map((trial) => {
    sampler.draw(trial);
    if (!fitter.fit(sampler.sample)) return undefined;
    return { mu: life.mu + life.sigma * fitter.estimate.location, sigma: life.sigma * fitter.estimate.spread };
  });
}

/** The first trial of a seed, as it would look on the stands. */
export function oneRun(plan: SingleStressPlan | AcceleratedPlan, life: Life, seed: number): Spell[] {
  requireFeasible({ plan, life, trials: 1 });
  return kindOf(plan).oneRun?.(plan, trueLife(life), seed) ?? [];
}

/** The same trial as `oneRun`, load by load, with the changeovers between them. */
export function exampleLoads(plan: SingleStressPlan, life: Life, seed: number): ExampleLoad[] {
  requireFeasible({ plan, life, trials: 1 });
  const timeline = new Timeline(plan);
  loadSampler(plan, trueLife(life), seed, timeline).draw(0);
  return timeline.loads;
}
