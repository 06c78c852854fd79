import { normalCdf } from "../numerics/normal";

// The number of failures among units that fail independently, each with its own chance: a Poisson-binomial.

/** `count` units that each fail with chance `p`. `q` is 1 − p, kept apart so that it keeps its digits. */
export interface Risk {
  readonly count: number;
  readonly p: number;
  readonly q: number;
}

export function momentsOfCount(risks: readonly Risk[]): { mean: number; variance: number; third: number } {
  let [mean, variance, third] = [0, 0, 0];
  for (const { count, p, q } of risks) {
    mean += count * p;
    variance += count * p * q;
    third += count * p * q * (q - p);
  }
  return { mean, variance, third };
}

/** The chances of `first`, `first` + 1… failures. The rest are negligible, or past the largest count of interest. */
interface Chances {
  readonly first: number;
  readonly values: readonly number[];
}

const NEGLIGIBLE = 1e-14;

/** Built outwards from the mode by the ratios of neighbouring terms, so that nothing underflows. */
function binomial({ count, p, q }: Risk): Chances {
  if (count === 1) return { first: 0, values: [q, p] };
  const mode = Math.min(count, Math.floor((count + 1) * p));
  const [below, above]: number[][] = [[], [1]];
  for (let k = mode, term = 1; k > 0 && term > NEGLIGIBLE; k--) below.push((term *= (k * q) / ((count - k + 1) * p)));
  for (let k = mode, term = 1; k < count && term > NEGLIGIBLE; k++)
    above.push((term *= ((count - k) * p) / ((k + 1) * q)));
  const values = below.reverse().concat(above);
  const total = values.reduce((sum, term) => sum + term, 0);
  return { first: mode - below.length, values: values.map((term) => term / total) };
}

function convolved(one: Chances, other: Chances, largest: number): Chances {
  const first = one.first + other.first;
  const length = Math.max(0, Math.min(one.values.length + other.values.length - 1, largest - first + 1));
  const values = new Array<number>(length).fill(0);
  for (let j = 0; j < other.values.length; j++) {
    const [factor, end] = [other.values[j], Math.min(one.values.length, length - j)];
    for (let i = 0; i < end; i++) values[i + j] += factor * one.values[i];
  }
  let [from, to] = [0, length];
  while (from < to && values[from] < NEGLIGIBLE) from++;
  while (from < to && values[to - 1] < NEGLIGIBLE) to--;
  return { first: first + from, values: to - from === length ? values : values.slice(from, to) };
}

/** Above this, a normal with corrections for continuity and skewness is good to about 1e-4. */
const LARGEST_EXACT_VARIANCE = 400;

/** The chance of at most k failures, for each k in `counts`. */
export function chancesOfAtMost(risks: readonly Risk[], counts: readonly number[]): number[] {
  const { mean, variance, third } = momentsOfCount(risks);
  const deviation = Math.sqrt(variance);
  if (variance > LARGEST_EXACT_VARIANCE) {
    return counts.map((k) => {
      const z = (k + 0.5 - mean) / deviation;
      const correction =
        ((third / deviation ** 3) * (z * z - 1) * Math.exp((-z * z) / 2)) / (6 * Math.sqrt(2 * Math.PI));
      return normalCdf(z) - correction;
    });
  }
  // By Bernstein's inequality, a count this far from the mean has a tail below 1e-10.
  const isNear = (k: number): boolean => Math.abs(k - mean) < 7 * deviation + 16;
  const largest = Math.max(-1, ...counts.filter(isNear));
  let chances: Chances = { first: 0, values: largest < 0 ? [] : [1] };
  for (const risk of risks) if (chances.values.length > 0) chances = convolved(chances, binomial(risk), largest);
  const atMost = (k: number): number =>
    chances.values.reduce((sum, chance, index) => (chances.first + index <= k ? sum + chance : sum), 0);
  return counts.map((k) => (isNear(k) ? atMost(k) : Number(k > mean)));
}
