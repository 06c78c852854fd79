import type { EstimateSummary, Simulated, SimulationJob, SimulationSummary, SingleStressPlan } from "../simulation/job";
import { hasDeadline } from "../simulation/plans";
import type { Task } from "../task";
import { PLAN_FAMILIES, type PlanFamilyName } from "./families";
import { GroupPlans } from "./families/groups";
import { requirePlannable } from "./infeasible";
import { noEstimateChance } from "./no-estimate";
import {
  type Candidate,
  errorsToSpare,
  jobFor,
  LEAST_WITHIN_UNITS,
  MOST_NO_ESTIMATE,
  type Problem,
  SAFETY,
  type Sampling,
  simulateIfAble,
  trialsWithin,
} from "./problem";
import { race } from "./race";

/** A plan, simulated on draws that had no part in choosing it. */
export interface Assessed {
  readonly family: PlanFamilyName;
  readonly plan: SingleStressPlan;
  readonly job: SimulationJob;
  readonly summary: SimulationSummary;
  readonly estimates: EstimateSummary;
  /** Simulated for a traditional test; exact, with no error, for the others. */
  readonly onTime: Simulated;
  /** Exact. */
  readonly noEstimate: number;
}

/** A plan with more units than this gets fewer trials in proportion, which bounds the time. */
const LARGE_PLAN = 2000;
const FEWEST_TRIALS = 50;

/** The most precise plan of each family that keeps to the limits, by rising RMSE. Empty if there is none. */
export async function bestPlans(problem: Problem, sampling: Sampling, task: Task): Promise<Assessed[]> {
  requirePlannable(problem);
  const groups = new GroupPlans(problem);
  const best: Assessed[] = [];
  for (const family of Object.keys(PLAN_FAMILIES) as PlanFamilyName[]) {
    if (!PLAN_FAMILIES[family].suits(problem)) continue;
    const shortlist = await PLAN_FAMILIES[family].candidates(problem, groups, task);
    const ranked = await race(problem, shortlist, sampling.trials, task);
    for (const candidate of [...ranked, ...shortened(ranked[0])]) {
      const assessed = await assess(problem, family, candidate, sampling, task);
      if (!assessed || !keptToLimits(problem, assessed)) continue;
      best.push(assessed);
      break;
    }
  }
  const rank = ({ estimates }: Assessed): number => Number(estimates.rmse.value.toPrecision(9));
  return best.sort((a, b) => rank(a) - rank(b));
}

/** If every candidate of a family proves late on fresh draws, it was by a hair, and its best has a little less to do. */
function shortened(best: Candidate | undefined): Candidate[] {
  if (!best || hasDeadline(best.plan)) return [];
  const loads = Math.floor(best.plan.loads * 0.99);
  return loads > 0 ? [{ ...best, plan: { ...best.plan, loads } }] : [];
}

/** Undefined if no trial has an estimate. */
export async function assess(
  problem: Problem,
  family: PlanFamilyName,
  { plan, units }: Pick<Candidate, "plan" | "units">,
  sampling: Sampling,
  task: Task,
): Promise<Assessed | undefined> {
  const trials = trialsWithin(sampling.trials * LARGE_PLAN, units, FEWEST_TRIALS, sampling.trials);
  const job = jobFor(problem, plan, { ...sampling, trials });
  const summary = await simulateIfAble(job, task);
  if (!summary?.estimates) return undefined;
  const onTime = PLAN_FAMILIES[family].onTime(problem, plan, summary);
  return {
    family,
    plan,
    job,
    summary,
    estimates: summary.estimates,
    onTime,
    noEstimate: noEstimateChance(problem, plan),
  };
}

/** More units than a test will ever need, within reason. */
export const ampleUnits = ({ units, trials }: SimulationSummary): number =>
  Math.ceil(units.value + 4 * (units.error ?? 0) * Math.sqrt(trials) + 1);

/** A plan run to the deadline may reach only a few of the units allowed; a lab should not prepare the rest. */
export async function withoutSpareUnits<Found extends Assessed>(found: Found, task: Task): Promise<Found> {
  const loads = Math.ceil(ampleUnits(found.summary) / found.plan.rigSize);
  if (!hasDeadline(found.plan) || found.plan.loads <= 1.25 * loads) return found;
  const plan = { ...found.plan, loads };
  const job = { ...found.job, plan };
  const summary = await task.simulate(job);
  return summary.estimates ? { ...found, plan, job, summary, estimates: summary.estimates } : found;
}

/** The search left a margin on the two simulated limits; this is a second check, on other draws. */
function keptToLimits(problem: Problem, { onTime, noEstimate, summary: { chances, trials } }: Assessed): boolean {
  const withinUnits = chances.maxUnits?.value ?? 1;
  return (
    noEstimate <= MOST_NO_ESTIMATE &&
    onTime.value >= problem.onTime &&
    errorsToSpare(withinUnits, LEAST_WITHIN_UNITS, trials) > -SAFETY
  );
}
