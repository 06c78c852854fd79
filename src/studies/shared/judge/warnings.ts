import { bLife, capitalised, counted, percent, toDigits } from "../../../report/format";
import { SWITCH_LABEL } from "./precision-kind";
import { THRESHOLDS } from "./thresholds";
import { statedFactor, type Verdict } from "./verdict";
import { factorInWords, faultInWords, whyNoEstimate } from "./words";

/** What a study adds to the judge's warnings. */
export interface Remedies {
  /** How this plan can get more failures, as whole sentences: "Test for longer, or add units." */
  readonly moreFailures: string;
  /** False for a study that has no calibrated kind to switch to. */
  readonly canSwitch?: boolean;
}

/** What the simulation shows to be wrong with a plan, each with its cause and what to do. */
export function verdictWarnings(verdict: Verdict, remedies: Remedies): string[] {
  const { fault, summary, oftenNoEstimate } = verdict;
  if (fault) return [`${capitalised(faultInWords(verdict))}. ${remedies.moreFailures}`];
  const lost = `${percent(summary.noEstimate.value)} of simulated tests give no estimate, ${whyNoEstimate(verdict.job)}, and the precision is that of the others. ${remedies.moreFailures}`;
  return [...(oftenNoEstimate ? [lost] : []), ...aboutWaldBounds(verdict, remedies), ...aboutOptimism(verdict)];
}

export function aboutWaldBounds(verdict: Verdict, { canSwitch = true }: Pick<Remedies, "canSwitch">): string[] {
  const { job, summary, kind } = verdict;
  const [wald, calibrated] = [statedFactor(summary, "wald"), statedFactor(summary, "calibrated")];
  if (!summary.estimates || !wald || !calibrated) return [];
  const confidence = percent(job.confidence);
  const holds = `the true ${bLife(job.q)} in ${verdict.poorCoverage ? "only " : ""}${percent(summary.estimates.coverage.value)} of simulated tests`;
  if (kind === "wald") {
    if (!verdict.waldOverclaims) return [];
    const remedy = canSwitch
      ? `Choose “${SWITCH_LABEL}” (precisionKind "calibrated") to plan by that.`
      : "Go by that, or test more specimens.";
    return [
      `The factor of ${factorInWords(wald.value)} overclaims: it is that of the usual (Wald) ${confidence} interval, which holds ${holds}. An interval that holds its confidence has a factor of ${factorInWords(calibrated.value)}. ${remedy}`,
    ];
  }
  // A single-stress fit leads with bounds that hold their confidence; only an accelerated fit keeps Wald's.
  if (!verdict.poorCoverage || !("cells" in job.plan)) return [];
  return [
    `The fit of this test will report Wald bounds, with a factor near ${factorInWords(wald.value)}. At ${confidence} they hold ${holds}, so read them as too narrow: the factor stated here allows for that.`,
  ];
}

function aboutOptimism({ optimistic, kind, summary }: Verdict): string[] {
  if (!optimistic) return [];
  const figure = kind === "wald" ? "any simulated factor" : "even the calibrated factor";
  return [
    `The test is stopped by time with about ${counted(toDigits(summary.failures.value, 2), "failure")}. Below about ${THRESHOLDS.timeCensoredFailures}, ${figure} is optimistic: expect wider bounds, or plan for more failures.`,
  ];
}
