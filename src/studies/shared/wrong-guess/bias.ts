import { DISTRIBUTIONS } from "../../../core/distributions/distributions";
import type { LifeModel } from "../../../core/distributions/life-model";
import { leastBy } from "../../../core/numerics/sequences";
import type { SimulationJob } from "../../../core/simulation/job";
import { bLife, capitalised, finiteOrBlank, inWords } from "../../../report/format";
import type { ReportTable } from "../../../report/report";
import { secondQuantile } from "../guess-range";
import { simulatedColumns } from "../simulated";
import type { Swept } from "./sweep";

type Case = Swept<LifeModel>;

const relativeBias = ({ summary }: Case): number | "" =>
  finiteOrBlank(summary.estimates && Math.expm1(summary.estimates.bias.value));

export function biasTable(cases: readonly Case[], { q, life }: SimulationJob): ReportTable {
  return {
    kind: "table",
    title: `If life is not ${DISTRIBUTIONS[life.dist].label}, but is fitted as if it were`,
    columns: [
      { label: "True distribution" },
      ...simulatedColumns(`Bias of ${bLife(q)}`, "percent"),
      { label: "Interval holds the truth", format: "percent" },
      { label: "No estimate", format: "percent" },
    ],
    rows: cases.map((each) => {
      const { estimates, noEstimate } = each.summary;
      const error =
        estimates?.bias.error === undefined ? undefined : estimates.bias.error * Math.exp(estimates.bias.value);
      return [
        capitalised(each.truth.distribution.label),
        relativeBias(each),
        finiteOrBlank(error),
        estimates?.coverage.value ?? "",
        noEstimate.value,
      ];
    }),
    highlight: 0,
    note: `Each distribution has the same ${bLife(q)} and ${bLife(secondQuantile(q))} as your guess. A positive bias overstates life. The first row is the bias of a small sample when the distribution is right.`,
  };
}

const offBy = (bias: number): string =>
  `about ${inWords(Math.abs(Number((bias * 100).toPrecision(2))))}% too ${bias > 0 ? "high" : "low"}`;

export function worstBias(guess: Case, rivals: readonly Case[], { q, life }: SimulationJob): string[] {
  const worst = leastBy(rivals, ({ summary }) => -Math.abs(summary.estimates?.bias.value ?? 0));
  const bias = relativeBias(worst);
  if (bias === "") return [];
  const fitted = DISTRIBUTIONS[life.dist].label;
  const anyway = relativeBias(guess);
  const mostlySmallSample = anyway !== "" && anyway / bias > 0.5;
  const caveat = mostlySmallSample ? ` Even if life is ${fitted}, a test of this size puts it ${offBy(anyway)}.` : "";
  return [
    `If life is really ${worst.truth.distribution.label}, the ${fitted} fit puts ${bLife(q)} ${offBy(bias)}.${caveat}`,
  ];
}
