import { estimatedNumbers, isEstimated } from "../../core/accelerated/stress";
import { fittingCondensed } from "../../core/bounds/condense";
import { ignoreRefusal, LifePlanError } from "../../core/errors";
import type { Estimate } from "../../core/fitting/estimates";
import type { Fit } from "../../core/fitting/fit";
import { hasFailed, type Observation } from "../../core/fitting/observation";
import { rankDistributions } from "../../core/fitting/rank";
import { paced } from "../../core/fitting/steps";
import { type RankRegression, regressRanks } from "../../core/ranks/rank-regression";
import type { Task } from "../../core/task";
import type { StressedEntry } from "../../input/life-data/stresses";
import { alongLine, type Estimator, estimatorFor, lifeAt, survivingTo } from "./estimator";
import type { Samples } from "./samples";
import { cellsOf, type FittedStress, movedToUse, stressedRows, stressesToFit, type TestCell } from "./stresses";

/** The fit of `product` alone. */
export interface Analysis extends Samples {
  readonly stresses: readonly FittedStress[];
  readonly cells: readonly TestCell[];
  /** In the order of the product's entries. With every slope known, the times are those in use. */
  readonly rows: readonly Observation[];
  /** Rows with the same likelihood near the fit: far fewer, where there are many and no slope is estimated. */
  readonly fewer: readonly Observation[];
  /** The rows with their levels; none without stresses. */
  readonly stressed: readonly StressedEntry[];
  /** By maximum likelihood. */
  readonly fit: Fit;
  /** If it was asked for, it gives the estimates in place of the fit. */
  readonly regression: RankRegression | undefined;
  readonly estimator: Estimator;
  readonly shape: Estimate;
  readonly scale: Estimate;
  /** At the B-life asked for. */
  readonly life: Estimate;
  /** At the age asked for, if any. */
  readonly reliability: Estimate | undefined;
  /** Each distribution's fit with its shape estimated, best first; none where it cannot be. */
  readonly ranked: readonly Fit[];
  /** The longest time at which a unit was seen. */
  readonly longestTime: number;
}

export const longestIn = (rows: readonly Observation[]): number =>
  rows.reduce((longest, row) => Math.max(longest, hasFailed(row) ? row.end : row.start), 0);

/** `name` is the input that a refusal of the rows names. */
export async function analyse(samples: Samples, task: Task, name = "data"): Promise<Analysis> {
  const { values, product } = samples;
  const stresses = stressesToFit(product.source, product.data, values);
  await task.pause();
  const recorded = stresses.length > 0 ? stressedRows(product.data, stresses) : [];
  const stressed = stresses.some(isEstimated) ? recorded : movedToUse(recorded);
  const rows = stresses.length > 0 ? stressed : product.data.entries;
  const options = { ...values, name, stressNumbers: estimatedNumbers(stresses) };
  const { fit, fewer } = await paced(fittingCondensed(rows, options), task);
  if (!(Math.abs(fit.mu) < 700 && fit.sigma > 1e-100 && fit.sigma < 1e100)) throw beyondRange(samples, stresses);
  const regression =
    values.fitBy === "rank regression" ? await paced(regressRanks(rows, values), task).catch(refuseRanks) : undefined;
  const bounded = await estimatorFor(fit, fewer, values, task);
  const estimator = regression ? alongLine(bounded, regression) : bounded;
  const life = await estimator.estimate(lifeAt(values.q));
  if (!(life.value > 0 && life.value < Infinity)) {
    throw new LifePlanError("q", "that B-life is beyond the range of a number", "ask for one nearer to the data");
  }
  return {
    ...samples,
    ...{ stresses, rows, fewer, stressed, fit, regression, estimator, life },
    cells: cellsOf(recorded),
    shape: await estimator.estimate({ kind: "shape" }),
    scale: await estimator.estimate({ kind: "scale" }),
    reliability:
      values.missionTime === undefined ? undefined : await estimator.estimate(survivingTo(values.missionTime)),
    ranked: (await paced(rankDistributions(fewer), task).catch(ignoreRefusal)) ?? [],
    longestTime: longestIn(rows),
  };
}

function refuseRanks(error: unknown): never {
  throw error instanceof LifePlanError ? new LifePlanError("fitBy", error.problem, "choose maximum likelihood") : error;
}

function beyondRange({ values }: Samples, stresses: readonly FittedStress[]): LifePlanError {
  const problem = "the fitted life is beyond the range of a number";
  if (values.fixedShape !== undefined)
    return new LifePlanError("fixedShape", problem, "use a shape nearer to the data");
  return new LifePlanError("data", problem, stresses.length > 0 ? "check the use levels" : "assume a shape", "no fit");
}
