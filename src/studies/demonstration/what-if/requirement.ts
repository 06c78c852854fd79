import { FIT_HOURS } from "../../../core/demonstration/mtbf";
import { capitalised } from "../../../report/format";
import { inWords, percent } from "../../../report/formulas/phrases";
import { type Cell, cell, over, type Term, words } from "../../../report/formulas/terms";
import { type Input, numberInput, SHOWN_AS } from "../../../report/what-if";
import type { Demand } from "../../../core/demonstration/evidence";
import { type Goal, missionInWords } from "../goals";
import type { Setting } from "../setting";
import type { Evidence, Requirement } from "./evidence";

export const CHANCES = { least: 0.01, most: 0.999999 };
export const POSITIVE = { least: 0.001, most: 1e11 };

/** A requirement whose number the reader can change. */
export interface LiveRequirement extends Omit<Requirement, "confidence"> {
  readonly input: Input<number>;
  /** "95% reliability at 1,000 hours". */
  readonly words: Term<string>;
  /** What a pass shows, in the requirement's own terms. */
  shownBy(evidence: Evidence): Cell[];
}

/** `value` is the number that the study was given or solved for, and `suffix` tells a further requirement from the first. */
export function liveRequirement(
  goal: Goal,
  demand: Demand,
  value: number,
  setting: Setting,
  suffix = "",
): LiveRequirement {
  const name = capitalised(goal.name);
  if (setting.goal === "reliability") {
    const at = setting.hasTime ? ` at ${missionInWords(demand.missionTime, setting)}` : "";
    const input = numberInput(`${name} to show${at}${suffix}`, demand.reliability, SHOWN_AS.typedPercent, CHANCES);
    return {
      ...{ input, reliability: input, missionTime: demand.missionTime },
      words: words`${percent(input)} reliability${at}`,
      shownBy: ({ reliabilityShown }) =>
        reliabilityShown ? [cell(`${name} that a pass shows${suffix}`, reliabilityShown, SHOWN_AS.percent)] : [],
    };
  }
  const input = numberInput(`${name} to show (${goal.unit})`, value, SHOWN_AS.exact, POSITIVE);
  // A failure rate and its MTBF are each the same number over the other.
  const converted = (number: Term<number>): Term<number> =>
    setting.goal === "failure rate" ? over(FIT_HOURS / (setting.hoursOfUse ?? 1), number) : number;
  const opening = { mtbf: "an MTBF of", "mean life": "a mean life of", "failure rate": "a failure rate of at most" };
  return {
    ...{ input, reliability: demand.reliability, missionTime: converted(input) },
    words: words`${opening[setting.goal]} ${inWords(input)} ${goal.unit}`,
    shownBy: ({ missionShown }) =>
      missionShown ? [cell(`${name} that a pass shows (${goal.unit})`, converted(missionShown), SHOWN_AS.number)] : [],
  };
}
