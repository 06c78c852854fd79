import type { Rows, Sample } from "./sample";

// Each row's term is smooth in its log time on the scale of σ. So the rows in a bin much narrower than σ can be replaced
// by two weighted rows with the same count, mean, variance and skewness: Gauss's two-point rule for that bin.

/** The units in a bin, and the sums of the first three powers of their distances from its first row. */
interface Bin {
  readonly first: number;
  units: number;
  sum1: number;
  sum2: number;
  sum3: number;
}

/** The y and the count of each row that stands for a bin. */
function rowsFor({ first, units, sum1, sum2, sum3 }: Bin): [y: number, count: number][] {
  const mean = sum1 / units;
  const variance = sum2 / units - mean * mean;
  if (!(variance > 1e-10 * mean * mean)) return [[first + mean, units]];
  const lean = (sum3 / units - mean * (3 * variance + mean * mean)) / (2 * variance);
  const reach = Math.sqrt(variance + lean * lean);
  // The two offsets multiply to −variance, which gives the smaller without cancellation.
  const far = lean + (lean < 0 ? -reach : reach);
  const near = -variance / far;
  return [
    [first + mean + near, (units * Math.abs(far)) / (2 * reach)],
    [first + mean + far, (units * Math.abs(near)) / (2 * reach)],
  ];
}

/** Rows in any kind of array. */
type Columns = Record<"y" | "count", ArrayLike<number>> & Pick<Rows, "units">;

export function binned<Given extends Columns>(rows: Given, width: number): Given | Rows {
  const { y, count, units } = rows;
  let [earliest, latest] = [0, 0];
  for (let row = 1; row < y.length; row++) {
    if (y[row] < y[earliest]) earliest = row;
    if (y[row] > y[latest]) latest = row;
  }
  const bins = new Map<number, Bin>();
  for (let row = 0; row < y.length; row++) {
    // The extreme rows stay as they are, since they alone keep σ away from 0.
    const key = row === earliest ? -Infinity : row === latest ? Infinity : Math.floor(y[row] / width);
    let bin = bins.get(key);
    if (!bin) bins.set(key, (bin = { first: y[row], units: 0, sum1: 0, sum2: 0, sum3: 0 }));
    const distance = y[row] - bin.first;
    bin.units += count[row];
    bin.sum1 += count[row] * distance;
    bin.sum2 += count[row] * distance * distance;
    bin.sum3 += count[row] * distance * distance * distance;
  }
  const fewer = [...bins.values()].flatMap(rowsFor);
  return fewer.length < y.length
    ? { y: fewer.map(([each]) => each), count: fewer.map(([, each]) => each), units }
    : rows;
}

/** The sample with bins this wide in log time. Intervals stay as they are. */
export const binnedSample = (sample: Sample, width: number): Sample => ({
  ...sample,
  exact: binned(sample.exact, width),
  running: binned(sample.running, width),
  before: binned(sample.before, width),
});
