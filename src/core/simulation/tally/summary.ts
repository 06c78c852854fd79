import type { EstimateSummary, Goals, Simulated, SimulationJob, SimulationSummary } from "../job";
import { analysisOf, trueLife } from "../model";
import { exp, log } from "../portable-math";
import { lengthsBeyondRange } from "../size";
import { calibratedBounds, calibratedChances } from "./calibration";
import { meanOf, meanSquareAbout, scaled, shareOf, simulated, squareRoot, varianceOf } from "./moments";
import { summariseParameters } from "./parameters";
import { spreadOf } from "./spread";
import { lengthUnit, type Totals } from "./tally";

export function summarise(job: SimulationJob, totals: Totals): SimulationSummary {
  const { trials, goals = {} } = job;
  const { errors, lengths, units, failures } = totals.moments;
  const unit = lengthUnit(job);
  const meanLength = scaled(meanOf(lengths), unit);
  const lengthVariance = varianceOf(lengths);
  const sdLength = lengthVariance && scaled(squareRoot(lengthVariance), unit);
  if (!Number.isFinite(meanLength.value + (sdLength?.value ?? 0))) throw lengthsBeyondRange();
  const named = (Object.keys(goals) as (keyof Goals)[]).filter((goal) => goals[goal] !== undefined);
  return {
    trials,
    estimates: errors.count === 0 ? undefined : summariseEstimates(job, totals),
    noEstimate: shareOf(trials - errors.count, trials),
    units: meanOf(units),
    failures: meanOf(failures),
    meanLength,
    sdLength,
    lengthSpread: spreadOf(totals.lengths),
    finished: shareOf(totals.counts.finished, trials),
    chances: Object.fromEntries(named.map((goal) => [goal, shareOf(totals.counts[goal], trials)])),
    calibratedChances: calibratedChances(job, totals),
  };
}

function summariseEstimates(job: SimulationJob, totals: Totals): EstimateSummary {
  const { errors, standardErrors } = totals.moments;
  const { sigma } = trueLife(job.life);
  const logFactorPerError = analysisOf(job).twoSided * sigma;
  const asFactor = (standardError: Simulated): Simulated => {
    const { value, error } = scaled(standardError, logFactorPerError);
    return simulated(exp(value), error && error * exp(value));
  };
  const variance = varianceOf(errors);
  const spread = spreadOf(totals.standardErrors);
  return {
    variance: variance && scaled(variance, sigma * sigma),
    bias: scaled(meanOf(errors), sigma),
    rmse: scaled(squareRoot(meanSquareAbout(errors, 0)), sigma),
    precision: asFactor(meanOf(standardErrors)),
    precisionSpread: {
      quantile: (p) => asFactor(spread.quantile(p)),
      cdf: (factor) => spread.cdf(log(factor) / logFactorPerError),
    },
    coverage: shareOf(totals.counts.covered, errors.count),
    calibrated: calibratedBounds(job, totals),
    calibratedAt: (confidence) => calibratedBounds({ ...job, confidence }, totals),
    parameters: job.parameters ? summariseParameters(job, totals.parameters) : undefined,
  };
}
