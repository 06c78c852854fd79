import { fitterFor } from "./fitting";
import type { Estimate } from "./fitting/estimate";
import type { SimulationJob } from "./job";
import { kindOf } from "./kinds";
import { analysisOf, trueLife } from "./model";

export const TRIALS_IN_BATCH = 256;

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

/** Runs any job, a trial at a time. `onEstimate` is told of each estimate and its place in the batch. */
export function generalRunner(
  job: SimulationJob,
  onEstimate?: (estimate: Estimate, place: number) => void,
): TrialRunner {
  const life = trueLife(job.life);
  const analysis = analysisOf(job);
  const sampler = kindOf(job.plan).sampler(job.plan, life, job.seed);
  const fitter = fitterFor(job.plan, life, analysis);
  const { sample, truth } = sampler;
  const departures = new Float64Array(TRIALS_IN_BATCH);
  const { estimate } = fitter;
  const { fittedZ, trueZ } = analysis;
  return (first, outcomes) => {
    let place = 0;
    outcomes.finished = 0;
    if (truth) outcomes.departures = departures;
    for (let trial = 0; trial < outcomes.trials; trial++) {
      sampler.draw(first + trial);
      outcomes.lengths[trial] = sample.length;
      outcomes.units[trial] = sample.units;
      outcomes.failures[trial] = sample.failures;
      outcomes.finished += Number(sample.finished);
      if (!fitter.fit(sample)) continue;
      const { location, spread, locationVariance, covariance, spreadVariance } = estimate;
      const variance = locationVariance + fittedZ * (2 * covariance + fittedZ * spreadVariance);
      outcomes.errors[place] = location + spread * fittedZ - trueZ;
      if (truth) {
        departures[place] = outcomes.errors[place];
        outcomes.errors[place] -= truth.location + (truth.spread - 1) * trueZ;
      }
      outcomes.standardErrors[place] = Math.sqrt(Math.abs(variance));
      onEstimate?.(estimate, place);
      place++;
    }
    outcomes.estimates = place;
  };
}
