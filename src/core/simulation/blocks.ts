import type { SimulationJob } from "./job";
import { TRIALS_IN_BATCH } from "./kernel/layout";
import { builtKernel } from "./kernel/load";
import { kernelRunner } from "./kernel/runner";
import { kernelJob } from "./kernel/settings";
import { generalRunner, Outcomes } from "./outcomes";
import { unitsPerTrial } from "./size";
import { parameterRecorder } from "./tally/parameters";
import { Tally, type Totals } from "./tally/tally";

/** Some tens of milliseconds at most: short enough to cancel between blocks, long enough to be worth a message. */
const UNITS_IN_BLOCK = 600_000;
/** What a trial costs apart from its units, counted in units. */
const TRIAL_OVERHEAD = 10;
/** The kernel's blocks are so quick that merging them would cost the page a tenth of what the workers spend. */
const LONG_JOB = { blocks: 8, enlargement: 3 };

/** A run of consecutive trials. */
export interface Block {
  readonly first: number;
  readonly trials: number;
}

/** It depends on the job alone, so that the result does not depend on who runs the blocks. */
export function trialsPerBlock(job: SimulationJob): number {
  const usual = Math.ceil(UNITS_IN_BLOCK / (unitsPerTrial(job.plan, job.life) + TRIAL_OVERHEAD));
  return job.trials > LONG_JOB.blocks * usual && kernelJob(job) ? LONG_JOB.enlargement * usual : usual;
}

/** Blocks run one at a time on a thread, and so can share these. */
const outcomes = new Outcomes();

export function runBlock(job: SimulationJob, { first, trials }: Block): Totals {
  const parameters = job.parameters ? parameterRecorder(job) : undefined;
  const kernel = builtKernel();
  const run = (kernel && kernelRunner(job, kernel, parameters?.record)) ?? generalRunner(job, parameters?.record);
  outcomes.departures = outcomes.errors;
  const tally = new Tally(job);
  for (let done = 0; done < trials; done += TRIALS_IN_BATCH) {
    outcomes.trials = Math.min(TRIALS_IN_BATCH, trials - done);
    run(first + done, outcomes);
    tally.addBatch(outcomes);
    parameters?.endBatch(outcomes.estimates);
  }
  return { ...tally.totals(), parameters: parameters?.tallies ?? [] };
}
