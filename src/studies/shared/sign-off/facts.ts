import type { LifeModel } from "../../../core/distributions/life-model";
import type { SimulationSummary, SingleStressPlan } from "../../../core/simulation/job";
import { capitalised, inWords } from "../../../report/format";
import type { SignOff } from "../../../report/report";
import { roughly } from "../estimate-words";
import { finishInWords, lengthUnit } from "../lab";
import { describePlan } from "../single-stress-plan";

function specimensInWords({ units, failures }: SimulationSummary): string {
  const count = `${Number.isInteger(units.value) ? "" : "About "}${inWords(Math.round(units.value))}`;
  const failing = Math.round(failures.value);
  if (failing === 0) return `${count}, of which probably none will fail.`;
  return failures.value === units.value
    ? `${count}, all run until they fail.`
    : `${count}, of which about ${inWords(failing)} will fail.`;
}

function lengthInWords(
  { lengthSpread }: SimulationSummary,
  unit: string,
  median = lengthSpread.quantile(0.5).value,
): string {
  const [likely, safe] = [median, Math.max(median, lengthSpread.quantile(0.9).value)].map((length) => roughly(length));
  return `About ${likely} ${unit} in all${likely === safe ? "" : `; 9 tests in 10 end within ${safe}`}.`;
}

/** `medianLength` is for a study that has it exactly. */
export const singleStressFacts = (
  plan: SingleStressPlan,
  summary: SimulationSummary,
  life: LifeModel,
  timeUnit: string,
  medianLength?: number,
): SignOff["test"] => [
  ["Specimens", specimensInWords(summary)],
  ["Procedure", `${capitalised(describePlan(plan, life, timeUnit))}.`],
  ["Stress", "The same for every specimen. The result is the life at that stress."],
  ["Length", lengthInWords(summary, lengthUnit(plan.lab, timeUnit), medianLength) + finishInWords(plan, summary)],
];

/** `cells` says how many specimens run at which stress. `censorTimes` holds when each cell stops. */
export function stressFacts(
  cells: string,
  censorTimes: readonly number[],
  summary: SimulationSummary,
  timeUnit: string,
): SignOff["test"] {
  const longest = Math.max(...censorTimes);
  const isAlike = censorTimes.every((time) => time === longest);
  const length =
    longest < Infinity
      ? `All start together. Each runs until it fails, or for ${inWords(longest, "precise")} ${timeUnit}${isAlike ? "" : " at most"}.`
      : `All start together${isAlike ? ", and run until they fail" : ""}. ${lengthInWords(summary, timeUnit)}`;
  return [
    ["Specimens", specimensInWords(summary)],
    ["Stresses", `${cells}.`],
    ["Length", length],
  ];
}
