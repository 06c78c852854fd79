import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { lifeModel } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { CERTAIN, type Guess } from "../../core/running/guess";
import type { TrackValues } from "./fields";

/** Past these, the ages and hazards of a forecast leave the range of a number. */
const SANE = { shape: [0.01, 100], time: [1e-50, 1e50] } as const;

export function requireSane(
  name: string,
  value: number | undefined,
  [least, most]: readonly [number, number] = SANE.time,
): void {
  if (value === undefined || value === Infinity || (value >= least && value <= most)) return;
  throw new LifePlanError(name, `${value} is too extreme to forecast with`, `use a value from ${least} to ${most}`);
}

export function shapeOf({ dist, shape }: Pick<TrackValues, "dist" | "shape">): number | undefined {
  requireSane("shape", shape, SANE.shape);
  return DISTRIBUTIONS[dist].fixedShape ?? shape;
}

/** Undefined with no scale. `isShapeKnown` leaves the shape no range. */
export function guessOf(
  values: Pick<TrackValues, "dist" | "shape" | "scale" | "q" | `${"life" | "shape" | "slope"}${"Low" | "High"}`>,
  isShapeKnown: boolean,
  slopes: readonly number[] = [],
): Guess | undefined {
  const { dist, scale, q, shapeLow = 1, shapeHigh = 1, slopeLow = 1, slopeHigh = 1 } = values;
  if (scale === undefined) return undefined;
  requireSane("scale", scale);
  const shape = shapeOf(values);
  if (shape === undefined)
    throw new LifePlanError("shape", "it is empty, but the scale is not", "enter both, or neither");
  return {
    life: lifeModel({ dist, shape, scale }),
    slopes,
    q,
    lifeRange: { low: values.lifeLow, high: values.lifeHigh },
    shapeRange: isShapeKnown ? CERTAIN : { low: shapeLow, high: shapeHigh },
    slopeRange: { low: slopeLow, high: slopeHigh },
  };
}
