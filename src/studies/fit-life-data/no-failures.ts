import { isEstimated } from "../../core/accelerated/stress";
import { DISTRIBUTIONS } from "../../core/distributions/distributions";
import { LifePlanError } from "../../core/errors";
import type { Quantity } from "../../core/fitting/estimates";
import { countUnits } from "../../core/fitting/observation";
import { tailChance } from "../../core/numerics/confidence";
import { logSpaced } from "../../core/numerics/sequences";
import type { Task } from "../../core/task";
import { bLife, counted, inWords, percent } from "../../report/format";
import type { KeyFigure } from "../../report/report";
import type { Outcome } from "../framework/study";
import { dataOffers, dataWarnings } from "./data-warnings";
import { calibratedEstimator, type Estimator, lifeAt, survivingTo } from "./estimator";
import { withFailureRate } from "./failure-rate";
import { lawInWords } from "./method";
import { withPrior } from "./prior";
import { bandOf, paperChart } from "./probability-plots";
import type { Product, Samples } from "./samples";
import { signOffOfNoFailure } from "./sign-off";
import { cellsOf, type FittedStress, movedToUse, stressedRows, stressesToFit, useInWords } from "./stresses";
import { readingSection } from "./tables";
import { doubtfulStresses } from "./warnings";
import { belowCertain, roundedDown, sureInWords } from "../shared/estimate-words";

// With no failure there is no fit, but an assumed shape gives a lower bound on life.

const SHAPES_TRIED = 17;

export const WRONG_SHAPE =
  "A wrong shape moves the bound, the more so the further it lies from the times tested. Try the shapes at both ends of your experience.";

const NOT_CONSTANT = "If specimens wear out, the bound holds only up to the age that the test stands for.";

/** The assumed shape; or shapes across the range from earlier products; or none. */
function shapesToTry({ values }: Samples): number[] {
  const shape = DISTRIBUTIONS[values.dist].fixedShape ?? values.fixedShape;
  const range = values.prior?.shape;
  if (shape !== undefined) return [shape];
  if (!range) return [];
  return range.low < range.high ? logSpaced(range.low, range.high, SHAPES_TRIED) : [range.low];
}

/** Its lower bounds are the least over the shapes, so they hold whichever of them is true. */
export async function unfailedEstimator(samples: Samples, { data }: Product, task: Task): Promise<Estimator> {
  const { values } = samples;
  const estimators: Estimator[] = [];
  for (const fixedShape of shapesToTry(samples))
    estimators.push(await calibratedEstimator(data.entries, { ...values, fixedShape }, task));
  if (estimators.length === 0) {
    throw new LifePlanError(
      "fixedShape",
      "no specimen has failed, so the shape cannot be estimated",
      "enter one, for a lower bound on life as WEIBAYES gives",
      "no fit",
    );
  }
  if (!estimators[0].hasBounds)
    throw new LifePlanError("data", "no specimen has run for any time", "add the specimens that have run");
  const estimate: Estimator["estimate"] = async (quantity, level) => {
    if (quantity.kind === "shape") return { value: NaN };
    let lower = Infinity;
    for (const each of estimators) lower = Math.min(lower, (await each.estimate(quantity, level)).lower ?? NaN);
    return { value: NaN, lower: Number.isNaN(lower) ? undefined : lower };
  };
  const { lower = NaN } = await estimate(lifeAt(values.q));
  if (lower > 1e-300 && lower < 1e300) return { ...estimators[0], estimate };
  const cause = values.fixedShape === undefined ? (values.prior ? "prior" : "q") : "fixedShape";
  throw new LifePlanError(cause, "the bound is beyond the range of a number", "check the shape and the B-life");
}

/** With no failure no slope can be estimated, so the stresses count only if every slope is known. */
function inUse(given: Samples): Samples & { stresses: FittedStress[]; doubts: string[] } {
  const { product, values } = given;
  const stresses = values.atUse === undefined ? stressesToFit(product.source, product.data, values) : [];
  if (stresses.length === 0) return { ...given, stresses, doubts: [] };
  if (stresses.some(isEstimated)) {
    const doubt =
      "With no failure no slope can be estimated, so the bound is for the levels on test, and not for use. Enter a known slope for each stress.";
    return { ...given, stresses: [], doubts: [doubt] };
  }
  const rows = stressedRows(product.data, stresses);
  const data = { ...product.data, entries: movedToUse(rows) };
  return { ...given, product: { ...product, data }, stresses, doubts: doubtfulStresses(stresses, cellsOf(rows)) };
}

