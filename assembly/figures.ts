// AssemblyScript. Turns a batch's fits into what the host tallies, in double precision.

import { Figure, Result, Setting } from "../src/core/simulation/kernel/layout";
import { inTwoLanes, setFigure, twoResults } from "./batch";

export function findFigures(trials: i32): void {
  const z = inTwoLanes(Setting.fittedZ);
  for (let trial = 0; trial < trials; trial += 2) {
    setFigure(Figure.units, trial, twoResults(Result.units, trial));
    setFigure(Figure.failures, trial, twoResults(Result.failures, trial));
    const quantile = f64x2.add(twoResults(Result.location, trial), f64x2.mul(twoResults(Result.spread, trial), z));
    setFigure(Figure.error, trial, f64x2.sub(quantile, inTwoLanes(Setting.trueZ)));
    const covariance = twoResults(Result.covariance, trial);
    const perZ = f64x2.add(f64x2.add(covariance, covariance), f64x2.mul(z, twoResults(Result.spreadVariance, trial)));
    const variance = f64x2.add(twoResults(Result.locationVariance, trial), f64x2.mul(z, perZ));
    setFigure(Figure.standardError, trial, f64x2.sqrt(f64x2.abs(variance)));
  }
}
