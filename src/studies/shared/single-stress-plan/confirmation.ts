import { confirmPlan, type Confirmation } from "../../../core/bounds/confirm";
import { ignoreRefusal } from "../../../core/errors";
import type { Simulated, SingleStressPlan } from "../../../core/simulation/job";
import type { Task } from "../../../core/task";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../../report/format";
import type { NumberFormat, ReportTable, Section } from "../../../report/report";
import type { Offer } from "../../framework/study";
import { factorInWords, statedChances, THRESHOLDS, type Verdict, verdictWarnings } from "../judge";
import { withError } from "../simulated";

export interface Confirmed {
  /** Empty for a plan that needs no confirming. */
  readonly sections: readonly Section[];
  /** The judge's, with what the confirmation found in place of its general doubt. */
  readonly warnings: readonly string[];
  readonly offers: readonly Offer[];
}

interface Asked {
  readonly wanted: number | undefined;
  /** How this plan can get more failures, as whole sentences. */
  readonly moreFailures: string;
  /** The user has fixed the size of the test, so to ask the study for more failures would change nothing. */
  readonly isFixed?: boolean;
}

/** One more than the threshold, since a study accepts a mean that rounds to its fewest useful failures. */
const TRUSTED_FAILURES = THRESHOLDS.timeCensoredFailures + 1;
const MORE_FAILURES: Offer = {
  label: `Plan for at least ${TRUSTED_FAILURES} failures`,
  changes: { minFailures: TRUSTED_FAILURES },
};

/**
 * With few failures in a test that is stopped by time, even the calibrated factor is too hopeful. Such a plan is tried
 * again, with each trial analysed just as the fit will analyse the real test. That is slow, so it follows the answer.
 */
export async function confirmed(
  verdict: Verdict,
  plan: SingleStressPlan,
  { wanted = Infinity, moreFailures, isFixed = false }: Asked,
  task: Task,
): Promise<Confirmed> {
  const { factor, optimistic, job } = verdict;
  const found = factor && optimistic ? await confirmPlan({ ...job, plan }, task).catch(ignoreRefusal) : undefined;
  if (!factor || !found?.factor)
    return { sections: [], offers: [], warnings: verdictWarnings(verdict, { moreFailures }) };
  const atLeast = lowEnd(found.factor);
  const misses = factor.value <= wanted && atLeast > wanted;
  const isFarWider = Math.log(found.factor.value) > THRESHOLDS.overclaimedWidth * Math.log(factor.value);
  const disagrees = misses || (isFarWider && atLeast > factor.value);
  const gives = `the bounds that the fit will report have a factor of ${factorInWords(found.factor.value)} in the median test`;
  const remedy = isFixed ? moreFailures : `${MORE_FAILURES.label} (“Fewest useful failures”), for a factor that holds.`;
  const warning = `The stated factor of ${factorInWords(factor.value)} is too hopeful, because the test is stopped by time with few failures: ${gives}${misses ? `, which misses the ${inWords(wanted, "precise")} you want` : ""}. ${remedy}`;
  const text = `The test is stopped by time with few failures, so it was simulated again with the very analysis that Fit life data leads with. There, ${gives}. That ${disagrees ? "is wider than" : "is not clearly wider than"} the stated ${factorInWords(factor.value)}.`;
  return {
    sections: [
      { title: "The bounds that the fit will report", blocks: [{ kind: "text", text }, table(verdict, found)] },
    ],
    offers: disagrees && !isFixed ? [MORE_FAILURES] : [],
    warnings: [
      ...(disagrees ? [warning] : []),
      ...verdictWarnings({ ...verdict, optimistic: false }, { moreFailures }),
    ],
  };
}

/** What a simulated figure is at least, allowing for chance. */
const lowEnd = ({ value, error = 0 }: Simulated): number =>
  value < Infinity && error < Infinity ? Math.max(1, value - THRESHOLDS.standardErrors * error) : value;

function table({ job, summary, kind, factor }: Verdict, found: Confirmation): ReportTable {
  const row = (label: string, stated: number | undefined, figure: Simulated | undefined, format: NumberFormat) =>
    [label, ...[finiteOrBlank(stated), ...withError(figure)].map((value) => ({ value, format }))] as const;
  const showing = statedChances(summary, kind).required?.value;
  return {
    kind: "table",
    title: "The stated precision beside that of the fit's own bounds",
    columns: [{ label: "Figure" }, { label: "Stated" }, { label: "The fit's bounds" }, { label: "Standard error" }],
    rows: [
      row("Precision factor", factor?.value, found.factor, "factor"),
      row(`Interval holds the true ${bLife(job.q)}`, job.confidence, found.coverage, "percent"),
      row("No bounds", summary.noEstimate.value, found.noBounds, "percent"),
      ...(found.passChance ? [row("Chance of showing the required life", showing, found.passChance, "percent")] : []),
    ],
    note: `From ${counted(found.trials, "simulated test")}, at ${percent(job.confidence)} confidence. The first two rows leave out the tests that give no bounds.`,
  };
}
