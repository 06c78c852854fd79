import { toCell } from "../../input/cells";
import type { CarriedFit, Inputs } from "../framework/study";
import { accelerationFromFit, fittedStresses } from "../shared/one-acceleration/fields";
import { withOwnLimits } from "../shared/own-limits";
import { unitOfStress } from "../shared/stress-check";
import { unitIn } from "../shared/stress-unit";
import { LONGEST_UNIT } from "./fields";

/** With several stresses that rise together, a level is only the fraction of the way to the highest. */
const UNNAMED_STRESS = { relationship: "linear", stressUnit: null, useLevel: 0, highestLevel: 1 };

export function takeFit(fit: CarriedFit, own: Inputs): Inputs {
  const ownStress = [own.relationship ?? fit.factors?.[0][0], null, own.useLevel, own.highestLevel].map(toCell);
  const limited = withOwnLimits(fit, [ownStress]);
  return { ...accelerationFromFit(limited, own), ...stressFromFit(limited, own) };
}

function stressFromFit(fit: CarriedFit, own: Inputs): Inputs {
  const stresses = fittedStresses(fit);
  // A fit with no stress leaves the user to describe one.
  if (stresses.length === 0) return {};
  if (stresses.length > 1) return { ...UNNAMED_STRESS, stressUnit: "stressUnit" in own ? "" : null };
  const [{ relationship, use, highest = null }] = stresses;
  return {
    relationship,
    stressUnit: unitOfStress(relationship, unitIn(fit.stressNames?.[0]).slice(0, LONGEST_UNIT)) || null,
    useLevel: use,
    highestLevel: highest,
  };
}
