import { type LifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import type { SingleStressPlan } from "../../../core/simulation/job";
import { hasDeadline, isGrouped, standbySlots } from "../../../core/simulation/plans";
import { counted, inWords, setTime } from "../../../report/format";

const ORDINAL_WORDS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
const ORDINAL_ENDINGS: Readonly<Record<string, string>> = { one: "st", two: "nd", few: "rd", other: "th" };

/** "second", "12th". */
export const ordinal = (rank: number): string =>
  ORDINAL_WORDS[rank - 1] ??
  inWords(rank) + ORDINAL_ENDINGS[new Intl.PluralRules("en", { type: "ordinal" }).select(rank)];

export const hasStandbys = (plan: SingleStressPlan): boolean => standbySlots(plan) > 0;

export const standbyLimit = (plan: SingleStressPlan, life: LifeModel): number =>
  plan.standby < 1 ? Number(lifeQuantile(life, plan.standby).toPrecision(4)) : Infinity;

/** What to do, as a clause: "test 30 specimens in 6 groups of 5, stopping each group at its second failure". */
export function describePlan(plan: SingleStressPlan, life: LifeModel, timeUnit: string): string {
  if (isGrouped(plan)) {
    const { loads: groups, rigSize: stands, stopAt: failures, rigs } = plan;
    const size = `${counted(groups * stands, "specimen")} in ${counted(groups, "group")} of ${inWords(stands)}`;
    const stop = `stopping ${groups > 1 ? "each group" : "it"} at its ${ordinal(failures)} failure`;
    const limit = standbyLimit(plan, life);
    const upTo = limit < Infinity ? ` for up to ${setTime(limit, timeUnit)} each` : "";
    const standbys = hasStandbys(plan) ? ` and running standbys on the freed stands${upTo}` : "";
    return `test ${size}${rigs > 1 ? ` on ${rigs} rigs` : ""}, ${stop}${standbys}`;
  }
  const each = plan.censorTime < Infinity ? `to failure or ${setTime(plan.censorTime, timeUnit)}` : "to failure";
  const onStands = `on ${counted(plan.rigs, "stand")}`;
  if (!hasDeadline(plan)) {
    const where = plan.rigs < plan.loads ? ` in turn ${onStands}` : plan.loads > 1 ? " together" : "";
    return `test ${counted(plan.loads, "specimen")}${where}, ${plan.loads > 1 ? "each " : ""}${each}`;
  }
  return `test up to ${counted(plan.loads, "specimen")} in turn ${onStands}, each ${each}, and stop everything at ${setTime(plan.deadline, timeUnit)}`;
}
