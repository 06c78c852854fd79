import { ignoreRefusal, LifePlanError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { searchWholeNumber } from "../../core/search/whole-number";
import type { SimulationJob, SingleStressPlan } from "../../core/simulation/job";
import type { Task } from "../../core/task";
import { sideJob } from "../shared/jobs";
import { isEnough, judge, type PrecisionKind, THRESHOLDS, type Verdict } from "../shared/judge";
import { type Check, type Confirm, confirmer, grownUntilConfirmed } from "../shared/single-stress-plan";
import type { Sizing } from "./sizing";

/** Sizes are found to within this share, which is finer than the simulation can tell. */
const RESOLUTION = 0.01;
/** A supporting table does not simulate a larger test: even the fewest trials of it take too long. */
const MOST_UNITS_ASIDE = 30_000;

/** A test of one size, simulated. */
export interface Tried extends Verdict {
  readonly units: number;
  readonly plan: SingleStressPlan;
  /** Its factor is the large-sample formula's, because it has so many failures. */
  readonly isByFormula: boolean;
}

export async function tryUnits(sizing: Sizing, units: number, task: Task, isAside = false): Promise<Tried> {
  const job = isAside ? sideJob(sizing.job(units)) : sizing.job(units);
  const verdict = judge(job, await task.simulate(job), sizing.values.precisionKind);
  const tried = { ...verdict, units, plan: job.plan, isByFormula: false };
  const hasMany = units * sizing.fractionFailing >= THRESHOLDS.manyFailures;
  return hasMany && verdict.factor && verdict.kind === "calibrated" ? byFormula(sizing, tried) : tried;
}

export const byFormula = (sizing: Sizing, tried: Tried): Tried => ({
  ...tried,
  factor: { value: sizing.factor(tried.units), error: undefined },
  isByFormula: true,
});

/** For a row of a supporting table; undefined where the test is too large. */
export const tryAside = async (sizing: Sizing, units: number, task: Task): Promise<Tried | undefined> =>
  units <= MOST_UNITS_ASIDE ? tryUnits(sizing, units, task, true).catch(ignoreRefusal) : undefined;

/** The lives that each row of a sweep over wrong guesses may draw, and its fewest trials. */
const SWEEP = { units: 10_000_000, leastTrials: 10 };

/**
 * The job and the kind of factor for that sweep. With hundreds of failures the Wald factor equals the calibrated one and
 * barely varies, so a few trials give it, where a huge test could not afford the many that calibration takes.
 */
export function forSweep(sizing: Sizing, { job, units, kind }: Tried): [SimulationJob, PrecisionKind] {
  if (units <= MOST_UNITS_ASIDE || units * sizing.fractionFailing < THRESHOLDS.manyFailures) return [job, kind];
  const trials = Math.min(job.trials, Math.max(SWEEP.leastTrials, Math.floor(SWEEP.units / units)));
  return [{ ...job, trials }, "wald"];
}

/** The size that a precision needs. `tried` is missing where that test was too large to simulate. */
export interface Needed {
  readonly units: number;
  readonly tried?: Tried;
  /** What fewer specimens would lack. Unless it is the precision, the test is more precise than was asked. */
  readonly setBy: "Precision" | "Fewest useful failures" | "An estimate in 99% of tests";
}

/**
 * The fewest specimens that reach a precision and expect the fewest useful failures. The formula gives a lower limit, and
 * simulation adds what a small test needs beyond it. A study of the Wald kind keeps the formula's size unless its own
 * simulation clearly contradicts it.
 */
export async function unitsNeeded(sizing: Sizing, wanted: number, task: Task, isAside = false): Promise<Needed> {
  const { rigSize } = sizing.setting;
  const least = sizing.inWholeLoads(Math.max(sizing.unitsFor(wanted), sizing.unitsForFailures));
  const most = isAside ? MOST_UNITS_ASIDE : LIMITS.unitsInOneTest;
  let setBy: Needed["setBy"] =
    least > sizing.inWholeLoads(sizing.unitsFor(wanted)) ? "Fewest useful failures" : "Precision";
  if (!(least <= most)) return { units: least, setBy };
  const shortfall = ({ factor, oftenNoEstimate }: Tried): number =>
    factor && !oftenNoEstimate ? Math.log(factor.value) / Math.log(wanted) : Infinity;
  const first = await tryUnits(sizing, least, task, isAside);
  if (shortfall(first) <= (first.kind === "wald" ? THRESHOLDS.overclaimedWidth : 1 + 1e-9))
    return { units: least, tried: first, setBy };

  // The log of the factor falls about as 1/√specimens, so each simulation says where to look next.
  const next = (tried: Tried): number => (tried.units / rigSize) * Math.min(1.5, shortfall(tried) ** 2);
  let largestShort = first;
  const loads = await searchWholeNumber(
    async (count) => {
      const tried = await tryUnits(sizing, count * rigSize, task, isAside);
      if (shortfall(tried) > 1 && tried.units > largestShort.units) largestShort = tried;
      return { meets: shortfall(tried) <= 1, guess: next(tried) };
    },
    {
      first: least / rigSize + 1,
      last: Math.floor(most / rigSize),
      guess: next(first),
      resolution: (tooFew) => Math.max(1, Math.floor(RESOLUTION * tooFew)),
    },
  );
  setBy = largestShort.oftenNoEstimate ? "An estimate in 99% of tests" : "Precision";
  if (loads === undefined) return { units: Infinity, setBy };
  return { units: loads * rigSize, tried: await tryUnits(sizing, loads * rigSize, task, isAside), setBy };
}

/** All that the answer needs. */
export interface Solution {
  /** The test that the report is about: the user's own, or else the one that is needed. */
  readonly own: Tried;
  /** For the precision wanted; undefined if none is. */
  readonly needed: number | undefined;
  readonly setBy?: Needed["setBy"];
  /** What the bounds that the fit will report say of `own`. */
  readonly check: Check | undefined;
  /**
   * The specimens with which those bounds too reach the precision wanted, or a usable one if none is. Undefined if they
   * are past the limit, or if no precision is wanted and the user's own will do.
   */
  readonly enough: number | undefined;
}

export async function solve(sizing: Sizing, task: Task): Promise<Solution> {
  const { precision } = sizing.values;
  const { ownUnits } = sizing;
  const needed = precision === undefined ? undefined : await unitsNeeded(sizing, precision, task);
  const own = ownUnits === undefined ? needed?.tried : await tryUnits(sizing, ownUnits, task);
  if (!own && precision !== undefined) throw sizing.tooLarge(precision);
  if (!own)
    throw new LifePlanError(
      "precision",
      "it is empty, and so are the specimens",
      "enter it, or the specimens you have",
    );
  const confirm = confirmer(precision, task);
  const check = await confirm(own);
  const willDo = isEnough(own, precision) && !check?.misses && hasUsefulFailures(sizing, own);
  if (willDo && !needed) return { own, needed, check, enough: undefined };
  const least = (needed ?? (await unitsNeeded(sizing, THRESHOLDS.usableFactor, task))).tried;
  const first = least && check?.misses && own.units > least.units ? own : least;
  const enough = first && (await unitsConfirmed(sizing, first, confirm, task));
  return {
    own,
    needed: needed?.units,
    setBy: needed?.setBy,
    check,
    enough: willDo ? Math.min(own.units, enough ?? Infinity) : enough,
  };
}

const hasUsefulFailures = ({ fractionFailing, values }: Sizing, { units }: Tried): boolean =>
  Math.round(units * fractionFailing) >= values.minFailures;

async function unitsConfirmed(sizing: Sizing, first: Tried, confirm: Confirm, task: Task): Promise<number | undefined> {
  const { precision = THRESHOLDS.usableFactor } = sizing.values;
  const withLoads = (loads: number): Promise<Tried> => tryUnits(sizing, loads * sizing.setting.rigSize, task);
  return (await grownUntilConfirmed(first, precision, confirm, withLoads))?.units;
}
