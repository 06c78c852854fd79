import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { lifeModel } from "../../core/distributions/life-model";
import { LifePlanError } from "../../core/errors";
import { type FailureBand, isOutsideBand } from "../../core/running/against-plan";
import { CERTAIN, type Guess } from "../../core/running/guess";
import { capitalised, toDigits } from "../../report/format";
import type { Offer } from "../framework/study";
import { bandInWords } from "./failures-chart";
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

/** `where` names a cell, as in "at 85 °C ". */
export function contradiction(band: FailureBand, where = ""): string[] {
  if (!isOutsideBand(band)) return [];
  const side = band.failures > band.high ? "shorter" : "longer";
  return [
    `The results contradict the guess: life ${where}is ${side} than planned. ${capitalised(bandInWords(band))}. The forecasts lean towards the guess, so widen its range.`,
  ];
}

/** On the log scale, four times as wide for the life and twice for the rest, which leaves the forecasts to the data. */
export function offerToWiden(values: TrackValues): Offer {
  const names = ["lifeLow", "lifeHigh", "shapeLow", "shapeHigh", "slopeLow", "slopeHigh"] as const;
  const wider = names.flatMap((name) => {
    const power = name.startsWith("life") ? 4 : 2;
    const least = name.endsWith("Low") ? Math.min(values[name], 0.8) : Math.max(values[name], 1.25);
    return values[name] === undefined ? [] : [[name, toDigits(Math.max(1e-3, Math.min(least ** power, 1e3)), 2)]];
  });
  return { label: "Widen the planning range", changes: Object.fromEntries(wider) };
}
