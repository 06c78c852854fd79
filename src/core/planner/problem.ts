import { widthOverWald } from "../bounds/likely-width";
import { holdsShape, type LifeModel, plainLife } from "../distributions/life-model";
import { isRefusal } from "../errors";
import { TIE } from "../lab/clock";
import type { Lab } from "../lab/lab";
import { deltaVariance, type Information } from "../precision/information";
import type { SimulationJob, SimulationSummary, SingleStressPlan } from "../simulation/job";
import type { Task } from "../task";

export interface Problem {
  readonly life: LifeModel;
  readonly q: number;
  readonly confidence: number;
  readonly stands: number;
  readonly deadline: number;
  readonly maxUnits: number;
  /** The least chance of ending by the deadline. */
  readonly onTime: number;
  /** With a lab, the deadline is in clock hours. */
  readonly lab?: Lab;
  /** Above 1, the stands form rigs of this size, which are loaded whole. */
  readonly rigSize?: number;
  /** The latest failure at which such a rig can stop. By default, its last. */
  readonly mostFailures?: number;
  /** What the screen makes least: the estimate's error, by default, or the width of the bounds that a fit reports. */
  readonly aim?: "error" | "bounds";
}

/** The largest share of tests that may end with no estimate. */
export const MOST_NO_ESTIMATE = 0.01;

/** The least share of tests with standbys that must keep to `maxUnits`. */
export const LEAST_WITHIN_UNITS = 0.99;

/** A plan with the rough figures that screen it. */
export interface Candidate {
  readonly plan: SingleStressPlan;
  /** Of the log quantile, over σ²: the large-sample variance, with a rough allowance for few failures. */
  readonly variance: number;
  readonly units: number;
  readonly failures: number;
}

export const shapeIsHeld = ({ life }: Problem): boolean => holdsShape(life, false);

/** What some units are expected to give. */
export interface Yield extends Information {
  readonly units: number;
  readonly failures: number;
}

export function candidateFrom(problem: Problem, plan: SingleStressPlan, total: Yield): Candidate {
  const largeSample = deltaVariance(total, [1, problem.life.family.quantile(problem.q)], shapeIsHeld(problem));
  const allowance =
    problem.aim === "bounds" ? widthOverWald(total.failures, shapeIsHeld(problem)) ** 2 : 1 + 1.5 / total.failures;
  const variance = largeSample * allowance;
  return { plan, variance: variance > 0 ? variance : Infinity, units: total.units, failures: total.failures };
}

/** Rounding must not make five runs of 18.2 late for a deadline of 91. */
export const ROUNDING_ALLOWANCE = 1 + TIE;

export interface Sampling {
  readonly trials: number;
  readonly seed: number;
  /** A precision factor, for the chance of reaching it. */
  readonly precision?: number;
}

export function jobFor(problem: Problem, plan: SingleStressPlan, { trials, seed, precision }: Sampling): SimulationJob {
  const { life, q, confidence, deadline, maxUnits } = problem;
  const goals = { deadline: Math.min(deadline * ROUNDING_ALLOWANCE, Number.MAX_VALUE), maxUnits, precision };
  return { plan, life: plainLife(life), q, confidence, shapeKnown: false, goals, trials, seed };
}

/** Undefined where the standbys would pass the limit on units in one test, and so pass `maxUnits` too. */
export const simulateIfAble = (job: SimulationJob, task: Task): Promise<SimulationSummary | undefined> =>
  task.simulate(job).catch((error: unknown) => {
    if (isRefusal(error, "too many standbys")) return undefined;
    throw error;
  });

/** The search has draws of its own, so that the luck that picks a plan does not also flatter its reported figures. */
export const SEARCH_SEED = 3_141_592_653;

/** As many trials as a budget of simulated units pays for, within bounds. */
export const trialsWithin = (budget: number, units: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, Math.floor(budget / units)));

/** How many standard errors a simulated chance must clear its limit by, so that it is not met by luck. */
export const SAFETY = 2.5;

/** By how many standard errors a simulated chance is above `least`. */
export const errorsToSpare = (chance: number, least: number, trials: number): number =>
  (chance - least) / Math.sqrt((least * (1 - least)) / trials);
