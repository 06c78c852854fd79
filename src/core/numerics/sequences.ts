/** The whole numbers from `first` to `last`, inclusive. */
export const wholeNumbers = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

export const evenlySpaced = (first: number, last: number, points: number): number[] =>
  wholeNumbers(0, points - 1).map((index) => first + ((last - first) * index) / (points - 1));

export const logSpaced = (first: number, last: number, points: number): number[] =>
  evenlySpaced(Math.log(first), Math.log(last), points).map(Math.exp);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The first item with the least score. */
export function leastBy<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[scores.reduce((best, value, index) => (value < scores[best] ? index : best), 0)];
}

/** By bisection. */
export function countBelow(rising: Float64Array, value: number): number {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