export async function boundWithNoFailure(given: Samples, task: Task): Promise<Outcome> {
  const samples = inUse(given);
  const { product, values, timeUnit, stresses } = samples;
  const where = stresses.length > 0 ? ` in use (${useInWords(stresses)})` : "";
  const { q, missionTime } = values;
  const shapes = shapesToTry(samples);
  const estimator = await unfailedEstimator(samples, product, task);
  const least = async (quantity: Quantity): Promise<number | ""> => (await estimator.estimate(quantity)).lower ?? "";
  const life = await estimator.estimate(lifeAt(q));
  // A range for the shape alone leaves the life with no upper limit, and is used up in the bound itself.
  const prior =
    values.prior && (values.prior.life || values.fixedShape !== undefined)
      ? await withPrior(samples, values.prior, estimator, task)
      : undefined;
  const units = countUnits(product.data.entries);
  const { label } = DISTRIBUTIONS[values.dist];
  const shape =
    shapes.length > 1
      ? `any shape from ${inWords(shapes[0])} to ${inWords(shapes[shapes.length - 1])}`
      : `shape ${inWords(shapes[0])}`;
  const reliability = missionTime === undefined ? "" : await least(survivingTo(missionTime));
  const atAge = `at ${inWords(missionTime ?? 0)} ${timeUnit}`;
  const figures: (KeyFigure | undefined)[] = [
    { label: `${bLife(q)} life, at least`, value: life.lower ?? "", note: timeUnit },
    prior?.figure ?? { label: "Scale, at least", value: await least({ kind: "scale" }), note: timeUnit },
    reliability === ""
      ? undefined
      : { label: `Reliability ${atAge}, at least`, value: belowCertain(reliability), format: "percent" },
    { label: "Units", value: units, format: "integer", note: "none failed" },
  ];
  const surviving =
    reliability === "" ? "" : `, and reliability ${atAge} at least ${roundedDown(reliability, "percent")}`;
  const answer = `With no failure in ${counted(units, "specimen")} and ${label === "exponential" ? "a constant failure rate" : `a ${label} life of ${shape}`}, the ${bLife(q)} life${where} is at least ${roundedDown(life.lower ?? NaN)} ${timeUnit}${surviving}, at ${sureInWords(values)}, by ${estimator.label}.`;
  const band = bandOf(estimator, `Bound, ${percent(1 - tailChance(values))} confidence`, 0);
  const chart = await paperChart(
    samples,
    {
      title: "The shortest life that the data allow",
      note: "The true line lies to the right of the bound.",
      traces: [],
      bands: [band, ...(prior ? [prior.band] : [])],
    },
    task,
  );
  const outcome: Outcome = {
    answer: [answer, prior?.sentence].filter(Boolean).join(" "),
    keyFigures: figures.filter((each) => each !== undefined),
    chart,
    warnings: [...dataWarnings(given, stresses), ...samples.doubts, ...(prior?.warnings ?? [])],
    assumptions: [
      `Life is ${label} with ${shape}, which is assumed: the data cannot check it.`,
      ...(where ? stresses.map(lawInWords) : ["The bound is for the conditions that the specimens ran in."]),
      ...(prior ? [prior.assumption] : []),
    ],
    risks: [label === "exponential" ? NOT_CONSTANT : WRONG_SHAPE, ...(prior ? [prior.risk] : [])],
    sections: [readingSection(given), ...(prior ? [prior.section] : [])],
    method: [
      `The bound is the life at which no failure in these running times has a chance of ${percent(tailChance(values))}${shapes.length > 1 ? ", at the least favourable shape in the range" : ""}.`,
      ...(prior ? [prior.method] : []),
    ],
    signOff: signOffOfNoFailure(given, chart, stresses, {
      life: life.lower ?? NaN,
      reliability,
      withPrior: prior?.life,
    }),
    offers: dataOffers(given, stresses),
    setAside: [
      "atUse",
      "bounds",
      "stoppedByTime",
      "fitBy",
      "direction",
      "ranks",
      "strengthAt",
      ...(where
        ? []
        : ["factors", "acceleration", ...[1, 2, 3].flatMap((n) => [`use${n}`, `relationship${n}`, `slope${n}`])]),
    ],
  };
  return withFailureRate(outcome, { ...samples, rows: product.data.entries }, task);
}
