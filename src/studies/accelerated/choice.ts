import { slopesIn } from "../../core/accelerated/chambers";
import type { Setting } from "../../core/accelerated/designs";
import { separatesSlopes } from "../../core/accelerated/estimability";
import { occupied, type PlanRow, transformedLevels } from "../../core/accelerated/plans";
import { leastBy } from "../../core/numerics/sequences";
import { THRESHOLDS } from "../shared/judge";
import { type Candidate, chanceOfNoFailure, type Comparison, firstChoice, isDesign } from "./candidates";
import { fitsLab } from "./lab";

// Which plan the report is about. Plans trade precision against what else they show, so one beats another only if it
// gives up nothing.

export const tellsSlopesApart = ({ rows }: Candidate, setting: Setting): boolean =>
  separatesSlopes(occupied(rows).map((row) => transformedLevels(row, setting)));

/** A relationship is checked only if more levels are likely to have failures than it has coefficients. */
export function checksRelationship({ rows }: Candidate, setting: Setting): boolean {
  const chances = new Map<string, number>();
  for (const row of rows) {
    const level = row.levels.join();
    chances.set(level, (chances.get(level) ?? 1) * chanceOfNoFailure(row, setting));
  }
  return [...chances.values()].filter((chance) => chance < 0.5).length > slopesIn(setting) + 1;
}

export const cellPastHighest = ({ rows }: Candidate, { factors }: Setting): PlanRow | undefined =>
  occupied(rows).find(({ levels }) =>
    factors.some(({ use, highest = use }, index) => (levels[index] - highest) * (highest - use) > 0),
  );

/** A rival's mean length may be longer by this share, which no lab would notice. */
const SAME_LENGTH = 0.001;

function beats(rival: Candidate, plan: Candidate, setting: Setting): boolean {
  const [theirs, ours] = [rival.verdict, plan.verdict];
  if (!theirs.factor) return false;
  const keeps = (merit: (each: Candidate, setting: Setting) => boolean): boolean =>
    merit(rival, setting) || !merit(plan, setting);
  const givesUpNothing =
    rival.units <= plan.units &&
    theirs.summary.meanLength.value <= (1 + SAME_LENGTH) * ours.summary.meanLength.value &&
    (!theirs.oftenNoEstimate || theirs.summary.noEstimate.value <= ours.summary.noEstimate.value) &&
    [checksRelationship, tellsSlopesApart].every(keeps) &&
    !cellPastHighest(rival, setting);
  if (!givesUpNothing || !ours.factor) return givesUpNothing;
  const lead = ours.factor.value - theirs.factor.value;
  const chance = THRESHOLDS.standardErrors * Math.hypot(ours.factor.error ?? Infinity, theirs.factor.error ?? Infinity);
  return lead > chance || (lead >= 0 && rival.units < plan.units);
}

/** The most precise of the plans that the lab can run and that beat this one, if any does. */
export function betterThan(plan: Candidate, { all, setting, values }: Comparison): Candidate | undefined {
  const canRun = ({ kind, rows }: Candidate): boolean =>
    fitsLab(rows, values) && (!values.roundLevels || !isDesign(kind) || isDesign(plan.kind));
  const better = all.filter((rival) => canRun(rival) && beats(rival, plan, setting));
  return better.length > 0 ? leastBy(better, ({ verdict }) => verdict.factor?.value ?? Infinity) : undefined;
}

/** The plan asked for; or else the first choice, unless another beats it. */
export function choose(comparison: Comparison): Candidate {
  const { planToRun } = comparison.values;
  const [asked] = comparison.all.filter(({ kind }) => kind === firstChoice(comparison.values));
  if (planToRun) return asked;
  // Each step lowers the factor or the units, so this ends.
  const unbeaten = (plan: Candidate): Candidate => {
    const better = betterThan(plan, comparison);
    return better ? unbeaten(better) : plan;
  };
  return unbeaten(asked);
}
