import type { Family } from "../../distributions/families";
import { holdsShape, type LifeModel, standardise, timeAt } from "../../distributions/life-model";
import { LifePlanError } from "../../errors";
import { wholeNumbers } from "../../numerics/sequences";
import type { Pausing } from "../../task";
import { unitInformation } from "../information";
import { type Look, lookAt, requireEnoughLooks } from "../readouts";
import { type Estimand, requireFailures, targetGradient } from "../variance";
import { type Criterion, type Schedule, scheduleOf } from "./criterion";
import { moves } from "./moves";
import { polish } from "./polish";

// The variance has several local minima in the ages of the looks. A failure's influence on the estimate falls and then
// rises with its age (or the reverse), and a look near the turn tells little, so no look drifts across it. Each way of
// sharing the looks between the two sides is a minimum of its own. The search therefore polishes several starts, and then
// lifts looks out and puts them down elsewhere, polishing after each such move, until none helps.

/** Places tried for a look that is moved. */
const PLACES = 120;
/** Powers for `spreadLooks`: equal chances of failing; looks drawn into both tails; and looks drawn early or late. */
const STARTS = [
  [1, 1],
  [2.5, 2],
  [4, 1],
  [1, 3],
];
/** A smaller relative gain is rounding. Among equal schedules the first found stays, which has the more even looks. */
const LEAST_GAIN = 1e-12;
/** With fewer survivors than this, the last look adds less than rounding takes away. */
const FEWEST_SURVIVORS = 1e-20;

/** The ages of `count` looks, the last at `censorTime`, that give the least large-sample variance. */
export async function bestReadouts(
  life: LifeModel,
  estimand: Estimand,
  { looks: count, censorTime }: { readonly looks: number; readonly censorTime: number },
  task: Pausing,
): Promise<number[]> {
  const { family } = life;
  const [a, b] = targetGradient(life, estimand);
  const size = Math.hypot(a, b);
  const criterion: Criterion = {
    family,
    gradient: [a / size, b / size],
    shapeHeld: holdsShape(life, estimand.shapeKnown),
  };
  const last = lookAt(family, standardise(life, censorTime));
  requireEnoughLooks(count, criterion.shapeHeld, "looks");
  requireFailures(unitInformation(family, last.z), "censorTime");
  if (count === 1) return [censorTime];
  if (count === 2 && !criterion.shapeHeld && last.survival < FEWEST_SURVIVORS) {
    const problem = "every specimen fails before the last look, and the other cannot tell the shape alone";
    throw new LifePlanError("looks", problem, "add a look, or use a shorter censorTime");
  }
  const best = await search(criterion, count, last, task);
  const ages = [...best.looks.slice(0, -1).map(({ z }) => timeAt(life, z)), censorTime];
  if (best.variance < Infinity && ages.every((age, index) => age > (index > 0 ? ages[index - 1] : 0))) return ages;
  throw new LifePlanError(
    "shape",
    "the best ages are too close together or too small for a number",
    "use a shape nearer 1",
  );
}

async function search(criterion: Criterion, count: number, last: Look, task: Pausing): Promise<Schedule> {
  const { family, gradient } = criterion;
  const spread = (number: number, early: number, late: number): Look[] =>
    spreadLooks(family, last, number, early, late);
  // A look at the very quantile wanted needs no shape. With two looks, that can be a minimum too narrow for any grid.
  const atTarget = lookAt(family, gradient[1] / gradient[0]);
  const places = [...spread(PLACES, 4, 3), ...(Math.abs(atTarget.z) < Infinity ? [atTarget] : [])].sort(
    (p, q) => p.z - q.z,
  );

  let best = scheduleOf(criterion, [...spread(count - 1, 1, 1), last]);
  async function improves(start: Schedule): Promise<boolean> {
    await task.pause();
    const found = polish(criterion, start);
    if (!(found.variance < best.variance * (1 - LEAST_GAIN))) return false;
    best = found;
    return true;
  }

  for (const [early, late] of STARTS) await improves(scheduleOf(criterion, [...spread(count - 1, early, late), last]));
  for (let moved = true; moved;) {
    moved = false;
    for (const start of moves(criterion, best, places)) {
      moved = await improves(start);
      if (moved) break;
    }
  }
  return best;
}

/**
 * `number` rising looks before the last. Powers of 1 give each interval the same chance of holding a failure; higher
 * powers draw the looks to the early and the late end.
 */
function spreadLooks(family: Family, last: Look, number: number, early: number, late: number): Look[] {
  const failing = family.cdf(last.z);
  return wholeNumbers(1, number).map((rank) => {
    const below = (rank / (number + 1)) ** early;
    const above = (1 - rank / (number + 1)) ** late;
    return lookAt(family, family.quantile((failing * below) / (below + above)));
  });
}
