import type { Observation } from "../../fitting/observation";
import type { Steps } from "../../fitting/steps";
import { Recent } from "../../recent";
import { remembered } from "../../remembered";
import { fitterFor } from "../../simulation/fitting";
import { observationsOf } from "../../simulation/fitting/general";
import { kindOf } from "../../simulation/kinds";
import { type Analysis, analysisOf, trueLife } from "../../simulation/model";
import type { PossibleLives } from "../possible-lives";
import type { Remainder } from "../remainder";
import { restOfTest } from "../rest-plan";
import { RestSampler } from "../rest-sampler";
import type { EstimatingTest } from "./test";

/** A column for each figure, with a place for each simulated ending of a test. No goal has a part in them. */
interface Columns {
  readonly lengths: Float64Array;
  readonly units: Float64Array;
  readonly failures: Float64Array;
  readonly failuresInCells: readonly Float64Array[];
  /** Of the log B-life. Both are NaN for an ending with no fit. */
  readonly estimates: Float64Array;
  readonly errors: Float64Array;
}

export interface Endings extends Columns {
  readonly fitting: Analysis;
  /** All the results of one ending. */
  rowsOf(trial: number): Observation[];
}

/** Units simulated and fitted in one forecast: a few tenths of a second. */
const WORK = { units: 1_500_000, slowFit: 30, leastTrials: 50 };

/** Enough for every option of the last two sets of results, in under 40 MB at the very most and 3 MB as a rule. */
const KEPT = { posteriors: 2, forecasts: 80, numbers: 30_000 };
const byLives = new Recent<Recent<Columns>>(KEPT.posteriors);
const keptFor = remembered((lives: PossibleLives): Recent<Columns> => {
  const key = JSON.stringify(lives);
  return byLives.get(key) ?? byLives.set(key, new Recent(KEPT.forecasts));
});

/** As many of the trials `wanted` as the work allows. */
export function* endingsOf(
  test: EstimatingTest,
  remainder: Remainder,
  lives: PossibleLives,
  wanted: number,
): Steps<Endings> {
  const { analysis, seed } = test;
  const { plan, life } = restOfTest(remainder, lives, analysis.dist);
  const [truth, kind] = [trueLife(life), kindOf(plan)];
  const fitAs = { dist: analysis.dist, shape: analysis.fixedShape };
  const fitting = analysisOf({ ...analysis, plan, life, fitAs, shapeKnown: false, trials: 1, seed });
  const sampler = new RestSampler(plan, truth, seed);
  const { sample, cellFailures } = sampler;
  const work = kind.units(plan, truth) * (kind.hasIntervals(plan) ? WORK.slowFit : 1);
  const trials = Math.min(wanted, Math.max(WORK.leastTrials, Math.round((WORK.units * wanted) / test.trials / work)));

  function rowsOf(trial: number): Observation[] {
    sampler.draw(trial);
    return observationsOf(sample, plan, truth);
  }
  const key = JSON.stringify([remainder, fitAs, analysis.q, trials, seed]);
  const known = keptFor(lives).get(key);
  if (known) return { ...known, fitting, rowsOf };

  const column = (): Float64Array => new Float64Array(trials).fill(NaN);
  const [lengths, units, failures, estimates, errors] = [column(), column(), column(), column(), column()];
  const failuresInCells = remainder.cells.map(column);
  const fitter = fitterFor(plan, truth, fitting);
  const z = fitting.fittedZ;
  function record(trial: number): void {
    sampler.draw(trial);
    lengths[trial] = sample.length;
    units[trial] = sample.units;
    failures[trial] = sample.failures;
    for (let cell = 0; cell < cellFailures.length; cell++) failuresInCells[cell][trial] = cellFailures[cell];
    if (!fitter.fit(sample)) return;
    const { location, spread, locationVariance, covariance, spreadVariance } = fitter.estimate;
    estimates[trial] = truth.mu + truth.sigma * (location + spread * z);
    errors[trial] = truth.sigma * Math.sqrt(Math.abs(locationVariance + z * (2 * covariance + z * spreadVariance)));
  }
  for (let trial = 0; trial < trials; trial++) {
    if (trial % 64 === 0 || work > 250) yield;
    record(trial);
  }
  const columns = { lengths, units, failures, failuresInCells, estimates, errors };
  if (trials * (5 + failuresInCells.length) <= KEPT.numbers) keptFor(lives).set(key, columns);
  return { ...columns, fitting, rowsOf };
}
