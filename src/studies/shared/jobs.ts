import { type Life, type LifeModel, plainLife } from "../../core/distributions/life-model";
import { ignoreRefusal } from "../../core/errors";
import type { SimulationJob, SimulationSummary, TestPlan } from "../../core/simulation/job";
import { requireAffordable, unitsPerTrial } from "../../core/simulation/size";
import type { Task } from "../../core/task";
import { optional } from "../../input/argument";
import { seed, trials } from "../../input/arguments/common";
import { toDigits } from "../../report/format";
import { field, type Field } from "../framework/study";

// Every simulation of a study is built here, so that all of them scale their trials to the work in the same way.

const ownTrials = optional(trials);

export const simulationFields: readonly Field<typeof ownTrials | typeof seed>[] = [
  field(ownTrials, {
    label: "Simulated tests (trials)",
    explain:
      "Leave it empty for 10,000, or fewer where each test has thousands of specimens. Four times as many halve the standard errors.",
    example: null,
    group: "Simulation",
    advanced: true,
  }),
  field(seed, { label: "Seed", example: 1, group: "Simulation", advanced: true }),
];

/** The inputs of a study that every one of its jobs takes. */
export interface JobValues {
  readonly q: number;
  readonly confidence: number;
  readonly shapeKnown?: boolean;
  /** The user's own number, which is kept; undefined to scale them to the work. */
  readonly trials: number | undefined;
  readonly seed: number;
}

/** What a small test gets. */
export const USUAL_TRIALS = 10_000;
const TRIALS = { least: 100, most: USUAL_TRIALS };
/**
 * The units that one job simulates. The headline figures get a second or two of work. A supporting table has dozens of
 * rows, but they share their random draws, so their differences are sure with far fewer trials.
 */
const UNITS_SIMULATED = { headline: 20_000_000, aside: 1_000_000 };

const trialsFor = (units: number, plan: TestPlan, life: Life): number =>
  Math.min(TRIALS.most, Math.max(TRIALS.least, toDigits(units / unitsPerTrial(plan, life), 1) || 0));

export function buildJob<Plan extends TestPlan>(
  plan: Plan,
  life: LifeModel,
  values: JobValues,
  asked: Pick<SimulationJob, "goals" | "parameters"> = {},
): SimulationJob & { readonly plan: Plan } {
  const { q, confidence, shapeKnown = false } = values;
  const truth = plainLife(life);
  const count = values.trials ?? trialsFor(UNITS_SIMULATED.headline, plan, truth);
  return { plan, life: truth, q, confidence, shapeKnown, ...asked, trials: count, seed: values.seed };
}

/** The job with trials enough for a row of a supporting table, and never more than it had. */
export const sideJob = <Job extends SimulationJob>(job: Job): Job => ({
  ...job,
  trials: Math.min(job.trials, trialsFor(UNITS_SIMULATED.aside, job.plan, job.life)),
});

/** Simulates a row of a supporting table. One that is past a limit is left out, rather than refuse the study. */
export const simulateAside = (job: SimulationJob, task: Task): Promise<SimulationSummary | undefined> =>
  task.simulate(sideJob(job)).catch(ignoreRefusal);

/** Refuses, before any work, a user's own trials that would take a study of about `units` a trial past the limit. */
export function requireAffordableTrials(units: number, values: Pick<JobValues, "trials">): void {
  if (values.trials !== undefined) requireAffordable(units, values.trials);
}
