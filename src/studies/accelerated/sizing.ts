import type { Task } from "../../core/task";
import { finiteOrBlank, inWords } from "../../report/format";
import type { Block, ReportValue, Section } from "../../report/report";
import type { Inputs } from "../framework/study";
import { isEnough, statedChances } from "../shared/judge";
import { aimOfPrecision, precisionAgainstUnits } from "../shared/precision-goal";
import {
  type Effort,
  fewestUnits,
  type Meets,
  NO_REMEDY,
  type Remedy,
  remedyFrom,
  shortestTime,
} from "../shared/remedies";
import { simulatedColumns, withError } from "../shared/simulated";
import { type Candidate, type Plans, rescaled, verdictIf } from "./candidates";
import { asTypedPlan, MOST_UNITS } from "./cell-tables";
import { byPlan } from "./comparison";
import { placesFor } from "./lab";

export interface Sizing {
  /** The fewest units with which the chosen plan is enough, by simulation; undefined past the study's limit. */
  readonly needed: number | undefined;
  readonly remedy: Remedy;
}

/** The plans that are made to fit the chambers stop at their slots. */
const mostUnitsOf = ({ kind, rows }: Candidate, { values, setting }: Plans): number =>
  Math.min(
    MOST_UNITS,
    kind === "lab" || kind === "chambers" ? placesFor(rows, kind === "chambers", values, setting) : Infinity,
  );

const meetsWith =
  (input: "units" | "censorTime", plan: Candidate, plans: Plans, task: Task): Meets =>
  async (value, effort) =>
    isEnough(await verdictIf(plan, { [input]: value }, plans, task, effort), plans.values.precision);

/** Never below the large-sample number: a smaller test that seems to do better is flattered by its few failures. */
async function unitsFor(plan: Candidate, plans: Plans, task: Task, effort: Effort): Promise<number | undefined> {
  const { units, largeSampleUnits = units } = plan;
  const meets = meetsWith("units", plan, plans, task);
  if (!isEnough(plan.verdict, plans.values.precision))
    return fewestUnits(meets, Math.max(units + 1, largeSampleUnits), mostUnitsOf(plan, plans), effort);
  return (await fewestUnits(meets, largeSampleUnits, units - 1, effort)) ?? units;
}

export const unitsNeeded = (plans: Plans, task: Task): Promise<Sizing["needed"]> =>
  unitsFor(plans.chosen, plans, task, "full");

export async function sizingOf(plans: Plans, needed: Sizing["needed"], task: Task): Promise<Sizing> {
  const { chosen, values } = plans;
  const { precision, censorTime, timeUnit } = values;
  if (isEnough(chosen.verdict, precision)) return { needed, remedy: NO_REMEDY };
  const time = await shortestTime(meetsWith("censorTime", chosen, plans, task), censorTime);
  const withUnits = (units: number): Inputs =>
    chosen.kind === "own" ? { plan: asTypedPlan(rescaled(chosen.rows, units)) } : {};
  const mostUnits = mostUnitsOf(chosen, plans);
  const whyMost = mostUnits < MOST_UNITS ? "all that your chambers hold" : undefined;
  const setting = { aims: aimOfPrecision(precision), mostUnits, whyMost, censorTime, timeUnit, withUnits };
  return { needed, remedy: remedyFrom({ units: needed, time }, { ...setting, held: { planToRun: chosen.kind } }) };
}

/** Past the study's limit, a plan has failures enough for the large-sample number to serve. */
export function unitsShown(needed: number | undefined, plan: Candidate, plans: Plans): ReportValue {
  const { largeSampleUnits = 0 } = plan;
  const pastLimit = largeSampleUnits > MOST_UNITS && finiteOrBlank(largeSampleUnits);
  return needed ?? (pastLimit || `Over ${inWords(mostUnitsOf(plan, plans))}`);
}

export async function unitsSection(plans: Plans, { needed }: Sizing, task: Task): Promise<Section> {
  const { all, chosen, values } = plans;
  const { precision, precisionKind } = values;
  const sizes = { planned: chosen.units, needed, most: mostUnitsOf(chosen, plans) };
  const chart = await precisionAgainstUnits(chosen.verdict, sizes, precision, (units) =>
    verdictIf(chosen, { units }, plans, task, "rough"),
  );
  const charts: Block[] = chart.series.length > 0 ? [chart] : [];
  if (precision === undefined) {
    const text = "Enter a precision wanted, and the report gives the specimens that each plan needs for it.";
    return { title: "Specimens needed", blocks: [{ kind: "text", text }, ...charts] };
  }
  const needs = await Promise.all(
    all.map(async (plan) => (plan === chosen ? needed : unitsFor(plan, plans, task, "rough"))),
  );
  const table = {
    title: `Specimens for a precision factor of ${inWords(precision, "precise")}`,
    columns: [
      { label: "Specimens needed", format: "integer" } as const,
      { label: "By the large-sample formula", format: "integer" } as const,
      { label: "Specimens planned", format: "integer" } as const,
      ...simulatedColumns("Chance of reaching it as planned", "percent"),
    ],
    note: `The specimens needed are found by simulation, to within a few percent: with them the ${precisionKind === "wald" ? "Wald" : "calibrated"} factor is as wanted, and nearly every test gives an estimate. Precision varies from test to test, so about half of such tests reach it.`,
  };
  const rows = byPlan(plans, table, (plan) => [
    unitsShown(needs[all.indexOf(plan)], plan, plans),
    finiteOrBlank(plan.largeSampleUnits),
    plan.units,
    ...withError(statedChances(plan.verdict.summary, precisionKind).precision),
  ]);
  return { title: "Specimens needed", blocks: [rows, ...charts] };
}
