import type { DemonstrationPlan } from "../../../core/demonstration/reliability";
import type { Inputs, Offer } from "../../framework/study";
import type { Setting } from "../setting";
import type { Claim } from "./claim";

/** A warning, or an offer, or both. */
export interface Advice {
  readonly warning?: string;
  readonly offers?: readonly Offer[];
}

/** The inputs that give `plan` for the same claim, whichever part of that claim was solved for. */
export function inputsFor(plan: DemonstrationPlan, solveFor: "units" | "time", claim: Claim, setting: Setting): Inputs {
  const { units, testTime, failures } = plan;
  const ofUnits: Inputs = units === setting.units ? {} : { units, lots: null };
  const given: Inputs = solveFor === "time" ? ofUnits : testTime === setting.testTime ? {} : { testTime };
  // A mission time that was only implied by the test time must not follow it.
  const mission: Inputs = setting.impliesMission ? { missionTime: setting.missionTime / setting.missionScale } : {};
  // These apply only once the units or the time are solved for, and may be left over from an earlier run.
  const isSized = setting.solveFor === "units" || setting.solveFor === "time";
  const dormant: Inputs = isSized ? {} : { rule: "fixed", creditFrom: "none", alsoShow: null };
  return { ...claim.solvedInputs, ...dormant, ...mission, solveFor, failures, ...given };
}
