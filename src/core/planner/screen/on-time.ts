import { normalQuantile } from "../../numerics/normal";
import { sum, wholeNumbers } from "../../numerics/sequences";
import { isGrouped, type Loading } from "../../simulation/plans";
import { Scheduler } from "../../simulation/schedule/scheduler";
import { ROUNDING_ALLOWANCE, type Problem, SAFETY, trialsWithin } from "../problem";
import { horizonOf, mostLoads } from "../rigs";
import { Durations } from "./durations";
import { runoutRounds } from "./rounds";
import { RunCounts } from "./run-counts";

/** A group is a large step in a plan, so a close call is worth more runs than it is for a single unit. */
const USUAL = { units: { draws: 70_000, runs: 4000 }, groups: { draws: 300_000, runs: 25_000 } };
const MOST_DRAWS = 1_500_000;
const FEWEST_RUNS = 20;
/** A plan that is on time less often than this could not be shown to be on time at all. */
const RAREST = 0.01;

/**
 * The most loads that a test with this censoring time gets through, on time often enough.
 * A run of the schedule answers for every number of loads at once, and fits nothing. Calls that differ only in the
 * censoring time and `maxUnits` may share what is `known`, which saves most when the longer times come first.
 */
export function loadsOnTime(problem: Problem, loading: Loading, censorTime: number, known = new RunCounts()): number {
  const { rigs } = loading;
  const most = mostLoads(problem, loading);
  const onTime = Math.max(problem.onTime, RAREST);
  const horizon = horizonOf(problem);
  const reach = Math.min(censorTime, horizon);
  const durations = Durations.of(problem.life, loading);
  const run = durations.shareRun(reach);
  const evenIfNoneFails = rigs * runoutRounds(problem, censorTime, Math.ceil(most / rigs)).rounds;
  const hasBound = !problem.lab && censorTime < Infinity;
  const certain = Math.max(evenIfNoneFails, hasBound ? provablyOnTime(problem, rigs, censorTime, run) : 0);
  if (certain >= most || onTime === 1) return Math.min(certain, most);

  const counter = (loads: number): ((run: number) => number) => {
    const scheduler = new Scheduler({ rigs, loads, deadline: problem.deadline, lab: problem.lab });
    return (index) => loadsFinished(scheduler, durations, censorTime, index);
  };
  const perRun = Math.min(most, rigs * (horizon / reach / run.mean + 1));
  const usual = isGrouped(loading) ? USUAL.groups : USUAL.units;
  const wanted = Math.max(Math.ceil(12 / (1 - onTime)), trialsWithin(usual.draws, perRun, 100, usual.runs));
  const runs = Math.min(wanted, Math.floor(MOST_DRAWS / perRun));
  const late = Math.floor(runs * (1 - onTime) - SAFETY * Math.sqrt(runs * onTime * (1 - onTime)));
  if (late >= 0 && runs >= FEWEST_RUNS)
    return Math.max(certain, known.lowest(censorTime, { runs, late, most }, counter(most)));
  // With no lab, some censoring time has a bound for single units, and these are what that family is judged by.
  if (!problem.lab && !isGrouped(loading)) return certain;
  const counts = wholeNumbers(0, Math.max(4, Math.min(runs, usual.runs)) - 1).map(counter(Math.ceil(1.2 * most) + 50));
  return Math.max(certain, Math.min(most, normalLowerCount(counts, onTime)));
}

/** The loads that start before the first one to overrun the deadline. */
function loadsFinished(scheduler: Scheduler, durations: Durations, censorTime: number, run: number): number {
  scheduler.restart();
  while (scheduler.next()) {
    const duration = durations.draw(run, scheduler.started);
    scheduler.run(duration < censorTime ? duration : +censorTime);
    if (scheduler.hasCutShort) return scheduler.started - 1;
  }
  return scheduler.started;
}

/** Where the runs are too few to show lateness that rare, the count is taken as normal, and is never above any seen. */
function normalLowerCount(counts: readonly number[], onTime: number): number {
  const mean = sum(counts) / counts.length;
  const spread = Math.sqrt(sum(counts.map((count) => (count - mean) ** 2)) / (counts.length - 1));
  const doubt = SAFETY / Math.sqrt(counts.length);
  const lower = Math.floor(mean - spread * (Math.max(0, normalQuantile(onTime)) * (1 + doubt) + doubt));
  return counts.reduce((least, count) => Math.min(least, count), lower);
}

/**
 * Bernstein's inequality bounds the total time of the loads, and the last starts no later than that total over the rigs.
 * This serves where the queue is too long, or lateness too rare, to simulate.
 */
function provablyOnTime(
  problem: Problem,
  rigs: number,
  censorTime: number,
  run: { mean: number; variance: number },
): number {
  const rounds = (problem.deadline / censorTime) * ROUNDING_ALLOWANCE;
  const logRisk = -Math.log1p(-problem.onTime);
  const room = rigs * (rounds - 1) + 1 - (2 / 3) * logRisk;
  const spread = Math.sqrt(2 * run.variance * logRisk);
  const root = (2 * room) / (spread + Math.sqrt(spread ** 2 + 4 * run.mean * room));
  return root > 0 ? Math.floor(root ** 2) : 0;
}
