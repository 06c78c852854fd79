import { type DemonstrationPlan, passChance } from "../demonstration/reliability";
import { type DistributionName, DISTRIBUTIONS } from "../distributions/distributions";
import { LifePlanError } from "../errors";
import type { Steps } from "../fitting/steps";
import { posteriorMean } from "./mean";
import { posteriorOf } from "./posterior";
import type { Prior } from "./prior";

/** The chance of passing a demonstration test, averaged over the prior: the posterior of no data. */
export function* assurance(plan: DemonstrationPlan, prior: Prior, dist: DistributionName): Steps<number> {
  const { family, fixedShape } = DISTRIBUTIONS[dist];
  if (!prior.life) throw new LifePlanError("prior", "it has no B-life", "add a row such as B10, 400, 1600");
  if (!prior.shape && fixedShape === undefined) {
    throw new LifePlanError("prior", "it has no shape", "add a row such as Shape, 1.5, 3");
  }
  const belief = yield* posteriorOf([], { dist, prior });
  const [chance] = yield* posteriorMean(belief, (mu, sigma) => [passChance({ family, mu, sigma }, plan)]);
  return Math.max(0, Math.min(chance, 1));
}
