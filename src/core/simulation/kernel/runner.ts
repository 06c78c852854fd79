import { Estimate } from "../fitting/estimate";
import type { SimulationJob } from "../job";
import { kindOf } from "../kinds";
import {
  type EstimateListener,
  generalRunner,
  generalTrial,
  type Outcomes,
  type Trial,
  type TrialRunner,
} from "../outcomes";
import { hasDeadline } from "../plans";
import { Scheduler } from "../schedule/scheduler";
import { Figure, Result, Verdict } from "./layout";
import type { Kernel } from "./load";
import { kernelJob } from "./settings";

/**
 * Runs a job in the kernel, on the draws of `generalRunner`. A trial that the kernel finds hard is run again from its
 * draws, in double precision. Undefined where the kernel cannot run the job.
 */
export function kernelRunner(
  job: SimulationJob,
  kernel: Kernel,
  onEstimate?: EstimateListener,
): TrialRunner | undefined {
  const forKernel = kernelJob(job);
  if (!forKernel) return undefined;
  const { plan } = job;
  const scheduler =
    plan.kind === "single-stress" && (plan.lab || hasDeadline(plan)) ? new Scheduler({ ...plan, rigs: 1 }) : undefined;
  const estimate = new Estimate(kindOf(plan).design(plan).slopes.length);
  const readEstimate = estimateReader(kernel, estimate);
  let runHard: Trial | undefined;
  let general: TrialRunner | undefined;
  return (first, outcomes) => {
    const { trials } = outcomes;
    // Once the kernel has handed a batch back, the rest would probably follow.
    if (general || !kernel.run(forKernel, first, trials))
      return (general ??= generalRunner(job, onEstimate))(first, outcomes);
    outcomes.units.set(kernel.figures[Figure.units]);
    outcomes.failures.set(kernel.figures[Figure.failures]);
    outcomes.lengths.set(kernel.figures[Figure.end]);
    outcomes.finished = scheduler ? readLengths(kernel, scheduler, outcomes) : trials;
    outcomes.estimates = 0;
    for (let trial = 0; trial < trials; trial++) {
      const [from, place] = [trial, outcomes.estimates];
      trial = readFitted(kernel, from, outcomes);
      for (let each = from; onEstimate && each < trial; each++) {
        readEstimate(each);
        onEstimate(estimate, place + each - from);
      }
      if (trial === trials || kernel.results[Result.verdict][trial] !== Verdict.hard) continue;
      outcomes.finished -= kernel.results[Result.finished][trial];
      (runHard ??= generalTrial(job, onEstimate))(first, trial, outcomes);
    }
  };
}

/** Turns the ends of the kernel's last batch into lengths on the clock, and counts the trials that finished. */
function readLengths({ results }: Kernel, scheduler: Scheduler, { trials, lengths }: Outcomes): number {
  const finished = results[Result.finished];
  const { deadline } = scheduler;
  let count = 0;
  for (let trial = 0; trial < trials; trial++) {
    count += finished[trial];
    lengths[trial] = finished[trial] === 0 ? deadline : scheduler.lengthEndingAt(lengths[trial]);
  }
  return count;
}

/** Lists the estimates of the trials from number `from` on, until one that the kernel has not fitted. Gives its number. */
function readFitted({ results, figures }: Kernel, from: number, outcomes: Outcomes): number {
  const { trials, errors, standardErrors } = outcomes;
  const verdicts = results[Result.verdict];
  const [ofErrors, ofStandardErrors] = [figures[Figure.error], figures[Figure.standardError]];
  // Read once: an enum's member is a property look-up.
  const fitted = +Verdict.fitted;
  let trial = from;
  let place = outcomes.estimates;
  for (; trial < trials && verdicts[trial] === fitted; trial++, place++) {
    errors[place] = ofErrors[trial];
    standardErrors[place] = ofStandardErrors[trial];
  }
  outcomes.estimates = place;
  return trial;
}

/** Gives a function that fills `estimate` from a trial of the kernel's last batch. */
function estimateReader({ results }: Kernel, estimate: Estimate): (trial: number) => void {
  const locations = results[Result.location];
  const spreads = results[Result.spread];
  const locationVariances = results[Result.locationVariance];
  const covariances = results[Result.covariance];
  const spreadVariances = results[Result.spreadVariance];
  const ofSlopes = results.slice(Result.slopes);
  return (trial) => {
    estimate.location = locations[trial];
    estimate.spread = spreads[trial];
    estimate.locationVariance = locationVariances[trial];
    estimate.covariance = covariances[trial];
    estimate.spreadVariance = spreadVariances[trial];
    for (let stress = 0; stress < estimate.slopes.length; stress++) {
      estimate.slopes[stress] = ofSlopes[2 * stress][trial];
      estimate.slopeVariances[stress] = ofSlopes[2 * stress + 1][trial];
    }
  };
}
