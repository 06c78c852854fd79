import { logSpaced } from "../../numerics/sequences";
import type { SingleStressPlan } from "../../simulation/job";
import { type Loading, loadsPlan } from "../../simulation/plans";
import type { Task } from "../../task";
import { givesEstimates } from "../no-estimate";
import { type Candidate, candidateFrom, type Problem } from "../problem";
import { busiestLoading, groupLoading, horizonOf, mostLoads, unitLoading } from "../rigs";
import { censorTimes, failsAlike, nearWholeDays, ROUNDING_LOSS, roundTime } from "../screen/censor-times";
import { runoutRounds } from "../screen/rounds";
import { contenders, isContender, leastVariance, scan, spreadCounts } from "../screen/scan";
import { yieldToDeadline } from "../screen/yield";

// Plans that let every whole load start, and censor whatever still runs at the deadline.

interface Effort {
  readonly censorTimes: number;
  readonly draws: number;
  readonly stoppingFailures: number;
}

const FEW_FAILURES = 20;
const THOROUGH: Effort = { censorTimes: 32, draws: 16_000, stoppingFailures: 12 };
const QUICK: Effort = { censorTimes: 8, draws: 1500, stoppingFailures: 4 };
/** Of the stopping failures that a rough screen leaves in doubt, this many get a thorough one. */
const MOST_STOPPING_FAILURES = 4;
const MOST_CANDIDATES = 12;

export function deadlinePlan(problem: Problem, loading: Loading, censorTime: number): SingleStressPlan {
  const { deadline, lab } = problem;
  const acts = censorTime < horizonOf(problem);
  const { rigs, rigSize, stopAt } = loading;
  return loadsPlan({
    rigs,
    rigSize,
    stopAt,
    loads: mostLoads(problem, loading),
    censorTime: acts ? censorTime : Infinity,
    deadline,
    lab,
  });
}

export const deadlineCandidates = (problem: Problem, task: Task): Promise<Candidate[]> =>
  promisingTimes(problem, unitLoading(problem), MOST_CANDIDATES, task);

/** The promising censoring times of each promising stopping failure. */
export async function groupsToDeadlineCandidates(problem: Problem, task: Task): Promise<Candidate[]> {
  const loading = groupLoading(problem);
  const rough = await byStoppingFailure(problem, loading, THOROUGH, task);
  const chosen = contenders(rough, MOST_STOPPING_FAILURES);
  const candidates: Candidate[] = [];
  for (const { plan } of chosen) {
    const most = Math.ceil((2 * MOST_CANDIDATES) / (chosen.length + 1));
    candidates.push(...(await promisingTimes(problem, { ...loading, stopAt: plan.stopAt }, most, task)));
  }
  return candidates;
}

/**
 * The best by a rough screen alone, for sweeps over the limits. Those ask for a precision, so it goes by the width of
 * the bounds. It runs single units where the rigs allow them.
 */
export async function quickDeadlineCandidate(problem: Problem, task: Task): Promise<Candidate | undefined> {
  return leastVariance(await byStoppingFailure({ ...problem, aim: "bounds" }, busiestLoading(problem), QUICK, task));
}

/** The best plan, by a rough screen, for some of the stopping failures up to the loading's. */
const byStoppingFailure = (problem: Problem, loading: Loading, effort: Effort, task: Task): Promise<Candidate[]> =>
  scan(
    spreadCounts(1, loading.stopAt, effort.stoppingFailures),
    (low, high) => spreadCounts(low, high, effort.stoppingFailures),
    async (stopAt) => {
      const all = await screen(problem, { ...loading, stopAt }, QUICK, task);
      const best = leastVariance(all);
      if (!best) return undefined;
      const uncensored = all.find(({ plan }) => plan.censorTime === Infinity);
      const willDo = uncensored && uncensored.variance <= best.variance * (1 + ROUNDING_LOSS);
      return willDo ? uncensored : rounded(problem, best, QUICK);
    },
    task,
  );

/** To have no censoring time is the simplest to run, so that is tried whenever it gives estimates. */
async function promisingTimes(problem: Problem, loading: Loading, most: number, task: Task): Promise<Candidate[]> {
  const all = await screen(problem, loading, THOROUGH, task);
  const uncensored = all.filter(({ plan }) => plan.censorTime === Infinity);
  // A small test can have a dip where whole rounds just fit, or at the shortest time, that the screen misses.
  const best = leastVariance(all);
  const isWhole = ({ plan: { censorTime } }: Candidate): boolean =>
    censorTime === Infinity ||
    runoutRounds(problem, censorTime, problem.maxUnits).rounds >
      runoutRounds(problem, censorTime * (1 + 1e-5), problem.maxUnits).rounds;
  const dips =
    best && best.failures < FEW_FAILURES
      ? [all[0], ...contenders(all.filter(isWhole), 4)].filter((each) => isContender(each, best))
      : [];
  const chosen = [
    ...[...contenders(all, most), ...dips].map((each) => rounded(problem, each, THOROUGH)),
    ...uncensored,
  ];
  return [...new Map(chosen.map((each) => [each.plan.censorTime, each])).values()];
}

const screen = (problem: Problem, loading: Loading, effort: Effort, task: Task): Promise<Candidate[]> =>
  scan(
    censorTimes(problem, loading, effort.censorTimes),
    (low, high) => logSpaced(low, high, effort.censorTimes / 4 + 4).slice(1, -1),
    (time) => candidate(problem, loading, time, effort),
    task,
  );

function candidate(problem: Problem, loading: Loading, censorTime: number, { draws }: Effort): Candidate | undefined {
  const plan = deadlinePlan(problem, loading, censorTime);
  if (!givesEstimates(problem, plan)) return undefined;
  return candidateFrom(problem, plan, yieldToDeadline(problem.life, plan, draws));
}

/**
 * Up, or a whole fraction of the deadline would leave a last round of fresh units to run for a moment. In a lab a
 * moment more can miss a shift, so there it goes whichever way needs fewer digits.
 */
function rounded(problem: Problem, exact: Candidate, effort: Effort): Candidate {
  const { plan } = exact;
  const worst = exact.variance * (1 + ROUNDING_LOSS);
  const wholeDays = nearWholeDays(problem, plan.censorTime);
  const daily = wholeDays === undefined ? undefined : candidate(problem, plan, wholeDays, effort);
  if (daily && daily.variance <= worst) return daily;
  const willDo = (time: number): boolean =>
    failsAlike(problem.life, plan.censorTime, time) &&
    (candidate(problem, plan, time, effort)?.variance ?? Infinity) <= worst;
  return candidate(problem, plan, roundTime(plan.censorTime, problem.lab ? "either" : "up", willDo), effort) ?? exact;
}
