import { unlessRefused } from "../../core/errors";
import { readValue } from "../../input/argument";
import { relationship } from "../../input/arguments/factors";
import { numberIn, type Range } from "../../input/cells";
import type { CarriedFit } from "../framework/study";

/**
 * How high a stress may go is a limit of the product or the chamber, not a part of the life. So where the user's own
 * stresses (rows of relationship, slope, use level, highest level) are of the fitted kinds, their highest levels stay.
 */
export function withOwnLimits(fit: CarriedFit, own: Range): CarriedFit {
  if (fit.factors?.length !== own.length) return fit;
  const factors = fit.factors.map(([kind, slope, use, tested, ...known], index) => {
    const [ownKind = null, , , limit = null] = own[index];
    const highest = numberIn(limit);
    const isSameKind = unlessRefused(() => readValue(relationship, ownKind)) === kind;
    const isSameSide = highest !== undefined && (highest - Number(use)) * (Number(tested) - Number(use)) > 0;
    return [kind, slope, use, isSameKind && isSameSide ? highest : tested, ...known];
  });
  return { ...fit, factors };
}
