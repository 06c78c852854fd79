/** The median of a forecast, and the ends of the range that holds it nine times in ten. */
export interface ForecastRange {
  readonly low: number;
  readonly likely: number;
  readonly high: number;
}

/** Of at least one value. Infinity sorts last. */
export function rangeOf(values: ArrayLike<number>): ForecastRange {
  const sorted = new Float64Array(values).sort();
  const at = (share: number): number => sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
  return { low: at(0.05), likely: at(0.5), high: at(0.95) };
}

export const shareOf = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  items.filter(holds).length / items.length;
