import { type BoundsWanted, type Estimate, estimateOf, type Quantity } from "../core/fitting/estimates";
import type { Fit } from "../core/fitting/fit";
import { paced, type Steps } from "../core/fitting/steps";
import type { Task } from "../core/task";
import type { Output, Table } from "./wrapper/definition";

// What the plain and the accelerated fits share.

export const BOUNDED_COLUMNS = ["Estimate", "Lower", "Upper"];

export const boundedRow = ({ value, lower, upper }: Estimate): Output[] => [value, lower ?? "", upper ?? ""];

/** A fit, with one kind of bounds. */
export interface Estimator {
  readonly fit: Fit;
  estimate(quantity: Quantity): Promise<Estimate>;
}

export const estimatorOf = (fit: Fit, wanted: BoundsWanted, task: Task): Estimator => ({
  fit,
  estimate: (quantity) => task.pause().then(() => estimateOf(fit, quantity, wanted)),
});

/** `others` are the rows that follow the scale. */
export async function fitTable(
  { fit, estimate }: Estimator,
  others: readonly (readonly [string, Estimate])[] = [],
): Promise<Table> {
  const rows: (readonly [string, Estimate])[] = [
    ["Shape", await estimate({ kind: "shape" })],
    ["Scale", await estimate({ kind: "scale" })],
    ...others,
    ["Log-likelihood", { value: fit.logLikelihood }],
    ["Failures", { value: fit.failures }],
    ["Units", { value: fit.units }],
  ];
  return [
    ["Quantity", "Estimate", "Standard error", "Lower", "Upper"],
    ...rows.map(([label, { value, error, lower, upper }]) => [label, value, error ?? "", lower ?? "", upper ?? ""]),
  ];
}

const lastFits = new WeakMap<object, { model: string; fit: Promise<unknown> }>();

/** The rows of one call share their `data` object, and so their fit, or its refusal, while the model stays the same. */
export function sharedFit<T>(data: object, model: readonly unknown[], task: Task, steps: () => Steps<T>): Promise<T> {
  let last = lastFits.get(data);
  if (last?.model !== model.join()) {
    last = { model: model.join(), fit: task.pause().then(() => paced(steps(), task)) };
    lastFits.set(data, last);
  }
  return last.fit as Promise<T>;
}
