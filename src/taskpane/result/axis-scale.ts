import { dateInWords, dayInWords } from "../../core/lab/dates";
import { inWords } from "../../report/format";
import type { Axis } from "../../report/report";

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export interface AxisScale {
  readonly domain: readonly [number, number];
  readonly ticks: readonly Tick[];
}

/** The share of the span left clear at an end that has no limit of its own. */
const PADDING = 0.04;

/** The extent and the labels of an axis `length` pixels long. `room` gives the pixels that a label takes along it. */
export function axisScale(
  axis: Axis,
  values: readonly number[],
  length: number,
  room: (label: string) => number,
): AxisScale {
  const domain = domainOf(axis, values);
  const [low, high] = domain.map(axis.log ? Math.log10 : Number);
  const pixel = (at: number): number => (((axis.log ? Math.log10(at) : at) - low) / (high - low)) * length;
  const within = (ticks: readonly Tick[]): Tick[] =>
    ticks.filter(({ at }) => pixel(at) > -0.01 && pixel(at) < length + 0.01);
  const clears = (one: Tick, next: Tick): boolean =>
    pixel(next.at) - pixel(one.at) >= (room(one.label) + room(next.label)) / 2;
  const thinned = (ticks: readonly Tick[]): Tick[] =>
    ticks.reduce<Tick[]>(
      (kept, tick) => (kept.length === 0 || clears(kept.at(-1)!, tick) ? [...kept, tick] : kept),
      [],
    );

  if (axis.ticks) return { domain, ticks: thinned(within(axis.ticks).sort((one, other) => one.at - other.at)) };
  const choices = tickChoices(axis, domain, length).map((places) =>
    within(places.map((at) => ({ at, label: labelOf(at, axis) }))),
  );
  const fitting = choices.find((ticks) => ticks.length >= 2 && thinned(ticks).length === ticks.length);
  return { domain, ticks: fitting ?? thinned(choices[0]) };
}

function domainOf({ log, min, max, ticks = [] }: Axis, values: readonly number[]): [number, number] {
  const drawn = values.length > 0 ? values : ticks.map(({ at }) => at);
  const forward = log ? Math.log10 : Number;
  const back = (place: number): number => (log ? 10 ** place : place);
  const least = forward(min ?? drawn.reduce((a, b) => Math.min(a, b), max ?? drawn[0] ?? 1));
  const most = forward(max ?? drawn.reduce((a, b) => Math.max(a, b), min ?? drawn[0] ?? 1));
  if (!(most - least > 1e-9 * Math.abs(most))) {
    const margin = log ? 0.3 : Math.abs(most) * 0.1 || 1;
    return [back(least - margin), back(least + margin)];
  }
  const padding = (most - least) * PADDING;
  // A quantity that is never negative gets no negative end.
  const start = !log && least >= 0 && ticks.length === 0 ? Math.max(0, least - padding) : back(least - padding);
  return [min ?? start, max ?? back(most + padding)];
}

/** Sets of round places, from the finest that could read well to the coarsest. */
function tickChoices({ log, format }: Axis, [low, high]: readonly [number, number], length: number): number[][] {
  const multiples = (from: number, to: number, step: number): number[] => {
    const first = Math.floor(from / step);
    return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, index) =>
      Number(((first + index) * step).toPrecision(12)),
    );
  };
  const roundSteps = (least: number): number[] =>
    [1, 2, 5, 10, 20, 50].map((step) => step * 10 ** Math.floor(Math.log10(least))).filter((step) => step >= least);
  if (format === "date") {
    // From the first midnight, in days and then in weeks.
    const first = Math.ceil(low);
    const steps = [1, 2, 3, ...roundSteps(Math.max(1, (high - low) / 70)).map((weeks) => 7 * weeks)];
    return steps.map((step) => multiples(0, Math.min(high - first, 100 * step), step).map((days) => first + days));
  }
  const most = Math.max(6, length / 45);
  if (!log || high / low < 8) {
    const finest = Math.max((high - low) / most, format === "integer" ? 1 : 0);
    return roundSteps(finest).map((step) => multiples(low, high, step));
  }
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const decades = (step: number, leads: number[]): number[] =>
    multiples(from, to, step).flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)));
  const wholeDecades = roundSteps(Math.max(1, (to - from) / (2 * most))).map((step) => decades(step, [1]));
  return to - from < most / 2 ? [decades(1, [1, 2, 5]), decades(1, [1, 3]), ...wholeDecades] : wholeDecades;
}

function labelOf(at: number, { format }: Axis): string {
  if (format === "date") return dayInWords(at).replace(/ \d{4}$/, "");
  const shown = format === "percent" ? at * 100 : at;
  const size = Math.abs(shown);
  const isExtreme = size >= 1e7 || (size > 0 && size < 1e-4);
  const digits = isExtreme
    ? Number(shown.toPrecision(6)).toExponential().replace("+", "")
    : shown.toLocaleString("en-US", { maximumSignificantDigits: 8 });
  return format === "percent" ? `${digits}%` : digits;
}

/** A point's place on an axis, for a tip. On an axis with labels of its own, the number would mean nothing. */
export const readingOf = (value: number, { title, ticks, format }: Axis): string[] =>
  ticks ? [] : [`${title}: ${format === "date" ? dateInWords(value) : inWords(value, format)}`];
