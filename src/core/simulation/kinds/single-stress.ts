import { LIMITS } from "../../limits";
import { sum, wholeNumbers } from "../../numerics/sequences";
import { ONE_STRESS } from "../fitting/design";
import type { SingleStressPlan } from "../job";
import { timeOfFraction, type TrueLife } from "../model";
import { hasDeadline, isGrouped, rigsInUse, specimensOf, standbySlots } from "../plans";
import { loadSampler } from "../sampling";
import { tooManyStandbys } from "../sampling/standbys";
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
  const limit = Math.min(plan.censorTime, plan.deadline);
  const stay = isGrouped(plan) ? Math.min(groupLength(plan, life), limit) : meanStay(life, limit);
  return Math.min(plan.loads, Math.ceil(plan.rigs * (1 + plan.deadline / stay)));
}

const unitsOf = (plan: SingleStressPlan, life: TrueLife): number =>
  loadsPerTrial(plan, life) * plan.rigSize + Math.ceil(standbysPerTrial(plan, life));

const longestStay = ({ censorTime, deadline }: SingleStressPlan, life: TrueLife, fraction: number): number =>
  Math.min(timeOfFraction(life, fraction), censorTime, deadline);

/** A test that ends on runouts alone has nearly the most rounds that it can, so only the last few are listed. */
const MOST_ROUNDS_LISTED = 16;

/** The deadline, and the ends of runouts that follow one another on a rig. */
function sharedLengths(plan: SingleStressPlan): number[] {
  const { censorTime, deadline } = plan;
  const rounds = Math.ceil(plan.loads / rigsInUse(plan));
  const lengths = [deadline];
  // Added up as the scheduler does, so that they round alike.
  for (let round = 1, end = censorTime; round <= rounds && end < deadline; round++, end += censorTime) {
    if (round > rounds - MOST_ROUNDS_LISTED) lengths.push(end);
  }
  return lengths.filter(Number.isFinite);
}

export const singleStress: PlanKind<SingleStressPlan> = {
  sampler: loadSampler,
  design: () => ONE_STRESS,
  slopes: () => [],
  cells: (_, life) => [{ life }],
  units: unitsOf,
  longestStay,
  lengthBound: (plan, life) => Math.min(plan.deadline, longestStay(plan, life, LAST_FRACTION) * unitsOf(plan, life)),
  sharedLengths,
  tooLarge: (plan, argument = hasDeadline(plan) ? "maxUnits" : isGrouped(plan) ? "g" : "units") =>
    specimensOf(plan) <= LIMITS.unitsInOneTest ? tooManyStandbys() : tooManyUnits(argument),
  check() {},
  oneRun(plan, life, seed) {
    const timeline = new Timeline(plan);
    loadSampler(plan, life, seed, timeline).draw(0);
    return timeline.spells;
  },
};
