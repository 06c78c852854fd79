import { TIE } from "../../lab/clock";
import type { Goals, SimulationJob } from "../job";
import { kindOf } from "../kinds";
import { analysisOf, trueLife } from "../model";
import type { Outcomes } from "../outcomes";
import { log, powerOfTwoNear } from "../portable-math";
import { longestStay } from "../size";
import { type Bins, Histogram } from "./histogram";
import { type Average, averageOf, mergeAverages, mergeMoments, type Moments, momentsOf, NO_MOMENTS } from "./moments";
import { mergeParameters, type ParameterTally } from "./parameters";
import { PivotHistogram } from "./pivots";

const EVENTS = ["covered", "finished", "required", "precision", "deadline", "maxUnits", "minFailures"] as const;

type Measures = Readonly<
  Record<"errors" | "lengths", Moments> & Record<"standardErrors" | "units" | "failures", Average>
>;

const mergeMeasures = (a: Measures, b: Measures): Measures => ({
  errors: mergeMoments(a.errors, b.errors),
  lengths: mergeMoments(a.lengths, b.lengths),
  standardErrors: mergeAverages(a.standardErrors, b.standardErrors),
  units: mergeAverages(a.units, b.units),
  failures: mergeAverages(a.failures, b.failures),
});

/** All that is kept of some trials, as plain data that a worker can send. */
export interface Totals {
  readonly moments: Measures;
  readonly counts: Readonly<Record<"covered" | "finished" | keyof Goals, number>>;
  readonly lengths: Bins;
  readonly standardErrors: Bins;
  /** Of (log estimate − log truth)/SE. */
  readonly pivots: Bins;
  /** Of (log estimate − log required life)/SE; empty without that goal. */
  readonly margins: Bins;
  readonly parameters: readonly ParameterTally[];
}

/** What the totals' size in memory follows. */
export const binsIn = ({ lengths, standardErrors, pivots, margins }: Totals): number =>
  lengths.bins.length + standardErrors.bins.length + pivots.bins.length + margins.bins.length;

/** The moments of the length are in this unit, so that their fourth powers neither overflow nor vanish. */
export const lengthUnit = ({ plan, life }: SimulationJob): number => powerOfTwoNear(longestStay(plan, life, 0.5));

function countAtMost(values: Float64Array, count: number, limit: number): number {
  let hits = 0;
  for (let index = 0; index < count; index++) hits += +(values[index] <= limit);
  return hits;
}

/** How many estimates are more than `reach` standard errors above `limit`. */
function countAbove({ departures, standardErrors, estimates }: Outcomes, reach: number, limit: number): number {
  let hits = 0;
  for (let index = 0; index < estimates; index++) hits += +(departures[index] - reach * standardErrors[index] > limit);
  return hits;
}

/** How many are within `reach` standard errors of the truth. */
function countWithin({ errors, standardErrors, estimates }: Outcomes, reach: number): number {
  let hits = 0;
  for (let index = 0; index < estimates; index++) hits += +(Math.abs(errors[index]) <= reach * standardErrors[index]);
  return hits;
}

/** Rounding depends on the order of adding, so batches and blocks must come in the order of their trials. */
export class Tally {
  private moments: Measures = {
    errors: NO_MOMENTS,
    standardErrors: NO_MOMENTS,
    lengths: NO_MOMENTS,
    units: NO_MOMENTS,
    failures: NO_MOMENTS,
  };
  private readonly counts = {
    covered: 0,
    finished: 0,
    required: 0,
    precision: 0,
    deadline: 0,
    maxUnits: 0,
    minFailures: 0,
  };
  private readonly lengths: Histogram;
  private readonly standardErrors = new Histogram();
  private readonly pivots = new PivotHistogram();
  private readonly margins = new PivotHistogram();
  private parameters: readonly ParameterTally[] = [];
  private readonly goals: Goals;
  private readonly lengthScaling: number;
  private readonly oneSided: number;
  private readonly twoSided: number;
  /** The goals on the estimate, on the scale of z. */
  private readonly requiredError: number;
  private readonly largestStandardError: number;

  constructor(job: SimulationJob) {
    const { mu, sigma } = trueLife(job.life);
    const { oneSided, twoSided, trueZ } = analysisOf(job);
    this.lengths = new Histogram(kindOf(job.plan).sharedLengths(job.plan));
    this.goals = job.goals ?? {};
    this.lengthScaling = 1 / lengthUnit(job);
    this.oneSided = oneSided;
    this.twoSided = twoSided;
    this.requiredError = (log(this.goals.required ?? Infinity) - mu) / sigma - trueZ;
    this.largestStandardError = log(this.goals.precision ?? 1) / (twoSided * sigma);
  }

  addBatch(outcomes: Outcomes): void {
    const { trials, lengths, units, failures, estimates, errors, departures, standardErrors } = outcomes;
    const { counts, requiredError } = this;
    this.moments = mergeMeasures(this.moments, {
      errors: momentsOf(errors, estimates),
      lengths: momentsOf(lengths, trials, this.lengthScaling),
      standardErrors: averageOf(standardErrors, estimates),
      units: averageOf(units, trials),
      failures: averageOf(failures, trials),
    });
    counts.finished += outcomes.finished;
    this.lengths.add(lengths, trials);
    this.standardErrors.add(standardErrors, estimates);
    counts.covered += countWithin(outcomes, this.twoSided);
    const { required, precision, deadline, maxUnits, minFailures } = this.goals;
    this.pivots.addPivots(errors, standardErrors, estimates, 0);
    if (required !== undefined) {
      counts.required += countAbove(outcomes, this.oneSided, requiredError);
      this.margins.addPivots(departures, standardErrors, estimates, requiredError);
    }
    if (precision !== undefined) counts.precision += countAtMost(standardErrors, estimates, this.largestStandardError);
    if (deadline !== undefined) counts.deadline += countAtMost(lengths, trials, deadline * (1 + TIE));
    if (maxUnits !== undefined) counts.maxUnits += countAtMost(units, trials, maxUnits);
    if (minFailures !== undefined) {
      counts.minFailures += trials - countAtMost(failures, trials, Math.ceil(minFailures) - 1);
    }
  }

  addBlock(block: Totals): void {
    this.moments = mergeMeasures(this.moments, block.moments);
    for (const event of EVENTS) this.counts[event] += block.counts[event];
    this.lengths.merge(block.lengths);
    this.standardErrors.merge(block.standardErrors);
    this.pivots.merge(block.pivots);
    this.margins.merge(block.margins);
    this.parameters = mergeParameters(this.parameters, block.parameters);
  }

  totals(): Totals {
    const { moments, counts, parameters } = this;
    return {
      moments,
      counts,
      parameters,
      lengths: this.lengths.toBins(),
      standardErrors: this.standardErrors.toBins(),
      pivots: this.pivots.toBins(),
      margins: this.margins.toBins(),
    };
  }
}
