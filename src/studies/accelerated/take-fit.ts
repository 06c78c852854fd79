import { coefficientOf } from "../../core/accelerated/stress";
import { toDigits } from "../../report/format";
import { filledRows } from "../framework/inputs";
import type { CarriedFit, Inputs } from "../framework/study";
import { fittedStresses } from "../shared/one-acceleration/fields";
import { withOwnLimits } from "../shared/own-limits";
import { unitOfStress } from "../shared/stress-check";
import { unitIn } from "../shared/stress-unit";

/** The widest of the slopes' intervals, as multiples of the estimates. A slope that might be 0 counts as a tenth. */
function slopeMultiples(fit: CarriedFit): Inputs {
  const multiples = fittedStresses(fit)
    .flatMap((stress, index) =>
      (fit.slopeRanges?.[index] ?? []).map((slope) => coefficientOf({ ...stress, slope }) / coefficientOf(stress)),
    )
    .filter(Number.isFinite);
  if (multiples.length === 0) return {};
  return {
    slopeLow: toDigits(Math.max(0.1, Math.min(1, ...multiples)), 3),
    slopeHigh: toDigits(Math.max(1, ...multiples), 3),
  };
}

/**
 * The fitted stresses, and a test as long as the last one. A fit with no stresses says nothing of acceleration, so the
 * stresses and the time are left to the user.
 */
export function takeFit(fit: CarriedFit, own: Inputs): Inputs {
  const stresses = fittedStresses(fit);
  const factors = withOwnLimits(fit, filledRows(own.factors)).factors?.map(
    ([relationship, slope, use, highest], index) => [
      relationship,
      typeof slope === "number" ? toDigits(slope, 6) : slope,
      use,
      highest,
      unitOfStress(stresses[index].relationship, unitIn(fit.stressNames?.[index])),
      fit.factors?.[index][4] ?? "estimated",
    ],
  );
  return {
    factors: factors ?? null,
    censorTime: own.censorTime ?? (factors && fit.longestTime) ?? null,
    ...slopeMultiples(fit),
  };
}
