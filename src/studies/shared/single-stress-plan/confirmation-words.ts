import type { Confirmation } from "../../../core/bounds/confirm";
import type { Simulated } from "../../../core/simulation/job";
import { bLife, counted, finiteOrBlank, inWords, percent } from "../../../report/format";
import type { KeyFigure, NumberFormat, ReportTable, Section } from "../../../report/report";
import { factorInWords, statedChances, USABLE_IN_WORDS, type Verdict, verdictWarnings } from "../judge";
import { withError } from "../simulated";
import type { Check } from "./confirmation";

const fitGives = ({ factor }: Check): string =>
  `the bounds that the fit will report have a factor of ${factorInWords(factor.value)}`;

function shortOf({ misses, isClose }: Check, wanted: number | undefined): string {
  if (!misses) return "";
  return wanted === undefined
    ? `, too wide for ${USABLE_IN_WORDS}`
    : `, which ${isClose ? "just misses" : "misses"} the ${inWords(wanted, "precise")} you want`;
}

/** A further sentence for an answer that has stated a factor; "" where the fit's bounds bear it out. */
export const checkInWords = (check: Check | undefined, wanted: number | undefined): string =>
  check?.differs ? ` But ${fitGives(check)}${shortOf(check, wanted)}.` : "";

/** The key figure of the stated factor, with the fit's own beside it where that differs. */
export const withCheck = (figure: KeyFigure, check: Check | undefined): KeyFigure =>
  check?.differs ? { ...figure, note: `the fit's bounds give ${factorInWords(check.factor.value)}` } : figure;

interface Asked {
  readonly wanted: number | undefined;
  /** How this plan can get more failures, as whole sentences. It must mend a precision that the fit's bounds miss. */
  readonly moreFailures: string;
}

export interface Confirmed {
  /** Empty for a plan that needs no confirming. */
  readonly sections: readonly Section[];
  /** The judge's, with what the confirmation found in place of its general doubt. */
  readonly warnings: readonly string[];
}

export function confirmed(verdict: Verdict, check: Check | undefined, { wanted, moreFailures }: Asked): Confirmed {
  const { factor } = verdict;
  if (!factor || !check) return { sections: [], warnings: verdictWarnings(verdict, { moreFailures }) };
  const stated = factorInWords(factor.value);
  const gives = `${fitGives(check)} in the median test`;
  const warning = `The stated factor of ${stated} is too hopeful, because the test is stopped by time with few failures: ${gives}${shortOf(check, wanted)}. ${moreFailures}`;
  const text = `The test is stopped by time, so it was simulated again with the very analysis that Fit life data leads with. There, ${gives}. That ${check.differs ? "is wider than" : "is not clearly wider than"} the stated ${stated}.`;
  const blocks = [{ kind: "text", text } as const, table(verdict, check.found)];
  return {
    sections: [{ title: "The bounds that the fit will report", blocks }],
    warnings: [
      // Where the goal is still met there is nothing to mend, and the answer has given both factors.
      ...(check.differs && check.misses && !check.isClose ? [warning] : []),
      ...verdictWarnings({ ...verdict, optimistic: false }, { moreFailures }),
    ],
  };
}

function table({ job, summary, kind, factor }: Verdict, found: Confirmation): ReportTable {
  const row = (label: string, stated: number | undefined, figure: Simulated | undefined, format: NumberFormat) =>
    [label, ...[finiteOrBlank(stated), ...withError(figure)].map((value) => ({ value, format }))] as const;
  const { required, precision } = statedChances(summary, kind);
  const chance = (label: string, stated: Simulated | undefined, figure: Simulated | undefined) =>
    figure ? [row(label, stated?.value, figure, "percent")] : [];
  return {
    kind: "table",
    title: "The stated precision beside that of the fit's own bounds",
    columns: [{ label: "Figure" }, { label: "Stated" }, { label: "The fit's bounds" }, { label: "Standard error" }],
    rows: [
      row("Precision factor", factor?.value, found.factor, "factor"),
      row(`Interval holds the true ${bLife(job.q)}`, job.confidence, found.coverage, "percent"),
      row("No bounds", summary.noEstimate.value, found.noBounds, "percent"),
      ...chance("Chance of reaching the precision wanted", precision, found.precisionChance),
      ...chance("Chance of showing the required life", required, found.passChance),
    ],
    note: `From ${counted(found.trials, "simulated test")}, at ${percent(job.confidence)} confidence. The first two rows leave out the tests that give no bounds.`,
  };
}
