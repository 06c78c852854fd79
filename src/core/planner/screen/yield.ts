import { fractionFailed, type LifeModel, lifeQuantile } from "../../distributions/life-model";
import { unitInformation } from "../../precision/information";
import { Scheduler } from "../../simulation/schedule/scheduler";
import type { Yield } from "../problem";
import { Lives } from "./lives";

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
export function standCohorts(life: LifeModel, censorTime: number, horizon: number, draws: number): Cohort[] {
  const lives = Lives.of(life);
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
