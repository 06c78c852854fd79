import { Scheduler } from "../../simulation/schedule/scheduler";
import { ROUNDING_ALLOWANCE, type Problem, SAFETY, standsInUse, trialsWithin } from "../problem";
import { Lives } from "./lives";

const USUAL_DRAWS = 70_000;
const MOST_DRAWS = 1_500_000;
/** A plan that is on time less often than this could not be shown to be on time at all. */
const RAREST = 0.01;

/**
 * The most units that a traditional test with this censoring time gets through, on time often enough.
 * A run of the queue answers for every number of units at once, and fits nothing.
 */
export function unitsOnTime(problem: Problem, censorTime: number): number {
  const { deadline, maxUnits } = problem;
  const onTime = Math.max(problem.onTime, RAREST);
  const stands = standsInUse(problem);
  const reach = Math.min(censorTime, deadline);
  const run = Lives.of(problem.life).shareRun(reach);
  const certain = censorTime === Infinity ? 0 : provablyOnTime(problem, censorTime, run);
  if (certain >= maxUnits || onTime === 1) return Math.min(certain, maxUnits);

  const perRun = Math.min(maxUnits, stands * (deadline / reach / run.mean + 1));
  const wanted = Math.max(Math.ceil(12 / (1 - onTime)), trialsWithin(USUAL_DRAWS, perRun, 100, 4000));
  const runs = Math.min(wanted, Math.floor(MOST_DRAWS / perRun));
  const late = Math.floor(runs * (1 - onTime) - SAFETY * Math.sqrt(runs * onTime * (1 - onTime)));
  if (late < 0 || runs < 20) return certain;
  const scheduler = new Scheduler({ rigs: stands, loads: maxUnits, deadline });
  const lives = Lives.of(problem.life);
  const finished = Float64Array.from({ length: runs }, (_, index) =>
    unitsFinished(scheduler, lives, censorTime, index),
  );
  return Math.max(certain, finished.sort()[late]);
}

/**
 * Either the units fit even if none fails, or Bernstein's inequality bounds their total time: the last unit starts
 * no later than that total over the stands. This serves where the queue is too long, or lateness too rare, to simulate.
 */
function provablyOnTime(problem: Problem, censorTime: number, run: { mean: number; variance: number }): number {
  const stands = standsInUse(problem);
  const rounds = (problem.deadline / censorTime) * ROUNDING_ALLOWANCE;
  const logRisk = -Math.log1p(-problem.onTime);
  const room = stands * (rounds - 1) + 1 - (2 / 3) * logRisk;
  const spread = Math.sqrt(2 * run.variance * logRisk);
  const root = (2 * room) / (spread + Math.sqrt(spread ** 2 + 4 * run.mean * room));
  return Math.max(stands * Math.floor(rounds), root > 0 ? Math.floor(root ** 2) : 0);
}

/** The units that start before the first one to overrun the deadline. */
function unitsFinished(scheduler: Scheduler, lives: Lives, censorTime: number, run: number): number {
  scheduler.restart();
  while (!scheduler.hasCutShort && scheduler.next()) {
    scheduler.run(Math.min(lives.draw(run, scheduler.started), censorTime));
  }
  return scheduler.started - Number(scheduler.hasCutShort);
}
