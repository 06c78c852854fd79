import { designPlan, type Setting } from "../../core/accelerated/designs";
import { type DesignName, DESIGNS } from "../../core/accelerated/diagonal";
import { labPlan } from "../../core/accelerated/lab-plan";
import {
  designedRows,
  fractionFailing,
  occupied,
  type PlanRow,
  planToSimulate,
  planVariance,
  withUnits,
} from "../../core/accelerated/plans";
import { isEstimated } from "../../core/accelerated/stress";
import { roundShares } from "../../core/accelerated/whole-units";
import { LifePlanError } from "../../core/errors";
import { sum } from "../../core/numerics/sequences";
import { countForPrecision, precisionFactor } from "../../core/precision/sample-size";
import type { Task } from "../../core/task";
import { buildJob } from "../shared/jobs";
import type { Verdict } from "../shared/judge";
import { type Effort, simulateAndJudge } from "../shared/remedies";
import type { AcceleratedJob } from "../shared/wrong-guess/cases";
import { isLeftover, readChambers, readOwnPlan } from "./cell-tables";
import { PLAN_NAMES, type PlanKind, type StudyValues } from "./fields";
import { allocatedToChambers, chambersOf, describesLab } from "./lab";
import { type ShownRow, withSetPoints } from "./set-points";

/** A plan with its large-sample figures. */
interface Evaluated {
  readonly kind: PlanKind;
  readonly name: string;
  /** Empty cells too. */
  readonly rows: readonly ShownRow[];
  readonly units: number;
  readonly variance: number;
  readonly precision: number;
  /** The units for the precision wanted, if one is. */
  readonly largeSampleUnits: number | undefined;
  readonly failures: number;
  readonly job: AcceleratedJob;
}

export interface Candidate extends Evaluated {
  readonly verdict: Verdict;
}

export interface Comparison {
  readonly values: StudyValues;
  readonly setting: Setting;
  readonly all: readonly Candidate[];
  /** Units × variance of the optimum at its continuous shares. */
  readonly leastUnitVariance: number;
  /** Why a plan is missing from the comparison. */
  readonly omissions: readonly string[];
}

/** What every part of the report is written from. */
export interface Plans extends Comparison {
  readonly chosen: Candidate;
}

export const isDesign = (kind: PlanKind): kind is DesignName => DESIGNS.some((design) => design === kind);

/** Its cells are the user's. */
export const isTyped = (kind: PlanKind): boolean => kind === "own" || kind === "chambers";

/** With every slope known, the three designs are one plan. */
export const usualDesign = ({ factors }: Pick<Setting, "factors">): DesignName =>
  factors.some(isEstimated) ? "compromise" : "optimum";

/** The plan asked for, or else the one to run unless another beats it. */
export const firstChoice = (values: StudyValues): PlanKind =>
  values.planToRun ?? (describesLab(values) ? "lab" : usualDesign(values));

function kindsToCompare(values: StudyValues): PlanKind[] {
  const first = firstChoice(values);
  const designs = (["optimum", "compromise", "4:2:1"] as const).filter(
    (design) => values.factors.some(isEstimated) || design === (isDesign(first) ? first : "optimum"),
  );
  return [...designs, "own", "chambers", ...(describesLab(values) || first === "lab" ? (["lab"] as const) : [])];
}

export const nameInSentence = ({ kind, name }: Candidate): string =>
  kind === "chambers" ? "the plan for your chambers" : `${kind === "own" ? "" : "the "}${name.toLowerCase()}`;

export const chanceOfNoFailure = (row: PlanRow, setting: Setting): number =>
  (1 - fractionFailing(row, setting)) ** row.units;

/** For show: 0% and 100% in place of 3.1e-40% and 99.9999999%. */
export const plainChance = (chance: number): number => (chance < 1e-6 ? 0 : chance > 1 - 1e-5 ? 1 : chance);

const unitsIn = (rows: readonly PlanRow[]): number => sum(rows.map(({ units }) => units));

/** Cells in the proportions of these, with another total. */
export function rescaled(rows: readonly PlanRow[], total: number): PlanRow[] {
  const shares = rows.map(({ units }) => units / unitsIn(rows));
  return withUnits(rows, roundShares(shares, total));
}

function jobFor(rows: readonly PlanRow[], setting: Setting, values: StudyValues): AcceleratedJob {
  const { precision, minFailures } = values;
  return buildJob(planToSimulate(rows, setting), setting.life, values, { goals: { precision, minFailures } });
}

