import type { LifeModel } from "../../../core/distributions/life-model";
import type { SimulationSummary, SingleStressPlan } from "../../../core/simulation/job";
import { hasDeadline } from "../../../core/simulation/plans";
import { capitalised, counted, inWords, listed, setTime, toDigits } from "../../../report/format";
import type { SignOff } from "../../../report/report";
import { roughly } from "../estimate-words";
import { finishInWords } from "../lab";
import { describePlan, hasStandbys } from "../single-stress-plan";

/** A row of the page's facts, or none where there is nothing to say. */
export const fact = (label: string, text: string | false | undefined): SignOff["test"] => (text ? [[label, text]] : []);

/** It says where the figure comes from and what it covers, since a quoted cost may stand beside it. */
export function costFact(cost: number, priced: { specimens: boolean; time: boolean }): SignOff["test"] {
  const parts = [priced.specimens && "specimens", priced.time && "stand time"].filter((part) => part !== false);
  const covered = `${listed(parts)}${parts.length === 1 ? " alone" : ""}`;
  return fact("Cost", parts.length > 0 && `Your rates give about ${inWords(toDigits(cost, 3))}, for ${covered}.`);
}

/** More would crowd out the rest of the page. */
const MOST_CELLS_NAMED = 6;

export function stressFact(cells: readonly string[]): SignOff["test"] {
  const more = cells.length > MOST_CELLS_NAMED ? [`and ${inWords(cells.length - MOST_CELLS_NAMED)} more`] : [];
  const named = [...cells.slice(0, MOST_CELLS_NAMED), ...more];
  return fact("Stress", cells.length > 0 && `${capitalised(named.join("; "))}.`);
}

/** How many to provide: a deadline may leave some unused, and standbys are as many as there is time for. */
export function sizeInWords({ units }: SimulationSummary, plan?: SingleStressPlan): string {
  const mean = counted(Math.round(units.value), "specimen");
  if (plan && hasStandbys(plan)) return `about ${mean}`;
  const most = plan && hasDeadline(plan) ? plan.loads * plan.rigSize : units.value;
  return units.value < most ? `up to ${counted(most, "specimen")}` : mean;
}

function specimensFact(summary: SimulationSummary, plan?: SingleStressPlan): SignOff["test"] {
  const [units, failures] = [summary.units.value, summary.failures.value];
  const failing = Math.round(failures);
  const outcome =
    failures === units
      ? "All are run until they fail"
      : failing === 0
        ? "Probably none will fail"
        : failing < Math.round(units)
          ? `${summary.failures.error === 0 ? "Exactly" : "About"} ${inWords(failing)} will fail`
          : "All or nearly all will fail";
  const standbys = plan && hasStandbys(plan) ? ", counting the standbys that fill freed stands" : "";
  return fact("Specimens", `${capitalised(sizeInWords(summary, plan))}${standbys}. ${outcome}.`);
}

function lengthInWords({ lengthSpread }: SimulationSummary, unit: string, median?: number): string {
  const [early, likely, late] = [0.1, 0.5, 0.9].map((share) => lengthSpread.quantile(share).value);
  if (early === late) return `${setTime(late, unit)} in all.`;
  const [usual, safe] = [median ?? likely, Math.max(median ?? likely, late)].map((length) => roughly(length));
  return `About ${usual} ${unit} in all${usual === safe ? "" : `; 9 tests in 10 end within ${safe}`}.`;
}

/** Most such tests are ended by their deadline, which the likely length would only repeat. */
function untilDeadline({ deadline }: SingleStressPlan, summary: SimulationSummary, unit: string): string | undefined {
  if (summary.lengthSpread.quantile(0.5).value < deadline) return undefined;
  const mean = roughly(summary.meanLength.value);
  return mean === roughly(deadline) ? undefined : `${setTime(deadline, unit)} at most, and ${mean} on average.`;
}

/** `medianLength` is for a study that has it exactly. */
export function singleStressFacts(
  plan: SingleStressPlan,
  summary: SimulationSummary,
  life: LifeModel,
  timeUnit: string,
  medianLength?: number,
): SignOff["test"] {
  // In a lab, the dates say more than a count of hours.
  const length =
    finishInWords(plan, summary).trim() ||
    untilDeadline(plan, summary, timeUnit) ||
    lengthInWords(summary, timeUnit, medianLength);
  return [
    ...specimensFact(summary, plan),
    ["Procedure", `${capitalised(describePlan(plan, life, timeUnit))}.`],
    ["Stress", "The same for every specimen. The result is the life at that stress."],
    ["Length", length],
  ];
}

/** Each of `cells` says how many specimens run at which stress. `censorTimes` holds when each stops. */
export function stressFacts(
  cells: readonly string[],
  censorTimes: readonly number[],
  summary: SimulationSummary,
  timeUnit: string,
): SignOff["test"] {
  const longest = Math.max(...censorTimes);
  const isAlike = censorTimes.every((time) => time === longest);
  const length =
    longest < Infinity
      ? `All start together. Each runs until it fails, or for ${setTime(longest, timeUnit)}${isAlike ? "" : " at most"}.`
      : `All start together${isAlike ? ", and run until they fail" : ""}. ${lengthInWords(summary, timeUnit)}`;
  return [...specimensFact(summary), ...stressFact(cells), ["Length", length]];
}
