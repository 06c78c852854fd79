import type { Life } from "../distributions/life-model";
import type { Simulated } from "../simulation/job";
import { Draws } from "../simulation/random";
import { ageForExposure, type Mission } from "./exposure";
import type { Stage } from "./stages";

/** Stages in exposure, run on units that all start together and are not replaced. There are no fewer units than stages. */
export interface StagedUnits extends Mission {
  readonly stages: readonly Stage[];
  readonly units: number;
}

/** The age of the survivors by which the test has surely passed with `failures`, however early those came. */
export const latestAccept = (test: StagedUnits, failures: number): number =>
  ageForExposure(test.stages[failures].acceptAt, test.units - failures, test);

export interface StagedRuns {
  readonly rejectChance: Simulated;
  /** Of the survivors, when the test is decided. */
  readonly meanAge: number;
}

/**
 * What the exposure alone does not tell: how long the test lasts, since a failed unit adds no more to it, and what
 * happens if the Weibull `truth` has another shape than the one that the exposure is counted with. The failures are
 * drawn in order, as exponential steps of the survivors' cumulative hazard.
 */
export function simulateStages(
  test: StagedUnits,
  truth: Pick<Life, "shape" | "scale">,
  { trials, seed }: { trials: number; seed: number },
): StagedRuns {
  const { stages, units, missionTime, shape } = test;
  const draws = new Draws(seed);
  const ageAt = (hazard: number): number => truth.scale * hazard ** (1 / truth.shape);
  const atScale = (truth.scale / missionTime) ** shape;
  let [rejected, totalAge] = [0, 0];
  for (let trial = 0; trial < trials; trial++) {
    draws.select(trial);
    for (let failures = 0, hazard = 0, ofFailed = 0; ; failures++) {
      const running = units - failures;
      hazard -= Math.log(draws.uniform(failures)) / running;
      // A power takes most of a draw's time, and the true shape is usually the assumed one.
      const ofEach = shape === truth.shape ? atScale * hazard : (ageAt(hazard) / missionTime) ** shape;
      const exposure = ofFailed + running * ofEach;
      if (exposure >= stages[failures].acceptAt) {
        totalAge += ageForExposure(stages[failures].acceptAt - ofFailed, running, test);
        break;
      }
      if (failures + 1 === stages.length || exposure < stages[failures + 1].rejectBefore) {
        rejected++;
        totalAge += ageAt(hazard);
        break;
      }
      ofFailed += ofEach;
    }
  }
  const value = rejected / trials;
  return { rejectChance: { value, error: Math.sqrt((value * (1 - value)) / trials) }, meanAge: totalAge / trials };
}
