import { countBelow } from "../../numerics/sequences";
import { TRIALS_IN_BATCH } from "../kernel/layout";

// A bin is the exponent and the first ten bits of a number, so it is under 0.1% wide at any scale, and needs no log.

const BINS_IN_OCTAVE = 1024;
const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

const NO_COUNTS = new Uint32Array(0);

// Shared by all histograms: making typed arrays afresh for each block keeps the garbage collector busy.
const others = new Float64Array(TRIALS_IN_BATCH);
let listing = { bins: new Int32Array(0), counts: NO_COUNTS };

export function lowerEdge(bin: number): number {
  words[0] = 0;
  words[1] = bin << 10;
  return float[0];
}

/** The occupied bins in rising order, as plain data. */
export interface Bins {
  readonly bins: Int32Array;
  readonly counts: Uint32Array;
  /** Of the values in the bins. */
  readonly least: number;
  readonly most: number;
  /** The count at each value that is kept out of the bins, in rising order. */
  readonly exact: readonly (readonly [value: number, count: number])[];
}

/** Counts up to 2^32 numbers that are 0 or more, in memory that does not grow with how many there are. */
export class Histogram {
  /** A page of bins for each octave that has a value. The first page is spare, so that no octave starts at 0. */
  private counts = NO_COUNTS;
  /** By exponent: the number of its page, or 0. */
  private readonly pages = new Uint16Array(2048);
  private readonly exponents: number[] = [];
  private readonly exactValues: Float64Array;
  private readonly exactCounts: Float64Array;
  /** 1 at the places in an octave where an exact value but the largest lies, which spares most values the search. */
  private readonly mayBeExact = new Uint8Array(BINS_IN_OCTAVE);
  private least = Infinity;
  private most = -Infinity;

  /** @param exactValues Values that many trials share, such as a censoring time. A quantile there is exact. */
  constructor(exactValues: readonly number[] = []) {
    this.exactValues = Float64Array.from(new Set(exactValues)).sort();
    this.exactCounts = new Float64Array(this.exactValues.length);
    const bits = new Int32Array(this.exactValues.buffer);
    for (let high = 1; high < bits.length - 2; high += 2)
      this.mayBeExact[(bits[high] >> 10) & (BINS_IN_OCTAVE - 1)] = 1;
  }

  /** With exact values, at most a batch at a time. */
  add(values: Float64Array, count: number): void {
    if (this.exactValues.length === 0) this.addToBins(values, count);
    else this.addToBins(others, this.countExact(values, count));
  }

  /** Lists the values that are not exact ones in `others`, and gives how many there are. */
  private countExact(values: Float64Array, count: number): number {
    const bits = new Int32Array(values.buffer, values.byteOffset, 2 * count);
    const { exactValues, exactCounts, mayBeExact } = this;
    const largest = exactValues.length - 1;
    // Most are the deadline or the last censoring time. A branch for those would often be guessed wrongly.
    const commonest = exactValues[largest];
    let rest = 0;
    let rarer = 0;
    for (let index = 0; index < count; index++) {
      const value = values[index];
      if (mayBeExact[(bits[2 * index + 1] >> 10) & (BINS_IN_OCTAVE - 1)] === 1) {
        const exact = countBelow(exactValues, value);
        if (exact < largest && exactValues[exact] === value) {
          exactCounts[exact]++;
          rarer++;
          continue;
        }
      }
      others[rest] = value;
      rest += +(value !== commonest);
    }
    exactCounts[largest] += count - rest - rarer;
    return rest;
  }

  private addToBins(values: Float64Array, count: number): void {
    const bits = new Int32Array(values.buffer, values.byteOffset, 2 * count);
    // The inner loop is quicker for calling nothing, so it stops at a value that needs more than a count.
    for (let index = 0; (index = this.countUsual(values, bits, index, count)) < count;) {
      const value = values[index];
      const place = this.placeOf(bits[2 * index++ + 1] >> 10);
      this.counts[place]++;
      if (value < this.least) this.least = value;
      if (value > this.most) this.most = value;
    }
  }

  /** Counts values until one is a new least or most, or is the first in its octave. Gives where it stopped. */
  private countUsual(values: Float64Array, bits: Int32Array, from: number, to: number): number {
    const { counts, pages, least, most } = this;
    for (let index = from; index < to; index++) {
      const value = values[index];
      const high = bits[(2 * index + 1) | 0];
      const page = pages[(high >> 20) & 2047];
      if (page === 0 || value < least || value > most) return index;
      const place = (page << 10) | ((high >> 10) & 1023);
      counts[place] = (counts[place] + 1) | 0;
    }
    return to;
  }

  /** With the bins of a histogram that has the same exact values. */
  merge({ bins, counts, least, most, exact }: Bins): void {
    for (let index = 0; index < bins.length; index++) {
      const place = this.placeOf(bins[index]);
      this.counts[place] += counts[index];
    }
    for (const [value, count] of exact) this.exactCounts[countBelow(this.exactValues, value)] += count;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
  }

  toBins(): Bins {
    const size = BINS_IN_OCTAVE * this.exponents.length;
    if (listing.bins.length < size) listing = { bins: new Int32Array(size), counts: new Uint32Array(size) };
    const { bins, counts } = listing;
    const all = this.counts;
    let used = 0;
    for (const exponent of this.exponents.sort((a, b) => a - b)) {
      const first = exponent * BINS_IN_OCTAVE;
      const start = this.placeOf(first);
      for (let place = 0; place < BINS_IN_OCTAVE; place++) {
        const count = all[start + place];
        bins[used] = first + place;
        counts[used] = count;
        used += +(count > 0);
      }
    }
    const exact = [...this.exactCounts].flatMap((count, place) =>
      count > 0 ? [[this.exactValues[place], count] as const] : [],
    );
    return { bins: bins.slice(0, used), counts: counts.slice(0, used), least: this.least, most: this.most, exact };
  }

  /** Where a bin is in `counts`, which this may replace. */
  private placeOf(bin: number): number {
    const exponent = (bin >> 10) & 2047;
    if (this.pages[exponent] === 0) this.addPage(exponent);
    return this.pages[exponent] * BINS_IN_OCTAVE + (bin & (BINS_IN_OCTAVE - 1));
  }

  private addPage(exponent: number): void {
    this.pages[exponent] = this.exponents.push(exponent);
    if (this.exponents.length * BINS_IN_OCTAVE < this.counts.length) return;
    const larger = new Uint32Array(2 * Math.max(this.counts.length, 4 * BINS_IN_OCTAVE));
    larger.set(this.counts);
    this.counts = larger;
  }
}
