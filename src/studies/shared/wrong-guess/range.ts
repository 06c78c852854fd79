import { type LifeModel, lifeQuantile } from "../../../core/distributions/life-model";
import { leastBy } from "../../../core/numerics/sequences";
import type { SimulationJob } from "../../../core/simulation/job";
import { bLife, counted, inWords, percent } from "../../../report/format";
import type { ReportTable } from "../../../report/report";
import type { WrongGuessValues } from "./cases";
import {
  chanceOfTooFew,
  leastPrecise,
  precisionClause,
  type SweepColumn,
  sweepTable,
  type Swept,
  unitOfLength,
} from "./sweep";

const ON_TIME: SweepColumn<LifeModel> = {
  label: "On time",
  format: "percent",
  of: ({ summary }) => summary.chances.deadline?.value ?? "",
};

export const rangeTable = (
  cases: readonly Swept<LifeModel>[],
  { q, goals }: SimulationJob,
  values: WrongGuessValues,
): ReportTable =>
  sweepTable(
    cases,
    {
      title: "The same plan across the range of planning values",
      truths: [
        { label: "True shape", of: ({ truth }) => truth.shape },
        { label: `True ${bLife(q)} (${values.timeUnit})`, of: ({ truth }) => lifeQuantile(truth, q) },
      ],
      figures: [
        { label: "RMSE of log life", of: ({ summary }) => summary.estimates?.rmse.value ?? "" },
        ...(goals?.deadline === undefined ? [] : [ON_TIME]),
      ],
      fixed: `${bLife(q)} stays fixed as the shape varies`,
    },
    values,
  );

export function worstCase(
  cases: readonly Swept<LifeModel>[],
  { q, goals }: SimulationJob,
  { timeUnit, minFailures }: WrongGuessValues,
): string {
  const loosest = leastPrecise(cases);
  const longest = leastBy(cases, ({ summary }) => -summary.meanLength.value).summary;
  const fewest = Math.max(...cases.map(chanceOfTooFew));
  const where = `shape ${inWords(loosest.truth.shape)} and ${bLife(q)} ${inWords(lifeQuantile(loosest.truth, q))} ${timeUnit}`;

  const onTime =
    goals?.deadline === undefined ? "" : ` (on time in ${percent(longest.chances.deadline?.value ?? 0)} of tests)`;
  const shortage = fewest < 0.001 ? "stays below 0.1%" : `reaches ${percent(fewest)}`;
  return `At worst across the range of your guess, ${precisionClause(loosest)} (at ${where}), the test takes ${inWords(longest.meanLength.value)} ${unitOfLength(loosest.job, timeUnit)} on average${onTime}, and the chance of fewer than ${counted(minFailures, "failure")} ${shortage}.`;
}
