import { Estimate } from "../fitting/estimate";
import type { SimulationJob } from "../job";
import { kindOf } from "../kinds";
import {
  type EstimateListener,
  estimateRecorder,
  generalRunner,
  generalTrial,
  type Trial,
  type TrialRunner,
} from "../outcomes";
import { Scheduler } from "../schedule/scheduler";
import { Result, Verdict } from "./layout";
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
  const scheduler = plan.kind === "single-stress" ? new Scheduler({ ...plan, rigs: 1 }) : undefined;
  const deadline = plan.kind === "single-stress" ? plan.deadline : Infinity;
  const estimate = new Estimate(kindOf(plan).design(plan).slopes.length);
  const record = estimateRecorder(job, onEstimate);
  const readEstimate = estimateReader(kernel, estimate);
  const { ends, results } = kernel;
  const [finished, verdicts] = [results[Result.finished], results[Result.verdict]];
  const { hard, fitted } = Verdict;
  let runHard: Trial | undefined;
  let general: TrialRunner | undefined;
  return (first, outcomes) => {
    const { trials, lengths } = outcomes;
    // Once the kernel has handed a batch back, the rest would probably follow.
    if (general || !kernel.run(forKernel, first, trials))
      return (general ??= generalRunner(job, onEstimate))(first, outcomes);
    outcomes.units.set(results[Result.units]);
    outcomes.failures.set(results[Result.failures]);
    outcomes.finished = outcomes.estimates = 0;
    for (let trial = 0; trial < trials; trial++) {
      if (verdicts[trial] === hard) {
        (runHard ??= generalTrial(job, onEstimate))(first, trial, outcomes);
        continue;
      }
      if (finished[trial] === 0) lengths[trial] = deadline;
      else {
        lengths[trial] = scheduler ? scheduler.lengthEndingAt(ends[trial]) : ends[trial];
        outcomes.finished++;
      }
      if (verdicts[trial] !== fitted) continue;
      readEstimate(trial);
      record(estimate, outcomes);
    }
  };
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
