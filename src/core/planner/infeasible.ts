import { shapeOf } from "../distributions/distributions";
import { type LifeModel, lifeQuantile, standardise } from "../distributions/life-model";
import { LifePlanError } from "../errors";
import { LIMITS } from "../limits";
import { countNeeded } from "../numerics/counts";
import { deadlinePlan } from "./families/deadline";
import { givesEstimates } from "./no-estimate";
import { MOST_NO_ESTIMATE, type Problem, shapeIsHeld } from "./problem";
import { busiestLoading, horizonOf, mostLoads, requireUsableRigs } from "./rigs";
import { roundTime, shortestUsefulTime } from "./screen/censor-times";

/** Beyond these, times cannot be told apart, or overflow when added. */
const SIGMAS = { least: 1e-4, most: 20 };
const TIMES = { least: 1e-280, most: 1e280 };

export function requireSearchable(life: LifeModel): void {
  if (!(life.sigma >= SIGMAS.least && life.sigma <= SIGMAS.most)) {
    const [low, high] = [SIGMAS.least, SIGMAS.most]
      .map((sigma) => shapeOf(life.distribution, sigma))
      .sort((a, b) => a - b);
    throw new LifePlanError("shape", `${life.shape} is too extreme to plan for`, `use a shape from ${low} to ${high}`);
  }
  if (!(lifeQuantile(life, 1e-12) > TIMES.least && lifeQuantile(life, 1 - 1e-12) < TIMES.most)) {
    throw new LifePlanError("scale", "some lives would be beyond the range of a number", "use another time unit");
  }
}

/** Refuses a problem that cannot be searched at all. One that can may still have no plan: see `noPlanError`. */
export function requirePlannable(problem: Problem): void {
  requireSearchable(problem.life);
  requireUsableRigs(problem);
  if (!(horizonOf(problem) > 0 && horizonOf(problem) < Infinity)) {
    throw new LifePlanError("deadline", "at the lab's rate, it is beyond the range of a number", "check both");
  }
}

/** Why no plan keeps to the limits, with limits under which a plan that runs to the deadline would. */
export function noPlanError(problem: Problem): LifePlanError {
  if (problem.maxUnits < 2 && !shapeIsHeld(problem)) {
    return new LifePlanError("maxUnits", "one specimen cannot show both the shape and the scale", "allow at least 2");
  }
  const loading = busiestLoading(problem);
  if (mostLoads(problem, loading) * loading.stopAt < 2 && !shapeIsHeld(problem)) {
    const fault = "one load that stops at its first failure cannot show both the shape and the scale";
    return new LifePlanError("maxUnits", fault, `allow at least ${2 * loading.rigSize}`);
  }
  const deadline = deadlineNeeded(problem);
  const logSurvival = problem.life.family.logSurvival(standardise(problem.life, horizonOf(problem)));
  const units = countNeeded(Math.log(MOST_NO_ESTIMATE) / Math.min(logSurvival, -Number.MIN_VALUE));
  const together = loading.rigSize * Math.max(loading.stopAt > 1 ? 1 : 2, Math.ceil(units / loading.rigSize));
  const lacking = [problem.stands < together && "stands", problem.maxUnits < together && "specimens"].filter(Boolean);
  const remedies = [
    deadline < Infinity ? `allow a deadline of ${deadline}` : "check it against the scale",
    ...(together <= LIMITS.unitsInOneTest && lacking.length > 0 ? [`use ${together} ${lacking.join(" and ")}`] : []),
  ];
  const fault = "it is too short: every plan would be late, or have no estimate in over 1% of tests";
  return new LifePlanError("deadline", fault, remedies.join(", or "));
}

function deadlineNeeded(problem: Problem): number {
  const loading = busiestLoading(problem);
  const willDo = (deadline: number): boolean => {
    const longer = { ...problem, deadline };
    const willGive = (time: number): boolean => givesEstimates(longer, deadlinePlan(longer, loading, time));
    return willGive(Infinity) || willGive(shortestUsefulTime(longer, loading));
  };
  let deadline = problem.deadline * 1.02;
  for (let step = 0; deadline < Infinity && step < 100_000 && !willDo(deadline); step++) deadline *= 1.02;
  if (!willDo(deadline)) return Infinity;
  return roundTime(deadline, "up", (round) => round < deadline * 1.05);
}
