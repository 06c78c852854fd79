import { countNeeded } from "../numerics/counts";
import { searchWholeNumber } from "../search/whole-number";
import type { Pausing } from "../task";
import { bestPlan, type ExactProblem, largeSamplePlan, roughPlan, type ScoredPlan } from "./best-plan";
import { fewestUnits, largeSampleVariance, levelCount } from "./plan";
import { needsSimulation } from "./variance";

export const MOST_UNITS = 1_000_000_000;

/** With an unknown shape, the variance can rise over the first few totals, as a low bias wears off. */
const UNEVEN_TOTALS = 8;

type Meets = (total: number) => Promise<boolean>;

/** The fewest units whose best plan has a standard deviation of at most `cv` times the true quantile, up to MOST_UNITS. */
export async function exactSampleSize(cv: number, design: ExactProblem, task: Pausing): Promise<number | undefined> {
  const meetsBy =
    (search: (total: number, design: ExactProblem, task: Pausing) => Promise<ScoredPlan>): Meets =>
    async (total) => {
      const { score } = await search(total, design, task);
      return score < Infinity && score <= cv * cv;
    };
  const meets = meetsBy(bestPlan);
  if (!(await meets(MOST_UNITS))) return undefined;
  const fewest = fewestUnits(levelCount(design.model), design.estimand);
  let guess = await largeSampleSize(cv, design);
  if (needsSimulation(design.estimand)) guess = await firstNear(guess, fewest, meetsBy(roughPlan));
  const found = await firstNear(guess, fewest, meets);
  const lastToCheck = found <= fewest + UNEVEN_TOTALS ? found - 1 : fewest;
  for (let total = fewest; total <= lastToCheck; total++) if (await meets(total)) return total;
  return found;
}

/** What the large-sample formula would ask for, at its continuous shares. */
export async function largeSampleSize(cv: number, design: ExactProblem): Promise<number> {
  const unitVariance = MOST_UNITS * largeSampleVariance(await largeSamplePlan(MOST_UNITS, design), design.estimand);
  return Math.max(fewestUnits(levelCount(design.model), design.estimand), countNeeded(unitVariance / (cv * cv)));
}

/** The first total that meets a goal which MOST_UNITS meets. Each try may simulate, so it strides out from a guess. */
const firstNear = async (guess: number, fewest: number, meets: Meets): Promise<number> =>
  (await searchWholeNumber(meets, { first: fewest, guess, knownToMeet: MOST_UNITS })) ?? MOST_UNITS;
