import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { logAcceleration } from "../accelerated/stress";
import type { Family } from "../distributions/families";
import { LifePlanError } from "../errors";
import { hasFailed, isExact, isInService, type Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { normalQuantile } from "../numerics/normal";
import { sum, wholeNumbers } from "../numerics/sequences";
import { dot, type Vector } from "../numerics/vectors";
import { type Belief, beliefInLog, beliefInSteepness } from "../posterior/prior";
import { Draws } from "../simulation/random";
import { type Guess, priorOf } from "./guess";
import type { PossibleLife } from "./possible-lives";

// With stresses, the posterior has too many dimensions for quadrature, so it is sampled. Points are drawn from a
// proposal and weighted by prior × likelihood/proposal. The first proposal is the prior. Once there are many failures
// that is far too wide, and a few points would take all the weight; so each round moves the proposal to the mean and
// covariance of the weighted points. Until they agree, the weights are flattened by a power, so that enough points count.

const POINTS = { adapting: 600, final: 4000 };
/** The proposal is a t with so many degrees of freedom, whose tails are heavier than the posterior's. */
const DEGREES = 6;
/** A round is flattened until its effective sample is this share of its points. */
const LEAST_SHARE = 0.15;
const MOST_ROUNDS = 40;
const LIVES_KEPT = 2000;

/** Maps a point whose prior is the standard normal to a life. */
function lifeOfPoint(guess: Guess): (point: Vector) => PossibleLife {
  const prior = priorOf(guess);
  const { distribution, family } = guess.life;
  const [life, slope] = [beliefInLog(prior.life), beliefInLog(guess.slopeRange)];
  const steepness = beliefInSteepness(distribution, prior, undefined) as Belief;
  const at = ({ mean, deviation }: Belief, z: number): number => mean + deviation * z;
  return ([forLife, forShape, ...forSlopes]) => {
    const sigma = Math.exp(-at(steepness, forShape));
    const slopes = guess.slopes.map((guessed, stress) => guessed * Math.exp(at(slope, forSlopes[stress])));
    return { mu: at(life, forLife) - sigma * family.quantile(guess.q), sigma, slopes };
  };
}

function logLikelihood(rows: readonly Observation[], family: Family, { mu, sigma, slopes }: PossibleLife): number {
  let total = 0;
  for (const row of rows) {
    const location = mu - logAcceleration(slopes, row);
    const z = (Math.log(row.start) - location) / sigma;
    if (isExact(row)) total += row.count * (family.logDensity(z) - Math.log(sigma));
    else if (!hasFailed(row)) total += row.count * family.logSurvival(z);
    else {
      const [before, after] = [family.logSurvival(z), family.logSurvival((Math.log(row.end) - location) / sigma)];
      total += row.count * (before + Math.log(-Math.expm1(after - before)));
    }
  }
  return total < Infinity ? total : -Infinity;
}

interface Proposal {
  readonly centre: Vector;
  /** The lower Cholesky factor of its scale matrix. */
  readonly factor: readonly Vector[];
}

/** A point, and the log of the proposal's density there, up to a constant. */
function drawFrom({ centre, factor }: Proposal, draws: Draws): { point: Vector; logDensity: number } {
  const normal = (index: number): number => normalQuantile(draws.uniform(index));
  const stretch = Math.sqrt(DEGREES / sum(wholeNumbers(1, DEGREES).map((index) => normal(-index) ** 2)));
  const step = centre.map((_, index) => stretch * normal(index));
  return {
    point: centre.map((middle, index) => middle + dot(factor[index], step)),
    logDensity: (-(DEGREES + centre.length) / 2) * Math.log1p(dot(step, step) / DEGREES),
  };
}

/** Weights that sum to 1, from their logs times a power. */
function weightsOf(logs: readonly number[], power: number): number[] {
  const top = logs.reduce((most, each) => Math.max(most, each));
  const weights = logs.map((each) => Math.exp(power * (each - top)));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

function fittedTo(points: readonly Vector[], weights: readonly number[]): Proposal {
  const mean = (of: (point: Vector) => number): number => dot(weights, points.map(of));
  const centre = points[0].map((_, i) => mean((point) => point[i]));
  const covariance = centre.map((_, i) =>
    centre.map((_, j) => mean((point) => (point[i] - centre[i]) * (point[j] - centre[j]))),
  );
  return { centre, factor: new CholeskyDecomposition(new Matrix(covariance)).lowerTriangularMatrix.to2DArray() };
}

/** Equally likely points: each is repeated in proportion to its weight. */
function resampled(points: readonly Vector[], weights: readonly number[]): Vector[] {
  let [index, reached] = [0, weights[0]];
  return wholeNumbers(0, LIVES_KEPT - 1).map((kept) => {
    while (reached < (kept + 0.5) / LIVES_KEPT && index < points.length - 1) reached += weights[++index];
    return points[index];
  });
}

/** Lives and slopes from the posterior of an accelerated test, with the planning range as the prior. */
export function* sampledLives(data: readonly Observation[], guess: Guess, seed: number): Steps<PossibleLife[]> {
  const [rows, lifeOf, draws] = [data.filter(isInService), lifeOfPoint(guess), new Draws(seed)];
  const size = 2 + guess.slopes.length;
  let proposal: Proposal = { centre: new Array<number>(size).fill(0), factor: Matrix.eye(size).to2DArray() };
  let isSettled = false;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [points, logs]: [Vector[], number[]] = [[], []];
    for (let index = 0; index < (isSettled ? POINTS.final : POINTS.adapting); index++) {
      yield;
      // Streams from −1 down are apart from those of the trials.
      draws.select(index, -1 - round);
      const { point, logDensity } = drawFrom(proposal, draws);
      points.push(point);
      logs.push(logLikelihood(rows, guess.life.family, lifeOf(point)) - dot(point, point) / 2 - logDensity);
    }
    if (!logs.some(Number.isFinite)) break;
    let [power, weights] = [1, weightsOf(logs, 1)];
    while (1 / dot(weights, weights) < LEAST_SHARE * points.length && power > 1e-200)
      weights = weightsOf(logs, (power /= 2));
    if (isSettled && power === 1) return resampled(points, weights).map(lifeOf);
    isSettled = power === 1;
    proposal = fittedTo(points, weights);
  }
  const problem = "the results are so far from the planning values that no forecast can join them";
  throw new LifePlanError(
    "scale",
    problem,
    "check the guess, the stresses and the time unit, or widen the planning range",
  );
}
