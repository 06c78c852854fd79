import type { Lab } from "../../../core/lab/lab";
import { leastBy } from "../../../core/numerics/sequences";
import type { SimulationJob } from "../../../core/simulation/job";
import type { Task } from "../../../core/task";
import { counted, percent } from "../../../report/format";
import type { Column, ReportTable, ReportValue } from "../../../report/report";
import { sideJob } from "../jobs";
import { factorCells, factorInWords, judge, type PrecisionKind, type Verdict } from "../judge";
import { lengthUnit } from "../lab";
import { largestChanceError, simulatedColumns } from "../simulated";

// One plan, run unchanged in several worlds. Whichever guess they vary, they are simulated, judged and shown here.

/** A world in which a guess is wrong. */
export interface Scenario<Truth> {
  readonly truth: Truth;
  /** Its goals hold `minFailures`. */
  readonly job: SimulationJob;
}

export type Swept<Truth> = Verdict & { readonly truth: Truth };

/** The first scenario is the guess. All get its trials, so that they share their random draws. */
export function sweep<Truth>(
  scenarios: readonly Scenario<Truth>[],
  kind: PrecisionKind,
  task: Task,
): Promise<Swept<Truth>[]> {
  const { trials } = sideJob(scenarios[0].job);
  return Promise.all(
    scenarios.map(async ({ truth, job: full }) => {
      const job = { ...full, trials };
      return { ...judge(job, await task.simulate(job), kind), truth };
    }),
  );
}

export const labOf = ({ plan }: SimulationJob): Lab | undefined =>
  plan.kind === "single-stress" ? plan.lab : undefined;

export const unitOfLength = (job: SimulationJob, timeUnit: string): string => lengthUnit(labOf(job), timeUnit);

export const chanceOfTooFew = ({ summary }: Verdict): number => 1 - (summary.chances.minFailures?.value ?? 1);

export type SweepColumn<Truth> = Column & { readonly of: (each: Swept<Truth>) => ReportValue };

export interface SweepLayout<Truth> {
  readonly title: string;
  /** The columns that say what is true in a row. */
  readonly truths: readonly SweepColumn<Truth>[];
  /** Figures beside those that every such table has. */
  readonly figures: readonly SweepColumn<Truth>[];
  /** What is the same in every row, as a clause. */
  readonly fixed: string;
}

export function sweepTable<Truth>(
  cases: readonly Swept<Truth>[],
  { title, truths, figures, fixed }: SweepLayout<Truth>,
  { timeUnit, minFailures }: { readonly timeUnit: string; readonly minFailures: number },
): ReportTable {
  const { trials } = cases[0].summary;
  const rest: SweepColumn<Truth>[] = [
    ...figures,
    { label: `Mean length (${unitOfLength(cases[0].job, timeUnit)})`, of: ({ summary }) => summary.meanLength.value },
    { label: `Under ${counted(minFailures, "failure")}`, format: "percent", of: chanceOfTooFew },
    { label: "No estimate", format: "percent", of: ({ summary }) => summary.noEstimate.value },
  ];
  const heading = ({ label, format }: Column): Column => ({ label, format });
  return {
    kind: "table",
    title,
    columns: [...truths.map(heading), ...simulatedColumns("Precision factor", "factor"), ...rest.map(heading)],
    rows: cases.map((each) => [
      ...truths.map(({ of }) => of(each)),
      ...factorCells(each),
      ...rest.map(({ of }) => of(each)),
    ]),
    highlight: 0,
    note: `The first row is your guess; ${fixed}. Each row is ${counted(trials, "simulated test")}, so each chance has a standard error of at most ${largestChanceError(trials)}.`,
  };
}

export const leastPrecise = <Each extends Verdict>(cases: readonly Each[]): Each =>
  leastBy(cases, ({ factor }) => -(factor?.value ?? Infinity));

export function precisionClause({ factor, fault }: Verdict): string {
  if (factor) return `the precision factor is ${factorInWords(factor.value)}`;
  if (fault === "no estimate") return "most tests give no estimate";
  return fault === "useless" ? "the bounds are too wide to use" : "there are too few failures to state a precision";
}

/** Continues a sentence; empty where few tests lack an estimate, or `precisionClause` has said that most do. */
export const noEstimateClause = ({ oftenNoEstimate, fault, summary }: Verdict): string =>
  oftenNoEstimate && fault !== "no estimate"
    ? `, and ${percent(summary.noEstimate.value)} of tests give no estimate`
    : "";
