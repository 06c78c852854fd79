import { type DistributionName, DISTRIBUTIONS, shapeOf } from "../distributions/distributions";
import type { Life } from "../distributions/life-model";
import type { RestPlan } from "../simulation/job";
import { medianLife, type PossibleLives } from "./possible-lives";
import type { Remainder } from "./remainder";

/** The log of a scale that a number can hold with room to spare. */
const LARGEST_LOG_SCALE = 200;

/** The plan and the life of a job that simulates the rest of a test. That life only sets the scale of its samples. */
export function restOfTest(
  remainder: Remainder,
  lives: PossibleLives,
  dist: DistributionName,
): { plan: RestPlan; life: Life } {
  const { mu, sigma, slopes } = medianLife(lives);
  const scale = Math.exp(Math.max(-LARGEST_LOG_SCALE, Math.min(mu, LARGEST_LOG_SCALE)));
  return {
    plan: { kind: "rest", ...remainder, slopes, lives },
    life: { dist, shape: shapeOf(DISTRIBUTIONS[dist], sigma), scale },
  };
}
