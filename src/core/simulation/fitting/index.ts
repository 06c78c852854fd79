import type { TestPlan } from "../job";
import { kindOf } from "../kinds";
import type { Analysis, TrueLife } from "../model";
import { CellIntervalFitter } from "./cell-intervals";
import { ONE_STRESS } from "./design";
import type { Fitter } from "./estimate";
import { GeneralFitter } from "./general";
import { IntervalFitter } from "./intervals";
import { NewtonFitter } from "./newton";

/** The double-precision fitter that suits the plan's samples. The fits of single families are in the kernel alone. */
export function fitterFor(plan: TestPlan, life: TrueLife, analysis: Analysis): Fitter {
  const { family, heldSpread } = analysis;
  const { startsAfresh } = kindOf(plan);
  if (kindOf(plan).hasIntervals(plan) && !startsAfresh) return new GeneralFitter(plan, life, analysis);
  const design = kindOf(plan).design(plan);
  if (kindOf(plan).hasIntervals(plan)) {
    if (design !== ONE_STRESS) return new CellIntervalFitter(analysis, design);
    return new IntervalFitter(analysis, new GeneralFitter(plan, life, analysis));
  }
  return new NewtonFitter(family, design, heldSpread);
}
