import type { Simulated } from "../job";

/** A count, a mean, and the sum of squared deviations from it: enough for a mean and its standard error. */
export interface Average {
  readonly count: number;
  readonly mean: number;
  readonly m2: number;
}

/** With the sums of the third and fourth powers too, for a variance and its standard error. */
export interface Moments extends Average {
  readonly m3: number;
  readonly m4: number;
}

export const NO_MOMENTS: Moments = { count: 0, mean: 0, m2: 0, m3: 0, m4: 0 };

/** Of the first `count` values, each times `scaling`. Summed about the first, so that a constant has no variance. */
export function momentsOf(values: Float64Array, count: number, scaling = 1): Moments {
  if (count === 0) return NO_MOMENTS;
  const first = values[0] * scaling;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  let sum4 = 0;
  for (let index = 1; index < count; index++) {
    const deviation = values[index] * scaling - first;
    const square = deviation * deviation;
    sum1 += deviation;
    sum2 += square;
    sum3 += square * deviation;
    sum4 += square * square;
  }
  const shift = sum1 / count;
  return {
    count,
    mean: first + shift,
    m2: sum2 - shift * sum1,
    m3: sum3 - shift * (3 * sum2 - 2 * shift * sum1),
    m4: sum4 - shift * (4 * sum3 - shift * (6 * sum2 - 3 * shift * sum1)),
  };
}

/** The same, at half the cost. */
export function averageOf(values: Float64Array, count: number): Average {
  if (count === 0) return NO_MOMENTS;
  const first = values[0];
  let sum1 = 0;
  let sum2 = 0;
  for (let index = 1; index < count; index++) {
    const deviation = values[index] - first;
    sum1 += deviation;
    sum2 += deviation * deviation;
  }
  return { count, mean: first + sum1 / count, m2: sum2 - (sum1 * sum1) / count };
}

export function mergeAverages(a: Average, b: Average): Average {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  const share = b.count / count;
  return { count, mean: a.mean + gap * share, m2: a.m2 + b.m2 + gap * gap * share * a.count };
}

/** The sums of powers about a point that lies `shift` below the mean. */
function about({ count, m2, m3, m4 }: Moments, shift: number): Pick<Moments, "m2" | "m3" | "m4"> {
  const square = shift * shift;
  return {
    m2: m2 + count * square,
    m3: m3 + shift * (3 * m2 + count * square),
    m4: m4 + 4 * shift * m3 + square * (6 * m2 + count * square),
  };
}

export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const mean = a.mean + (b.mean - a.mean) * (b.count / count);
  const first = about(a, a.mean - mean);
  const second = about(b, b.mean - mean);
  return { count, mean, m2: first.m2 + second.m2, m3: first.m3 + second.m3, m4: first.m4 + second.m4 };
}

/** Sums that overflow leave NaN. Such a value is given as Infinity, and such an error as unknown. */
export const simulated = (value: number, error: number | undefined): Simulated => ({
  value: Number.isNaN(value) ? Infinity : value,
  error: Number.isFinite(error) ? error : undefined,
});

export const scaled = ({ value, error }: Simulated, factor: number): Simulated =>
  simulated(value * factor, error === undefined ? undefined : error * factor);

const errorOfMean = (squares: number, count: number): number => Math.sqrt(Math.max(0, squares) / (count * (count - 1)));

export const meanOf = ({ count, mean, m2 }: Average): Simulated => simulated(mean, errorOfMean(m2, count));

export function varianceOf({ count, m2, m4 }: Moments): Simulated | undefined {
  if (count < 2) return undefined;
  const variance = Math.max(0, m2) / (count - 1);
  const spread = m4 / count - (variance * variance * (count - 3)) / (count - 1);
  return simulated(variance, Math.sqrt(Math.max(0, spread) / count));
}

export function meanSquareAbout(moments: Moments, truth: number): Simulated {
  const { count, mean } = moments;
  const { m2, m4 } = about(moments, mean - truth);
  return simulated(m2 / count, count < 2 ? undefined : errorOfMean(m4 - (m2 * m2) / count, count));
}

export function squareRoot({ value, error }: Simulated): Simulated {
  const root = Math.sqrt(value);
  return simulated(root, error && error / (2 * root));
}

export function shareOf(hits: number, count: number): Simulated {
  const share = hits / count;
  return simulated(share, count < 2 ? undefined : Math.sqrt((share * (1 - share)) / count));
}
