import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { LifePlanError } from "../../core/errors";
import type { Estimate, Quantity } from "../../core/fitting/estimates";
import { countUnits, hasFailed } from "../../core/fitting/observation";
import { paced } from "../../core/fitting/steps";
import { posteriorEstimate } from "../../core/posterior/estimates";
import { posteriorOf } from "../../core/posterior/posterior";
import type { Prior, PriorRange } from "../../core/posterior/prior";
import type { Task } from "../../core/task";
import { bLife, capitalised, counted, inWords, listed } from "../../report/format";
import type { KeyFigure, ReportTable, Section } from "../../report/report";
import type { Outcome } from "../framework/study";
import { dataOffers, dataWarnings } from "./data-warnings";
import { type Estimator, lifeAt, survivingTo } from "./estimator";
import { assumptions, CHANCE_ONLY } from "./method";
import { type Band, bandOf, paperChart } from "./probability-plots";
import type { Samples } from "./samples";
import { signOffOfPrior } from "./sign-off";
import { readingSection } from "./tables";
import { boundColumns, intervalInWords, keyFigure, roughly, withBounds } from "../shared/estimate-words";

// What earlier products say is shown beside the data's own answer, never in place of it.

export interface WithPrior {
  readonly sentence: string;
  readonly life: Estimate;
  readonly figure: KeyFigure;
  readonly band: Band;
  readonly section: Section;
  readonly warnings: readonly string[];
  readonly assumption: string;
  readonly risk: string;
  readonly method: string;
}

/** The data contradict a range that lies wholly outside this interval of their own. */
const CONFLICT = { confidence: 0.9, sides: 2 } as const;

async function posteriorEstimator({ product, values }: Samples, prior: Prior, task: Task): Promise<Estimator> {
  if (prior.shape && (values.fixedShape ?? DISTRIBUTIONS[values.dist].fixedShape) !== undefined) {
    throw new LifePlanError(
      "prior",
      "it has a range for a shape that is assumed",
      "remove that row, or let the shape be estimated",
    );
  }
  const model = { dist: values.dist, fixedShape: values.fixedShape, prior };
  const posterior = await paced(posteriorOf(product.data.entries, model), task).catch((error) => {
    // The core's remedy is worded for a formula.
    const lacksRange = !prior.life || (!prior.shape && values.fixedShape === undefined);
    throw error instanceof LifePlanError && lacksRange
      ? new LifePlanError("prior", error.problem, "give a range for both the shape and a B-life")
      : error;
  });
  return {
    label: "credible bounds",
    explanation:
      "With the ranges from earlier products, each estimate is the posterior median and its bounds are posterior quantiles. A range is the middle 90% of a lognormal prior, and a quantity with no range is flat on the log scale.",
    hasBounds: true,
    estimate: (quantity) => paced(posteriorEstimate(posterior, quantity, values), task),
  };
}

/** Each range, with the quantity that it is of and its name. */
const rangesOf = ({ shape, life }: Prior): (PriorRange & { quantity: Quantity; name: string })[] => [
  ...(shape ? [{ ...shape, quantity: { kind: "shape" } as const, name: "shape" }] : []),
  ...(life ? [{ ...life, quantity: lifeAt(life.q), name: `${bLife(life.q)} life` }] : []),
];

const spanInWords = ({ low, high }: PriorRange): string =>
  [...new Set([low, high])].map((end) => inWords(end)).join(" to ");

/** `alone` gives the answer from the data alone, where they have one. */
export async function withPrior(
  samples: Samples,
  prior: Prior,
  alone: Estimator | undefined,
  task: Task,
): Promise<WithPrior> {
  const { values, timeUnit } = samples;
  const estimator = await posteriorEstimator(samples, prior, task);
  const life = await estimator.estimate(lifeAt(values.q));
  if (!(life.value > 0 && life.value < Infinity)) {
    throw new LifePlanError("prior", "with it, the life is beyond the range of a number", "check its ranges");
  }
  const ranges = rangesOf(prior);
  const known = listed(
    ranges.map((range) => `a ${range.name} of ${spanInWords(range)}${range.name === "shape" ? "" : ` ${timeUnit}`}`),
  );
  const warnings = [];
  for (const range of ranges) {
    const own = await alone?.estimate(range.quantity, CONFLICT);
    if ((own?.lower ?? 0) > range.high || (own?.upper ?? Infinity) < range.low) {
      warnings.push(
        `The data contradict the ${range.name} of ${spanInWords(range)} from earlier products (${intervalInWords(own ?? {}, CONFLICT)}). This product may differ from them, so trust the answer from the data alone.`,
      );
    }
  }
  return {
    sentence: `With ${known} from earlier products, the ${bLife(values.q)} life is ${roughly(life.value)} ${timeUnit} (${intervalInWords(life, values)}).`,
    life,
    figure: keyFigure(`With earlier products, ${bLife(values.q)} life`, life, values, timeUnit),
    band: bandOf(estimator, "With earlier products", 1),
    section: { title: "With what earlier products say", blocks: [await sideBySide(samples, estimator, alone)] },
    warnings,
    assumption: `Before this test you were 90% sure of ${known}, from other specimens than these.`,
    risk: "The bounds with earlier products are degrees of belief, and only as good as your ranges. To show that a requirement is met, use those from the data alone, unless your customer accepts the ranges.",
    method: estimator.explanation,
  };
}

