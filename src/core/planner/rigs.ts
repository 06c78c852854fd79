import { LifePlanError } from "../errors";
import { requireRunningTime } from "../simulation/kinds/single-stress";
import { type Loading, singleStands, wholeLoads } from "../simulation/plans";
import { RunningTime } from "../simulation/schedule/running-time";
import type { Problem } from "./problem";

// What the lab's equipment allows a plan to load.

/** Whether the problem says how the lab works, and not just how many stands it has. */
export const describesLab = ({ lab, rigSize, mostFailures }: Problem): boolean =>
  (lab ?? rigSize ?? mostFailures) !== undefined;

/** Whether the stands come in rigs that must be loaded whole. */
export const hasWholeRigs = ({ rigSize = 1 }: Pick<Problem, "rigSize">): boolean => rigSize > 1;

/** The stands that a plan can fill. */
export const standsInUse = ({ stands, maxUnits, rigSize = 1 }: Problem): number =>
  Math.min(stands, maxUnits - (maxUnits % rigSize));

/** Each stand by itself. */
export const unitLoading = (problem: Problem): Loading => singleStands(standsInUse(problem));

/** The lab's rigs, or else all of its single stands as one rig. `stopAt` is the latest failure that may stop a group. */
export function groupLoading(problem: Problem): Loading {
  const { stands, rigSize = 1, mostFailures = rigSize } = problem;
  if (hasWholeRigs(problem)) return { rigs: stands / rigSize, rigSize, stopAt: mostFailures };
  return { rigs: 1, rigSize: standsInUse(problem), stopAt: standsInUse(problem) };
}

/** The loading that keeps every stand busiest. */
export const busiestLoading = (problem: Problem): Loading =>
  hasWholeRigs(problem) ? groupLoading(problem) : unitLoading(problem);

export const mostLoads = ({ maxUnits }: Problem, { rigSize }: Loading): number => Math.floor(maxUnits / rigSize);

/** The deadline in running time: the age of a specimen that ran from the start until then. */
export const horizonOf = ({ lab, deadline }: Pick<Problem, "lab" | "deadline">): number =>
  RunningTime.of(lab).by(deadline);

/** Refuses rigs and a calendar that no plan could use. */
export function requireUsableRigs(problem: Problem): void {
  const { stands, maxUnits, rigSize = 1, mostFailures = rigSize } = problem;
  if (stands % rigSize !== 0) {
    const fault = `${stands} stands do not make whole rigs of ${rigSize}`;
    throw new LifePlanError("rigSize", fault, "count the stands of all the rigs together: rigs × rig size");
  }
  if (mostFailures > rigSize) {
    const fault = `a rig of ${rigSize} cannot have ${mostFailures} failures`;
    throw new LifePlanError("mostFailures", fault, `use at most ${rigSize}, or give the rigs' size`);
  }
  wholeLoads({ maxUnits, rigSize });
  requireRunningTime(problem);
}
