import { LifePlanError } from "../../errors";
import { sum } from "../../numerics/sequences";
import { stressDesign } from "../fitting/design";
import type { AcceleratedPlan } from "../job";
import { lifeInCell, timeOfFraction, type TrueLife } from "../model";
import { unitsPlan } from "../plans";
import { CellReadoutSampler } from "../sampling/cell-readouts";
import { CellSampler } from "../sampling/cells";
import { UnitSampler } from "../sampling/units";
import { LAST_FRACTION, type PlanKind, tooManyUnits } from "./kind";
import { Timeline } from "./timeline";

const unitsOf = ({ cells }: AcceleratedPlan): number => sum(cells.map((cell) => cell.units));

const hasIntervals = ({ cells }: AcceleratedPlan): boolean => cells.some(({ readouts }) => readouts !== undefined);

const longestStay = ({ cells, slopes }: AcceleratedPlan, life: TrueLife, fraction: number): number =>
  cells.reduce((longest, cell) => {
    const age = Math.min(timeOfFraction(lifeInCell(life, cell, slopes), fraction), cell.censorTime);
    const stay = cell.readouts?.find((look) => look >= age) ?? age;
    return cell.units > 0 ? Math.max(longest, stay) : longest;
  }, 0);

export const accelerated: PlanKind<AcceleratedPlan> = {
  sampler: (plan, life, seed) => new (hasIntervals(plan) ? CellReadoutSampler : CellSampler)(plan, life, seed),
  hasIntervals,
  startsAfresh: true,
  design: stressDesign,
  slopes: ({ slopes }) => slopes,
  cells: ({ cells, slopes }, life) =>
    cells.filter((cell) => cell.units > 0).map((cell) => ({ ...cell, life: lifeInCell(life, cell, slopes) })),
  units: unitsOf,
  longestStay,
  lengthBound: (plan, life) => longestStay(plan, life, LAST_FRACTION) * unitsOf(plan),
  sharedLengths: ({ cells }) =>
    [...new Set(cells.flatMap((cell) => cell.readouts ?? cell.censorTime))].filter(Number.isFinite),
  tooLarge: (_, argument = "plan") => tooManyUnits(argument),
  check(plan, life) {
    if (!plan.cells.every((cell) => Number.isFinite(lifeInCell(life, cell, plan.slopes).mu))) {
      throw new LifePlanError("factors", "an acceleration is beyond the range of a number", "check the slopes");
    }
    stressDesign(plan);
  },
  oneRun: ({ cells, slopes }, life, seed) =>
    cells
      .flatMap((cell, stream) => {
        const together = unitsPlan({ ...cell, stands: cell.units });
        const timeline = new Timeline(together);
        new UnitSampler(together, lifeInCell(life, cell, slopes), seed, timeline).draw(0, stream);
        return timeline.spells.map((spell) => {
          const end = cell.readouts?.find((look) => look >= spell.end) ?? spell.end;
          return { ...spell, end, group: stream + 1 };
        });
      })
      .map((spell, index) => ({ ...spell, stand: index + 1, unit: index + 1 })),
};
