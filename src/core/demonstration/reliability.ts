import type { Family } from "../distributions/families";
import { type Life, lifeModel, type LifeModel, standardise } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { binomialTails, type Tails } from "../numerics/binomial";
import { findRoot, firstWholeNumber } from "../numerics/solve";

// A test of `units`, each run for `testTime`, passes with at most `failures`. The shape is taken as known.

export interface DemonstrationPlan {
  readonly units: number;
  readonly testTime: number;
  readonly failures: number;
}

/** What is to be shown, and the shape under which it is shown. */
export interface Requirement extends Omit<Life, "scale"> {
  readonly reliability: number;
  readonly missionTime: number;
}

interface Confident {
  readonly confidence: number;
}

export const MOST_UNITS = 1e15;

/** The slack in a `margin` that keeps an exact tie, such as 2 units for 0.9 at a confidence of 0.19. */
export const TIE = 1e-13;

/** The outcome of a test whose units each reach the standardised time z. */
const outcomeAt = (family: Family, z: number, units: number, failures: number): Tails =>
  binomialTails(failures, units, family.logCdf(z), family.logSurvival(z));

/** The standardised test time for a product that only just meets the requirement. */
function boundaryZ(requirement: Requirement, testTime: number): number {
  const { family, sigma } = lifeModel({ dist: requirement.dist, shape: requirement.shape });
  return (
    family.upperQuantile(requirement.reliability) + (Math.log(testTime) - Math.log(requirement.missionTime)) / sigma
  );
}

const familyOf = ({ dist, shape }: Omit<Life, "scale">): Family => lifeModel({ dist, shape }).family;

/** How far an outcome is past the confidence, as a log ratio in the smaller tail, where the digits are. */
export const margin = ({ atMost, above }: Tails, confidence: number): number =>
  confidence > 0.5 ? Math.log((1 - confidence) / atMost) : Math.log(above / confidence);

export const passChance = (
  life: Pick<LifeModel, "family" | "mu" | "sigma">,
  { units, testTime, failures }: DemonstrationPlan,
): number => outcomeAt(life.family, standardise(life, testTime), units, failures).atMost;

export const confidenceReached = (test: Requirement & DemonstrationPlan): number =>
  outcomeAt(familyOf(test), boundaryZ(test, test.testTime), test.units, test.failures).above;

/** `atLeast` is a count known to be no more than the answer. */
export function unitsNeeded(
  test: Requirement & Confident & Omit<DemonstrationPlan, "units">,
  atLeast = test.failures + 1,
): number {
  const [family, z] = [familyOf(test), boundaryZ(test, test.testTime)];
  const meets = (units: number): boolean => margin(outcomeAt(family, z, units, test.failures), test.confidence) >= -TIE;
  const units = firstWholeNumber(meets, atLeast, MOST_UNITS);
  if (units !== undefined) return units;
  throw new LifePlanError(
    "testTime",
    "so few specimens would fail by then that more than 1e15 are needed",
    "test for longer",
  );
}

/** The standardised time that each unit must reach for a pass to give the confidence. */
function requiredZ(
  family: Family,
  { units, failures, confidence }: Omit<DemonstrationPlan, "testTime"> & Confident,
): number {
  if (failures >= units) {
    throw new LifePlanError(
      "failures",
      `a test that passes with ${failures} of ${units} specimens failed shows nothing`,
      "allow fewer failures than specimens",
    );
  }
  const gap = (z: number): number => margin(outcomeAt(family, z, units, failures), confidence);
  const [least, most] = [family.quantile(1e-300), family.upperQuantile(1e-40)];
  if (gap(least) > 0)
    throw new LifePlanError("confidence", `${confidence} is too small to work with`, "use a value such as 0.9");
  return findRoot(gap, least, most);
}

export function testTimeNeeded(test: Requirement & Confident & Omit<DemonstrationPlan, "testTime">): number {
  const { family, sigma } = lifeModel({ dist: test.dist, shape: test.shape });
  return test.missionTime * Math.exp(sigma * (requiredZ(family, test) - family.upperQuantile(test.reliability)));
}

export function reliabilityShown(test: Omit<Requirement, "reliability"> & Confident & DemonstrationPlan): number {
  const { family, sigma } = lifeModel({ dist: test.dist, shape: test.shape });
  return family.survival(requiredZ(family, test) + (Math.log(test.missionTime) - Math.log(test.testTime)) / sigma);
}

/** The life that only just meets the requirement. */
export function boundaryLife({ dist, shape, reliability, missionTime }: Requirement): LifeModel {
  const { family, sigma } = lifeModel({ dist, shape });
  return lifeModel({ dist, shape, scale: missionTime * Math.exp(-sigma * family.upperQuantile(reliability)) });
}
