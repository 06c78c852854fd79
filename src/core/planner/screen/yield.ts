import { fractionFailed, type LifeModel, lifeQuantile } from "../../distributions/life-model";
import { unitInformation } from "../../precision/information";
import { Recent } from "../../recent";
import type { SingleStressPlan } from "../../simulation/job";
import { isGrouped, rigsInUse, singleStands } from "../../simulation/plans";
import { Scheduler } from "../../simulation/schedule/scheduler";
import type { Yield } from "../problem";
import { Durations } from "./durations";
import { LoadModel } from "./load-model";

export const NO_YIELD: Yield = { units: 0, failures: 0, f11: 0, f12: 0, f22: 0 };

export const addYield = (total: Yield, each: Yield, times: number): Yield => ({
  units: total.units + times * each.units,
  failures: total.failures + times * each.failures,
  f11: total.f11 + times * each.f11,
  f12: total.f12 + times * each.f12,
  f22: total.f22 + times * each.f22,
});

/** Of one unit that is watched until this fraction have failed. */
export function unitYield({ family }: LifeModel, fraction: number): Yield {
  const zeta = fraction < 1 ? family.quantile(fraction) : Infinity;
  return { units: 1, failures: fraction, ...unitInformation(family, zeta) };
}

/** Units that have about the same time left to run when they start. */
export interface Cohort {
  readonly count: number;
  readonly each: Yield;
}

const COHORTS = 8;
/** After this many units a stand has forgotten its start, and takes units at a steady rate. */
const SETTLED = 100;

/**
 * The units that one stand starts by `horizon`, earliest first, when each is replaced as it fails or reaches
 * `censorTime`. Only their start times are simulated, with about `draws` lives; their information is then exact.
 */
export function standCohorts(life: LifeModel, censorTime: number, horizon: number, draws: number): readonly Cohort[] {
  const key = `${life.dist} ${life.shape} ${life.scale} ${censorTime} ${horizon} ${draws}`;
  return latest.get(key) ?? latest.set(key, simulatedCohorts(life, censorTime, horizon, draws));
}

/** They hold for any number of stands and specimens, so a search over those meets the same ones often. Each is a kilobyte. */
const latest = new Recent<readonly Cohort[]>(4000);

function simulatedCohorts(life: LifeModel, censorTime: number, horizon: number, draws: number): Cohort[] {
  const lives = Durations.of(life, singleStands(1));
  const reach = Math.min(censorTime, horizon, lifeQuantile(life, 0.9999));
  const fullFraction = fractionFailed(life, Math.min(censorTime, horizon));
  const meanRun = reach * lives.shareRun(reach).mean;
  const span = Math.min(horizon, reach + SETTLED * meanRun);
  const runs = Math.max(4, Math.round(draws / (span / meanRun + 4)));
  const counts = new Float64Array(COHORTS);
  const fractions = new Float64Array(COHORTS);
  const scheduler = new Scheduler({ rigs: 1, loads: Infinity, deadline: span });
  let full = 0;
  for (let run = 0; run < runs; run++) {
    scheduler.restart();
    while (scheduler.next()) {
      if (scheduler.timeLeft >= reach) full++;
      else {
        const fraction = fractionFailed(life, scheduler.timeLeft);
        const cohort = Math.max(0, Math.floor(COHORTS * (1 - fraction / fullFraction)) || 0);
        counts[Math.min(cohort, COHORTS - 1)]++;
        fractions[Math.min(cohort, COHORTS - 1)] += fraction;
      }
      scheduler.run(Math.min(lives.draw(run, scheduler.started), reach));
    }
  }
  const steady = Math.min((horizon - span) / meanRun, Number.MAX_SAFE_INTEGER);
  const cohorts = [{ count: full / runs + steady, each: unitYield(life, fullFraction) }];
  counts.forEach((count, cohort) => {
    if (count > 0) cohorts.push({ count: count / runs, each: unitYield(life, fractions[cohort] / count) });
  });
  return cohorts;
}

/** Of several such stands, which start at most `maxUnits` between them. */
export const yieldOf = (cohorts: readonly Cohort[], stands: number, maxUnits: number): Yield =>
  cohorts.reduce(
    (total, { count, each }) => addYield(total, each, Math.min(count * stands, maxUnits - total.units)),
    NO_YIELD,
  );

/** Rigs affect each other only through the loads that they share, so this many stand for any more. */
const SAMPLED_RIGS = 64;

/**
 * What a plan that runs to a deadline is expected to give. About `draws` loads are scheduled, to find how long each may
 * run when it starts; its information is then exact. Nothing is fitted.
 */
export function yieldToDeadline(life: LifeModel, plan: SingleStressPlan, draws: number): Yield {
  const { censorTime, deadline, lab } = plan;
  // Such stands settle to a steady rate, so a long test need not be scheduled to its end.
  if (!lab && !isGrouped(plan)) return yieldOf(standCohorts(life, censorTime, deadline, draws), plan.rigs, plan.loads);
  const [model, durations] = [LoadModel.of(life, plan), Durations.of(life, plan)];
  const rigs = Math.min(rigsInUse(plan), SAMPLED_RIGS);
  const copies = rigsInUse(plan) / rigs;
  const scheduler = new Scheduler({ rigs, loads: Math.round(plan.loads / copies), deadline, lab });
  // With this much time left, the deadline takes next to nothing from a load.
  const ample = Math.min(censorTime, model.quantile(0.999));
  let [runs, whole, total] = [0, 0, NO_YIELD];
  for (let drawn = 0; drawn < draws; drawn += scheduler.started + 1, runs++) {
    scheduler.restart();
    while (scheduler.next()) {
      if (scheduler.timeLeft >= ample) whole++;
      else total = addYield(total, model.yieldBy(scheduler.timeLeft), 1);
      scheduler.run(Math.min(durations.draw(runs, scheduler.started), censorTime));
    }
  }
  return addYield(NO_YIELD, addYield(total, model.yieldBy(censorTime), whole), copies / runs);
}
