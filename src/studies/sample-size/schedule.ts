import { LifePlanError, unlessRefused } from "../../core/errors";
import { isAtOrBefore } from "../../core/lab/clock";
import { startIntoWeek } from "../../core/lab/dates";
import { HOURS_A_DAY, isAlwaysStaffed, type Lab } from "../../core/lab/lab";
import { staffedFrom, staffedUntil } from "../../core/lab/staffed-moments";
import { evenlySpaced, leastBy } from "../../core/numerics/sequences";
import { bestReadouts } from "../../core/precision/best-readouts";
import { lookAges } from "../../core/precision/readouts";
import { unitVariance } from "../../core/precision/variance";
import type { Task } from "../../core/task";
import { toDigits } from "../../report/format";
import { yourLab } from "../shared/lab";
import { lifeOf } from "../shared/life-fields";
import type { Values } from "./fields";
import { estimandOf, type Schedule } from "./sizing";

/** Round ages are easier to keep to, which is worth this share of the variance. */
const ROUNDING_LOSS = 0.003;
/** The staffed moments that are tried lie around so many times, spread over the test. */
const PLACES = 100;

/** The user's own readouts if there are any, and otherwise the best ones for their number of looks. */
export async function scheduleOf(values: Values, task: Task): Promise<Schedule> {
  const { censorTime, readouts, looks } = values;
  if (readouts === undefined && looks === undefined) return { censorTime };
  if (!readouts && censorTime === Infinity) {
    throw new LifePlanError("censorTime", "the last look is at the test time, so there must be one", "enter a time");
  }
  const ages = readouts ? lookAges(readouts, censorTime) : await bestLooks(values, looks ?? 1, censorTime, task);
  return { censorTime: ages[ages.length - 1], readouts: ages };
}

/** Whether specimens age while nobody is there to look at them. */
export const agesUnwatched = (lab: Lab | undefined): lab is Lab =>
  lab !== undefined && lab.unattended && !isAlwaysStaffed(lab);

/** The best ages for so many looks: in staffed hours, or else with as few digits as lose next to nothing. */
export async function bestLooks(values: Values, looks: number, censorTime: number, task: Task): Promise<number[]> {
  const [life, estimand] = [lifeOf(values), estimandOf(values)];
  const exact = await bestReadouts(life, estimand, { looks, censorTime }, task);
  const variance = (ages: number[]): number =>
    unlessRefused(() => unitVariance(life, estimand, censorTime, ages)) ?? Infinity;
  const { lab } = yourLab(values);
  const staffed = agesUnwatched(lab) && (await bestAmong(staffedAges(lab, exact), exact, variance, task));
  if (staffed) return staffed;
  const rounded = [2, 3, 4].map((digits) =>
    lookAges(
      exact.slice(0, -1).map((age) => toDigits(age, digits)),
      censorTime,
    ),
  );
  return (
    rounded.find((ages) => ages.length === looks && variance(ages) <= (1 + ROUNDING_LOSS) * variance(exact)) ?? exact
  );
}

/** Ages before the last look at which someone is there, for specimens that start with the test. */
function staffedAges(lab: Lab, exact: readonly number[]): number[] {
  const hours = exact.map((age) => age / lab.rate);
  const end = hours[hours.length - 1];
  // On the hour, or on the minute in a short test.
  const perHour = end < HOURS_A_DAY ? 60 : 1;
  const offset = startIntoWeek(lab);
  const times = [...hours, ...evenlySpaced(0, end, PLACES)]
    .flatMap((time) => [Math.floor, Math.ceil].map((round) => round(perHour * (offset + time)) / perHour - offset))
    .filter((time) => time > 0)
    .flatMap((time) => [staffedUntil(lab, time), staffedFrom(lab, time)])
    .filter((time) => time > 0 && !isAtOrBefore(end, time));
  return [...new Set(times.map((time) => toDigits(time * lab.rate, 12)))];
}

/**
 * Each look but the last starts at the free place nearest to its exact age. They then move in turn, each to its best place
 * anywhere, until none gains. Undefined if the places are too few, or tell nothing.
 */
async function bestAmong(
  places: readonly number[],
  exact: readonly number[],
  variance: (ages: number[]) => number,
  task: Task,
): Promise<number[] | undefined> {
  if (places.length < exact.length - 1) return undefined;
  const ages: number[] = [];
  const free = (): number[] => places.filter((place) => !ages.includes(place));
  for (const age of exact.slice(0, -1)) ages.push(leastBy(free(), (place) => Math.abs(place - age)));
  const inOrder = (some: readonly number[]): number[] => [...some, exact[exact.length - 1]].sort((a, b) => a - b);
  let least = variance(inOrder(ages));
  for (let before = Infinity; least < before * (1 - ROUNDING_LOSS / 10);) {
    before = least;
    for (const look of ages.keys()) {
      await task.pause();
      for (const place of free()) {
        const tried = variance(inOrder(ages.map((age, each) => (each === look ? place : age))));
        if (tried < least) [ages[look], least] = [place, tried];
      }
    }
  }
  return least < Infinity ? inOrder(ages) : undefined;
}
