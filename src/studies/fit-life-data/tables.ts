import { slopeEstimates } from "../../core/accelerated/fitted-slopes";
import { isEstimated, LAWS } from "../../core/accelerated/stress";
import { type Estimate, exponentiated } from "../../core/fitting/estimates";
import { akaike, type Fit } from "../../core/fitting/fit";
import { bLife, capitalised, finiteOrBlank } from "../../report/format";
import type { Block, ReportTable, Section } from "../../report/report";
import type { Analysis } from "./analysis";
import { lifeAt } from "./estimator";
import { type Reading, readingOf, unitsInWords } from "../shared/data/reading";
import type { Product, Samples } from "./samples";
import { stressName } from "./stresses";
import { boundColumns, withBounds } from "../shared/estimate-words";

const USUAL_QUANTILES = [0.001, 0.01, 0.05, 0.1, 0.2, 0.5];

export const atUse = ({ stresses }: Analysis): string => (stresses.length > 0 ? " at use" : "");

export const slopeName = ({ stresses }: Analysis, index: number): string =>
  stresses[index].groups
    ? "Acceleration"
    : LAWS[stresses[index].relationship].slopeName + (stresses.length > 1 ? `, ${stressName(stresses[index])}` : "");

/** The slope of any fit to the analysis's stresses. Between two groups, it is shown as the acceleration. */
export function slopeShown({ stresses, values }: Analysis, fit: Fit, index: number): Estimate {
  const slope = slopeEstimates(fit, stresses, values)[index];
  return stresses[index].groups ? exponentiated(slope) : slope;
}

export function parametersTable(analysis: Analysis): ReportTable {
  const { fit, shape, scale, values, timeUnit } = analysis;
  const estimates: (readonly [string, Estimate])[] = [
    [fit.shapeHeld ? "Shape (assumed)" : "Shape", shape],
    [`Scale${atUse(analysis)} (${timeUnit})`, scale],
    ...analysis.stresses.map((stress, index): [string, Estimate] =>
      stress.isFactor
        ? ["Acceleration (known)", { value: stress.tested[1] }]
        : [slopeName(analysis, index) + (isEstimated(stress) ? "" : " (known)"), slopeShown(analysis, fit, index)],
    ),
  ];
  return {
    kind: "table",
    title: `${capitalised(fit.distribution.label)} parameters`,
    columns: [
      { label: "Parameter" },
      { label: "Estimate", format: "precise" },
      ...boundColumns(values),
      { label: "Standard error" },
    ],
    rows: estimates.map(([label, estimate]) => [label, ...withBounds(estimate), finiteOrBlank(estimate.error)]),
    note: estimates
      .slice(Number(fit.shapeHeld))
      .filter(([label]) => !label.endsWith("(known)"))
      .some(([, { lower, upper }]) => lower === undefined || upper === undefined)
      ? "An empty bound means that the data set no limit on that side."
      : undefined,
  };
}

export async function bLivesTable(analysis: Analysis): Promise<ReportTable> {
  const { estimator, values, timeUnit } = analysis;
  const quantiles = [...new Set([...USUAL_QUANTILES, values.q])].sort((a, b) => a - b);
  const rows = [];
  for (const q of quantiles) rows.push([bLife(q), ...withBounds(await estimator.estimate(lifeAt(q)))]);
  return {
    kind: "table",
    title: `B-lives${atUse(analysis)}`,
    columns: [{ label: "B-life" }, { label: `Estimate (${timeUnit})` }, ...boundColumns(values)],
    rows,
    highlight: quantiles.indexOf(values.q),
  };
}

export function reliabilityTables(analysis: Analysis): ReportTable[] {
  const { reliability, values, timeUnit } = analysis;
  if (!reliability) return [];
  const columns = [
    { label: `Age (${timeUnit})` },
    { label: "Surviving", format: "percent" } as const,
    ...boundColumns(values, "percent"),
  ];
  return [
    {
      kind: "table",
      title: `Reliability${atUse(analysis)}`,
      columns,
      rows: [[values.missionTime ?? 0, ...withBounds(reliability)]],
    },
  ];
}

export const lifeUnder = ({ distribution, mu, sigma }: Pick<Fit, "distribution" | "mu" | "sigma">, q: number): number =>
  Math.exp(mu + sigma * distribution.family.quantile(q));

export function distributionsBlock(analysis: Analysis): Block {
  const { ranked, fit, values, timeUnit } = analysis;
  if (values.fixedShape !== undefined) {
    const text = "The shape is assumed, and means something else in each other distribution. Clear it to compare them.";
    return { kind: "text", text };
  }
  if (ranked.length === 0)
    return { kind: "text", text: "The data cannot estimate a shape, so they cannot choose a distribution." };
  return {
    kind: "table",
    title: "Distributions, best first",
    columns: [
      { label: "Distribution" },
      { label: "Shape" },
      { label: `Scale${atUse(analysis)} (${timeUnit})` },
      { label: `${bLife(values.q)}${atUse(analysis)} (${timeUnit})` },
      { label: "Log-likelihood", format: "precise" },
      { label: "AIC", format: "precise" },
      { label: "AIC above the best" },
    ],
    rows: ranked.map((each) => [
      capitalised(each.distribution.label),
      ...[each.shape, Math.exp(each.mu), lifeUnder(each, values.q), each.logLikelihood, akaike(each)].map(
        finiteOrBlank,
      ),
      akaike(each) - akaike(ranked[0]),
    ]),
    highlight: ranked.findIndex(({ distribution }) => distribution === fit.distribution),
    note: "A lower AIC is a better fit. The data hardly tell apart two that differ by less than 2.",
  };
}

export function readingSection({ product, rival, values }: Samples): Section {
  const chosen = ({ name, source, data }: Product): Reading[] => {
    if (data === source) return [];
    const rule = [values.keep, values.compareBy && name].filter(Boolean).join(", ");
    return [[`Specimens with ${rule}`, unitsInWords(data)]];
  };
  const table = (title: string, products: readonly Product[]): ReportTable => ({
    kind: "table",
    title,
    columns: [{ label: "Item" }, { label: "Reading" }],
    rows: [...readingOf(products[0].source), ...products.flatMap(chosen)].map(([item, how]) => [
      item,
      capitalised(how),
    ]),
  });
  const blocks =
    rival && values.dataB
      ? [table("The first range", [product]), table("The second range", [rival])]
      : [table("Columns, specimens and rows", rival ? [product, rival] : [product])];
  return { title: "How the data was read", blocks };
}
