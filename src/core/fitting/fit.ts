import { Matrix } from "ml-matrix";
import {
  type Distribution,
  type DistributionName,
  DISTRIBUTIONS,
  shapeOf,
  sigmaOf,
} from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { dot, type Vector } from "../numerics/vectors";
import { type Design, designOf } from "./design";
import { noMaximum, requireMaximum, requireScale } from "./existence";
import { type Evaluation, type Likelihood, likelihoodOf } from "./likelihood";
import { axes, maximise, solvePositive, times } from "./newton";
import { countUnits, hasFailed, type Observation } from "./observation";
import { atOnce, type Steps } from "./steps";

export interface FitOptions {
  readonly dist: DistributionName;
  /** Holds the shape at this value. */
  readonly fixedShape?: number;
  /** The argument that a refusal names. Default "data". */
  readonly name?: string;
  /** What a refusal calls each x, where known slopes leave gaps. Default 1, 2… */
  readonly stressNumbers?: readonly number[];
}

/** A maximum-likelihood fit of log life = μ − Σ slope·x + σZ. */
export interface Fit {
  readonly distribution: Distribution;
  /** The log of the scale at use, where every x is 0. */
  readonly mu: number;
  readonly slopes: readonly number[];
  readonly sigma: number;
  readonly shape: number;
  readonly shapeHeld: boolean;
  /** Of the times, not of their logs. */
  readonly logLikelihood: number;
  readonly failures: number;
  readonly units: number;
  /** The variance of weights·(μ, slopes…, σ), from the observed information. */
  variance(weights: Vector): number;
  /** What likelihood bounds explore. */
  readonly surface: { readonly design: Design; readonly likelihood: Likelihood; readonly peak: Evaluation };
}

/** The one fitter, for any censoring and any number of stresses. Refuses data that has no finite maximum. */
export function* fitting(rows: readonly Observation[], options: FitOptions): Steps<Fit> {
  const { dist, fixedShape, name = "data", stressNumbers } = options;
  const distribution = DISTRIBUTIONS[dist];
  const heldShape = shapeToHold(distribution, fixedShape);
  const shapeHeld = heldShape !== undefined;
  requireScale(rows, name);
  const design = designOf(rows);
  yield;
  requireMaximum(design, shapeHeld, name, stressNumbers);
  yield;
  const { centre, span } = design.timeScaling;
  const likelihood = likelihoodOf(design, distribution.family);
  const size = design.x.length + 2;
  const start = shapeHeld
    ? heldStart(design, likelihood, span / sigmaOf(distribution, heldShape))
    : yield* freeStart(design, likelihood, name);
  const free = size - Number(shapeHeld);
  const top = start && (yield* maximise(likelihood, start, axes(free, size)));
  const peak = top && likelihood(top.point);
  const information = peak?.information.slice(0, free).map((row) => row.slice(0, free));
  const covariance = information && solvePositive(information, Matrix.eye(free))?.to2DArray();
  if (!peak || !covariance) throw notReached(name, fixedShape);

  const [a, b] = [peak.point[0], peak.point[size - 1]];
  const sigma = span / b;
  const slopes = design.stressScalings.map((scaling, stress) => (peak.point[stress + 1] * sigma) / scaling.span);
  const centres = design.stressScalings.map((scaling) => scaling.centre);
  return {
    distribution,
    mu: centre + a * sigma + dot(slopes, centres),
    slopes,
    sigma,
    shape: heldShape ?? shapeOf(distribution, sigma),
    shapeHeld,
    logLikelihood: peak.value + design.logJacobian,
    failures: countUnits(rows, hasFailed),
    units: countUnits(rows),
    // The weights go to the centred parameters, not the covariance to theirs: far from use that would cancel.
    variance([forMu, ...others]) {
      const forA = [forMu, ...design.stressScalings.map((each, j) => (others[j] + forMu * each.centre) / each.span)];
      const forB = -(dot(forA, peak.point) + others[size - 2]) / b;
      const gradient = [...forA, forB].slice(0, free).map((each) => each * sigma);
      return Math.max(0, dot(gradient, times(covariance, gradient)));
    },
    surface: { design, likelihood, peak },
  };
}

/** The same without a pause, for a small sample. */
export const fitLife = (rows: readonly Observation[], options: FitOptions): Fit => atOnce(fitting(rows, options));

/** The shape that a fit holds, if any: the one asked for, or the distribution's own. */
export function shapeToHold({ fixedShape: own, label }: Distribution, asked: number | undefined): number | undefined {
  if (own === undefined || asked === undefined || asked === own) return own ?? asked;
  throw new LifePlanError(
    "fixedShape",
    `the ${label} has shape ${own}, not ${asked}`,
    'leave it out, or use "weibull"',
  );
}

const pointAt = ({ x }: Design, y: number, b: number): number[] => [b * y, ...x.map(() => 0), b];

/** With μ at one end of the times, whichever keeps a steep tail from overflowing. */
function heldStart(design: Design, likelihood: Likelihood, b: number): Evaluation {
  const [first, last] = design.extent.map((y) => likelihood(pointAt(design, y, b)));
  return first.value > last.value ? first : last;
}

function* freeStart(design: Design, likelihood: Likelihood, name: string): Steps<Evaluation | undefined> {
  // Every |z| is at most 1 here.
  if (design.bracketsFailure) return likelihood(pointAt(design, design.extent[1], 1));
  // With open intervals only, the likelihood is finite at σ = ∞, and has a maximum only if it rises from there.
  const last = design.x.length + 1;
  const flat = yield* maximise(likelihood, likelihood(pointAt(design, 0, 0)), axes(last, last + 1));
  if (!flat || flat.gradient[last] > 1e-9 * flat.information[0][0]) return flat;
  const cause = "the share found failed does not rise with age";
  throw noMaximum(name, cause, "give a fixed shape, or add inspections at other ages");
}

function notReached(name: string, fixedShape: number | undefined): LifePlanError {
  const problem = "the search for the maximum of the likelihood did not settle";
  return fixedShape === undefined
    ? new LifePlanError(name, problem, "check for an extreme time or count, or give a fixed shape", "no fit")
    : new LifePlanError("fixedShape", problem, "use a shape nearer to the scatter of the data");
}

/** 2k − 2·log-likelihood, for k estimated parameters. */
export const akaike = ({ slopes, shapeHeld, logLikelihood }: Fit): number =>
  2 * (slopes.length + (shapeHeld ? 1 : 2) - logLikelihood);
