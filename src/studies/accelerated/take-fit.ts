import { numberIn } from "../../input/cells";
import { toDigits } from "../../report/format";
import { filledRows } from "../framework/inputs";
import type { CarriedFit, Inputs } from "../framework/study";
import { withOwnLimits } from "../shared/own-limits";
import { unitIn } from "../shared/stress-unit";

/** The widest of the slopes' intervals, as multiples of the estimates. A slope that might be 0 counts as a tenth. */
function slopeMultiples({ factors = [], slopeRanges = [] }: CarriedFit): Inputs {
  const multiples = slopeRanges
    .flatMap((range, index) => range.map((end) => end / (numberIn(factors[index][1]) ?? 0)))
    .filter(Number.isFinite);
  if (multiples.length === 0) return {};
  return {
    slopeLow: toDigits(Math.max(0.1, Math.min(1, ...multiples)), 3),
    slopeHigh: toDigits(Math.max(1, ...multiples), 3),
  };
}

/**
 * The fitted stresses, and a test as long as the last one. A fit with no stresses says nothing of acceleration, so the
 * stresses and the time are asked for again. The example's cells belong to its own product, and always go.
 */
export function takeFit(fit: CarriedFit, own: Inputs): Inputs {
  const factors = withOwnLimits(fit, filledRows(own.factors)).factors?.map(
    ([relationship, slope, use, highest], index) => [
      relationship,
      typeof slope === "number" ? toDigits(slope, 6) : slope,
      use,
      highest,
      relationship === "arrhenius" ? "°C" : unitIn(fit.stressNames?.[index]),
    ],
  );
  return {
    factors: factors ?? null,
    censorTime: own.censorTime ?? (factors && fit.longestTime) ?? null,
    plan: null,
    levels: null,
    ...slopeMultiples(fit),
  };
}
