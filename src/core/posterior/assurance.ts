import { type DemonstrationPlan, passChance } from "../demonstration/reliability";
import { type DistributionName, DISTRIBUTIONS } from "../distributions/distributions";
import type { LifeModel } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import type { Steps } from "../fitting/steps";
import { posteriorMean } from "./mean";
import { posteriorOf } from "./posterior";
import type { Prior } from "./prior";

/** A chance that depends on the life, averaged over the prior: the posterior of no data. */
export function* averagedChance(
  chanceAt: (life: Pick<LifeModel, "family" | "mu" | "sigma">) => number,
  prior: Prior,
  dist: DistributionName,
): Steps<number> {
  const { family } = DISTRIBUTIONS[dist];
  const belief = yield* posteriorOf([], { dist, prior });
  const [chance] = yield* posteriorMean(belief, (mu, sigma) => [chanceAt({ family, mu, sigma })]);
  return Math.max(0, Math.min(chance, 1));
}

/** The chance of passing a demonstration test, averaged over the prior. */
export function* assurance(plan: DemonstrationPlan, prior: Prior, dist: DistributionName): Steps<number> {
  if (!prior.life) throw new LifePlanError("prior", "it has no B-life", "add a row such as B10, 400, 1600");
  if (!prior.shape && DISTRIBUTIONS[dist].fixedShape === undefined) {
    throw new LifePlanError("prior", "it has no shape", "add a row such as Shape, 1.5, 3");
  }
  return yield* averagedChance((life) => passChance(life, plan), prior, dist);
}
