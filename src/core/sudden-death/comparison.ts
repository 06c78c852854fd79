import { fractionFailed, holdsShape, type LifeModel } from "../distributions/life-model";
import type { SimulationSummary, SingleStressPlan } from "../simulation/job";
import type { Groups } from "./groups";
import { lengthDistribution } from "./length";
import { hasMoment, meanLength, sdLength } from "./moments";
import { matchingGroups } from "./variance";

/** The plan, on the same stands and stopping at `failures`, whose large-sample variance matches a traditional test's. */
export function matchedPlan(
  { loads: units, rigs: stands, censorTime }: SingleStressPlan,
  failures: number,
  life: LifeModel,
  { q, shapeKnown }: { readonly q: number; readonly shapeKnown: boolean },
): Groups {
  const test = { q, units, fractionFailing: fractionFailed(life, censorTime), shapeHeld: holdsShape(life, shapeKnown) };
  return { groups: matchingGroups(life.family, { stands, failures }, test), stands, failures };
}

export interface LengthSummary {
  /** The 5%, 50% and 95% points. */
  readonly points: readonly number[];
  /** Undefined where a heavy tail makes it infinite. */
  readonly mean: number | undefined;
  readonly sd: number | undefined;
}

const SUMMARY_POINTS = [0.05, 0.5, 0.95];

export function exactLengthSummary(plan: Groups, life: LifeModel): LengthSummary {
  return {
    points: SUMMARY_POINTS.map(lengthDistribution(plan, life).quantile),
    mean: hasMoment(plan, life, 1) ? meanLength(plan, life) : undefined,
    sd: hasMoment(plan, life, 2) ? sdLength(plan, life) : undefined,
  };
}

/** A simulation has a mean and a spread even where the true ones are infinite; those are left out. */
export function traditionalLengthSummary(
  plan: SingleStressPlan,
  life: LifeModel,
  summary: SimulationSummary,
): LengthSummary {
  const isFinite = (order: number): boolean =>
    plan.censorTime < Infinity || hasMoment({ stands: 1, failures: 1 }, life, order);
  return {
    points: SUMMARY_POINTS.map((p) => summary.lengthSpread.quantile(p).value),
    mean: isFinite(1) ? summary.meanLength.value : undefined,
    sd: isFinite(2) ? summary.sdLength?.value : undefined,
  };
}
