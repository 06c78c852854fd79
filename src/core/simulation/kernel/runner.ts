import type { SimulationJob, SingleStressPlan } from "../job";
import { analysisOf, censoringAt, type TrueLife, trueLife } from "../model";
import { generalRunner, TRIALS_IN_BATCH, type TrialRunner } from "../outcomes";
import { hasDeadline, isGrouped, rigsInUse, standbySlots, startsTogether } from "../plans";
import { Draws } from "../random";
import { STANDBY_STREAM, standbyCutOff } from "../sampling/standbys";
import { Scheduler } from "../schedule/scheduler";
import { type Column, type Kernel, setLab } from "./load";

/** No draw gives a z beyond this. */
const LARGEST_Z = 40;
/** The kernel's exp and log have no guards, so times and their differences must stay well within range. */
const LARGEST_LOG_TIME = 650;

/** Runs a batch in the kernel, which answers 0 if a trial is too large for it. Undefined for a plan that it lacks. */
function batchCall(
  plan: SingleStressPlan,
  life: TrueLife,
  kernel: Kernel,
  { horizon, lastStart, lastEnd }: Scheduler,
): ((trials: number) => number) | undefined {
  const { loads, rigSize, stopAt, censorTime } = plan;
  const rigs = rigsInUse(plan);
  if (plan.readouts || rigs > kernel.MOST_STANDS.value) return undefined;
  if (isGrouped(plan)) {
    if ((rigs > 1 && standbySlots(plan) > 0) || censorTime < Infinity || hasDeadline(plan)) return undefined;
    const { time, z, hazard } = standbyCutOff(plan, life);
    return (trials) => kernel.runSuddenDeath(trials, time, z, hazard, loads, rigSize, stopAt, standbySlots(plan), rigs);
  }
  if (startsTogether(plan) || horizon < 1e-280) return undefined;
  const { time, z, hazard } = censoringAt(life, censorTime);
  return (trials) => kernel.runQueue(trials, time, z, hazard, loads, rigs, horizon, lastStart, lastEnd);
}

function writeKeys(draws: Draws, first: number, trials: number, stream: number, keys: Int32Array): void {
  for (let trial = 0; trial < trials; trial++) {
    draws.select(first + trial, stream);
    keys[2 * trial] = draws.keys[0];
    keys[2 * trial + 1] = draws.keys[1];
  }
}

/** Runs a Weibull job two trials at a time, to the bits of `generalRunner`. Undefined where the kernel cannot. */
export function kernelRunner(job: SimulationJob, kernel: Kernel): TrialRunner | undefined {
  const { plan } = job;
  if (plan.kind !== "single-stress") return undefined;
  const life = trueLife(job.life);
  const { family, heldSpread, fittedZ, trueZ } = analysisOf(job);
  const isInRange = Math.abs(life.mu) + life.sigma * LARGEST_Z < LARGEST_LOG_TIME;
  const scheduler = new Scheduler({ ...plan, rigs: 1 });
  const runBatch = life.family === "sev" && family === "sev" && isInRange && batchCall(plan, life, kernel, scheduler);
  if (!runBatch) return undefined;

  const { buffer } = kernel.memory;
  const column = (name: Column): Float64Array => new Float64Array(buffer, kernel[name].value, TRIALS_IN_BATCH);
  const keys = (name: Column): Int32Array => new Int32Array(buffer, kernel[name].value, 2 * TRIALS_IN_BATCH);
  const quantiles = column("QUANTILES");
  const standardErrors = column("STANDARD_ERRORS");
  const finished = column("FINISHED");
  const draws = new Draws(job.seed);
  const hasStandbys = standbySlots(plan) > 0;
  let general: TrialRunner | undefined;
  return (first, outcomes) => {
    const { trials } = outcomes;
    writeKeys(draws, first, trials, 0, keys("KEYS"));
    if (hasStandbys) writeKeys(draws, first, trials, STANDBY_STREAM, keys("STANDBY_KEYS"));
    kernel.setLife(life.mu, life.sigma);
    setLab(kernel, scheduler.time);
    kernel.setAnalysis(1 / (heldSpread ?? 1), Number(heldSpread !== undefined), fittedZ);
    // Once the kernel has handed a batch back, the rest would probably follow.
    if (general || !runBatch(trials)) return (general ??= generalRunner(job))(first, outcomes);
    outcomes.lengths.set(column("LENGTHS"));
    outcomes.units.set(column("UNITS"));
    outcomes.failures.set(column("FAILURES"));
    let place = 0;
    outcomes.finished = 0;
    for (let trial = 0; trial < trials; trial++) {
      outcomes.finished += finished[trial];
      // The kernel works in running time.
      if (plan.lab)
        outcomes.lengths[trial] = finished[trial] ? scheduler.lengthEndingAt(outcomes.lengths[trial]) : plan.deadline;
      if (Number.isNaN(quantiles[trial])) continue;
      outcomes.errors[place] = quantiles[trial] - trueZ;
      outcomes.standardErrors[place++] = standardErrors[trial];
    }
    outcomes.estimates = place;
  };
}