async function sideBySide(
  { values, timeUnit }: Samples,
  informed: Estimator,
  alone: Estimator | undefined,
): Promise<ReportTable> {
  const { q, missionTime, fixedShape, dist } = values;
  const quantities: [string, Quantity][] = [[`${bLife(q)} life (${timeUnit})`, lifeAt(q)]];
  if (missionTime !== undefined)
    quantities.push([`Reliability at ${inWords(missionTime)} ${timeUnit}`, survivingTo(missionTime)]);
  if ((fixedShape ?? DISTRIBUTIONS[dist].fixedShape) === undefined) quantities.push(["Shape", { kind: "shape" }]);
  const rows = [];
  for (const [name, quantity] of quantities) {
    const format = quantity.kind === "reliability" ? ("percent" as const) : ("number" as const);
    const cells = (estimate: Partial<Estimate> = {}): ReportTable["rows"][number] =>
      withBounds(estimate).map((value) => ({ value, format }));
    rows.push([name, "Data alone", ...cells(await alone?.estimate(quantity))]);
    rows.push([name, "With earlier products", ...cells(await informed.estimate(quantity))]);
  }
  return {
    kind: "table",
    title: "The data alone, and with earlier products",
    columns: [{ label: "Quantity" }, { label: "From" }, { label: "Estimate" }, ...boundColumns(values)],
    rows,
    note: "The more the two differ, the more the second rests on your ranges. An empty cell is more than the data alone can say.",
  };
}

/** For failures that give no fit by themselves, for the reason in `problem`. */
export async function reportFromPrior(samples: Samples, prior: Prior, problem: string, task: Task): Promise<Outcome> {
  const { entries } = samples.product.data;
  const informed = await withPrior(samples, prior, undefined, task);
  const [failures, units] = [countUnits(entries, hasFailed), countUnits(entries)];
  const plot = {
    title: `${capitalised(DISTRIBUTIONS[samples.values.dist].label)} probability plot`,
    note: "The bounds rest on the ranges from earlier products as well as on the data.",
    traces: [{ name: "Failures", rows: entries }],
    bands: [informed.band],
  };
  const chart = await paperChart(samples, plot, task);
  return {
    answer: `The data alone, ${counted(failures, "failure")} among ${counted(units, "specimen")}, give no fit. ${informed.sentence}`,
    keyFigures: [
      informed.figure,
      { label: "Failures", value: failures, format: "integer", note: `among ${counted(units, "specimen")}` },
    ],
    chart,
    warnings: [...dataWarnings(samples, []), `${capitalised(problem)}. The answer rests largely on your ranges.`],
    assumptions: [...assumptions(samples, false), informed.assumption],
    risks: [informed.risk, CHANCE_ONLY],
    sections: [readingSection(samples), informed.section],
    method: [informed.method],
    signOff: signOffOfPrior(samples, chart, informed.life),
    offers: dataOffers(samples, []),
    setAside: ["bounds", "stoppedByTime", "fitBy", "direction", "ranks"],
  };
}

/** Says of a comparison, or a fit with stresses, that the ranges which were entered have played no part. */
export function withoutPrior(outcome: Outcome, { rival }: Samples): Outcome {
  const [fit, one] = rival ? ["a comparison", "product"] : ["a fit with stresses", "level"];
  const warning = `The ranges from earlier products are not used: ${fit} takes none. To use them, keep only the rows of one ${one}; or else clear them.`;
  return {
    ...outcome,
    warnings: [...outcome.warnings, warning],
    offers: [...(outcome.offers ?? []), { label: "Clear the ranges", changes: { prior: null } }],
    setAside: [...(outcome.setAside ?? []), "prior"],
  };
}
