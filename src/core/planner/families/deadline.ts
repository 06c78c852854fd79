import { logSpaced } from "../../numerics/sequences";
import type { SingleStressPlan } from "../../simulation/job";
import { unitsPlan } from "../../simulation/plans";
import type { Task } from "../../task";
import { givesEstimates } from "../no-estimate";
import { type Candidate, candidateFrom, ROUNDING_ALLOWANCE, type Problem, standsInUse } from "../problem";
import { censorTimes, failsAlike, ROUNDING_LOSS, roundTime } from "../screen/censor-times";
import { contenders, isContender, leastVariance, scan } from "../screen/scan";
import { standCohorts, yieldOf } from "../screen/yield";

interface Effort {
  readonly censorTimes: number;
  readonly draws: number;
}

const FEW_FAILURES = 20;
const THOROUGH: Effort = { censorTimes: 32, draws: 16_000 };
const QUICK: Effort = { censorTimes: 8, draws: 1500 };

export function deadlinePlan(problem: Problem, censorTime: number): SingleStressPlan {
  const { maxUnits, deadline } = problem;
  const stands = standsInUse(problem);
  return unitsPlan({ units: maxUnits, stands, deadline, censorTime: censorTime < deadline ? censorTime : Infinity });
}

/** The promising censoring times. To have none is the simplest to run, so it is tried whenever it gives estimates. */
export async function deadlineCandidates(problem: Problem, task: Task): Promise<Candidate[]> {
  const all = await screen(problem, THOROUGH, task);
  const uncensored = all.filter(({ plan }) => plan.censorTime === Infinity);
  // A small test can have a dip at a whole fraction of the deadline, or at the shortest time, that the screen misses.
  const best = leastVariance(all);
  const isWhole = ({ plan }: Candidate): boolean => ((plan.deadline / plan.censorTime) * ROUNDING_ALLOWANCE) % 1 < 1e-6;
  const dips =
    best && best.failures < FEW_FAILURES
      ? [all[0], ...contenders(all.filter(isWhole), 4)].filter((each) => isContender(each, best))
      : [];
  const chosen = [...[...contenders(all, 12), ...dips].map((each) => rounded(problem, each, THOROUGH)), ...uncensored];
  return [...new Map(chosen.map((each) => [each.plan.censorTime, each])).values()];
}

/** The best by a rough screen alone, for sweeps over the limits. */
export async function quickDeadlineCandidate(problem: Problem, task: Task): Promise<Candidate | undefined> {
  const all = await screen(problem, QUICK, task);
  const best = leastVariance(all);
  if (!best) return undefined;
  const uncensored = all.find(({ plan }) => plan.censorTime === Infinity);
  return uncensored && uncensored.variance <= best.variance * (1 + ROUNDING_LOSS)
    ? uncensored
    : rounded(problem, best, QUICK);
}

const screen = (problem: Problem, effort: Effort, task: Task): Promise<Candidate[]> =>
  scan(
    censorTimes(problem, effort.censorTimes),
    (low, high) => logSpaced(low, high, effort.censorTimes / 4 + 4).slice(1, -1),
    (time) => candidate(problem, time, effort),
    task,
  );

function candidate(problem: Problem, censorTime: number, { draws }: Effort): Candidate | undefined {
  const plan = deadlinePlan(problem, censorTime);
  if (!givesEstimates(problem, plan)) return undefined;
  const cohorts = standCohorts(problem.life, plan.censorTime, plan.deadline, draws);
  return candidateFrom(problem, plan, yieldOf(cohorts, plan.rigs, plan.loads));
}

/** Up, or a whole fraction of the deadline would leave a last round of fresh units to run for a moment. */
function rounded(problem: Problem, exact: Candidate, effort: Effort): Candidate {
  const worst = exact.variance * (1 + ROUNDING_LOSS);
  const willDo = (time: number): boolean =>
    failsAlike(problem.life, exact.plan.censorTime, time) &&
    (candidate(problem, time, effort)?.variance ?? Infinity) <= worst;
  return candidate(problem, roundTime(exact.plan.censorTime, "up", willDo), effort) ?? exact;
}
