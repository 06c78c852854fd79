import type { Estimate } from "../fitting/estimate";
import type { EstimateSummary, ParameterSummary, SimulationJob } from "../job";
import { kindOf } from "../kinds";
import { analysisOf, trueLife } from "../model";
import { TRIALS_IN_BATCH } from "../kernel/layout";
import { exp, log } from "../portable-math";
import {
  meanOf,
  meanSquareAbout,
  mergeMoments,
  type Moments,
  momentsOf,
  NO_MOMENTS,
  scaled,
  shareOf,
  varianceOf,
} from "./moments";

// Parameters are listed as shape, scale, theta, then each acceleration.

export interface ParameterTally {
  /** Of the estimate over the truth. */
  readonly ratios: Moments;
  readonly covered: number;
}

export const mergeParameters = (a: readonly ParameterTally[], b: readonly ParameterTally[]): ParameterTally[] =>
  (a.length === 0 ? b : a).map((each, index) =>
    a.length === 0 || b.length === 0
      ? each
      : { ratios: mergeMoments(each.ratios, b[index].ratios), covered: each.covered + b[index].covered },
  );

/** Follows the unlogged estimates of a block's trials. */
export function parameterRecorder(job: SimulationJob): {
  record(estimate: Estimate, place: number): void;
  endBatch(estimates: number): void;
  readonly tallies: ParameterTally[];
} {
  const { mu, sigma } = trueLife(job.life);
  const { shapePower, twoSided } = analysisOf(job);
  const trueShape = job.life.shape;
  const columns: { ratios: Float64Array; covered: number }[] = [];
  const tallies: ParameterTally[] = [];

  function note(parameter: number, place: number, logRatio: number, variance: number): void {
    const column = (columns[parameter] ??= { ratios: new Float64Array(TRIALS_IN_BATCH), covered: 0 });
    column.ratios[place] = exp(logRatio);
    column.covered += Number(logRatio * logRatio <= twoSided * twoSided * variance);
  }

  return {
    tallies,
    record({ location, spread, locationVariance, spreadVariance, covariance, slopes, slopeVariances }, place) {
      const shape = shapePower === 1 ? sigma * spread : 1 / (sigma * spread);
      const logScale = mu + sigma * location;
      // The derivatives of log theta = shape × log scale.
      const byLocation = shape * sigma;
      const bySpread = (shapePower * shape * logScale) / spread;
      const thetaVariance =
        byLocation * (byLocation * locationVariance + 2 * bySpread * covariance) + bySpread * bySpread * spreadVariance;
      note(0, place, log(shape / trueShape), spreadVariance / (spread * spread));
      note(1, place, sigma * location, sigma * sigma * locationVariance);
      note(2, place, shape * logScale - trueShape * mu, thetaVariance);
      for (let stress = 0; stress < slopes.length; stress++) {
        note(3 + stress, place, -sigma * slopes[stress], sigma * sigma * slopeVariances[stress]);
      }
    },
    endBatch(estimates) {
      columns.forEach(({ ratios, covered }, parameter) => {
        const earlier = tallies[parameter]?.ratios ?? NO_MOMENTS;
        tallies[parameter] = { ratios: mergeMoments(earlier, momentsOf(ratios, estimates)), covered };
      });
    },
  };
}

export function summariseParameters(
  job: SimulationJob,
  tallies: readonly ParameterTally[],
): EstimateSummary["parameters"] {
  const { shape, scale } = job.life;
  const slopes = kindOf(job.plan).slopes(job.plan);
  const truths = [shape, scale, exp(shape * log(scale)), ...slopes.map(exp)];
  const summaries = tallies.map(({ ratios, covered }, parameter): ParameterSummary => {
    const truth = truths[parameter];
    const variance = varianceOf(ratios);
    const isHeld = parameter === 0 && analysisOf(job).heldSpread !== undefined;
    return {
      mean: scaled(meanOf(ratios), truth),
      variance: variance && scaled(variance, truth * truth),
      mse: scaled(meanSquareAbout(ratios, 1), truth * truth),
      coverage: isHeld ? undefined : shareOf(covered, ratios.count),
    };
  });
  return { shape: summaries[0], scale: summaries[1], theta: summaries[2], accelerations: summaries.slice(3) };
}
