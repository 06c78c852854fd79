import { calibratedBounds } from "../../core/bounds/calibrated";
import { type Estimate, estimateOf, type Quantity } from "../../core/fitting/estimates";
import { type Fit, fitting } from "../../core/fitting/fit";
import type { Observation } from "../../core/fitting/observation";
import { paced } from "../../core/fitting/steps";
import type { ConfidenceLevel } from "../../core/numerics/confidence";
import { type RankRegression, valueOn } from "../../core/ranks/rank-regression";
import type { Task } from "../../core/task";
import type { FitValues } from "./fields";

/** One way of putting bounds on a fit. Every figure of a report comes from the same one. */
export interface Estimator {
  /** Within a sentence: "conditional bounds". */
  readonly label: string;
  /** For the report's method; or, with no bounds, why not. */
  readonly explanation: string;
  readonly hasBounds: boolean;
  /** At the study's confidence and sides, unless others are given. */
  estimate(quantity: Quantity, level?: ConfidenceLevel): Promise<Estimate>;
}

export const lifeAt = (q: number): Quantity => ({ kind: "quantile", q });
export const survivingTo = (time: number): Quantity => ({ kind: "reliability", time });

/** Several parts of a report ask for the same estimate, and each can cost many passes over the data. */
function remembering(
  compute: (quantity: Quantity, level: ConfidenceLevel) => Promise<Estimate>,
  usual: ConfidenceLevel,
): Estimator["estimate"] {
  const known = new Map<string, Promise<Estimate>>();
  return (quantity, { confidence, sides } = usual) => {
    const key = JSON.stringify([quantity, confidence, sides]);
    const found = known.get(key) ?? compute(quantity, { confidence, sides });
    known.set(key, found);
    return found;
  };
}

const LARGE_SAMPLE = {
  likelihood: { label: "likelihood bounds", explanation: "The bounds are from the profile likelihood." },
  wald: {
    label: "Wald bounds",
    explanation: "The bounds are Wald's, from the observed information: on the log scale for times and the shape.",
  },
};

export const largeSampleEstimator = (
  fit: Fit,
  bounds: "likelihood" | "wald",
  usual: ConfidenceLevel,
  task: Task,
): Estimator => ({
  ...LARGE_SAMPLE[bounds],
  hasBounds: true,
  estimate: remembering(
    (quantity, level) => task.pause().then(() => estimateOf(fit, quantity, { ...level, bounds })),
    usual,
  ),
});

/** Where nothing has failed there are bounds but no estimates, and each `value` is NaN. */
export async function calibratedEstimator(
  rows: readonly Observation[],
  values: FitValues,
  task: Task,
): Promise<Estimator> {
  const { label, explanation, method, bounds } = await paced(calibratedBounds(rows, values), task);
  const estimate = remembering(async (quantity, level) => {
    const found = await paced(bounds(quantity, level), task);
    return { ...found, value: found.value ?? NaN };
  }, values);
  return { label, explanation, hasBounds: method !== "none", estimate };
}

/** The kind that the inputs ask for. A fit with stresses has Wald bounds only. `fewer` are its rows, condensed. */
export async function estimatorFor(
  fit: Fit,
  fewer: readonly Observation[],
  values: FitValues,
  task: Task,
): Promise<Estimator> {
  const kind = fit.slopes.length > 0 ? "wald" : values.bounds;
  if (kind === "wald") return largeSampleEstimator(fit, kind, values, task);
  if (kind === "calibrated") return calibratedEstimator(fewer, values, task);
  const isOfMore = fit.surface.design.count.length > fewer.length;
  return largeSampleEstimator(isOfMore ? await paced(fitting(fewer, values), task) : fit, kind, values, task);
}

/** The same bounds, about the values of another line. Its standard errors are not known. */
export const alongLine = (estimator: Estimator, line: RankRegression): Estimator => ({
  ...estimator,
  async estimate(quantity, level) {
    const { lower, upper } = await estimator.estimate(quantity, level);
    return { value: valueOn(line, quantity), lower, upper };
  },
});
