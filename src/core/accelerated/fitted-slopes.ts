import { type Estimate, exponentiated, slopeEstimate } from "../fitting/estimates";
import type { Fit } from "../fitting/fit";
import type { ConfidenceLevel } from "../numerics/confidence";
import { isEstimated, LAWS, type Stress } from "./stress";

/** The slope of each stress as its law states it. A known slope has no error and no bounds. */
export function slopeEstimates(fit: Fit, stresses: readonly Stress[], level: ConfidenceLevel): Estimate[] {
  return stresses.map(({ relationship, knownSlope }, index) => {
    if (knownSlope !== undefined) return { value: knownSlope };
    const coefficient = slopeEstimate(fit, stresses.slice(0, index).filter(isEstimated).length, level);
    return LAWS[relationship].slopeIsFactor ? exponentiated(coefficient) : coefficient;
  });
}
