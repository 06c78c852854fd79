import { lifeModel, lifeQuantile } from "../distributions/life-model";
import { isInspected, type Observation } from "../fitting/observation";
import { paced, type Steps } from "../fitting/steps";
import { Recent } from "../recent";
import { observationsOf } from "../simulation/fitting/general";
import type { Simulated, SimulationJob, SingleStressPlan } from "../simulation/job";
import { kindOf } from "../simulation/kinds";
import { analysisOf, trueLife } from "../simulation/model";
import { requireFeasible, unitsPerTrial } from "../simulation/size";
import { Histogram } from "../simulation/tally/histogram";
import { shareOf, simulated } from "../simulation/tally/moments";
import { spreadOf } from "../simulation/tally/spread";
import type { Pausing } from "../task";
import { boundsOfTrial, type TrialBounds } from "./of-trial";

// A simulation's calibrated rows scale Wald's interval, which is quick, but too hopeful in a test stopped by time
// until dozens fail. Here each trial is analysed just as the fit will analyse the real test. That costs from fifty
// to a thousand times as much, so it is for a few hundred trials of one plan.

export type SingleStressJob = SimulationJob & { readonly plan: SingleStressPlan };

/** What the bounds of `calibratedBounds` on the job's quantile do over its trials. */
export interface Confirmation {
  /** Those that were run. */
  readonly trials: number;
  /** The share of all trials that give no bound at either end. */
  readonly noBounds: Simulated;
  /** The share of all trials whose one-sided lower bound is above the required life, if the job has that goal. */
  readonly passChance?: Simulated;
  /** The share of all trials whose two-sided factor is the job's precision or less, if it has that goal. */
  readonly precisionChance?: Simulated;
  // The rest are over the trials that have bounds, and are absent if none has.
  /** The median of the two-sided √(upper/lower). It is Infinity where half of the intervals lack an end. */
  readonly factor?: Simulated;
  /** The medians of the two-sided bounds, as multiples of the estimate. */
  readonly lower?: Simulated;
  readonly upper?: Simulated;
  /** Of the two-sided interval. */
  readonly coverage?: Simulated;
  /** Of the one-sided lower bound; absent at a confidence below 0.5. */
  readonly lowerCoverage?: Simulated;
}

/** Gives a trial's rows of life data, as the lab would record them. */
export function recordsOf({
  plan,
  life,
  seed,
}: Pick<SingleStressJob, "plan" | "life" | "seed">): (trial: number) => Observation[] {
  const truth = trueLife(life);
  const sampler = kindOf(plan).sampler(plan, truth, seed);
  return (trial) => {
    sampler.draw(trial);
    return observationsOf(sampler.sample, plan, truth);
  };
}

/** Stands for a missing end of an interval, so that it counts towards a median. */
const BOUNDLESS = 1e300;

function medianOf(values: readonly number[]): Simulated | undefined {
  if (values.length === 0) return undefined;
  const histogram = new Histogram();
  histogram.add(
    Float64Array.from(values, (value) => Math.min(value, BOUNDLESS)),
    values.length,
  );
  const { value, error } = spreadOf(histogram.toBins(), (each) => (each < BOUNDLESS ? each : Infinity)).quantile(0.5);
  return simulated(value, error);
}

/** The bounds of the latest jobs, which hold for any goals. A long job is not kept. */
const latest = new Recent<readonly TrialBounds[]>(48);
const MOST_TRIALS_KEPT = 500;

/** Of the trials that have any. */
function* boundsOfTrials(job: SingleStressJob, hasOneSided: boolean): Steps<readonly TrialBounds[]> {
  const { q, confidence, trials } = job;
  const key = JSON.stringify({ ...job, goals: undefined, hasOneSided });
  const known = latest.get(key);
  if (known) return known;
  const [records, { fitOptions }] = [recordsOf(job), analysisOf(job)];
  const bounded: TrialBounds[] = [];
  for (let trial = 0; trial < trials; trial++) {
    yield;
    const bounds = yield* boundsOfTrial(records(trial), fitOptions, { q, confidence, hasOneSided });
    if (bounds) bounded.push(bounds);
  }
  return trials <= MOST_TRIALS_KEPT ? latest.set(key, bounded) : bounded;
}

/** Runs all of the job's trials. */
export function* confirming(job: SingleStressJob): Steps<Confirmation> {
  const { life, q, confidence, trials, goals: { required, precision } = {} } = job;
  requireFeasible(job);
  const hasOneSided = confidence >= 0.5 || required !== undefined;
  const bounded = yield* boundsOfTrials(job, hasOneSided);
  const truth = lifeQuantile(lifeModel(life), q);
  const count = (holds: (trial: TrialBounds) => boolean): number => bounded.filter(holds).length;
  const share = (holds: (trial: TrialBounds) => boolean): Simulated | undefined =>
    bounded.length > 0 ? shareOf(count(holds), bounded.length) : undefined;
  const multiples = (end: "lower" | "upper"): number[] =>
    bounded.flatMap(({ estimate, [end]: bound }) => (estimate && estimate < Infinity ? [bound / estimate] : []));
  const factors = bounded.map(({ lower, upper }) => Math.sqrt(upper) / Math.sqrt(lower));
  return {
    trials,
    noBounds: shareOf(trials - bounded.length, trials),
    passChance:
      required === undefined
        ? undefined
        : shareOf(
            count(({ oneSidedLower }) => oneSidedLower > required),
            trials,
          ),
    precisionChance:
      precision === undefined ? undefined : shareOf(factors.filter((each) => each <= precision).length, trials),
    factor: medianOf(factors),
    lower: medianOf(multiples("lower")),
    upper: medianOf(multiples("upper")),
    coverage: share(({ lower, upper }) => lower <= truth && truth <= upper),
    lowerCoverage: hasOneSided ? share(({ oneSidedLower }) => oneSidedLower <= truth) : undefined,
  };
}

/** The work of a trial, in about milliseconds. A count of work, not a clock, sets the trials, so that results repeat. */
const WORK = { quickPosterior: 1.5, slowPosterior: 4, slowRow: 0.03, row: 0.008, unit: 0.00005 };
/** Past this many rows, binning keeps the posterior's cost level. */
const MOST_SLOW_ROWS = 300;
const WORK_ALLOWED = 1000;
const TRIALS = { least: 20, most: 500 };

function affordableTrials(job: SingleStressJob): number {
  const { family, heldSpread } = analysisOf(job);
  const record = recordsOf(job)(0);
  const isQuick = heldSpread !== undefined || (family === "sev" && !record.some(isInspected));
  const posterior = isQuick
    ? WORK.quickPosterior
    : WORK.slowPosterior + WORK.slowRow * Math.min(record.length, MOST_SLOW_ROWS);
  const work = posterior + WORK.row * record.length + WORK.unit * unitsPerTrial(job.plan, job.life);
  return Math.max(TRIALS.least, Math.min(TRIALS.most, Number((WORK_ALLOWED / work).toPrecision(1))));
}

/** The same on as many of the job's trials as take about a second: 500 of a small Weibull test, and 200 of others. */
export async function confirmPlan(job: SingleStressJob, task: Pausing): Promise<Confirmation> {
  requireFeasible({ ...job, trials: 1 });
  return paced(confirming({ ...job, trials: Math.min(job.trials, affordableTrials(job)) }), task);
}
