import type { Steps } from "../fitting/steps";

// Finds where a density lives, from values of its log alone. Each value may cost a pass over the data, or a whole
// integral, so the searches stop as soon as they are good enough to place panels.

/**
 * Up to a constant. It is −Infinity where it cannot be computed, and never NaN. A value that is quick to compute comes
 * at once, since a generator would cost more than the value does.
 */
export type LogDensity = (x: number) => number | Steps<number>;

export function* valueOf(logDensity: LogDensity, x: number): Steps<number> {
  const value = logDensity(x);
  return typeof value === "number" ? value : yield* value;
}

/** A place near a peak, and roughly the standard deviation there. */
export interface Guess {
  readonly at: number;
  readonly width: number;
}

export interface Peak extends Guess {
  readonly height: number;
}

/** Enough doublings to cross the whole range of a number, and as many steps to narrow down again. */
const MOST_STEPS = 2200;
/** A bracket is narrow enough when the log density at both its ends is this near that in its middle. */
const NEAR_PEAK = 2;
const GOLDEN_SHARE = 0.382;

/** How far rounding may move a log density of this size. It matters from about a billion failures. */
export const roundingOf = (height: number): number => 8 * Number.EPSILON * Math.abs(height);

/** Walks uphill in doubling steps until the density falls, then narrows that bracket. */
export function* climb(logDensity: LogDensity, guess: Guess): Steps<Peak> {
  const step = Math.max(guess.width, 1e-15 * Math.abs(guess.at));
  let [low, at, high] = [guess.at - step, guess.at, guess.at + step];
  let atLow = yield* valueOf(logDensity, low);
  let height = yield* valueOf(logDensity, at);
  let atHigh = yield* valueOf(logDensity, high);
  for (let steps = 0; steps < MOST_STEPS && Math.max(atLow, atHigh) > height; steps++) {
    if (atHigh > atLow) {
      [low, atLow, at, height, high] = [at, height, high, atHigh, high + 2 * (high - at)];
      atHigh = yield* valueOf(logDensity, high);
    } else {
      [high, atHigh, at, height, low] = [at, height, low, atLow, low - 2 * (at - low)];
      atLow = yield* valueOf(logDensity, low);
    }
  }
  for (
    let steps = 0;
    steps < MOST_STEPS && height - Math.min(atLow, atHigh) > NEAR_PEAK + roundingOf(height);
    steps++
  ) {
    const goesUp = high - at > at - low;
    const x = at + GOLDEN_SHARE * ((goesUp ? high : low) - at);
    if (x === at) break;
    const value = yield* valueOf(logDensity, x);
    if (value > height) {
      if (goesUp) [low, atLow] = [at, height];
      else [high, atHigh] = [at, height];
      [at, height] = [x, value];
    } else if (goesUp) [high, atHigh] = [x, value];
    else [low, atLow] = [x, value];
  }
  // The parabola through the three points gives the width, and a better place for the top.
  const [rise, fall] = [(height - atLow) / (at - low), (height - atHigh) / (high - at)];
  const bend = (2 * (rise + fall)) / (high - low);
  if (!(bend > 0 && bend < Infinity)) return { at, height, width: Math.max((high - low) / 2, Number.MIN_VALUE) };
  return { at: (low + at) / 2 + rise / bend, height, width: 1 / Math.sqrt(bend) };
}

/** How far past its target the log density may have fallen at an end. A panel that reaches further needs splitting. */
const OVERSHOOT = 8;

/** A place on one side of the peak where the log density has just fallen below `floor`. */
export function* descend(logDensity: LogDensity, peak: Peak, side: 1 | -1, floor: number): Steps<number> {
  const aim = Math.sqrt(peak.height - floor + OVERSHOOT / 3);
  let [inside, outside] = [0, Infinity];
  let distance = Math.max(Math.SQRT2 * aim * peak.width, 1e-15 * Math.abs(peak.at));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const value = yield* valueOf(logDensity, peak.at + side * distance);
    if (value > floor) inside = distance;
    else outside = distance;
    if ((value <= floor && value > floor - OVERSHOOT) || outside - inside < inside / 16) break;
    // Between a normal tail and an exponential one, the distance grows as this power of the fall.
    const scaled = distance * (aim / Math.sqrt(Math.max(0, peak.height - value))) ** 1.4;
    if (outside === Infinity) distance = Math.min(Math.max(scaled, 1.1 * distance), 4 * distance);
    else {
      const margin = (outside - inside) / 8;
      distance = scaled > inside + margin && scaled < outside - margin ? scaled : (inside + outside) / 2;
    }
  }
  return peak.at + side * outside;
}
