import { lifeModel, meanLife } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { countUnits, hasFailed, type Observation } from "../fitting/observation";
import { gammaCdf, gammaQuantile, LARGEST_GAMMA_SHAPE } from "../numerics/gamma";
import { findRoot } from "../numerics/solve";

// Weibayes. With a Weibull of known shape, a unit of age t has had the exposure (t/missionTime)^shape, and failures
// come at the constant rate −ln reliability in the exposure of all units together.

export interface Mission {
  readonly missionTime: number;
  readonly shape: number;
}

export interface WeibullGoal extends Mission {
  readonly reliability: number;
  readonly confidence: number;
}

/** `count` units, each of the age `start`. */
type Aged = Pick<Observation, "start" | "count">;

/** Removed units count too. A failure found at an inspection counts up to the look before, which is conservative. */
export const exposureOf = (rows: readonly Aged[], { missionTime, shape }: Mission): number =>
  rows.reduce((total, { start, count }) => total + count * (start / missionTime) ** shape, 0);

/** The age at which `units` have the exposure between them. */
export const ageForExposure = (exposure: number, units: number, { missionTime, shape }: Mission): number =>
  missionTime * (exposure / units) ** (1 / shape);

/** The mean exposure between failures of a product with this reliability. */
export const exposurePerFailure = (reliability: number): number => -1 / Math.log(reliability);

export const exposureNeeded = (goal: Pick<WeibullGoal, "reliability" | "confidence">, failures: number): number =>
  gammaQuantile(goal.confidence, failures + 1) * exposurePerFailure(goal.reliability);

/** The share of a Weibull that outlives its mean, by which a goal for the mean life is one for a reliability. */
export function reliabilityAtMean(shape: number): number {
  return Math.exp(-(meanLife(lifeModel({ dist: "weibull", shape })) ** shape));
}

/** The age to which the `running` units below it must be brought to add `more` exposure. There must be some. */
export function ageToAdd(more: number, running: readonly Aged[], mission: Mission): number {
  let [units, exposure, age] = [0, more, Infinity];
  for (const row of [...running].sort((a, b) => a.start - b.start)) {
    if (row.start >= age) break;
    units += row.count;
    exposure += exposureOf([row], mission);
    age = ageForExposure(exposure, units, mission);
  }
  return age;
}

/** The equal further time in which the `running` units add `more` exposure. There must be some. */
export function timeToAdd(more: number, running: readonly Aged[], { missionTime, shape }: Mission): number {
  // Each gain is a share of the final exposure, and not a difference, so that a short time keeps its digits.
  const gainIn = (time: number): number =>
    running.reduce(
      (total, { start, count }) =>
        total - count * ((start + time) / missionTime) ** shape * Math.expm1(-shape * Math.log1p(time / start)),
      0,
    );
  const gap = (logTime: number): number => Math.log(gainIn(Math.exp(logTime)) / more);
  const widest = Math.log(1e300);
  return gap(widest) < 0 ? Infinity : Math.exp(findRoot(gap, -widest, widest));
}

export interface DemonstrationStatus {
  readonly isShown: boolean;
  readonly reliabilityShown: number;
  readonly confidenceShown: number;
  readonly failures: number;
  readonly exposure: number;
  /** The exposure over that needed; it may pass 1. */
  readonly shareDone: number;
  /** With no further failure and no new unit. Undefined once shown, or with nothing running. */
  readonly runTo?: number;
  /** With the new units. 0 once shown; undefined with nothing to run. */
  readonly furtherTime?: number;
}

/** A test that is run to its planned time, as rounded by a formula, has reached it. */
const SLACK = 1e-9;

/** What `rows` show so far, and what is left to do for those of them that are `running`, with `newUnits` added. */
export function demonstrationStatus(
  rows: readonly Observation[],
  running: readonly Aged[],
  goal: WeibullGoal,
  newUnits = 0,
): DemonstrationStatus {
  const failures = countUnits(rows, hasFailed);
  if (failures > LARGEST_GAMMA_SHAPE)
    throw new LifePlanError("data", "it has over a million failures", "estimate the reliability with FIT_RELIABILITY");
  const [exposure, needed] = [exposureOf(rows, goal), exposureNeeded(goal, failures)];
  const soFar = {
    isShown: exposure >= needed * (1 - SLACK),
    reliabilityShown: Math.exp(-gammaQuantile(goal.confidence, failures + 1) / exposure),
    confidenceShown: gammaCdf(exposure / exposurePerFailure(goal.reliability), failures + 1),
    failures,
    exposure,
    shareDone: exposure / needed,
  };
  if (soFar.isShown) return { ...soFar, furtherTime: 0 };
  const withNew = newUnits > 0 ? [...running, { start: 0, count: newUnits }] : running;
  return {
    ...soFar,
    runTo: running.length > 0 ? ageToAdd(needed - exposure, running, goal) : undefined,
    furtherTime: withNew.length > 0 ? timeToAdd(needed - exposure, withNew, goal) : undefined,
  };
}
