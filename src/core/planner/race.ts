import { sum } from "../numerics/sequences";
import type { Task } from "../task";
import { type Candidate, jobFor, type Problem, SEARCH_SEED, simulateIfAble } from "./problem";
import { screenError } from "./screen/scan";

/** Each round has more trials, as a share of the final simulation's, for fewer plans. */
const ROUNDS = [
  { share: 0.15, survivors: 4 },
  { share: 0.6, survivors: 2 },
  { share: 2, survivors: 1 },
];
const UNITS_PER_ROUND = 4_000_000;
const FEWEST_USEFUL_TRIALS = 200;
/** A plan with no cut-off to watch for is easier to run, which is worth this much of the log RMSE. */
const SIMPLICITY = 0.004;

interface Runner {
  readonly candidate: Candidate;
  /** The log RMSE, up to a constant, and its standard error. */
  readonly score: number;
  readonly error: number;
}

/** Ranks the candidates of one family, best first, by simulating them on common random numbers. */
export async function race(
  problem: Problem,
  candidates: readonly Candidate[],
  finalTrials: number,
  task: Task,
): Promise<Candidate[]> {
  let running = ranked(candidates.map((candidate) => ({ candidate, score: screenScore(candidate), error: 0 })));
  let beaten: Runner[] = [];
  let trialsSoFar = 0;
  for (const round of ROUNDS) {
    const units = sum(running.map(({ candidate }) => candidate.units));
    const trials = Math.floor(Math.min(round.share * finalTrials, UNITS_PER_ROUND / units));
    if (running.length < 2 || trials < Math.max(FEWEST_USEFUL_TRIALS, 1.5 * trialsSoFar)) continue;
    trialsSoFar = trials;
    const simulated = await Promise.all(running.map(({ candidate }) => simulate(problem, candidate, trials, task)));
    const standings = ranked(shrunkToScreen(simulated));
    const [leader] = standings;
    running = standings.filter(({ score, error }) => score <= leader.score + 2 * error).slice(0, round.survivors);
    beaten = [...standings.filter((runner) => !running.includes(runner)), ...beaten];
  }
  return [...running, ...beaten].map(({ candidate }) => candidate);
}

const screenScore = ({ variance }: Candidate): number => Math.log(Math.min(variance, Number.MAX_VALUE)) / 2;

function ranked(runners: readonly Runner[]): Runner[] {
  const handicapped = ({ score, candidate: { plan } }: Runner): number => {
    const hasCutOff = plan.standby % 1 > 0 || plan.censorTime < Infinity;
    return score + (hasCutOff ? SIMPLICITY : 0);
  };
  return [...runners].sort((a, b) => handicapped(a) - handicapped(b));
}

async function simulate(problem: Problem, candidate: Candidate, trials: number, task: Task): Promise<Runner> {
  const job = jobFor(problem, candidate.plan, { trials, seed: SEARCH_SEED });
  const rmse = (await simulateIfAble(job, task))?.estimates?.rmse;
  if (!rmse?.error || !Number.isFinite(rmse.error)) return { candidate, score: screenScore(candidate), error: 1e3 };
  return { candidate, score: Math.log(rmse.value), error: rmse.error / rmse.value };
}

/**
 * Weighs the simulation against the screen by their errors. With few failures the simulation decides; with thousands
 * the screen is all but exact and trials are dear, so noise must not overrule it.
 */
function shrunkToScreen(runners: readonly Runner[]): Runner[] {
  const gaps = runners.map(({ candidate, score }) => score - screenScore(candidate));
  const weights = runners.map(({ candidate, error }) => 1 / (screenError(candidate) ** 2 + error ** 2));
  const usualGap = sum(gaps.map((gap, index) => gap * weights[index])) / sum(weights);
  return runners.map(({ candidate, error }, index) => {
    const trust = screenError(candidate) ** 2 * weights[index];
    const score = screenScore(candidate) + trust * (gaps[index] - usualGap);
    return { candidate, score, error: error * Math.sqrt(trust) };
  });
}
