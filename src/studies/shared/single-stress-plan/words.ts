import { type LifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import type { SingleStressPlan } from "../../../core/simulation/job";
import { hasDeadline, isGrouped, rigsInUse, standbySlots } from "../../../core/simulation/plans";
import { counted, inWords, listed, setTime } from "../../../report/format";
import { deadlineInWords } from "../lab";

const ORDINAL_WORDS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
const ORDINAL_ENDINGS: Readonly<Record<string, string>> = { one: "st", two: "nd", few: "rd", other: "th" };

/** "second", "12th". */
export const ordinal = (rank: number): string =>
  ORDINAL_WORDS[rank - 1] ??
  inWords(rank) + ORDINAL_ENDINGS[new Intl.PluralRules("en", { type: "ordinal" }).select(rank)];

export const hasStandbys = (plan: SingleStressPlan): boolean => standbySlots(plan) > 0;

export const standbyLimit = (plan: SingleStressPlan, life: LifeModel): number =>
  plan.standby < 1 ? Number(lifeQuantile(life, plan.standby).toPrecision(4)) : Infinity;

const MOST_LOOKS_NAMED = 8;

/** "at 100, 300 and 1,000 hours". */
export const looksInWords = (readouts: readonly number[], timeUnit: string): string =>
  `at ${listed(readouts.map((age) => inWords(age, "precise")))} ${timeUnit}`;

/** When a group stops: "at its second failure or 42 hours". */
export function groupStop(plan: SingleStressPlan, timeUnit: string, whose = "its"): string {
  if (plan.readouts) return `at ${setTime(plan.censorTime, timeUnit)} or when a look finds all failed`;
  const failure = plan.stopAt === plan.rigSize ? "last" : ordinal(plan.stopAt);
  return `at ${whose} ${failure} failure${plan.censorTime < Infinity ? ` or ${setTime(plan.censorTime, timeUnit)}` : ""}`;
}

/** "at 91 hours", or "on Mon 18 Jan 2027, 08:00". */
export const endInWords = ({ deadline, lab }: SingleStressPlan, timeUnit: string): string =>
  `${lab?.start === undefined ? "at" : "on"} ${deadlineInWords(deadline, lab, timeUnit)}`;

/** What to do, as a clause: "test 30 specimens in 6 groups of 5, stopping each group at its second failure". */
export function describePlan(plan: SingleStressPlan, life: LifeModel, timeUnit: string): string {
  const test = hasDeadline(plan) ? "test up to" : "test";
  const end = hasDeadline(plan) ? `, and stop everything ${endInWords(plan, timeUnit)}` : "";
  const { readouts } = plan;
  const looks = !readouts
    ? ""
    : `, with ${counted(readouts.length, "look")}${readouts.length > MOST_LOOKS_NAMED ? "" : ` (${looksInWords(readouts, timeUnit)})`}`;
  if (isGrouped(plan)) {
    const { loads: groups, rigSize: stands } = plan;
    const size = `${counted(groups * stands, "specimen")} in ${counted(groups, "group")} of ${inWords(stands)}`;
    const rigs = rigsInUse(plan) > 1 ? ` on ${counted(rigsInUse(plan), "rig")}` : "";
    const stop = `stopping ${groups > 1 ? "each group" : "it"} ${groupStop(plan, timeUnit)}`;
    const limit = standbyLimit(plan, life);
    const upTo = limit < Infinity ? ` for up to ${setTime(limit, timeUnit)} each` : "";
    const standbys = hasStandbys(plan) ? ` and running standbys on the freed stands${upTo}` : "";
    return `${test} ${size}${rigs}, ${stop}${standbys}${looks}${end}`;
  }
  const { loads, rigs, censorTime } = plan;
  const until = censorTime < Infinity ? `to failure or ${setTime(censorTime, timeUnit)}` : "to failure";
  const where = rigs < loads ? ` in turn on ${counted(rigs, "stand")}` : loads > 1 ? " together" : "";
  return `${rigs < loads ? test : "test"} ${counted(loads, "specimen")}${where}, ${loads > 1 ? "each " : ""}${until}${looks}${end}`;
}