/** The cells of a kind of plan with `units` in all. A typed kind needs its table. */
async function rowsOf(
  kind: PlanKind,
  units: number,
  setting: Setting,
  values: StudyValues,
  task: Task,
): Promise<readonly PlanRow[]> {
  if (isDesign(kind)) return withSetPoints(await designedRows(kind, units, setting, task), setting);
  if (kind === "own") return rescaled(readOwnPlan(values.plan ?? [], values.factors), units);
  if (kind === "lab") return labPlan(units, chambersOf(values), setting, task);
  return allocatedToChambers(readChambers(values.levels ?? [], values.factors), { ...values, units }, setting, task);
}

/** The verdict on a kind of plan, made afresh for other units or another test time. */
export async function verdictIf(
  { kind, units: planned }: Candidate,
  { units = planned, censorTime }: { readonly units?: number; readonly censorTime?: number },
  { setting: asGiven, values }: Comparison,
  task: Task,
  effort: Effort,
): Promise<Verdict> {
  const setting = { ...asGiven, censorTime: censorTime ?? asGiven.censorTime };
  const job = jobFor(await rowsOf(kind, units, setting, values, task), setting, values);
  return simulateAndJudge(job, values.precisionKind, task, effort);
}

function evaluate(kind: PlanKind, rows: readonly PlanRow[], setting: Setting, values: StudyValues): Evaluated {
  const { confidence, precision } = values;
  const level = { confidence, sides: 2 } as const;
  const units = unitsIn(rows);
  const variance = planVariance(rows, setting);
  const unitVariance = isDesign(kind) ? designPlan(kind, setting).unitVariance : units * variance;
  return {
    ...{ kind, name: PLAN_NAMES[kind], rows, units, variance },
    precision: precisionFactor(variance, level),
    largeSampleUnits: precision && countForPrecision(unitVariance, { ...level, precision }),
    failures: sum(occupied(rows).map((row) => row.units * fractionFailing(row, setting))),
    job: jobFor(rows, setting, values),
  };
}

const LEFTOVER = "still holds the worked example's rows, which were for other stresses";

/** Why the table of a typed kind of plan cannot be used, if it cannot. Refuses if that plan is the one to run. */
function tableFault(kind: PlanKind, values: StudyValues): "empty" | "leftover" | undefined {
  if (!isTyped(kind)) return undefined;
  const table = kind === "own" ? "plan" : "levels";
  const fault = !values[table] ? "empty" : isLeftover(values[table], values.factors) ? "leftover" : undefined;
  if (!fault || kind !== values.planToRun) return fault;
  const problem = fault === "empty" ? "it is empty" : `it ${LEFTOVER}`;
  throw new LifePlanError(table, problem, "enter your cells, or choose another plan to run");
}

export async function comparePlans(setting: Setting, values: StudyValues, task: Task): Promise<Comparison> {
  const leastUnitVariance = designPlan("optimum", setting).unitVariance;
  const ownRows = values.plan && !tableFault("own", values) ? readOwnPlan(values.plan, values.factors) : undefined;
  const units = values.units ?? (ownRows && unitsIn(ownRows));
  if (units === undefined)
    throw new LifePlanError("units", "it is empty", "enter the specimens, or a plan of your own");
  const evaluated: Evaluated[] = [];
  const omissions: string[] = [];
  for (const kind of kindsToCompare(values)) {
    const fault = tableFault(kind, values);
    if (fault === "leftover") {
      const what = kind === "own" ? "your own plan" : "your chambers";
      omissions.push(`The table of ${what} ${LEFTOVER}, so it is left out. Enter your own cells to compare them.`);
    }
    if (fault) continue;
    try {
      const rows = kind === "own" && ownRows ? ownRows : await rowsOf(kind, units, setting, values, task);
      evaluated.push(evaluate(kind, rows, setting, values));
    } catch (error) {
      if (!(error instanceof LifePlanError)) throw error;
      // The designs find enough failures within the test time, so too few in a typed table is that table's fault.
      if (error.code === "too few failures" && isTyped(kind))
        throw new LifePlanError(kind === "own" ? "plan" : "levels", error.problem, error.remedy);
      if (error.code !== "cannot be laid out" || kind === firstChoice(values)) throw error;
      omissions.push(`${PLAN_NAMES[kind]}: left out, since ${error.problem}.`);
    }
  }
  const all = await Promise.all(
    evaluated.map(async (plan) => ({ ...plan, verdict: await simulateAndJudge(plan.job, values.precisionKind, task) })),
  );
  return { values, setting, all, leastUnitVariance, omissions };
}
