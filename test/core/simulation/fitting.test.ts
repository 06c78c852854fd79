import { DISTRIBUTION_NAMES } from "../../../src/core/distributions/distributions";
import { fitterFor } from "../../../src/core/simulation/fitting";
import { GeneralFitter } from "../../../src/core/simulation/fitting/general";
import type { SimulationJob } from "../../../src/core/simulation/job";
import { kindOf } from "../../../src/core/simulation/kinds";
import { analysisOf, trueLife } from "../../../src/core/simulation/model";
import { accelerated, jobOf, suddenDeath, toDeadline, traditional } from "./jobs";

/** Where both fitters find a standard error above this, the likelihood is flat to rounding and has no one peak. */
const FLAT = 1000;

/** Fits each trial both ways. Gives the worst gaps, in standard errors and as a share of one, and the trials fitted. */
function compare(job: SimulationJob, trials: number) {
  const life = trueLife(job.life);
  const analysis = analysisOf(job);
  const sampler = kindOf(job.plan).sampler(job.plan, life, job.seed);
  const fitter = fitterFor(job.plan, life, analysis);
  const general = new GeneralFitter(job.plan, life, analysis);
  const z = analysis.fittedZ;
  const figuresOf = ({ location, spread, locationVariance, covariance, spreadVariance, slopes, slopeVariances }) => [
    [location + z * spread, locationVariance + 2 * z * covariance + z * z * spreadVariance],
    ...Array.from(slopes, (slope, stress) => [slope, slopeVariances[stress]]),
  ];
  const worst = { estimate: 0, standardError: 0, fitted: 0 };
  for (let trial = 0; trial < trials; trial++) {
    sampler.draw(trial);
    const hasEstimate = general.fit(sampler.sample);
    expect([trial, fitter.fit(sampler.sample)]).toEqual([trial, hasEstimate]);
    if (!hasEstimate) continue;
    worst.fitted++;
    figuresOf(general.estimate).forEach(([theirs, theirVariance], figure) => {
      const [ours, ourVariance] = figuresOf(fitter.estimate)[figure];
      const [standardError, ourError] = [Math.sqrt(theirVariance), Math.sqrt(ourVariance)];
      if (life.sigma * Math.min(standardError, ourError) > FLAT) return;
      worst.estimate = Math.max(worst.estimate, Math.abs(ours - theirs) / standardError);
      worst.standardError = Math.max(worst.standardError, Math.abs(ourError / standardError - 1));
    });
  }
  return worst;
}

const TRIALS = 12;

function expectSameFits(job: SimulationJob) {
  const { estimate, standardError, fitted } = compare(job, TRIALS);
  expect(fitted).toBeGreaterThan(0);
  expect(estimate).toBeLessThan(1e-6);
  expect(standardError).toBeLessThan(1e-3);
}

/** The same cells, looked at at these shares of their censoring times, with a known acceleration in each. */
const withLooks = (plan, shares) => ({
  ...plan,
  cells: plan.cells.map((cell, index) => ({
    ...cell,
    offset: index / 10,
    readouts: shares.map((share) => share * cell.censorTime),
  })),
});

const PLANS = {
  "readouts in three cells": withLooks(accelerated([0.5], [[1], 6, 6], [[2], 5, 6], [[3], 4, 4]), [0.3, 0.6, 1]),
  "two readouts of two stresses": withLooks(
    accelerated([1, 0.2], [[0, 1], 6, 9], [[1, 0], 6, 5], [[1, 3], 6, 3], [[0, 4], 6, 6]),
    [0.5, 1],
  ),
  "sudden death": suddenDeath(10, 5, 3),
  "two failures": suddenDeath(2, 5, 1),
  "standbys on two rigs": suddenDeath(4, 4, 3, 0.4, 2),
  "heavy censoring": traditional(8, 3),
  "groups to a deadline": { ...suddenDeath(9, 4, 3, 0, 2), censorTime: 8, deadline: 20 },
  readouts: { ...traditional(12, 15, 5), readouts: [2, 6, 15] },
  "readouts of a few specimens": { ...traditional(4, 12), readouts: [4, 12] },
  "a deadline": toDeadline(3, 25, 20, 12),
  "one stress, often with an empty cell": accelerated([1], [[0.5], 4, 3], [[1], 0], [[2], 3, 2]),
  "three levels, few failures": accelerated([0.5], [[1], 3, 2], [[2], 3, 2], [[3], 3, 1]),
  "single specimens": accelerated([1], [[1], 1, 5], [[2], 1, 2], [[3], 1, 1], [[4], 1, 0.3]),
  "two stresses": accelerated([1, 0.2], [[0, 1], 3, 6], [[1, 0], 3, 3], [[1, 3], 3, 2], [[0, 4], 3, 3]),
};

describe.each(Object.entries(PLANS))("the engine's fit is the general fitter's, for %s", (_, plan) => {
  test.each(DISTRIBUTION_NAMES)("%s", (dist) => {
    const life = { dist, shape: dist === "exponential" ? 1 : 0.9, scale: 10 };
    expectSameFits(jobOf(plan, { life }));
    expectSameFits(jobOf(plan, { life, shapeKnown: true }));
  });
});

describe.each(["weibull", "lognormal", "loglogistic", "frechet"])("and where the truth is not %s", (dist) => {
  const life = { dist: dist === "loglogistic" ? "weibull" : "loglogistic", shape: 1, scale: 10 };
  test.each([undefined, 0.1, 10])("with the shape held at %s", (shape) => {
    expectSameFits(jobOf(PLANS["a deadline"], { life, fitAs: { dist, shape } }));
    expectSameFits(jobOf(PLANS["three levels, few failures"], { life, fitAs: { dist, shape } }));
  });
});
