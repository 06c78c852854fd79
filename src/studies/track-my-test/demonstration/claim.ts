import { FIT_HOURS } from "../../../core/demonstration/mtbf";
import { reliabilityAtMean } from "../../../core/demonstration/exposure";
import { setTime } from "../../../report/format";
import { roughly, roundedDown } from "../../shared/estimate-words";
import { hoursIn } from "../../shared/time-units";
import type { Decided, Tracked } from "./tracked";

// Every goal is decided as a reliability at an age, and is put back into its own terms here.

/** With every digit, since 95.45% must not be claimed as 95.5%. */
export const exactly = (fraction: number): string => `${Number((100 * fraction).toPrecision(10))}%`;

/** FITs count by the hour. In other units, a failure rate is given as its MTBF. */
function fitsOf({ test: { plan }, values }: Tracked, mtbf: number): number | undefined {
  const hours = plan.goal === "failure rate" ? hoursIn(values.timeUnit) : undefined;
  return hours && FIT_HOURS / hours / mtbf;
}

const NAMES = { reliability: "Reliability", mtbf: "MTBF", "failure rate": "MTBF", "mean life": "Mean life" };

export const goalName = (tracked: Tracked): string =>
  fitsOf(tracked, 1) === undefined ? NAMES[tracked.test.plan.goal] : "Failure rate";

/** "95% reliability at 1,000 hours". */
export function claimInWords(tracked: Tracked): string {
  const { goal, missionTime, reliability } = tracked.test.plan;
  const { timeUnit } = tracked.values;
  const one = timeUnit.replace(/^lives$/, "life").replace(/^([a-z]{3,})s$/, "$1");
  const time = setTime(missionTime, missionTime === 1 ? one : timeUnit);
  const fits = fitsOf(tracked, missionTime);
  if (fits) return `a failure rate of at most ${Number(fits.toPrecision(5))} FIT`;
  if (goal === "reliability") return `${exactly(reliability)} reliability at ${time}`;
  return `${goal === "mean life" ? "a mean life" : "an MTBF"} of ${time}`;
}

export function shownInWords(decided: Decided): string | undefined {
  const { goal, missionTime, shape = 1 } = decided.test.plan;
  const shown = decided.standing.status?.reliabilityShown;
  if (shown === undefined) return undefined;
  if (goal === "reliability") return roundedDown(shown, "percent");
  // The age at which the bound has the reliability that a life of this shape has at its mean.
  const mean = missionTime * (Math.log(reliabilityAtMean(shape)) / Math.log(shown)) ** (1 / shape);
  const fits = fitsOf(decided, mean);
  if (fits === undefined) return `${roundedDown(mean)} ${decided.values.timeUnit}`;
  return fits < Infinity ? `${roughly(fits)} FIT` : undefined;
}
