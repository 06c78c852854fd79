import type { Family } from "../distributions/families";
import { atOnce, type Steps } from "../fitting/steps";
import { Recent } from "../recent";
import { chanceBelow, type Density, quantileOf, tabulate } from "./density";
import { logExposure, logLikelihoodAt, logRateOfNextFailure } from "./likelihood";
import { type Guess, type LogDensity, valueOf } from "./peak";
import type { Belief } from "./prior";
import { momentsOf, rowCount, type Sample } from "./sample";

/** The posterior at one σ. There z = (log time − origin)/σ − a, and a = shift + a variable with this density. */
export interface Slice {
  readonly sigma: number;
  /** The log of likelihood × prior of the location, integrated over μ. */
  readonly logMass: number;
  readonly shift: number;
  /** Undefined where a is just the shift: under a fixed B-life, or in a slice with no mass. */
  readonly density: Density | undefined;
}

export const sliceChanceBelow = ({ shift, density }: Slice, a: number): number =>
  density ? chanceBelow(density, a - shift) : Number(shift < a);

export const sliceQuantile = ({ shift, density }: Slice, p: number): number =>
  shift + (density ? quantileOf(density, p) : 0);

/** What all the slices of a posterior share. */
export interface Evidence {
  readonly sample: Sample;
  readonly family: Family;
  /** About the log life at the standardised value z. Its mean is the sample's origin. */
  readonly life: (Belief & { readonly z: number }) | undefined;
  /** Supposes one more failure, now. */
  readonly withNextFailure: boolean;
}

/** With more rows than this, a slice yields after each pass over them. */
const MANY_ROWS = 2000;

const gammaDensities = new Recent<Density>(64);

/** Of −log(G/r), for G with the gamma distribution of shape r. */
function logGammaDensity(r: number): Density {
  const logDensity: LogDensity = (x) => -r * (x + Math.expm1(-x));
  const guess = { at: 0, width: 1 / Math.sqrt(r) };
  return gammaDensities.get(`${r}`) ?? gammaDensities.set(`${r}`, atOnce(tabulate(logDensity, [guess])) as Density);
}

export const hasWeibullShortcut = ({ sample, family, life }: Evidence): boolean =>
  family.name === "sev" && !life && sample.before.units + sample.between.units === 0;

/** With T = Σ count·time^β over exact and running rows, T/scale^β is gamma: every slice is one density, shifted. */
function weibullSlice({ sample, withNextFailure }: Evidence, u: number): Slice {
  const { exact, running } = sample;
  const b = Math.exp(u);
  const r = exact.units + Number(withNextFailure);
  const shift = logExposure(b, exact, running) - Math.log(r);
  const logMass = (r - 1) * u + exact.units * b * momentsOf(exact).mean - r * shift;
  return { sigma: 1 / b, logMass, shift, density: logGammaDensity(r) };
}

/** Values of a at which no steep tail overflows: with μ at either end of the times, and where the prior puts it. */
function safeGuesses({ sample, life }: Evidence, b: number, shift: number): Guess[] {
  const ofData = sample.extent.map((y) => ({ at: b * y - shift, width: 1 }));
  return life ? [...ofData, { at: 0, width: Math.min(1, b * life.deviation) }] : ofData;
}

/** The slice at u = −log σ. A guess of its density's peak, from its neighbours, saves passes over the data. */
export function* sliceOf(evidence: Evidence, u: number, guess?: Guess): Steps<Slice> {
  if (hasWeibullShortcut(evidence)) return weibullSlice(evidence, u);
  const { sample, family, life, withNextFailure } = evidence;
  const b = Math.exp(u);
  // Measured from the prior's own B-life, the variable keeps its digits however narrow that prior is.
  const shift = life ? -life.z : 0;
  const logLikelihood = logLikelihoodAt(sample, b, family);
  const nextFailure = withNextFailure ? logRateOfNextFailure(sample, b, family) : undefined;
  const orNothing = (value: number): number => (value < Infinity ? value : -Infinity);
  if (life?.deviation === 0)
    return { sigma: 1 / b, logMass: orNothing(logLikelihood(shift)), shift, density: undefined };

  const priorWidth = life ? b * life.deviation : Infinity;
  const valueAt = (x: number): number =>
    orNothing(logLikelihood(shift + x) + (nextFailure?.(shift + x) ?? 0) - (x / priorWidth) ** 2 / 2);
  function* afterPause(x: number): Steps<number> {
    yield;
    return valueAt(x);
  }
  const logDensity = rowCount(sample) > MANY_ROWS ? afterPause : valueAt;
  let density = guess && (yield* tabulate(logDensity, [guess]));
  if (!density) {
    const tried: (Guess & { height: number })[] = [];
    for (const safe of safeGuesses(evidence, b, shift))
      tried.push({ ...safe, height: yield* valueOf(logDensity, safe.at) });
    density = yield* tabulate(logDensity, [tried.reduce((best, each) => (each.height > best.height ? each : best))]);
  }
  // dμ = σ·da.
  return { sigma: 1 / b, logMass: density ? density.logArea - u : -Infinity, shift, density };
}
