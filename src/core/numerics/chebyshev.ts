// A smooth function on a panel is nearly the polynomial through its values at the Chebyshev points. The size of that
// polynomial's last coefficients says how nearly, and its integral gives the area up to any point, not only the whole.
// Written here because the packaged integrators give the whole area alone, and cannot pause.

/** High enough that one side of a bell curve, out to seven standard deviations, seldom needs a second panel. */
const DEGREE = 32;
export const POINTS = DEGREE + 1;

const angleOf = (point: number): number => (Math.PI * (DEGREE - point)) / DEGREE;
const halvedAtEnds = (index: number): number => (index % DEGREE === 0 ? 0.5 : 1);
const perPoint = (value: (point: number) => number): Float64Array =>
  Float64Array.from({ length: POINTS }, (_, point) => value(point));

/** Rising from 0 to 1. */
const PLACES = perPoint((point) => (1 + Math.cos(angleOf(point))) / 2);

/** Row k turns the values at the points into the coefficient of the kth Chebyshev polynomial. */
const TRANSFORM = Array.from({ length: POINTS }, (_, k) =>
  perPoint((point) => (2 / DEGREE) * halvedAtEnds(k) * halvedAtEnds(point) * Math.cos(k * angleOf(point))),
);

/** Clenshaw and Curtis's weights, for a panel of width 1. All are positive. */
export const WEIGHTS = perPoint((point) =>
  TRANSFORM.reduce((total, row, k) => (k % 2 === 0 ? total + row[point] / (1 - k * k) : total), 0),
);

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The ends are exact, so that neighbouring panels share them. */
export const pointOf = ({ from, to }: Span, point: number): number =>
  point === DEGREE ? to : from + (to - from) * PLACES[point];

export function halvesOf({ from, to }: Span): [Span, Span] {
  const middle = from + (to - from) / 2;
  return [
    { from, to: middle },
    { from: middle, to },
  ];
}

function weighted(weights: Float64Array, values: Float64Array): number {
  let total = 0;
  for (let point = 0; point < POINTS; point++) total += weights[point] * values[point];
  return total;
}

export const areaOf = ({ from, to }: Span, values: Float64Array): number => (to - from) * weighted(WEIGHTS, values);

/** A cautious estimate of the error of any area within the panel. */
export const errorOf = ({ from, to }: Span, values: Float64Array): number =>
  ((to - from) / 2) *
  (Math.abs(weighted(TRANSFORM[DEGREE - 1], values)) + Math.abs(weighted(TRANSFORM[DEGREE], values)));

/** The Chebyshev coefficients of the area from the start of the panel. */
export function areaSeries({ from, to }: Span, values: Float64Array): number[] {
  const series = [0];
  let [before, here] = [2 * weighted(TRANSFORM[0], values), weighted(TRANSFORM[1], values)];
  for (let k = 1; k <= POINTS; k++) {
    const after = k < DEGREE ? weighted(TRANSFORM[k + 1], values) : 0;
    const coefficient = ((to - from) * (before - after)) / (4 * k);
    series.push(coefficient);
    series[0] += k % 2 === 0 ? -coefficient : coefficient;
    before = here;
    here = after;
  }
  return series;
}

/** Sums a Chebyshev series at a point of the panel, by Clenshaw's recurrence. */
export function seriesAt({ from, to }: Span, series: readonly number[], x: number): number {
  const place = (2 * (x - from)) / (to - from) - 1;
  let next = 0;
  let afterNext = 0;
  for (let k = series.length - 1; k > 0; k--) {
    const term = series[k] + 2 * place * next - afterNext;
    afterNext = next;
    next = term;
  }
  return series[0] + place * next - afterNext;
}

/** The polynomial through the values, at a point of the panel, by the barycentric formula. */
export function interpolate(span: Span, values: Float64Array, x: number): number {
  let [above, below] = [0, 0];
  for (let point = 0; point < POINTS; point++) {
    const distance = x - pointOf(span, point);
    if (distance === 0) return values[point];
    const weight = ((point % 2 === 0 ? 1 : -1) * halvedAtEnds(point) * (span.to - span.from)) / distance;
    above += weight * values[point];
    below += weight;
  }
  return above / below;
}
