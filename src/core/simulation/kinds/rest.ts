import { logAcceleration } from "../../accelerated/stress";
import { countUnits, hasFailed, isInspected } from "../../fitting/observation";
import { sum } from "../../numerics/sequences";
import { LONGEST_LENGTH } from "../../running/cell-run";
import { type CellUnderWay, runningUnits } from "../../running/remainder";
import { RestSampler } from "../../running/rest-sampler";
import { ONE_STRESS, stressDesign } from "../fitting/design";
import type { RestPlan } from "../job";
import { timeOfFraction, type TrueLife } from "../model";
import { loadsPlan } from "../plans";
import { RunningTime } from "../schedule/running-time";
import { type PlanKind, tooManyUnits } from "./kind";
import { requireRunningTime, singleStress } from "./single-stress";

const lifeIn = (cell: CellUnderWay, { slopes }: RestPlan, life: TrueLife): TrueLife => ({
  ...life,
  mu: life.mu - logAcceleration(slopes, cell),
});

/** The work of a trial, in which units that have come off at one age count once. */
function unitsIn(cell: CellUnderWay, plan: RestPlan, life: TrueLife): number {
  const toStart = loadsPlan({ ...cell, deadline: plan.deadline, lab: plan.lab });
  const fresh = cell.loads > 0 ? singleStress.units(toStart, lifeIn(cell, plan, life)) : 0;
  return cell.ended.length + countUnits(cell.ended, hasFailed) + runningUnits(cell) + fresh;
}

/** When a unit that is running now, or that starts now, reaches the censoring time. */
const runoutLengths = ({ censorTime, underWay }: CellUnderWay, time: RunningTime): number[] =>
  censorTime < Infinity ? [{ age: 0 }, ...underWay.slice(0, 16)].map(({ age }) => time.onClock(censorTime - age)) : [];

export const rest: PlanKind<RestPlan> = {
  sampler: (plan, life, seed) => new RestSampler(plan, life, seed),
  hasIntervals: ({ cells }) => cells.some(({ ended, readouts }) => readouts !== undefined || ended.some(isInspected)),
  startsAfresh: false,
  design: ({ cells, slopes }) =>
    slopes.length === 0 ? ONE_STRESS : stressDesign({ cells: cells.map((cell) => ({ ...cell, units: 1 })), slopes }),
  slopes: ({ slopes }) => slopes,
  cells: (plan, life) => plan.cells.map((cell) => ({ x: cell.x, offset: cell.offset, life: lifeIn(cell, plan, life) })),
  units: (plan, life) => sum(plan.cells.map((cell) => unitsIn(cell, plan, life))),
  longestStay(plan, life, fraction) {
    const stays = plan.cells.map((cell) =>
      Math.min(timeOfFraction(lifeIn(cell, plan, life), fraction), cell.censorTime),
    );
    return Math.min(plan.deadline, RunningTime.of(plan.lab).onClock(Math.min(Math.max(...stays), LONGEST_LENGTH)));
  },
  lengthBound: ({ deadline }) => Math.min(deadline, LONGEST_LENGTH),
  sharedLengths: ({ cells, deadline, lab }) =>
    [deadline, ...cells.flatMap((cell) => runoutLengths(cell, RunningTime.of(lab)))].filter(Number.isFinite),
  tooLarge: (_, argument = "data") => tooManyUnits(argument),
  check: (plan) => requireRunningTime(plan, "timeLeft"),
};
