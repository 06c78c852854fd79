import { fractionFailed, type LifeModel, lifeQuantile } from "../../distributions/life-model";
import { HOURS_A_DAY, type Lab, MINUTES_A_DAY } from "../../lab/lab";
import { logSpaced, sum } from "../../numerics/sequences";
import { isGrouped, type Loading } from "../../simulation/plans";
import { RunningTime } from "../../simulation/schedule/running-time";
import { MOST_NO_ESTIMATE, type Problem } from "../problem";
import { horizonOf, mostLoads } from "../rigs";
import { LoadModel } from "./load-model";
import { runoutRounds, timeForRounds } from "./rounds";
import { spreadCounts } from "./scan";

/** In a test this small, censoring can trim the wildest estimates, so that less information gives a smaller RMSE. */
export const TINY_TEST = 12;

const roundsNeeded = (problem: Problem, loading: Loading): number =>
  Math.ceil(mostLoads(problem, loading) / loading.rigs);

/** Every load gets through even if none fails, so a shorter censoring time only loses information. It may be 0. */
export const shortestUsefulTime = (problem: Problem, loading: Loading): number =>
  timeForRounds(problem, roundsNeeded(problem, loading));

/** The shortest censoring time at which a test of this many units is sure enough to have a failure. */
export const timeToSomeFailure = (life: LifeModel, units: number): number =>
  lifeQuantile(life, -Math.expm1(Math.log(0.98 * MOST_NO_ESTIMATE) / units));

/**
 * Rising censoring times worth a look, ending with none. Among them are the longest with which so many rounds fit, which
 * waste no time at the deadline, and in a lab those that waste none waiting for staff.
 */
export function censorTimes(problem: Problem, loading: Loading, points: number): number[] {
  const { life, lab } = problem;
  const horizon = horizonOf(problem);
  const specimens = mostLoads(problem, loading) * loading.rigSize;
  const shortest = specimens > TINY_TEST ? shortestUsefulTime(problem, loading) : 0;
  const first = Math.min(horizon, Math.max(shortest, timeToSomeFailure(life, specimens)));
  const longestLoad = isGrouped(loading) ? LoadModel.of(life, loading).quantile(0.999) : lifeQuantile(life, 0.999);
  const last = Math.max(first, Math.min(horizon, longestLoad));
  const roundsWith = (time: number): number => runoutRounds(problem, time, roundsNeeded(problem, loading)).rounds;
  const rounds = spreadCounts(lab ? roundsWith(last) + 1 : Math.ceil(horizon / last), roundsWith(first), points / 2);
  const between = last > first ? logSpaced(first, last, points).slice(1, -1) : [];
  const times = [first, ...between, ...rounds.map((count) => timeForRounds(problem, count)), last, Infinity];
  if (lab) {
    const days = spreadCounts(
      Math.ceil(daysFilled(lab, first) - A_HAIR),
      Math.floor(daysFilled(lab, last)),
      2 * points,
    );
    times.push(...days.map((count) => timeFillingDays(lab, count)));
  }
  return [...new Set(times)].filter((time) => time > 0).sort((a, b) => a - b);
}

/** In days: well under a second. */
const A_HAIR = 1e-6;

/** The running hours of a day: all of them, or those of a usual working day where rigs pause. */
function hoursRunInDay(lab: Lab): number {
  if (!RunningTime.of(lab).clock.pauses) return HOURS_A_DAY;
  const workingDays = new Set(lab.shifts.map(({ from }) => Math.floor(from / MINUTES_A_DAY))).size;
  return Math.min(HOURS_A_DAY, sum(lab.shifts.map(({ from, to }) => to - from)) / 60 / workingDays);
}

const daysFilled = (lab: Lab, time: number): number => (time / lab.rate + lab.changeover) / hoursRunInDay(lab);

const timeFillingDays = (lab: Lab, days: number): number =>
  Number(((days * hoursRunInDay(lab) - lab.changeover) * lab.rate).toPrecision(12));

/** A censoring time may move by this share to fill whole days. */
const NEARLY = 0.05;

/**
 * The time near this one that with its changeover fills whole days, if there is one. Each load then starts at the same
 * hour, which a technician would rather have than a round number.
 */
export function nearWholeDays({ lab }: Problem, time: number): number | undefined {
  if (!lab || time === Infinity) return undefined;
  const near = timeFillingDays(lab, Math.round(daysFilled(lab, time)));
  return Math.abs(near / time - 1) <= NEARLY ? near : undefined;
}

/** What a round number may cost, as a share of the variance. */
export const ROUNDING_LOSS = 0.008;

/** Where the large-sample variance is flat, a small test still feels a change in the fraction failing. */
export const failsAlike = (life: LifeModel, time: number, other: number): boolean =>
  Math.abs(fractionFailed(life, other) / fractionFailed(life, time) - 1) <= 0.02;

/** The time with as few digits as `willDo` accepts. */
export function roundTime(
  time: number,
  direction: "down" | "up" | "either",
  willDo: (rounded: number) => boolean,
): number {
  if (time === Infinity) return time;
  const [mantissa, exponent] = time.toExponential(12).split("e").map(Number);
  for (let digits = 0; digits < 12; digits++) {
    const scaled = Number(`${mantissa}e${digits}`);
    const wholes = {
      down: [Math.floor(scaled)],
      up: [Math.ceil(scaled)],
      either: [Math.floor(scaled), Math.ceil(scaled)],
    };
    const rounded = wholes[direction]
      .map((whole) => Number(`${whole}e${exponent - digits}`))
      .find((each) => willDo(each));
    if (rounded !== undefined) return rounded;
  }
  return time;
}
