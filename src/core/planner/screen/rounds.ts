import { TIE } from "../../lab/clock";
import { Scheduler } from "../../simulation/schedule/scheduler";
import { type Problem, ROUNDING_ALLOWANCE } from "../problem";
import { horizonOf } from "../rigs";

// If nothing fails, every load runs to the censoring time, and all rigs keep step in rounds.

type Calendar = Pick<Problem, "deadline" | "lab">;

/** The whole rounds that end by the deadline, up to `most`, and the time that is left for the next. */
export function runoutRounds(
  { deadline, lab }: Calendar,
  censorTime: number,
  most: number,
): { rounds: number; timeLeft: number } {
  if (!lab) {
    const rounds = Math.min(most, Math.floor((deadline / censorTime) * ROUNDING_ALLOWANCE));
    return { rounds, timeLeft: Math.max(0, deadline - (rounds === 0 ? 0 : rounds * censorTime)) };
  }
  const scheduler = new Scheduler({ rigs: 1, loads: most, deadline, lab });
  scheduler.restart();
  while (scheduler.next() && scheduler.start + censorTime <= scheduler.lastEnd) scheduler.run(censorTime);
  return { rounds: scheduler.started, timeLeft: Math.max(0, scheduler.timeLeft) };
}

/** The loads to schedule in one bisection. Where rounds are so many that this binds, one more or less hardly matters. */
const BISECTION_LOADS = 200_000;
const HALVINGS = { least: 8, most: 40 };

/** The longest censoring time with which this many rounds end by the deadline; 0 if the changeovers alone overrun it. */
export function timeForRounds(calendar: Calendar, rounds: number): number {
  const withNoWaits = horizonOf(calendar) / rounds;
  if (!calendar.lab) return withNoWaits;
  const fits = (time: number): boolean => runoutRounds(calendar, time, rounds).rounds === rounds;
  if (fits(withNoWaits)) return withNoWaits;
  let [low, high] = [0, withNoWaits];
  const halvings = Math.max(HALVINGS.least, Math.min(HALVINGS.most, BISECTION_LOADS / rounds));
  for (let halving = 0; halving < halvings; halving++) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  // The answer is often a round number of hours, and bisection ends a hair to one side of it.
  const round = Number(low.toPrecision(6));
  return fits(round) ? round : low * (1 - TIE);
}
