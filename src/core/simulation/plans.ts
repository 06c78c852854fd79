import { LifePlanError } from "../errors";
import type { Groups } from "../sudden-death/groups";
import type { SingleStressPlan } from "./job";

// The familiar tests as single-stress plans, and what follows from a plan's settings alone.

/** What a plan loads: how many rigs, how many specimens on each, and the failure that stops a load. */
export type Loading = Pick<SingleStressPlan, "rigs" | "rigSize" | "stopAt">;

/** With no censoring time, deadline or standbys, unless `settings` has them. */
export function loadsPlan(
  settings: Loading & Pick<SingleStressPlan, "loads"> & Partial<SingleStressPlan>,
): SingleStressPlan {
  const {
    rigs,
    rigSize,
    stopAt,
    loads,
    censorTime = Infinity,
    deadline = Infinity,
    standby = 0,
    lab,
    readouts,
  } = settings;
  // Always in this order, so that equal plans share one entry in the cache of simulations.
  return { kind: "single-stress", rigs, rigSize, stopAt, loads, censorTime, deadline, standby, lab, readouts };
}

export const singleStands = (stands: number): Loading => ({ rigs: stands, rigSize: 1, stopAt: 1 });

interface Units extends Partial<Pick<SingleStressPlan, "deadline" | "lab" | "readouts">> {
  readonly units: number;
  readonly stands: number;
  readonly censorTime: number;
}

/** The traditional test: a free stand takes the next unit. With a deadline, `units` is the most that may start. */
export const unitsPlan = ({ units, stands, censorTime, deadline = Infinity, lab, readouts }: Units): SingleStressPlan =>
  loadsPlan({ ...singleStands(stands), loads: units, censorTime, deadline, lab, readouts });

/** The sudden death test: each group is a load. */
export const groupsPlan = ({ groups, stands, failures }: Groups, standby = 0, rigs = 1): SingleStressPlan =>
  loadsPlan({ rigs, rigSize: stands, stopAt: failures, loads: groups, standby });

/** The loads that the specimens fill. Refuses specimens that fill none. */
export function wholeLoads({ maxUnits, rigSize }: { readonly maxUnits: number; readonly rigSize: number }): number {
  if (maxUnits >= rigSize) return Math.floor(maxUnits / rigSize);
  throw new LifePlanError("maxUnits", `${maxUnits} cannot fill a rig of ${rigSize}`, `allow at least ${rigSize}`);
}

/** For the exact formulas of a sudden death test on one rig. */
export const groupsIn = ({ loads, rigSize, stopAt }: SingleStressPlan): Groups => ({
  groups: loads,
  stands: rigSize,
  failures: stopAt,
});

export const isGrouped = ({ rigSize }: Loading): boolean => rigSize > 1;

export const hasDeadline = ({ deadline }: SingleStressPlan): boolean => deadline < Infinity;

export const standsOf = ({ rigs, rigSize }: Loading): number => rigs * rigSize;

/** The most that may start, standbys aside. */
export const specimensOf = ({ loads, rigSize }: SingleStressPlan): number => loads * rigSize;

/** Rigs beyond the number of loads stay idle. */
export const rigsInUse = ({ rigs, loads }: Pick<SingleStressPlan, "rigs" | "loads">): number => Math.min(rigs, loads);

/** On each rig: one for each failure before the one that stops a load. */
export const standbySlots = ({ standby, stopAt }: SingleStressPlan): number => (standby > 0 ? stopAt - 1 : 0);

/** Single units that all start at once and meet no deadline and no calendar. Such a test needs no schedule. */
export const startsTogether = (plan: SingleStressPlan): boolean =>
  !isGrouped(plan) && !hasDeadline(plan) && !plan.lab && plan.rigs >= plan.loads;
