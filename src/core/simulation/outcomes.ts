import { fitterFor } from "./fitting";
import type { Estimate } from "./fitting/estimate";
import type { SimulationJob } from "./job";
import { kindOf } from "./kinds";
import { TRIALS_IN_BATCH } from "./kernel/layout";
import { analysisOf, trueLife } from "./model";
import type { Sampler } from "./sampling/sample";

/** What a batch of trials gave. Errors are on the scale of z: times the true σ, they are of the log quantile. */
export class Outcomes {
  trials = 0;
  readonly lengths = new Float64Array(TRIALS_IN_BATCH);
  readonly units = new Float64Array(TRIALS_IN_BATCH);
  readonly failures = new Float64Array(TRIALS_IN_BATCH);
  /** How many of the trials the deadline left alone. */
  finished = 0;
  /** The trials that have an estimate. Only they are listed below. */
  estimates = 0;
  readonly errors = new Float64Array(TRIALS_IN_BATCH);
  /** The estimates less the quantile of the job's life. They are the errors, unless each trial draws its own life. */
  departures = this.errors;
  readonly standardErrors = new Float64Array(TRIALS_IN_BATCH);
}

/** Runs `outcomes.trials` trials, starting at trial number `first`. */
export type TrialRunner = (first: number, outcomes: Outcomes) => void;

/** Told of each estimate and its place in the batch. */
export type EstimateListener = (estimate: Estimate, place: number) => void;

/** Gives a function that lists one more estimate. `truth` is the trial's own life, where it has one. */
function estimateRecorder(
  job: SimulationJob,
  onEstimate?: EstimateListener,
  truth?: Sampler["truth"],
): (estimate: Estimate, outcomes: Outcomes) => void {
  const { fittedZ, trueZ } = analysisOf(job);
  const departures = new Float64Array(truth ? TRIALS_IN_BATCH : 0);
  return (estimate, outcomes) => {
    const place = outcomes.estimates++;
    const { location, spread, locationVariance, covariance, spreadVariance } = estimate;
    const variance = locationVariance + fittedZ * (2 * covariance + fittedZ * spreadVariance);
    outcomes.errors[place] = location + spread * fittedZ - trueZ;
    if (truth) {
      outcomes.departures = departures;
      departures[place] = outcomes.errors[place];
      outcomes.errors[place] -= truth.location + (truth.spread - 1) * trueZ;
    }
    outcomes.standardErrors[place] = Math.sqrt(Math.abs(variance));
    onEstimate?.(estimate, place);
  };
}

/** Runs trial number `first + index`, and adds it to the outcomes of its batch. */
export type Trial = (first: number, index: number, outcomes: Outcomes) => void;

/** For any job, in double precision. */
export function generalTrial(job: SimulationJob, onEstimate?: EstimateListener): Trial {
  const life = trueLife(job.life);
  const sampler = kindOf(job.plan).sampler(job.plan, life, job.seed);
  const fitter = fitterFor(job.plan, life, analysisOf(job));
  const { sample } = sampler;
  const record = estimateRecorder(job, onEstimate, sampler.truth);
  return (first, index, outcomes) => {
    sampler.draw(first + index);
    outcomes.lengths[index] = sample.length;
    outcomes.units[index] = sample.units;
    outcomes.failures[index] = sample.failures;
    outcomes.finished += Number(sample.finished);
    if (fitter.fit(sample)) record(fitter.estimate, outcomes);
  };
}

export function generalRunner(job: SimulationJob, onEstimate?: EstimateListener): TrialRunner {
  const run = generalTrial(job, onEstimate);
  return (first, outcomes) => {
    outcomes.finished = outcomes.estimates = 0;
    for (let index = 0; index < outcomes.trials; index++) run(first, index, outcomes);
  };
}
