import type { SimulationSummary } from "../../core/simulation/job";
import { exactSampleSize } from "../../core/small-sample/sample-size";
import type { Task } from "../../core/task";
import { bLife, percent, toDigits } from "../../report/format";
import { isEnough, type Verdict } from "../shared/judge";
import { aimOfPrecision, missedPrecision } from "../shared/precision-goal";
import {
  fewestUnits,
  type Meets,
  NO_REMEDY,
  type Remedy,
  remedyFrom,
  shortestTime,
  simulateAndJudge,
} from "../shared/remedies";
import { choose, type Chosen, exactDesign, jobFor, largeSampleStart, type Setting, settingOf } from "./chosen";
import { MOST_UNITS, type SmallSampleValues } from "./fields";

// The study has two optional goals: a precision factor, and a standard deviation of the B-life.

/** As a share of the truth, taking the log of the estimate as normal. A direct variance would hang on a few wild tests. */
function simulatedDeviation({ estimates }: SimulationSummary): number {
  if (!estimates?.variance) return Infinity;
  const { value: variance } = estimates.variance;
  return Math.exp(estimates.bias.value + variance / 2) * Math.sqrt(Math.expm1(variance));
}

export const deviationOf = ({ exactVariance, verdict }: Chosen): number =>
  exactVariance === undefined ? simulatedDeviation(verdict.summary) : Math.sqrt(exactVariance);

const meetsGoals = (chosen: Chosen, { precision, cv }: SmallSampleValues): boolean =>
  isEnough(chosen.verdict, precision) && (cv === undefined || deviationOf(chosen) <= cv);

/** The large-sample plan, which is quick to find and near enough to the refined one to search with. */
async function roughly(setting: Setting, task: Task): Promise<Chosen> {
  const plan = await largeSampleStart(setting);
  const verdict = await simulateAndJudge(jobFor(plan, setting), setting.values.precisionKind, task, "rough");
  return { plan, verdict, largeSample: plan };
}

/** The verdict on the large-sample plan of another size. */
export const verdictAtSize = async (units: number, { values }: Setting, task: Task): Promise<Verdict> =>
  (await roughly(settingOf({ ...values, units }), task)).verdict;

const meetsWith =
  (input: "units" | "censorTime", { values }: Setting, task: Task): Meets =>
  async (value, effort) => {
    const setting = settingOf({ ...values, [input]: value });
    const isRough = effort === "rough";
    // The exact plan can meet a standard deviation that the large-sample one misses, so that is left to the confirmation.
    const goals = isRough && exactDesign(setting) ? { ...values, cv: undefined } : values;
    return meetsGoals(await (isRough ? roughly : choose)(setting, task), goals);
  };

export interface Sizing {
  /** The fewest units that meet the goals; undefined past the study's limit. */
  readonly needed: number | undefined;
  readonly remedy: Remedy;
}

/** The fewest units that give the standard deviation wanted by the exact theory, where that decides the plan. */
export async function unitsForDeviation(setting: Setting, task: Task): Promise<number | undefined> {
  const [design, { cv }] = [exactDesign(setting), setting.values];
  return design && cv !== undefined ? exactSampleSize(cv, design, task) : 2;
}

export async function unitsNeeded(chosen: Chosen, setting: Setting, task: Task): Promise<Sizing["needed"]> {
  const { units, precision } = setting.values;
  const forDeviation = (await unitsForDeviation(setting, task)) ?? Infinity;
  const withUnits = meetsWith("units", setting, task);
  if (!meetsGoals(chosen, setting.values)) return fewestUnits(withUnits, Math.max(units + 1, forDeviation), MOST_UNITS);
  return (precision === undefined ? undefined : await fewestUnits(withUnits, forDeviation, units - 1)) ?? units;
}

export async function sizingOf(
  chosen: Chosen,
  needed: Sizing["needed"],
  setting: Setting,
  task: Task,
): Promise<Sizing> {
  const { precision, cv, censorTime, timeUnit } = setting.values;
  if (meetsGoals(chosen, setting.values)) return { needed, remedy: NO_REMEDY };
  const time = await shortestTime(meetsWith("censorTime", setting, task), censorTime);
  const aims = [...aimOfPrecision(precision), ...(cv === undefined ? [] : [`a standard deviation of ${percent(cv)}`])];
  return { needed, remedy: remedyFrom({ units: needed, time }, { aims, mostUnits: MOST_UNITS, censorTime, timeUnit }) };
}

/** Past this a standard deviation comes from a few wild estimates, and its size means nothing. */
export const LARGEST_DEVIATION = 10;

function deviationInWords(chosen: Chosen, cv: number): string {
  const deviation = deviationOf(chosen);
  if (!(deviation < LARGEST_DEVIATION)) return `over ${percent(LARGEST_DEVIATION)}`;
  if (chosen.exactVariance !== undefined) return percent(deviation);
  const rounded = percent(toDigits(deviation, 2));
  return `about ${rounded === percent(cv) ? percent(deviation) : rounded}`;
}

export function missedGoals(chosen: Chosen, { q, values: { precision, cv } }: Setting): string[] {
  const missed = missedPrecision(chosen.verdict, precision);
  if (cv === undefined || deviationOf(chosen) <= cv) return missed;
  return [
    ...missed,
    `The standard deviation of ${bLife(q)} is ${deviationInWords(chosen, cv)}, not the ${percent(cv)} wanted.`,
  ];
}

/** Continues the answer, where a standard deviation was wanted and the plan gives it. */
export const deviationMet = (chosen: Chosen, { cv }: SmallSampleValues): string =>
  cv !== undefined && chosen.verdict.factor && deviationOf(chosen) <= cv
    ? `; its standard deviation is ${deviationInWords(chosen, cv)}, within the ${percent(cv)} wanted`
    : "";
