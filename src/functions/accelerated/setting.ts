import type { Setting } from "../../core/accelerated/designs";
import { holdsShape, lifeModel } from "../../core/distributions/life-model";
import { described, type Values } from "../../input/argument";
import * as common from "../../input/arguments/common";
import { factors, factorsOfPlan, knownSlopes } from "../../input/arguments/factors";
import { readouts } from "../../input/arguments/readouts";

const censorTime = described(
  common.censorTime,
  'Time at which unfailed specimens come off test, in each cell with no time of its own, or "none" to run every specimen to failure.',
);
const scale = described(
  common.scale,
  "Scale of the life distribution at the use levels: η for Weibull, the median for lognormal and loglogistic, the mean for exponential.",
);

/** The run of arguments that every accelerated planning function has. */
export const settingArguments = [censorTime, common.shape, scale, factors] as const;

/** The arguments that each of them ends with. */
export const chamberArguments = [
  described(
    readouts,
    "The ages at which every cell is looked at, if failures are not seen as they happen. A cell's censoring time is its last look.",
  ),
  knownSlopes,
] as const;

export type SettingValues = Values<
  [
    ...typeof settingArguments,
    ...typeof chamberArguments,
    typeof common.q,
    typeof common.dist,
    typeof common.shapeKnown,
  ]
>;

export function settingOf(args: SettingValues): Setting {
  const life = lifeModel(args);
  const shapeHeld = holdsShape(life, args.shapeKnown);
  return {
    life,
    q: args.q,
    shapeHeld,
    factors: factorsOfPlan(args),
    censorTime: args.censorTime,
    readouts: args.readouts,
  };
}
