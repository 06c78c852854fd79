import { type Distribution, type DistributionName, DISTRIBUTIONS } from "../distributions/distributions";
import { LifePlanError } from "../errors";
import { shapeToHold } from "../fitting/fit";
import type { Observation } from "../fitting/observation";
import type { Steps } from "../fitting/steps";
import { binnedSample } from "./binning";
import { type Density, quantileOf, tabulate } from "./density";
import type { Guess } from "./peak";
import { type Belief, beliefInLog, beliefInSteepness, type Prior, requireProper } from "./prior";
import { momentsOf, rowCount, type Sample, sampleOf } from "./sample";
import { type Evidence, hasWeibullShortcut, type Slice } from "./slice";
import { Slices } from "./slices";
import { type Strip, stripOf } from "./strips";

// The posterior over (μ, log σ) is likelihood × prior, integrated one variable at a time. For each value of the
// steepness u = −log σ, a slice holds the distribution of the location, which has a single peak. The slices' masses
// are the density of u. Under the flat prior, the posterior's quantiles are Lawless's conditional confidence bounds.

export interface PosteriorOptions {
  readonly dist: DistributionName;
  /** Holds the shape at this value, whatever the prior says of it. */
  readonly fixedShape?: number;
  readonly prior?: Prior;
  /** The argument that a refusal of too little data names. Default "prior". */
  readonly name?: string;
  /** Supposes one more failure, now. It needs a running unit and a fixed shape. */
  readonly withNextFailure?: boolean;
}

export interface Posterior {
  readonly distribution: Distribution;
  /** In a slice, μ = origin + σ·a. */
  readonly origin: number;
  /** The slice at the peak, which is the only one if the shape is fixed. */
  readonly central: Slice;
  /** Undefined if the shape is fixed. */
  readonly steepness: Steepness | undefined;
}

export interface Steepness {
  /** Of u = −log σ. */
  readonly density: Density;
  /** The slices at the points of each panel of that density. */
  readonly strips: readonly Strip[];
}

/** Fewer rows than this cost less than binning them would save. */
const FEWEST_TO_BIN = 300;
/** Bins this share of σ wide move a bound by about a part in ten million. */
const BIN_WIDTH = 1 / 8;
/** The first, rough posterior has this many bins across the data. */
const ROUGH_BINS = 32;

const outOfRange = (name: string): LifePlanError =>
  new LifePlanError(
    name,
    "the posterior is beyond the range of a number",
    "check the data, the prior and the shape for an extreme value",
    "no fit",
  );

/**
 * Where to look for peaks of u. A B-life prior that the data contradict can give two: one where the data are right,
 * and one with scatter wide enough to take in both.
 */
function steepnessGuesses({ sample, life }: Evidence, belief: Belief | undefined): Guess[] {
  const { exact, between, extent } = sample;
  const width = Math.min(1 / Math.sqrt(1 + exact.units + between.units), belief?.deviation ?? 1);
  const scatter = Math.sqrt(momentsOf(exact).squares / exact.units) || (extent[1] - extent[0]) / 2;
  const ofData = -Math.log(scatter);
  const takingInPrior = -Math.log(Math.max(-extent[0], extent[1]));
  const places = life ? [ofData, takingInPrior, belief?.mean] : [belief?.mean ?? ofData];
  const usable = places.filter((at): at is number => Number.isFinite(at));
  return usable.map((at) => ({ at, width }));
}

type Integral = Pick<Posterior, "central" | "steepness">;

function* integrate(evidence: Evidence, belief: Belief | undefined): Steps<Integral | undefined> {
  const slices = new Slices(evidence);
  if (belief?.deviation === 0) {
    const central = yield* slices.at(belief.mean);
    return Number.isFinite(central.logMass) ? { central, steepness: undefined } : undefined;
  }
  function* logDensity(u: number): Steps<number> {
    const { logMass } = yield* slices.at(u);
    return belief ? logMass - ((u - belief.mean) / belief.deviation) ** 2 / 2 : logMass;
  }
  const density = yield* tabulate(logDensity, steepnessGuesses(evidence, belief));
  if (!density || !Slices.isInRange(density.panels[0].from) || !Slices.isInRange(density.panels.at(-1)?.to ?? 0)) {
    return undefined;
  }
  const central = yield* slices.at(density.peak.at);
  slices.settle();
  const strips: Strip[] = [];
  for (const panel of density.panels) strips.push(yield* stripOf(panel, slices));
  return { central, steepness: { density, strips } };
}

/** Narrows the bins until they are narrow beside every σ that the posterior finds at all likely. */
function* integrateBinned(evidence: Evidence, belief: Belief | undefined): Steps<Integral | undefined> {
  const { sample } = evidence;
  let width = belief?.deviation === 0 ? BIN_WIDTH * Math.exp(-belief.mean) : spanOf(sample) / ROUGH_BINS;
  for (;;) {
    const binned = binnedSample(sample, width);
    yield;
    const integral = yield* integrate({ ...evidence, sample: binned }, belief);
    if (!integral?.steepness || rowCount(binned) === rowCount(sample)) return integral;
    const allowed = BIN_WIDTH * Math.exp(-quantileOf(integral.steepness.density, 0.999));
    if (width <= allowed) return integral;
    width = 0.9 * allowed;
  }
}

const spanOf = ({ extent }: Sample): number => extent[1] - extent[0];

/** Refuses data that, with this prior, gives no proper posterior. The rows must have no stresses. */
export function* posteriorOf(rows: readonly Observation[], options: PosteriorOptions): Steps<Posterior> {
  const { prior = {}, name = "prior", withNextFailure = false } = options;
  const distribution = DISTRIBUTIONS[options.dist];
  const { family } = distribution;
  const belief = beliefInSteepness(distribution, prior, shapeToHold(distribution, options.fixedShape));
  const life = prior.life && { ...beliefInLog(prior.life), z: family.quantile(prior.life.q) };
  const sample = sampleOf(rows, life?.mean);
  if (!withNextFailure) requireProper(sample, { shape: belief !== undefined, life: life !== undefined }, name);
  yield;
  const evidence = { sample, family, life, withNextFailure };
  const isOneSum = belief?.deviation === 0 && hasWeibullShortcut(evidence);
  const bins = rowCount(sample) - sample.between.y.length >= FEWEST_TO_BIN && !isOneSum;
  const integral = yield* (bins ? integrateBinned : integrate)(evidence, belief);
  if (!integral) throw outOfRange(name);
  return { distribution, origin: sample.origin, ...integral };
}
