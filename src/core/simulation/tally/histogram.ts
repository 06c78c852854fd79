import { countBelow } from "../../numerics/sequences";

// A bin is the exponent and the first ten bits of a number, so it is under 0.1% wide at any scale, and needs no log.

const BINS_IN_OCTAVE = 1024;
const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

export function lowerEdge(bin: number): number {
  words[0] = 0;
  words[1] = bin << 10;
  return float[0];
}

/** The occupied bins in rising order, as plain data. */
export interface Bins {
  readonly bins: Int32Array;
  readonly counts: Float64Array;
  /** Of the values in the bins. */
  readonly least: number;
  readonly most: number;
  /** The count at each value that is kept out of the bins, in rising order. */
  readonly exact: readonly (readonly [value: number, count: number])[];
}

/** Counts numbers that are 0 or more, in memory that does not grow with how many there are. */
export class Histogram {
  private readonly octaves = new Array<Float64Array | undefined>(2048).fill(undefined);
  private readonly exponents: number[] = [];
  private readonly exactValues: Float64Array;
  private readonly exactCounts: Float64Array;
  /** 1 at the places in an octave where an exact value lies, which spares most values the search. */
  private readonly mayBeExact = new Uint8Array(BINS_IN_OCTAVE);
  private least = Infinity;
  private most = -Infinity;

  /** @param exactValues Values that many trials share, such as a censoring time. A quantile there is exact. */
  constructor(exactValues: readonly number[] = []) {
    this.exactValues = Float64Array.from(new Set(exactValues)).sort();
    this.exactCounts = new Float64Array(this.exactValues.length);
    const bits = new Int32Array(this.exactValues.buffer);
    for (let high = 1; high < bits.length; high += 2) this.mayBeExact[(bits[high] >> 10) & (BINS_IN_OCTAVE - 1)] = 1;
  }

  add(values: Float64Array, count: number): void {
    const bits = new Int32Array(values.buffer, values.byteOffset, 2 * count);
    const { exactValues, exactCounts, mayBeExact } = this;
    let { least, most } = this;
    for (let index = 0; index < count; index++) {
      const value = values[index];
      const bin = bits[2 * index + 1] >> 10;
      const place = bin & (BINS_IN_OCTAVE - 1);
      if (mayBeExact[place] === 1) {
        const exact = countBelow(exactValues, value);
        if (exact < exactValues.length && exactValues[exact] === value) {
          exactCounts[exact]++;
          continue;
        }
      }
      this.octave(bin)[place]++;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    this.least = least;
    this.most = most;
  }

  /** With the bins of a histogram that has the same exact values. */
  merge({ bins, counts, least, most, exact }: Bins): void {
    for (let index = 0; index < bins.length; index++) {
      this.octave(bins[index])[bins[index] & (BINS_IN_OCTAVE - 1)] += counts[index];
    }
    for (const [value, count] of exact) this.exactCounts[countBelow(this.exactValues, value)] += count;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
  }

  toBins(): Bins {
    const bins = new Int32Array(BINS_IN_OCTAVE * this.exponents.length);
    const counts = new Float64Array(bins.length);
    let used = 0;
    for (const exponent of this.exponents.sort((a, b) => a - b)) {
      const first = exponent * BINS_IN_OCTAVE;
      const octave = this.octave(first);
      for (let place = 0; place < BINS_IN_OCTAVE; place++) {
        bins[used] = first + place;
        counts[used] = octave[place];
        used += Number(octave[place] > 0);
      }
    }
    const exact = [...this.exactCounts].flatMap((count, place) =>
      count > 0 ? [[this.exactValues[place], count] as const] : [],
    );
    return { bins: bins.slice(0, used), counts: counts.slice(0, used), least: this.least, most: this.most, exact };
  }

  private octave(bin: number): Float64Array {
    const exponent = (bin >> 10) & 2047;
    return this.octaves[exponent] ?? this.addOctave(exponent);
  }

  private addOctave(exponent: number): Float64Array {
    this.exponents.push(exponent);
    return (this.octaves[exponent] = new Float64Array(BINS_IN_OCTAVE));
  }
}
