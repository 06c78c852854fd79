import { fractionFailed, lifeQuantile } from "../../distributions/life-model";
import { logSpaced } from "../../numerics/sequences";
import type { SingleStressPlan } from "../../simulation/job";
import { unitsPlan } from "../../simulation/plans";
import type { Task } from "../../task";
import { givesEstimates, noEstimateChance } from "../no-estimate";
import { type Candidate, candidateFrom, MOST_NO_ESTIMATE, type Problem } from "../problem";
import { horizonOf, standsInUse, unitLoading } from "../rigs";
import {
  censorTimes,
  failsAlike,
  nearWholeDays,
  ROUNDING_LOSS,
  roundTime,
  shortestUsefulTime,
  timeToSomeFailure,
  TINY_TEST,
} from "../screen/censor-times";
import { loadsOnTime } from "../screen/on-time";
import { RunCounts } from "../screen/run-counts";
import { contenders, isContender, leastVariance } from "../screen/scan";
import { addYield, NO_YIELD, unitYield } from "../screen/yield";

/** With more units than this, one more or less matters too little to lengthen each candidate's censoring time. */
const FEW_UNITS = 300;
const MOST_CANDIDATES = 10;

/** For each promising number of units, the longest censoring time that ends on time. */
export async function traditionalCandidates(problem: Problem, task: Task): Promise<Candidate[]> {
  const loading = unitLoading(problem);
  const times = [...new Set([shortestUsefulTime(problem, loading), ...censorTimes(problem, loading, 28)])].filter(
    (time) => time > 0,
  );
  const known = new RunCounts();
  const counts = new Map<number, number>();
  for (const time of [...times].sort((a, b) => b - a)) {
    counts.set(time, loadsOnTime(problem, loading, time, known));
    await task.pause();
  }
  const longest = new Map<number, Candidate>();
  for (const time of times) {
    const units = counts.get(time);
    if (units) longest.set(units, candidate(problem, units, time));
  }
  // A longer censoring time may yet bring a plan within the limit on tests with no estimate.
  const shortfall = ({ plan }: Candidate): number => Math.max(MOST_NO_ESTIMATE, noEstimateChance(problem, plan));
  const ranked = [...longest.values()].sort((a, b) => shortfall(a) - shortfall(b) || a.variance - b.variance);
  const chosen = ranked.filter(({ units }, place) => place < MOST_CANDIDATES || units === problem.maxUnits);

  const candidates: Candidate[] = [];
  for (const each of chosen.sort((a, b) => a.units - b.units)) {
    const { loads: units, censorTime } = each.plan;
    const tooLong = Math.min(horizonOf(problem), times.find((time) => time > censorTime) ?? Infinity);
    if (
      givesEstimates(problem, ranked[0].plan) &&
      !isContender(candidate(problem, units, Math.max(censorTime, tooLong)), ranked[0])
    )
      continue;
    const isWorthIt = units <= FEW_UNITS || units === problem.maxUnits;
    const time = isWorthIt ? await lengthened(problem, each.plan, tooLong, known, task) : censorTime;
    if (givesEstimates(problem, { ...each.plan, censorTime: time })) candidates.push(rounded(problem, units, time));
  }
  const close = contenders(candidates, MOST_CANDIDATES);
  return [...close, ...censoredSooner(problem, leastVariance(close))];
}

function censoredSooner(problem: Problem, best: Candidate | undefined): Candidate[] {
  if (!best || best.units > TINY_TEST) return [];
  const first = timeToSomeFailure(problem.life, best.units);
  const last = Math.min(best.plan.censorTime, lifeQuantile(problem.life, 0.99));
  return first < last
    ? logSpaced(first, last, 5)
        .slice(0, -1)
        .map((time) => rounded(problem, best.units, time))
    : [];
}

function candidate(problem: Problem, units: number, censorTime: number): Candidate {
  const total = addYield(NO_YIELD, unitYield(problem.life, fractionFailed(problem.life, censorTime)), units);
  const plan = unitsPlan({ units, stands: standsInUse(problem), censorTime, lab: problem.lab });
  return candidateFrom(problem, plan, total);
}

async function lengthened(
  problem: Problem,
  plan: SingleStressPlan,
  tooLong: number,
  known: RunCounts,
  task: Task,
): Promise<number> {
  const matters = (low: number, high: number): boolean =>
    fractionFailed(problem.life, high) > fractionFailed(problem.life, low) * 1.005;
  const fewer = { ...problem, maxUnits: plan.loads };
  let [low, high] = [plan.censorTime, tooLong];
  for (let step = 0; step < 20 && matters(low, high); step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (loadsOnTime(fewer, unitLoading(fewer), middle, known) >= plan.loads) low = middle;
    else high = middle;
    await task.pause();
  }
  return low;
}

/** Down, since a shorter censoring time never makes a test longer. */
function rounded(problem: Problem, units: number, censorTime: number): Candidate {
  const worst = candidate(problem, units, censorTime).variance * (1 + ROUNDING_LOSS);
  const wholeDays = nearWholeDays(problem, censorTime) ?? Infinity;
  const daily = wholeDays <= censorTime ? candidate(problem, units, wholeDays) : undefined;
  if (daily && daily.variance <= worst && givesEstimates(problem, daily.plan)) return daily;
  const time = roundTime(censorTime, "down", (round) => {
    const { plan, variance } = candidate(problem, units, round);
    return variance <= worst && failsAlike(problem.life, censorTime, round) && givesEstimates(problem, plan);
  });
  return candidate(problem, units, time);
}
