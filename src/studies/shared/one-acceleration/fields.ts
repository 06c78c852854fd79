import { type Factor, logFactorAt } from "../../../core/accelerated/stress";
import { unlessRefused } from "../../../core/errors";
import { sum } from "../../../core/numerics/sequences";
import { factors } from "../../../input/arguments/factors";
import { type CarriedFit, field, type Field, type FieldValues, type Inputs } from "../../framework/study";
import { highEnd, lowEnd } from "../guess-range";

// For the studies that know the stress only by how much it shortens life.

const accelerationLow = lowEnd("accelerationLow", "acceleration", 0.5);
const accelerationHigh = highEnd("accelerationHigh", "acceleration", 2);
const details = { group: "If the guess is wrong", advanced: true };

export const accelerationRangeFields: readonly Field<typeof accelerationLow | typeof accelerationHigh>[] = [
  field(accelerationLow, { label: "Lowest acceleration (× guess)", example: 0.5, ...details }),
  field(accelerationHigh, { label: "Highest acceleration (× guess)", example: 2, ...details }),
];

export type AccelerationRange = FieldValues<typeof accelerationRangeFields>;

export const fittedStresses = ({ factors: rows }: CarriedFit): Factor[] =>
  (rows && unlessRefused(() => factors.parse(rows, factors.name))) ?? [];

const factorFrom = (logFactor: number): number | null =>
  Math.abs(logFactor) < 700 ? Number(Math.exp(logFactor).toPrecision(4)) : null;

/**
 * Unless the user has set its time, the next test runs as long as the last, and as hard as at its highest stresses.
 * A fit with no stresses says nothing of acceleration, so that is left to the user.
 */
export function accelerationFromFit(fit: CarriedFit, own: Inputs): Inputs {
  const duration: Inputs = fit.longestTime === undefined || "censorTime" in own ? {} : { censorTime: fit.longestTime };
  if (fit.acceleration) {
    const { value, range } = fit.acceleration;
    const [accelerationLow, accelerationHigh] = range.map((end) => factorFrom(Math.log(end / value)));
    return { ...duration, acceleration: factorFrom(Math.log(value)), accelerationLow, accelerationHigh };
  }
  const stresses = fittedStresses(fit);
  if (stresses.length === 0) return duration;
  const atTop = (stress: Factor): number => logFactorAt(stress, stress.highest ?? stress.use);
  const fitted = { ...duration, acceleration: factorFrom(sum(stresses.map(atTop))) };
  if (!fit.slopeRanges) return fitted;
  const swings = fit.slopeRanges.map((ends, j) =>
    ends.map((slope) => atTop({ ...stresses[j], slope }) - atTop(stresses[j])),
  );
  return {
    ...fitted,
    accelerationLow: factorFrom(sum(swings.map((swing) => Math.min(0, ...swing)))),
    accelerationHigh: factorFrom(sum(swings.map((swing) => Math.max(0, ...swing)))),
  };
}
