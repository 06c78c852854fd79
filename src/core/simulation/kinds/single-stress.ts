import { LifePlanError } from "../../errors";
import { LIMITS } from "../../limits";
import { sum, wholeNumbers } from "../../numerics/sequences";
import { ONE_STRESS } from "../fitting/design";
import type { SingleStressPlan } from "../job";
import { timeOfFraction, type TrueLife } from "../model";
import { hasDeadline, isGrouped, rigsInUse, specimensOf, standbySlots } from "../plans";
import { loadSampler } from "../sampling";
import { tooManyStandbys } from "../sampling/standbys";
import { RunningTime } from "../schedule/running-time";
import { Scheduler } from "../schedule/scheduler";
import { LAST_FRACTION, type PlanKind, tooManyUnits } from "./kind";
import { Timeline } from "./timeline";

const SOME_FRACTIONS = wholeNumbers(0, 15).map((index) => (index + 0.5) / 16);

/** Roughly the mean time that a unit holds its stand, if it comes off at `limit`. */
const meanStay = (life: TrueLife, limit: number): number =>
  sum(SOME_FRACTIONS.map((fraction) => Math.min(timeOfFraction(life, fraction), limit) / SOME_FRACTIONS.length));

/** Roughly when a group has its stopping failure. */
const groupLength = ({ rigSize, stopAt }: SingleStressPlan, life: TrueLife): number =>
  timeOfFraction(life, stopAt / (rigSize + 1));

function standbysPerTrial(plan: SingleStressPlan, life: TrueLife): number {
  if (standbySlots(plan) === 0) return 0;
  const unscaled = { ...life, mu: 0 };
  const stay = meanStay(unscaled, timeOfFraction(unscaled, plan.standby));
  const replacements = (plan.loads * groupLength(plan, unscaled)) / stay;
  // A slot runs for about half of each group.
  return standbySlots(plan) * (rigsInUse(plan) + (replacements / 2 || 0));
}

function loadsPerTrial(plan: SingleStressPlan, life: TrueLife): number {
  if (!hasDeadline(plan)) return plan.loads;
  const time = RunningTime.of(plan.lab);
  const horizon = time.by(plan.deadline);
  const limit = Math.min(plan.censorTime, horizon);
  const stay = isGrouped(plan) ? Math.min(groupLength(plan, life), limit) : meanStay(life, limit);
  return Math.min(plan.loads, Math.ceil(plan.rigs * (1 + (horizon / (stay + time.changeover) || 0))));
}

const unitsOf = (plan: SingleStressPlan, life: TrueLife): number =>
  loadsPerTrial(plan, life) * plan.rigSize + Math.ceil(standbysPerTrial(plan, life));

/** The clock time for so many loads in turn, each as long as a unit's life to `fraction`. A bound, if there are shifts. */
function timeForLoads(
  { censorTime, deadline, lab }: SingleStressPlan,
  life: TrueLife,
  fraction: number,
  loads: number,
): number {
  const age = Math.min(timeOfFraction(life, fraction), censorTime);
  const { clock } = RunningTime.of(lab);
  return Math.min(deadline, clock.afterStaffedHours(0, loads * (age / clock.rate + clock.changeover)));
}

/** A test that ends on runouts alone has nearly the most rounds that it can, so only the last few are listed. */
const MOST_ROUNDS_LISTED = 16;

/** The deadline, and the ends of runouts that follow one another on a rig. */
function sharedLengths(plan: SingleStressPlan): number[] {
  const rounds = plan.censorTime < Infinity ? Math.ceil(plan.loads / rigsInUse(plan)) : 0;
  const scheduler = new Scheduler({ ...plan, rigs: 1, loads: rounds });
  const lengths = [plan.deadline];
  scheduler.restart();
  while (scheduler.next()) {
    scheduler.run(plan.censorTime);
    if (scheduler.started > rounds - MOST_ROUNDS_LISTED) lengths.push(scheduler.lengthEndingAt(scheduler.end));
  }
  return lengths.filter(Number.isFinite);
}

/** Refuses a deadline that comes before the rigs first run. */
export function requireRunningTime(
  { deadline, lab }: Pick<SingleStressPlan, "deadline" | "lab">,
  argument = "deadline",
): void {
  const { clock } = RunningTime.of(lab);
  if (deadline === Infinity || clock.runsBefore(0, deadline)) return;
  const problem = `the rigs do not run in the first ${deadline} hours, since nobody is there`;
  throw new LifePlanError(argument, problem, "allow more time, or start in staffed hours");
}

function check(plan: SingleStressPlan): void {
  requireRunningTime(plan);
  // No input leads to either of these, so they are not refusals for a person.
  if (standbySlots(plan) > 0 && (hasDeadline(plan) || plan.censorTime < Infinity)) {
    throw new Error("Standbys need groups that always reach their stopping failure.");
  }
  if (
    plan.readouts &&
    (hasDeadline(plan) || plan.stopAt < plan.rigSize || plan.readouts[plan.readouts.length - 1] !== plan.censorTime)
  ) {
    throw new Error(
      "Readouts need loads that run to their last failure and no deadline, and must end at the censoring time.",
    );
  }
}

export const singleStress: PlanKind<SingleStressPlan> = {
  sampler: loadSampler,
  hasIntervals: ({ readouts }) => readouts !== undefined,
  startsAfresh: true,
  design: () => ONE_STRESS,
  slopes: () => [],
  cells: (_, life) => [{ life }],
  units: unitsOf,
  longestStay: (plan, life, fraction) => timeForLoads(plan, life, fraction, 1),
  lengthBound: (plan, life) => timeForLoads(plan, life, LAST_FRACTION, unitsOf(plan, life)),
  sharedLengths,
  tooLarge: (plan, argument = hasDeadline(plan) ? "maxUnits" : isGrouped(plan) ? "g" : "units") =>
    specimensOf(plan) <= LIMITS.unitsInOneTest ? tooManyStandbys() : tooManyUnits(argument),
  check,
  oneRun(plan, life, seed) {
    const timeline = new Timeline(plan);
    loadSampler(plan, life, seed, timeline).draw(0);
    return timeline.spells;
  },
};
