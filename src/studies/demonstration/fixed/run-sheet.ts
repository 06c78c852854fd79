import { exposureOf } from "../../../core/demonstration/exposure";
import { MOST_STAGES, type Stage } from "../../../core/demonstration/stages";
import type { RunSheet } from "../../../report/report";
import { ordinal } from "../../shared/single-stress-plan/words";
import { runSheet } from "../run-sheet";
import type { Setting } from "../setting";
import { onTest, passRule, timeInWords } from "../words";
import type { Claim } from "./claim";

/**
 * The sheet's data will not hold the earlier test, so a plan with credit carries the exposure that is left to run.
 * A binomial plan that allows failures has no one such exposure, and is decided by its count.
 */
function stagesOfCredit({ credit, plan, hardest }: Claim, setting: Setting): Stage[] | undefined {
  const { units, testTime, failures } = plan;
  const isByExposure = failures === 0 || setting.goal === "mtbf";
  if (!credit || !setting.hasShape || !isByExposure || failures >= MOST_STAGES) return undefined;
  const acceptAt = exposureOf([{ start: testTime * setting.speedUp, count: units }], hardest);
  return Array.from({ length: failures + 1 }, () => ({ acceptAt, rejectBefore: 0 }));
}

export function fixedRunSheet(claim: Claim, setting: Setting): RunSheet {
  const { goal, hardest, plan } = claim;
  const time = timeInWords(plan.testTime, setting);
  const rule = `Run each specimen for ${time}${onTest(setting)}, or until it fails. The test passes with ${passRule(plan.failures)}, once every specimen has run its time; it has failed at the ${ordinal(plan.failures + 1)} failure.`;
  const stop = setting.hasTime || plan.testTime !== 1 ? `reaches ${time}` : "completes its mission";
  const stages = stagesOfCredit(claim, setting);
  return runSheet({ goal, demand: hardest, plan, stages, instructions: [rule], stop }, setting);
}
