import { type Factor, levelAt, slopeThrough, transformed } from "../../core/accelerated/stress";
import { LifePlanError } from "../../core/errors";
import type { ExactPlan } from "../../core/small-sample/plan";
import { counted, inWords, listed } from "../../report/format";
import { requireStress, unitOfStress } from "../shared/stress-check";
import type { SmallSampleValues } from "./fields";

/** The plans are on a standardised stress; this gives their levels as the lab sets them. */
export interface LabStress extends Factor {
  readonly highest: number;
  readonly unit: string;
}

export function stressOf(values: SmallSampleValues): LabStress {
  const { relationship, stressUnit, lowerIsHarsher } = values;
  const { use, highest } = requireStress(
    { relationship, unit: stressUnit, use: values.useLevel, highest: values.highestLevel, lowerIsHarsher },
    {
      unit: "stressUnit",
      use: "useLevel",
      highest: "highestLevel",
      ifLowerIsHarsher: "choose “A lower level is harsher” (lowerIsHarsher)",
    },
  );
  const slope = slopeThrough({ relationship, use }, highest, Math.log(values.acceleration));
  if (slope !== 0 && Number.isFinite(slope))
    return { relationship, use, highest, slope, unit: unitOfStress(relationship, stressUnit) };
  const problem = "it is too extreme beside the level at use";
  throw new LifePlanError("highestLevel", problem, "enter the highest stress that you can test at");
}

/** Rounded to about a thousandth of the range, which is finer than a chamber holds. */
export function labLevel(stress: LabStress, level: number): number {
  const { use, highest } = stress;
  if (level === 0 || level === 1) return level === 0 ? use : highest;
  const exact = levelAt(stress, level * transformed(stress, highest));
  const digits = 3 + Math.max(0, Math.round(Math.log10(Math.abs(exact / (highest - use)))));
  return Number(exact.toPrecision(Math.min(15, digits)));
}

export function levelInWords(stress: LabStress, level: number): string {
  const value = labLevel(stress, level);
  return stress.unit ? `${value} ${stress.unit}` : `stress ${value}`;
}

/** "8 units at 84.5 °C and 4 at 130 °C". */
export function planInWords({ levels, units }: ExactPlan, stress: LabStress): string {
  const cells = levels.map(
    (level, index) =>
      `${index === 0 ? counted(units[0], "specimen") : inWords(units[index])} at ${levelInWords(stress, level)}`,
  );
  return listed(cells);
}
