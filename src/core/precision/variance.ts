import {
  fractionFailed,
  holdsShape,
  type LifeModel,
  requireFiniteMean,
  standardise,
} from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { deltaVariance, type Information, NEGLIGIBLE_FRACTION, unitInformation } from "./information";
import { lookAges, readoutInformation, requireEnoughLooks } from "./readouts";

export const NAMED_TARGETS = ["mean", "scale", "shape", "hazard", "probability"] as const;

/** A number is a life quantile. */
export type Target = number | (typeof NAMED_TARGETS)[number];

/** What a test is to estimate. Its variance is that of the log; for "probability", of the log odds. */
export interface Estimand {
  readonly target: Target;
  readonly shapeKnown: boolean;
  /** The time of a "hazard" or a "probability". */
  readonly at?: number;
}

export interface Batch {
  readonly units: number;
  readonly censorTime: number;
}

/** The derivatives of the logged target in μ and σ, times σ. */
export function targetGradient(life: LifeModel, { target, shapeKnown, at }: Estimand): [number, number] {
  const { family, distribution, sigma } = life;
  if (typeof target === "number") return [sigma, sigma * family.quantile(target)];
  if (target === "scale") return [sigma, 0];
  if (target === "mean") {
    requireFiniteMean(life);
    return [sigma, sigma * distribution.logMeanSlope(sigma)];
  }
  if (target === "shape") {
    if (distribution.fixedShape !== undefined) {
      throw new LifePlanError("target", `the ${distribution.label} has no shape to estimate`, 'set dist to "weibull"');
    }
    if (shapeKnown) throw new LifePlanError("shapeKnown", "a known shape cannot be the target", "set it to FALSE");
    return [0, 1];
  }
  if (at === undefined) throw new LifePlanError("at", `the target "${target}" needs a time`, "enter that time");
  const z = standardise(life, at);
  const slope = target === "hazard" ? family.hazardSlope(z) : family.hazard(z) + family.reversedHazard(z);
  const forSigma = (target === "hazard" ? 1 : 0) + z * slope;
  if (!Number.isFinite(forSigma * forSigma)) {
    throw new LifePlanError("at", "it is too far into a tail of this life", "use a time nearer the scale");
  }
  return [slope, forSigma];
}

/** The large-sample variance that this much information gives. Infinite where there is none. */
export const varianceFrom = (information: Information, life: LifeModel, estimand: Estimand): number =>
  deltaVariance(information, targetGradient(life, estimand), holdsShape(life, estimand.shapeKnown));

/**
 * Units × the large-sample variance, in a test that takes each unit off at `censorTime`. With `readouts`, rising ages,
 * failures are found only at those looks.
 */
export function unitVariance(
  life: LifeModel,
  estimand: Estimand,
  censorTime: number,
  readouts?: readonly number[],
): number {
  if (readouts !== undefined) return varianceWithReadouts(life, estimand, censorTime, readouts);
  const information = unitInformation(life.family, standardise(life, censorTime));
  const variance = varianceFrom(information, life, estimand);
  requireFailures(information, "censorTime");
  return variance;
}

function varianceWithReadouts(
  life: LifeModel,
  estimand: Estimand,
  censorTime: number,
  readouts: readonly number[],
): number {
  const ages = lookAges(readouts, censorTime);
  const information = readoutInformation(
    life.family,
    ages.map((age) => standardise(life, age)),
  );
  const variance = varianceFrom(information, life, estimand);
  const shapeHeld = holdsShape(life, estimand.shapeKnown);
  requireEnoughLooks(ages.length, shapeHeld);
  if (fractionFailed(life, ages[ages.length - 1]) < NEGLIGIBLE_FRACTION) {
    requireFailures(information, censorTime === Infinity ? "readouts" : "censorTime");
  }
  if (information.f11 > 0 && (shapeHeld || information.aboutShape > 0)) return variance;
  const problem = `${shapeHeld ? "no look falls" : "fewer than two looks fall"} among the ages at which specimens fail`;
  throw new LifePlanError("readouts", problem, "move the looks to those ages; READOUT_PLAN finds the best");
}

/** The large-sample variance from batches with censoring times of their own. */
export function batchVariance(life: LifeModel, estimand: Estimand, batches: readonly Batch[]): number {
  const total = { f11: 0, f12: 0, f22: 0 };
  for (const { units, censorTime } of batches) {
    const { f11, f12, f22 } = unitInformation(life.family, standardise(life, censorTime));
    total.f11 += units * f11;
    total.f12 += units * f12;
    total.f22 += units * f22;
  }
  const variance = varianceFrom(total, life, estimand);
  requireFailures(total, "batches");
  return variance;
}

export function requireFailures({ f11 }: Information, argument: string): void {
  if (f11 > 0) return;
  throw new LifePlanError(
    argument,
    "no specimen would fail, so the test tells nothing",
    "let the specimens run longer",
  );
}
