import { LifePlanError } from "../../core/errors";
import {
  asAcceleratedPlan,
  bestShare,
  type ByGroup,
  fractionsFailing,
  largeSampleErrors,
  type LargeSampleErrors,
  type PartlyAcceleratedTest,
  wholeGroups,
} from "../../core/partly-accelerated/plan";
import { buildJob } from "../shared/jobs";
import { lifeOf } from "../shared/life-fields";
import type { AcceleratedJob } from "../shared/wrong-guess/cases";
import type { PartlyAcceleratedValues } from "./fields";

/** The large-sample figures of one share. */
export interface AtShare {
  readonly share: number;
  readonly groups: ByGroup;
  readonly failures: ByGroup;
  readonly errors: LargeSampleErrors;
}

/** For the whole specimens that the lab runs; or, with `continuousGroups`, as the paper and PALT_PLAN give them. */
export function atShare(test: PartlyAcceleratedTest, units: number, share: number, split = wholeGroups): AtShare {
  const groups = split(units, share);
  const failing = fractionsFailing(test);
  return {
    share,
    groups,
    failures: [groups[0] * failing[0], groups[1] * failing[1]],
    errors: largeSampleErrors(test, groups),
  };
}

export interface Chosen {
  readonly test: PartlyAcceleratedTest;
  readonly best: AtShare;
  /** The user's own share, or else `best` itself. */
  readonly plan: AtShare;
}

export function choose(values: PartlyAcceleratedValues): Chosen {
  const test = { life: lifeOf(values), acceleration: values.acceleration, censorTime: values.censorTime };
  const best = atShare(test, values.units, bestShare(test));
  const plan = values.share === undefined ? best : atShare(test, values.units, values.share);
  const isHeld = ({ errors }: AtShare): boolean => errors.generalisedVariance > 0 && errors.generalisedVariance < 1e300;
  if (isHeld(best) && isHeld(plan)) return { test, best, plan };
  throw new LifePlanError(
    isHeld(best) ? "share" : "scale",
    "the generalised variance is beyond the range of a number",
    "check the share, scale, shape, acceleration and test length for an extreme value",
  );
}

export const jobFor = (test: PartlyAcceleratedTest, groups: ByGroup, values: PartlyAcceleratedValues): AcceleratedJob =>
  buildJob(asAcceleratedPlan(test, groups), test.life, values, { parameters: true });
